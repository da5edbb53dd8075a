package org.gerve.bench.paper;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gerve.bench.harness.Fits;
import org.gerve.input.Settings;
import picocli.CommandLine.Option;

/** Lets the user try other values for what the paper leaves open. */
final class PaperChanges {
  @Option(
      names = "--set-paper",
      paramLabel = "NAME=VALUE",
      description = "Change one of the paper's settings.")
  private Map<String, String> changes = new LinkedHashMap<>();

  Settings applyTo(Settings settings) {
    return Fits.with(settings, changes);
  }
}
