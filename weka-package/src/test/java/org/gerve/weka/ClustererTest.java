package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.EM;
import weka.clusterers.GERVE;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.core.WekaException;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

class ClustererTest {
  @Test
  void findsAndDescribesTheClusters() throws Exception {
    Instances data = Samples.labelledBlobs(1);
    GERVE clusterer = Samples.fit(data, "");
    assertThat(Samples.labels(clusterer, data)).isEqualTo(Samples.groups());
    assertThat(clusterer.clusterPriors()).containsExactly(new double[] {.5, .3, .2}, within(1e-9));
    assertThat(clusterer.toString())
        .contains("Effective clusters: 3", "perhaps a class): kind.", "Kernel: scalar")
        .contains("x1", "x2", "mode", "std. dev.", "stability", "95% CI lower")
        .containsPattern("size +150 +90 +60");
    assertThat(clusterer.getMeasure("measureEffectiveClusters")).isEqualTo(3);
    assertThat(clusterer.getMeasure("measureMinStability")).isGreaterThan(0.8);
  }

  @Test
  void stabilityIsMissingWithoutABootstrap() throws Exception {
    assertThat(Samples.fit(Samples.blobs(1)).getMeasure("measureMeanStability")).isNaN();
  }

  @Test
  void densityIntegratesToOne() throws Exception {
    GERVE clusterer = Samples.fit(Samples.blobs(1));
    double step = 0.2;
    double mass = 0;
    for (int i = -40; i < 110; i++) {
      for (int j = -40; j < 110; j++) {
        mass += Math.exp(clusterer.logDensityForInstance(at(i * step, j * step))) * step * step;
      }
    }
    assertThat(mass).isCloseTo(1, within(0.01));
  }

  @Test
  void logLikelihoodComparesWithEmInAnyUnit() throws Exception {
    Instances data = Samples.blobs(1);
    data.forEach(row -> row.setValue(0, 1000 * row.value(0)));
    EM em = new EM();
    em.setNumClusters(3);
    em.buildClusterer(data);
    assertThat(Samples.logLikelihood(Samples.fit(data), data))
        .isCloseTo(Samples.logLikelihood(em, data), within(0.15));
  }

  @Test
  void densitiesPerClusterAddUpToTheDensity() throws Exception {
    GERVE clusterer = Samples.fit(Samples.blobs(1));
    Instance between = at(6, 1.5);
    double[] logs = clusterer.logDensityPerClusterForInstance(between);
    double[] priors = clusterer.clusterPriors();
    double sum = 0;
    for (int c = 0; c < logs.length; c++) {
      sum += priors[c] * Math.exp(logs[c]);
    }
    assertThat(Math.log(sum)).isCloseTo(clusterer.logDensityForInstance(between), within(1e-6));
    assertThat(Utils.logs2probs(clusterer.logJointDensitiesForInstance(between)))
        .containsExactly(clusterer.distributionForInstance(between), within(1e-9));
  }

  @Test
  void weightsDecideTheSizes() throws Exception {
    Instances data = Samples.blobs(1);
    data.subList(240, 300).forEach(row -> row.setWeight(4));
    GERVE clusterer = Samples.fit(data);
    assertThat(clusterer.toString()).containsPattern("size +240 +150 +90");
    assertThat(clusterer.clusterInstance(data.lastInstance())).isZero();
  }

  @Test
  void wholeWeightsAreCountsUnlessDeclaredRelative() throws Exception {
    Instances data = new Instances(Samples.numeric(new double[1]), 0);
    for (int bin = -12; bin <= 28; bin++) {
      double x = bin / 4.0;
      double count = Math.rint(400 * (Math.exp(-x * x / 2) + Math.exp(-(x - 4) * (x - 4) / 2)));
      data.add(new DenseInstance(count, new double[] {x}));
    }
    assertThat(
            Samples.fit(data).model().modes().stream()
                .mapToDouble(m -> m.location()[0])
                .sorted()
                .toArray())
        .containsExactly(new double[] {0, 4}, within(0.3));
    assertThat(Samples.fit(data, "-weighting relative -bootstrap 0").numberOfClusters()).isOne();
  }

  @Test
  void aCyclicAttributeWrapsRound() throws Exception {
    Random random = new Random(1);
    double[][] rows = new double[Samples.ROWS][];
    Arrays.setAll(rows, i -> new double[] {(24 + i % 2 * 12 + random.nextGaussian()) % 24});
    GERVE clusterer = Samples.fit(Samples.numeric(rows), "-cyclic x1=24 -bootstrap 0");
    assertThat(clusterer.numberOfClusters()).isEqualTo(2);
    assertThat(clusterer.clusterInstance(at(23.5))).isEqualTo(clusterer.clusterInstance(at(0.5)));
  }

  @Test
  void sparseInstancesGiveTheDenseResult() throws Exception {
    Instances dense = Samples.labelledBlobs(1);
    dense.subList(0, 30).forEach(row -> row.setValue(0, 0));
    Instances sparse = new Instances(dense, 0);
    dense.forEach(row -> sparse.add(new SparseInstance(row)));
    GERVE clusterer = Samples.fit(sparse);
    assertThat(clusterer.toString()).isEqualTo(Samples.fit(dense).toString());
    assertThat(Samples.labels(clusterer, sparse)).isEqualTo(Samples.groups());
  }

