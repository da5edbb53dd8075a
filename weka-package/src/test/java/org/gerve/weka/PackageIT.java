package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gerve.weka.StockWeka.Ending;
import org.gerve.weka.StockWeka.Release;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.GERVE;
import weka.core.Instances;

/** The zip, installed by Weka's package manager and run by weka.Run. */
class PackageIT {
  @TempDir static Path home;

  private static StockWeka weka;

  @BeforeAll
  static void install() throws Exception {
    weka = new StockWeka(Release.CURRENT, home);
    Samples.save(Samples.labelledBlobs(1), home.resolve("blobs.arff"));
  }

  @Test
  void runsWithTheVectorModuleOffAndOn() throws Exception {
    assertRunsOffAndOn(weka);
  }

  @Test
  void runsInTheOldestWekaToo(@TempDir Path oldHome) throws Exception {
    Samples.save(Samples.labelledBlobs(1), oldHome.resolve("blobs.arff"));
    assertRunsOffAndOn(new StockWeka(Release.OLDEST, oldHome));
  }

  private static void assertRunsOffAndOn(StockWeka weka) throws Exception {
    assertThat(weka.installation()).contains("GERVE is installed").doesNotContain("incubator");

    Ending off = weka.java(words("weka.Run .GERVE -t blobs.arff -c last"));
    assertThat(off.status()).as(off.text()).isZero();
    assertThat(off.text())
        .contains("Effective clusters: 3", "Incorrectly clustered instances :\t0.0")
        .contains("Kernel: scalar")
        .doesNotContain("Exception", "incubator");

    String vector = " weka.Run .GERVE -t blobs.arff -kernel vector -bootstrap 20 -d saved.model";
    assertThat(weka.java(words(StockWeka.VECTOR_MODULE + vector)).text())
        .contains("Effective clusters: 3", "Kernel: vector");
    assertThat(weka.java(words("weka.Run .GERVE -l saved.model -T blobs.arff")).text())
        .containsPattern("0 +150 .*\\R1 +90 .*\\R2 +60 ");
  }

  @Test
  void crossValidatesAsWekaDoesOnTheClassPath() throws Exception {
    String file = home.resolve("blobs.arff").toString();
    String[] options = {"-t", file, "-x", "3", "-s", "7", "-bootstrap", "0"};
    String evaluation = ClusterEvaluation.evaluateClusterer(new GERVE(), options);
    String expected = evaluation.substring(evaluation.indexOf("3 fold CV Log Likelihood")).strip();
    Ending ending = weka.java(words("weka.Run .GERVE -t blobs.arff -x 3 -s 7 -bootstrap 0"));
    assertThat(ending.text()).contains(expected);
  }

  @Test
  void scoresEveryRowOfACsvFileWhoseNominalValuesComeLate() throws Exception {
    String rows =
        Samples.labelledBlobs(1).stream().map(Object::toString).collect(Collectors.joining("\n"));
    Files.writeString(home.resolve("blobs.csv"), "x,y,kind\n" + rows);
    Ending ending = weka.java(words("weka.Run .GERVE -t blobs.csv -bootstrap 0"));
    assertThat(ending.text())
        .containsPattern("0 +150 .*\\R1 +90 .*\\R2 +60 ")
        .doesNotContain("Exception");
  }

  @Test
  void refusalsAreShortAndFail() throws Exception {
    Instances renamed = Samples.labelledBlobs(2);
    renamed.renameAttribute(1, "height");
    Samples.save(renamed, home.resolve("renamed.arff"));
    Files.writeString(home.resolve("semicolons.csv"), "x;y\n1.5;2\n3;4.5\n");
    byte[] model = Files.readAllBytes(Path.of("src/test/resources/version-1.model"));
    Files.write(home.resolve("whole.model"), model);
    Files.write(home.resolve("cut.model"), Arrays.copyOf(model, 30));

    assertRefused("-t blobs.arff -bootstarp 5", "Illegal options: -bootstarp");
    assertRefused("-t blobs.arff -kernel vector", "jdk.incubator.vector");
    assertRefused("-t semicolons.csv", "-F \";\"");
    assertRefused("-t absent.arff", "no file");
    assertRefused("-T blobs.arff -l cut.model", "damaged");
    assertRefused("-T renamed.arff -l whole.model -p 0", "'height' in place of the numeric 'x2'");
  }

  @Test
  void theJarKeepsToItsOwnPackages() throws Exception {
    try (ZipFile jar = new ZipFile("target/gerve-weka.jar")) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .filteredOn(name -> !name.startsWith("org/gerve/"))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("weka/clusterers/"));
    }
  }

  private static void assertRefused(String options, String cause) throws Exception {
    Ending ending = weka.java(words("weka.Run .GERVE " + options));
    assertThat(ending.text()).contains(cause).doesNotContain("\tat ");
    assertThat(ending.status()).isEqualTo(1);
  }

  private static String[] words(String line) {
    return line.split(" ", -1);
  }
}
