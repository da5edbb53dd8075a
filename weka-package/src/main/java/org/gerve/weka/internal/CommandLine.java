package org.gerve.weka.internal;

import java.io.EOFException;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.util.Optional;
import java.util.Random;
import org.gerve.input.GerveException;
import weka.Run;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.DensityBasedClusterer;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;

/**
 * Weka's command line for clusterers, with its rough edges removed: a refusal has no stack trace, a
 * failed program has status 1, a file is read to its end or refused, and {@code -x} works from an
 * installed package.
 */
public final class CommandLine {
  private CommandLine() {}

  /** Prints the evaluation, or else the refusal. */
  public static void run(DensityBasedClusterer clusterer, String[] options) {
    try {
      System.out.println(evaluateWhole(clusterer, options));
    } catch (Exception e) {
      String message = explain(e).orElseThrow(() -> new IllegalStateException(e));
      System.err.println(message.strip());
      if (!message.startsWith("Help requested") && isTheProgram(clusterer)) {
        System.exit(1);
      }
    }
  }

  private static String evaluateWhole(DensityBasedClusterer clusterer, String[] given)
      throws Exception {
    try (DataOptions data = new DataOptions(given)) {
      String[] options = data.readable();
      return SwallowedRefusals.failingOnMismatch(() -> evaluate(clusterer, options));
    }
  }

  private static String evaluate(DensityBasedClusterer clusterer, String[] options)
      throws Exception {
    boolean crossValidates =
        has('x', options) && !has('T', options) && !has('l', options) && !has('p', options);
    if (!crossValidates || has('c', options)) {
      return ClusterEvaluation.evaluateClusterer(clusterer, options);
    }
    // Weka's own -x looks for the class on the class path, where an installed package is not.
    int folds = Integer.parseInt(Utils.getOption('x', options));
    String file = Utils.getOption('t', options.clone());
    String seed = Utils.getOption('s', options.clone());
    String text = ClusterEvaluation.evaluateClusterer(clusterer, options);
    Random random = new Random(seed.isEmpty() ? 1 : Integer.parseInt(seed));
    Instances data = new DataSource(file).getDataSet();
    data.randomize(random);
    double likelihood = ClusterEvaluation.crossValidateModel(clusterer, data, folds, random);
    return "%s\n%s fold CV Log Likelihood: %s\n"
        .formatted(text, folds, Utils.doubleToString(likelihood, 6, 4));
  }

  private static boolean has(char flag, String[] options) {
    return Utils.getOptionPos(flag, options) >= 0;
  }

  /** The message for the user, or empty for a fault in the program, which keeps its trace. */
  private static Optional<String> explain(Exception e) {
    if (e instanceof EOFException
        || (e instanceof ObjectStreamException && !(e instanceof InvalidObjectException))) {
      return Optional.of(SavedForm.DAMAGED);
    }
    if (String.valueOf(e.getMessage()).contains("No source has been specified")) {
      return Optional.of("Weka finds no file at the path given to -t or -T. Check the path.");
    }
    if (e instanceof NumberFormatException) {
      return Optional.of("An option needs a number. " + e.getMessage());
    }
    boolean refusal =
        !(e instanceof RuntimeException)
            || e instanceof IllegalArgumentException
            || e instanceof GerveException;
    return refusal ? Optional.ofNullable(e.getMessage()) : Optional.empty();
  }

  /** False when called from the SimpleCLI or other code, which an exit would take down. */
  private static boolean isTheProgram(DensityBasedClusterer clusterer) {
    String entry =
        StackWalker.getInstance()
            .walk(frames -> frames.reduce((callee, caller) -> caller))
            .map(StackWalker.StackFrame::getClassName)
            .orElse("");
    return entry.equals(Run.class.getName()) || entry.equals(clusterer.getClass().getName());
  }
}