  @Test
  void datesCountAsNumbersAndModesAreShownAsDates() throws Exception {
    Instances data = Samples.numeric(new double[Samples.ROWS][1]);
    Attribute when = new Attribute("when", "yyyy-MM");
    data.replaceAttributeAt(when, 0);
    Random random = new Random(1);
    for (int i = 0; i < Samples.ROWS; i++) {
      double days = 15 + 3 * random.nextGaussian();
      data.get(i).setValue(0, when.parseDate(i < 200 ? "2020-03" : "2021-09") + days * 86_400_000);
    }
    assertThat(Samples.fit(data).toString()).contains("2020-03 (cluster 0), 2021-09 (cluster 1).");
  }

  @Test
  void otherAttributesAreLeftOutAndListed() throws Exception {
    Instances data = Samples.labelledBlobs(1);
    data.insertAttributeAt(new Attribute("empty"), 1);
    data.insertAttributeAt(new Attribute("remark", (List<String>) null), 0);
    data.forEach(row -> row.setValue(0, "fine"));
    GERVE clusterer = Samples.fit(data);
    assertThat(clusterer.model().columns()).containsExactly("x1", "x2");
    assertThat(clusterer.toString())
        .contains("(string): remark.", "(all values missing): empty.", "a class): kind.");
    assertThat(Samples.labels(clusterer, data)).isEqualTo(Samples.groups());
  }

  @Test
  void hotspotNoiseIsUnclustered() throws Exception {
    GERVE clusterer =
        Samples.fit(Samples.blobs(1), "-task hotspots -hotspots 3 -bandwidth 1 -bootstrap 0");
    assertThat(clusterer.clusterInstance(at(0, 0))).isZero();
    assertThat(clusterer.distributionForInstance(at(40, 40))).containsOnly(0);
    assertThatThrownBy(() -> clusterer.clusterInstance(at(40, 40))).hasMessageContaining("far");
    assertThat(Arrays.stream(Utils.logs2probs(clusterer.logJointDensitiesForInstance(at(40, 40)))))
        .allMatch(Double::isFinite);
  }

  @Test
  void refusesInstancesOfAnotherLayout() throws Exception {
    GERVE clusterer = Samples.fit(Samples.blobs(1));
    assertThatThrownBy(() -> clusterer.clusterInstance(at(1, 2, 3)))
        .hasMessageContaining("has 3 attributes, not 2");
    Instances renamed = Samples.blobs(2);
    renamed.renameAttribute(1, "height");
    assertThatThrownBy(() -> clusterer.clusterInstance(renamed.get(0)))
        .hasMessageContaining("'height' in place of the numeric 'x2'");
  }

  @Test
  void findsItsAttributesByNameInAnotherOrderAndAmongOthers() throws Exception {
    GERVE clusterer = Samples.fit(Samples.blobs(1));
    Reorder reorder = new Reorder();
    reorder.setAttributeIndices("3,2,1");
    reorder.setInputFormat(Samples.labelledBlobs(2));
    Instances reordered = Filter.useFilter(Samples.labelledBlobs(2), reorder);
    assertThat(Samples.labels(clusterer, reordered)).isEqualTo(Samples.groups());
    reordered.renameAttribute(1, "height");
    assertThatThrownBy(() -> clusterer.clusterInstance(reordered.get(0)))
        .hasMessageContaining("lacks the numeric attribute 'x2'");
  }

  @Test
  void aConstantAttributeCountsAsInEmAlsoOnceSaved() throws Exception {
    Instances data = Samples.blobs(1);
    data.insertAttributeAt(new Attribute("always"), 2);
    data.forEach(row -> row.setValue(2, 7));
    EM em = new EM();
    em.setNumClusters(3);
    em.buildClusterer(data);
    GERVE clusterer = (GERVE) AbstractClusterer.makeCopy(Samples.fit(data));
    assertThat(Samples.logLikelihood(clusterer, data))
        .isCloseTo(Samples.logLikelihood(em, data), within(0.15));
    assertThat(clusterer.logDensityPerClusterForInstance(at(0, 0, 7))[0])
        .isCloseTo(clusterer.logDensityForInstance(at(0, 0, 7)) - Math.log(.5), within(0.01));
    assertThat(clusterer.logDensityForInstance(at(0, 0, Double.NaN))).isBetween(-4.0, -2.0);
    assertThat(Utils.logs2probs(clusterer.logJointDensitiesForInstance(at(6, 1.5, 1e12))))
        .containsExactly(clusterer.distributionForInstance(at(6, 1.5, 7)), within(1e-6));
  }

  @Test
  void aRefusedBuildLeavesNoStaleModel() throws Exception {
    GERVE clusterer = Samples.fit(Samples.blobs(1));
    assertThatThrownBy(() -> clusterer.buildClusterer(new Instances(Samples.blobs(1), 0)))
        .isInstanceOf(WekaException.class);
    assertThatThrownBy(clusterer::numberOfClusters).hasMessageContaining("no model yet");
  }

  @Test
  void stopEndsALongBootstrap() throws Exception {
    Random random = new Random(1);
    double[][] rows = new double[20_000][];
    Arrays.setAll(
        rows, i -> new double[] {i % 2 * 9 + random.nextGaussian(), random.nextGaussian()});
    CompletableFuture<Object> ending = new CompletableFuture<>();
    Thread run =
        new Thread(
            () -> {
              try {
                ending.complete(Samples.fit(Samples.numeric(rows), "-bootstrap 100000"));
              } catch (Exception e) {
                ending.complete(e);
              }
            });
    run.start();
    while (run.isAlive() && !isBootstrapping(run)) {
      Thread.sleep(10);
    }
    run.interrupt();
    assertThat(ending.get(20, TimeUnit.SECONDS)).isInstanceOf(InterruptedException.class);
  }

  private static boolean isBootstrapping(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().endsWith(".Stability"));
  }

  private static Instance at(double... values) {
    return new DenseInstance(1, values);
  }
}
