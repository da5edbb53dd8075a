package org.gerve.weka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The licences and the description that travel with the code. */
class PaperworkIT {
  private static final String JAR = "target/gerve-weka.jar";
  private static final String ZIP = "target/gerve-weka.zip";

  @ParameterizedTest
  @CsvSource({
    "LICENSE, GNU GENERAL PUBLIC LICENSE",
    "NOTICE, GPL-3.0-or-later",
    "licenses/simd-core/LICENSE, Grant of Patent License",
    "licenses/ejml/LICENSE, Grant of Patent License",
    "licenses/hipparchus-core/LICENSE.txt, Grant of Patent License",
    "licenses/hipparchus-core/NOTICE.txt, Hipparchus",
    "licenses/GeographicLib-Java/LICENSE, Permission is hereby granted",
    "licenses/jfreechart/LICENSE, GNU LESSER GENERAL PUBLIC LICENSE"
  })
  void theJarAndTheZipCarryEachText(String name, String words) throws IOException {
    assertThat(entry(ZIP, name)).contains(words).isEqualTo(entry(JAR, "META-INF/" + name));
  }

  @Test
  void noLibraryIsShippedWithoutItsTexts() throws IOException {
    try (ZipFile jar = new ZipFile(JAR)) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.contains("/shaded/")))
          .filteredOn(name -> name.endsWith(".class"))
          .extracting(name -> name.split("/", -1)[3])
          .containsOnly("ejml", "pabeles", "hipparchus", "geographiclib", "jfree");
    }
  }

  @Test
  void theDescriptionHasWekasFields() throws IOException {
    Properties description = new Properties();
    description.load(new StringReader(entry(ZIP, "Description.props")));
    assertThat(description.stringPropertyNames())
        .contains("PackageName", "Version", "Date", "Title", "Category", "Author", "Maintainer")
        .contains("License", "Description", "URL", "Changes", "Depends");
    assertThat(description.getProperty("Version")).matches("\\d+\\.\\d+\\.\\d+");
  }

  private static String entry(String archive, String name) throws IOException {
    try (ZipFile zip = new ZipFile(archive)) {
      ZipEntry entry = zip.getEntry(name);
      assertThat(entry).as(name + " in " + archive).isNotNull();
      return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
    }
  }
}
