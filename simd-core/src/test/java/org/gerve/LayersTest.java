package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data takes one way through the core, and each package knows only those before it. */
class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "input",
          "kernel",
          "support",
          "points",
          "fit",
          "refine",
          "modes",
          "bootstrap",
          "result",
          "report");

  private static final Pattern USE = Pattern.compile("org\\.gerve\\.(?:internal\\.)?([a-z]+)\\.");

  @Test
  void noPackageUsesALaterOne() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      sources = files.filter(file -> file.toString().endsWith(".java")).toList();
    }
    assertThat(sources).hasSizeGreaterThan(50);
    for (Path source : sources) {
      int own = LAYERS.indexOf(source.getParent().getFileName().toString());
      Matcher use = USE.matcher(Files.readString(source));
      while (own >= 0 && use.find()) {
        assertThat(LAYERS.indexOf(use.group(1)))
            .as("%s uses %s", source, use.group())
            .isLessThanOrEqualTo(own);
      }
    }
  }
}
