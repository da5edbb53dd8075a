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
          "math",
          "table",
          "geo",
          "transform",
          "mixture",
          "anneal",
          "modes",
          "cluster",
          "stability",
          "hotspots",
          "search",
          "result",
          "report");

  /** The forms of report share their parent package, and only {@code Report} knows them all. */
  private static final List<String> FORMS = List.of("text", "files", "page");

  private static final Pattern USE = Pattern.compile("org\\.gerve\\.(?:internal\\.)?([a-z]+)\\.");

  @Test
  void noPackageUsesALaterOne() throws IOException {
    for (Path source : sources(Path.of("src/main"))) {
      String folder = source.getParent().getFileName().toString();
      int own = LAYERS.indexOf(FORMS.contains(folder) ? "report" : folder);
      Matcher use = USE.matcher(Files.readString(source));
      while (own >= 0 && use.find()) {
        assertThat(LAYERS.indexOf(use.group(1)))
            .as("%s uses %s", source, use.group())
            .isLessThanOrEqualTo(own);
      }
    }
  }

  @Test
  void noFormOfReportUsesAnother() throws IOException {
    for (Path source : sources(Path.of("src/main/java/org/gerve/internal/report"))) {
      String text = Files.readString(source);
      assertThat(text).as("%s", source).doesNotContain("org.gerve.report.");
      for (String form : FORMS) {
        if (!source.getParent().endsWith(form)) {
          assertThat(text).as("%s", source).doesNotContain("org.gerve.internal.report." + form);
        }
      }
    }
  }

  @Test
  void noTwoFilesShareAName() throws IOException {
    assertThat(sources(Path.of("src/main")).stream().map(file -> file.getFileName().toString()))
        .filteredOn(name -> !name.equals("package-info.java"))
        .contains("Gerve.java")
        .doesNotHaveDuplicates();
  }

  private static List<Path> sources(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      List<Path> sources = files.filter(file -> file.toString().endsWith(".java")).toList();
      assertThat(sources).isNotEmpty();
      return sources;
    }
  }
}
