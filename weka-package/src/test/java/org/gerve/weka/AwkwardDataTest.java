package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.GERVE;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.WekaException;

/** Awkward data gives the right clusters or a clear refusal, with the default settings. */
class AwkwardDataTest {
  @Test
  void noRows() {
    assertRefused(new Instances(Samples.blobs(1), 0), "training instances");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void oneDistinctRow(int copies) throws Exception {
    double[][] rows = new double[copies][];
    Arrays.fill(rows, new double[] {3, -4});
    GERVE clusterer = assertLabels(Samples.numeric(rows), new int[copies]);
    assertThat(clusterer.model().modes().get(0).location()).containsExactly(3, -4);
  }

  @Test
  void fewerDistinctRowsThanComponents() throws Exception {
    Instances data =
        Samples.numeric(
            IntStream.of(Samples.groups())
                .mapToObj(group -> Samples.CENTRES[group])
                .toArray(double[][]::new));
    assertThat(Samples.labels(Samples.fit(data, "-k 20"), data)).isEqualTo(Samples.groups());
  }

  @Test
  void oneColumn() throws Exception {
    assertLabels(blobs(row -> new double[] {row[0] + (row[1] > 8 ? 20 : 0)}), Samples.groups());
  }

  @Test
  void moreColumnsThanRows() throws Exception {
    Random random = new Random(1);
    int[] groups = IntStream.range(0, 40).map(i -> i < 24 ? 0 : 1).toArray();
    double[][] rows = new double[groups.length][60];
    for (int i = 0; i < rows.length; i++) {
      int offset = 20 * groups[i];
      Arrays.setAll(rows[i], j -> offset + random.nextGaussian());
    }
    assertLabels(Samples.numeric(rows), groups);
  }

  @Test
  void constantAndCollinearColumns() throws Exception {
    assertLabels(blobs(r -> new double[] {r[0], 7, r[1], 2 * r[0] - r[1]}), Samples.groups());
  }

  @Test
  void heavyTies() throws Exception {
    assertLabels(blobs(r -> new double[] {Math.rint(r[0]), Math.rint(r[1])}), Samples.groups());
  }

  @Test
  void repeatedRows() throws Exception {
    Instances data = new Instances(Samples.blobs(1), 0);
    Samples.blobs(1).forEach(row -> IntStream.range(0, 5).forEach(copy -> data.add(row)));
    assertLabels(
        data, IntStream.of(Samples.groups()).flatMap(g -> IntStream.of(g, g, g, g, g)).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e300, 1e-300})
  void unitsTooExtremeForAVariance(double unit) {
    assertRefused(blobs(r -> new double[] {r[0] * unit, r[1]}), "x1", "power of ten");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e130, 1e-130})
  void extremeUnits(double unit) throws Exception {
    GERVE clusterer =
        assertLabels(blobs(r -> new double[] {r[0] * unit, r[1] * unit}), Samples.groups());
    assertThat(clusterer.model().modes().get(1).location()[0] / unit).isCloseTo(12, within(1.0));
  }

  @Test
  void largeOffset() throws Exception {
    assertLabels(blobs(r -> new double[] {r[0] + 1e12, r[1] - 1e9}), Samples.groups());
  }

  @Test
  void farSentinel() throws Exception {
    Instances data = Samples.blobs(1);
    data.lastInstance().setValue(0, 999_999);
    assertThat(Samples.labels(sound(data), data))
        .startsWith(Arrays.copyOf(Samples.groups(), Samples.ROWS - 1));
  }

  @Test
  void infinity() {
    Instances data = Samples.blobs(1);
    data.get(6).setValue(1, Double.POSITIVE_INFINITY);
    assertRefused(data, "infinit", "x2", "7");
  }

  @Test
  void missingCellsPlantNoModeAtTheMean() throws Exception {
    Instances data = blobs(r -> new double[] {r[0] + 2 * r[1], r[1] + 2 * r[0]});
    data.subList(0, 150).forEach(row -> row.setValue(1, row.value(1) - 30));
    data.subList(150, 240).forEach(row -> row.setValue(1, row.value(1) + 30));
    for (int i = 0; i < Samples.ROWS; i += 3) {
      data.get(i).setMissing(1);
    }
    GERVE clusterer = sound(data);
    assertThat(clusterer.numberOfClusters()).isEqualTo(3);
    assertThat(Samples.labels(clusterer, data)).isEqualTo(Samples.groups());
  }

  @Test
  void aRowWithNoValuesIsCountedAsUnclustered() throws Exception {
    Instances data = Samples.blobs(1);
    data.get(0).setMissing(0);
    data.get(0).setMissing(1);
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(Samples.fit(data));
    evaluation.evaluateClusterer(data);
    assertThat(evaluation.getClusterAssignments()).hasSize(Samples.ROWS).startsWith(-1, 0);
    assertThat(evaluation.getLogLikelihood()).isFinite();
  }

  @Test
  void rowsOfWeightZeroMakeNoCluster() throws Exception {
    Instances data = Samples.blobs(1);
    data.subList(240, 300).forEach(row -> row.setWeight(0));
    assertThat(sound(data).numberOfClusters()).isEqualTo(2);
  }

  @Test
  void unusableWeights() {
    Instances data = Samples.blobs(1);
    data.forEach(row -> row.setWeight(0));
    assertRefused(data, "weight");
    data.get(2).setWeight(-1);
    assertRefused(data, "Row 3 has weight -1");
  }

  private static Instances blobs(UnaryOperator<double[]> change) {
    return Samples.numeric(Arrays.stream(Samples.blobRows(1)).map(change).toArray(double[][]::new));
  }

  /** Fits, and checks that no figure is NaN or infinite. */
  private static GERVE sound(Instances data) throws Exception {
    GERVE clusterer = Samples.fit(data, "");
    for (Instance row : data) {
      assertThat(Utils.sum(clusterer.distributionForInstance(row))).isCloseTo(1, within(1e-9));
      assertThat(clusterer.logDensityForInstance(row)).isFinite();
    }
    assertThat(clusterer.toString()).doesNotContain("NaN", "Inf");
    return clusterer;
  }

  private static GERVE assertLabels(Instances data, int[] expected) throws Exception {
    GERVE clusterer = sound(data);
    assertThat(Samples.labels(clusterer, data)).isEqualTo(expected);
    return clusterer;
  }

  private static void assertRefused(Instances data, String... words) {
    assertThatThrownBy(() -> Samples.fit(data))
        .isInstanceOf(WekaException.class)
        .hasMessageContainingAll(words);
  }
}
