package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.gerve.weka.StockWeka.Ending;
import org.gerve.weka.StockWeka.Release;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The real Explorer with the package installed. Screenshots are kept in target/screenshots. With
 * {@code -Dscreenshots=FOLDER}, relative to this module, that of docs/weka.md goes there too.
 */
@Tag("display")
class ExplorerIT {
  @TempDir Path home;

  @ParameterizedTest
  @EnumSource
  void clusterTabAndModesTab(Release release) throws Exception {
    Samples.save(Samples.iris(), home.resolve("iris.arff"));
    Samples.save(Samples.labelledBlobs(1), home.resolve("blobs.arff"));
    Samples.save(Samples.customers(), home.resolve("customers.arff"));
    double[][] many =
        IntStream.range(0, 20)
            .mapToObj(Samples::blobRows)
            .flatMap(Arrays::stream)
            .toArray(double[][]::new);
    Samples.save(Samples.numeric(many), home.resolve("large.arff"));
    Files.writeString(home.resolve("semicolons.csv"), "x;y\n1.5;2\n3;4.5\n");

    if (release == Release.CURRENT) { // The oldest keeps Java's own look, so both are seen.
      Files.writeString(
          home.resolve("LookAndFeel.props"), "Theme=com.formdev.flatlaf.FlatLightLaf");
    }

    Ending tour = new StockWeka(release, home).onScreen(ExplorerTour.class);
    keepScreenshots(release, tour);

    assertThat(tour.status()).as(tour.text()).isZero();
    assertThat(tour.text())
        .contains("Offered by Choose: true", "Effective clusters:", "<-- Iris-setosa")
        .contains("Dialog gave: weka.clusterers.GERVE -detail 2 -S 1 -step-size 0.5")
        .containsPattern("Wrapper gave: .*GERVE -- -detail 2 -clusters 4")
        .containsPattern("Iris: ARI with class: 0\\.[5-9]")
        .contains("Blobs: 3 clusters, ARI with kind: 1.000", "Size of cluster 1: 90")
        .containsPattern("Customers: ARI with segment: (0\\.9|1)")
        .containsPattern("Typical plan: basic \\([89]\\d%\\)")
        .contains("All rows in view: true")
        .contains("95% confidence ellipse: semi-axes", "95% confidence intervals")
        .contains("Modes tab stopped", "Cluster tab stopped", "Dialog: GERVE needs a numeric")
        .doesNotContain("at org.gerve.weka.internal");
    assertThat(home.resolve("page.html")).content().contains("<html", "Left out (the class): kind");
    assertThat(Files.readAllLines(home.resolve("out/labels.csv"))).hasSize(Samples.ROWS + 1);
    assertThat(orangePixels("blobs.png")).as("the dots of cluster 1").isGreaterThan(500);
    assertThat(orangePixels("joined.png")).as("those dots at the level of one cluster").isZero();
    assertThat(home.resolve("out/tree.csv")).exists();
    assertThat(home.resolve("out/clustered.csv"))
        .content()
        .startsWith("x1,x2,kind,cluster,probability\n");
  }

  /** Counts in the middle, where the plot is. */
  private long orangePixels(String file) throws Exception {
    BufferedImage image = ImageIO.read(home.resolve(file).toFile());
    int width = image.getWidth() / 3;
    return Arrays.stream(
            image.getRGB(image.getWidth() / 4, 0, width, image.getHeight(), null, 0, width))
        .mapToObj(Color::new)
        .filter(color -> color.getRed() > 200 && color.getBlue() < 100)
        .count();
  }

  private void keepScreenshots(Release release, Ending tour) throws Exception {
    Path kept = Files.createDirectories(Path.of("target", "screenshots", release.name()));
    Files.writeString(kept.resolve("tour.txt"), tour.text());
    try (Stream<Path> files = Files.list(home)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".png")).toList()) {
        Files.copy(file, kept.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    String wanted = System.getProperty("screenshots");
    if (wanted != null && release == Release.CURRENT && tour.status() == 0) {
      Files.copy(
          home.resolve("modes.png"),
          Path.of(wanted, "weka-modes.png"),
          StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
