package elki.clustering.gerve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the plugin's jar and the core's jars must carry besides their code. */
class JarsIT {
  private static final Path PLUGIN = Path.of("target", "gerve-elki.jar");
  private static final String APACHE = "TERMS AND CONDITIONS FOR USE, REPRODUCTION";

  private static Path core(String ending) {
    return Path.of("../simd-core/target/simd-core-" + System.getProperty("gerve.version") + ending);
  }

  private static List<String> names(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String text(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      assertThat(zip.getEntry(name)).as("%s in %s", name, jar).isNotNull();
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LICENSE, Remote Network Interaction",
    "NOTICE, AGPL-3.0-or-later",
    "licenses/simd-core/LICENSE, '" + APACHE + "'",
    "licenses/ejml/LICENSE, '" + APACHE + "'",
    "licenses/hipparchus-core/LICENSE.txt, '" + APACHE + "'",
    "licenses/hipparchus-core/NOTICE.txt, Hipparchus",
    "licenses/GeographicLib-Java/LICENSE, Charles Karney",
    "licenses/fastcsv/LICENSE, Permission is hereby granted",
    "licenses/fastdoubleparser/LICENSE, Permission is hereby granted",
    "licenses/fastdoubleparser/thirdparty-LICENSE, Copyright"
  })
  void thePluginCarriesEachLicenceInFull(String name, String words) throws IOException {
    assertThat(text(PLUGIN, "META-INF/" + name)).contains(words);
  }

  @Test
  void theNoticeNamesEveryLibraryInThePlugin() throws IOException {
    List<String> libraries =
        names(PLUGIN).stream()
            .filter(name -> name.startsWith("org/gerve/shaded/") && name.endsWith(".class"))
            .map(name -> name.split("/", -1)[3])
            .filter(library -> !library.equals("pabeles")) // Part of EJML.
            .distinct()
            .toList();
    String notice = text(PLUGIN, "META-INF/NOTICE");
    assertThat(libraries)
        .isNotEmpty()
        .allSatisfy(library -> assertThat(notice).containsIgnoringCase(library));
  }

  @Test
  void theCoreHasItsLicenceAndAModuleName() throws IOException {
    assertThat(text(core(".jar"), "META-INF/LICENSE")).contains(APACHE);
    assertThat(ModuleFinder.of(core(".jar")).find("org.gerve")).isPresent();
  }

  @Test
  void theCoreHasItsSourcesAndTheJavadocOfWhatIsPublic() throws IOException {
    assertThat(names(core("-sources.jar"))).contains("org/gerve/Gerve.java", "META-INF/LICENSE");
    assertThat(names(core("-javadoc.jar")))
        .contains("org/gerve/Gerve.html", "org/gerve/result/Model.html")
        .noneMatch(name -> name.startsWith("org/gerve/internal/"));
  }
}
