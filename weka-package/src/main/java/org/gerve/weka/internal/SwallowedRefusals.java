package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gerve.input.GerveException;
import org.jspecify.annotations.Nullable;

/**
 * Weka's evaluations and filters count any exception for an instance as "unclustered" and drop its
 * message. This carries one model's refusals past them to the user.
 */
public final class SwallowedRefusals {
  private static final ThreadLocal<@Nullable List<GerveException>> WATCHED = new ThreadLocal<>();

  private volatile String lastPrinted = "";

  /** Runs an evaluation, and fails if a model was given data without its attributes meanwhile. */
  static String failingOnMismatch(Callable<String> evaluation) throws Exception {
    List<GerveException> mismatches = new ArrayList<>();
    WATCHED.set(mismatches);
    try {
      String text = evaluation.call();
      if (!mismatches.isEmpty()) {
        throw mismatches.get(0);
      }
      return text;
    } finally {
      WATCHED.remove();
    }
  }

  /** Tells of attributes that do not match the model's, which holds for every instance. */
  public void ofAttributes(GerveException refusal) {
    List<GerveException> mismatches = WATCHED.get();
    if (mismatches == null) {
      ofInstance(refusal);
    } else if (mismatches.isEmpty()) {
      mismatches.add(refusal);
    }
  }

  /** Tells of a refusal on standard error, which Weka copies to its log, unless it just has. */
  public void ofInstance(GerveException refusal) {
    String line = "GERVE cannot cluster an instance. " + refusal.getMessage();
    if (!line.equals(lastPrinted)) {
      lastPrinted = line;
      System.err.println(line);
    }
  }
}
