package org.gerve.weka;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.GERVE;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** Data whose right clustering is beyond doubt, and shorthands for fitting it. */
final class Samples {
  /** Unit Gaussians, largest first, so that a row's group is also its expected label. */
  static final double[][] CENTRES = {{0, 0}, {12, 3}, {4, 14}};

  static final int[] SIZES = {150, 90, 60};
  static final int ROWS = 300;

  private Samples() {}

  static int[] groups() {
    return IntStream.range(0, SIZES.length)
        .flatMap(group -> IntStream.range(0, SIZES[group]).map(i -> group))
        .toArray();
  }

  static double[][] blobRows(long seed) {
    Random random = new Random(seed);
    return IntStream.of(groups())
        .mapToObj(
            g ->
                new double[] {
                  CENTRES[g][0] + random.nextGaussian(), CENTRES[g][1] + random.nextGaussian()
                })
        .toArray(double[][]::new);
  }

  /** The attributes x1 and x2. */
  static Instances blobs(long seed) {
    return numeric(blobRows(seed));
  }

  /** The attributes x1, x2 and the nominal kind, with no class set. */
  static Instances labelledBlobs(long seed) {
    Instances data = blobs(seed);
    data.insertAttributeAt(new Attribute("kind", List.of("a", "b", "c")), 2);
    int[] groups = groups();
    for (int i = 0; i < ROWS; i++) {
      data.get(i).setValue(2, groups[i]);
    }
    return data;
  }

  static Instances numeric(double[]... rows) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int j = 1; j <= rows[0].length; j++) {
      attributes.add(new Attribute("x" + j));
    }
    Instances data = new Instances("sample", attributes, rows.length);
    for (double[] row : rows) {
      data.add(new DenseInstance(1, row.clone()));
    }
    return data;
  }

  /** Two nominal attributes and two numeric ones that all follow the last, the segment. */
  static Instances customers() {
    List<Attribute> attributes =
        List.of(
            new Attribute("plan", List.of("basic", "family", "premium")),
            new Attribute("channel", List.of("app", "web", "shop")),
            new Attribute("age"),
            new Attribute("visits"),
            new Attribute("segment", List.of("a", "b", "c")));
    Instances data = new Instances("customers", new ArrayList<>(attributes), ROWS);
    Random random = new Random(1);
    for (int group : groups()) {
      double[] row = {
        random.nextDouble() < 0.85 ? group : random.nextInt(3),
        random.nextDouble() < 0.7 ? group : random.nextInt(3),
        28 + 17 * group + 3.5 * random.nextGaussian(),
        20 + CENTRES[group][0] + 1.5 * random.nextGaussian(),
        group
      };
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  static Instances iris() {
    try (InputStream in =
        Instances.class.getResourceAsStream("/weka/gui/knowledgeflow/templates/iris.arff")) {
      return new Instances(new InputStreamReader(in, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String save(Instances data, Path file) throws IOException {
    return Files.writeString(file, data.toString()).toString();
  }

  static GERVE gerve(String options) throws Exception {
    GERVE clusterer = new GERVE();
    clusterer.setOptions(Utils.splitOptions(options));
    return clusterer;
  }

  static GERVE fit(Instances data, String options) throws Exception {
    GERVE clusterer = gerve(options);
    clusterer.buildClusterer(data);
    return clusterer;
  }

  /** Without a bootstrap, for tests that do not look at it. */
  static GERVE fit(Instances data) throws Exception {
    return fit(data, "-bootstrap 0");
  }

  static double logLikelihood(Clusterer clusterer, Instances data) throws Exception {
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(clusterer);
    evaluation.evaluateClusterer(data);
    return evaluation.getLogLikelihood();
  }

  static int[] labels(Clusterer clusterer, Instances data) throws Exception {
    int[] labels = new int[data.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = clusterer.clusterInstance(data.get(i));
    }
    return labels;
  }
}
