package org.gerve.bench.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gerve.bench.output.Page;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** A command that fills one {@link Page}. */
public abstract class Experiment implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--output", paramLabel = "DIR", description = "Folder for the results.")
  private Path output = Path.of("target", "bench");

  /** Reads an option that counts something. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9]\\d{0,8}")) {
        throw new TypeConversionException("give a whole number of 1 or more, not '" + text + "'");
      }
      return Integer.valueOf(text);
    }
  }

  /** Runs the experiment. */
  protected abstract void fill(Page page) throws IOException;

  @Override
  public final Integer call() throws IOException {
    String name = spec.qualifiedName("-").substring(spec.root().name().length() + 1);
    Page page = new Page(output, name, spec.commandLine().getOut());
    String arguments = String.join(" ", spec.root().commandLine().getParseResult().originalArgs());
    page.text("# %s", spec.usageMessage().description()[0].replaceFirst("\\.$", ""));
    page.text("`./gerve bench %s`", arguments);
    page.text("%s", Jvm.description());
    long start = System.nanoTime();
    fill(page);
    progress("Wrote " + page.save() + " in " + Math.round(secondsSince(start)) + " s.");
    return 0;
  }

  /** Tells the user how far a long run has got. */
  protected final void progress(String message) {
    spec.commandLine().getErr().println(message);
  }

  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
