package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gerve.report.Report;
import org.junit.jupiter.api.Test;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.EM;
import weka.clusterers.GERVE;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.ClusterMembership;

/** Nominal attributes in the fit and in new data, and the attributes that stay out. */
class NominalTest {
  private static final List<String> ANSWERS = List.of("red", "green", "blue");
  private static final int QUESTIONS = 8;

  @Test
  void findsGroupsInNominalDataWithMissingValues() throws Exception {
    Instances data = answers(1);
    GERVE clusterer = Samples.fit(data);
    assertThat(agreement(clusterer, data)).isGreaterThan(0.95);
    assertThat(clusterer.model().modes().get(1).shares(0).get("green")).isGreaterThan(0.8);
  }

  @Test
  void logLikelihoodComparesWithEmOnNominalAndMixedData() throws Exception {
    Instances mixed = Samples.blobs(1);
    int[] groups = Samples.groups();
    addNominal(mixed, "colour", ANSWERS, i -> groups[i]);
    addNominal(mixed, "shade", ANSWERS, i -> (groups[i] + i % 2) % 3);
    Instances complete = answers(1);
    complete.removeIf(Instance::hasMissingValue); // EM would fill them in, and score its guess.
    for (Instances data : List.of(complete, mixed)) {
      EM em = new EM();
      em.setNumClusters(3);
      em.buildClusterer(data);
      assertThat(Samples.logLikelihood(Samples.fit(data), data))
          .isCloseTo(Samples.logLikelihood(em, data), within(0.2));
    }
  }

  @Test
  void aNumericFlagIsNoConstant() throws Exception {
    Instances data = Samples.blobs(1);
    data.insertAttributeAt(new Attribute("flag"), 2);
    IntStream.range(0, data.size()).forEach(i -> data.get(i).setValue(2, i % 2));
    double without = Samples.logLikelihood(Samples.fit(Samples.blobs(1)), Samples.blobs(1));
    assertThat(Samples.logLikelihood(Samples.fit(data), data))
        .isCloseTo(without + Math.log(0.5), within(0.1));
  }

  @Test
  void aSavedModelMatchesValuesByNameAndTakesAnUnseenOneForMissing() throws Exception {
    GERVE clusterer = (GERVE) AbstractClusterer.makeCopy(Samples.fit(answers(1)));
    Instances header = header(List.of("blue", "pink", "red", "green"));
    for (Instance row : answers(2)) {
      Instance other = new DenseInstance(QUESTIONS);
      other.setDataset(header);
      IntStream.range(1, QUESTIONS)
          .filter(a -> !row.isMissing(a))
          .forEach(a -> other.setValue(a, row.stringValue(a)));
      other.setValue(0, "pink");
      row.setMissing(0);
      Instance sparse = new SparseInstance(other);
      sparse.setDataset(header);
      double expected = clusterer.logDensityForInstance(row);
      assertThat(clusterer.logDensityForInstance(other)).isEqualTo(expected);
      assertThat(clusterer.logDensityForInstance(sparse)).isEqualTo(expected);
      assertThat(clusterer.clusterInstance(other)).isEqualTo(clusterer.clusterInstance(row));
    }
  }

  @Test
  void aStringAttributeMayStandInButANumericOneMayNot() throws Exception {
    GERVE clusterer = Samples.fit(answers(1));
    Instances other = answers(1);
    other.get(0).setValue(0, "blue");
    double expected = clusterer.logDensityForInstance(other.get(0));
    other.replaceAttributeAt(new Attribute("q0", (List<String>) null), 0);
    other.get(0).setValue(0, "blue");
    assertThat(clusterer.logDensityForInstance(other.get(0))).isEqualTo(expected);
    other.replaceAttributeAt(new Attribute("q0"), 0);
    assertThatThrownBy(() -> clusterer.clusterInstance(other.get(0)))
        .hasMessageContaining("numeric attribute 'q0' in place of the nominal 'q0'");
  }

  @Test
  void anInstanceWithNoValuesIsUnclustered() throws Exception {
    assertThat(Samples.fit(answers(1)).distributionForInstance(new DenseInstance(QUESTIONS)))
        .containsOnly(0);
  }

  @Test
  void namesAndClassesStayOutWithANote() throws Exception {
    Instances data = answers(1);
    addNominal(
        data, "who", IntStream.range(0, data.size()).mapToObj(i -> "p" + i).toList(), i -> i);
    addNominal(data, "Class", ANSWERS, i -> i % 3);
    addNominal(data, "party", ANSWERS, i -> i % 2);
    data.setClassIndex(data.numAttributes() - 1);
    GERVE clusterer = Samples.fit(data);
    assertThat(clusterer.model().columns()).hasSize(QUESTIONS);
    assertThat(clusterer.toString())
        .contains("(an ID or free text): who.", "(the class): Class, party.");
  }

  @Test
  void theNominalOptionOverrulesTheChoice() throws Exception {
    Instances data = Samples.labelledBlobs(1);
    assertThat(Samples.fit(data).model().columns()).containsExactly("x1", "x2");
    assertThat(Samples.fit(data, "-nominal on -bootstrap 0").model().columns()).hasSize(3);
    addNominal(data, "colour", ANSWERS, i -> i % 3);
    assertThat(Samples.fit(data).model().columns()).hasSize(4);
    assertThat(Samples.fit(data, "-nominal off -bootstrap 0").toString())
        .contains("Left out (nominal): kind, colour.");
    assertThatThrownBy(() -> Samples.fit(answers(1), "-nominal off"))
        .hasMessageContaining("nominal set to auto");
  }

  /** The classes differ only in q0, which is constant in each. */
  @Test
  void clusterMembershipCountsAnAttributeThatIsConstantInAClass() throws Exception {
    Instances data = answers(1);
    IntStream.range(0, data.size()).forEach(i -> data.get(i).setValue(0, i % 2));
    addNominal(data, "side", List.of("even", "odd"), i -> i % 2);
    data.setClassIndex(QUESTIONS);
    ClusterMembership filter = new ClusterMembership();
    filter.setDensityBasedClusterer(Samples.gerve("-bootstrap 0"));
    filter.setInputFormat(data);
    Instances out = Filter.useFilter(data, filter);
    for (Instance row : out) {
      int likeliest = Utils.maxIndex(Arrays.copyOf(row.toDoubleArray(), out.classIndex()));
      assertThat(out.attribute(likeliest).name()).startsWith("pCluster_" + (int) row.classValue());
    }
  }

  private static double agreement(Clusterer clusterer, Instances data) throws Exception {
    return Report.adjustedRandIndex(Samples.groups(), Samples.labels(clusterer, data));
  }

  private static void addNominal(
      Instances data, String name, List<String> values, IntUnaryOperator cell) {
    int last = data.numAttributes();
    data.insertAttributeAt(new Attribute(name, values), last);
    IntStream.range(0, data.size()).forEach(i -> data.get(i).setValue(last, cell.applyAsInt(i)));
  }

  private static Instances header(List<String> values) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.range(0, QUESTIONS).forEach(a -> attributes.add(new Attribute("q" + a, values)));
    return new Instances("answers", attributes, 0);
  }

  /** Each group has its own answer to every question; a tenth are random, and some are missing. */
  private static Instances answers(long seed) {
    Random random = new Random(seed);
    Instances data = header(ANSWERS);
    for (int group : Samples.groups()) {
      double[] row =
          random
              .doubles(QUESTIONS)
              .map(u -> u < 0.05 ? Double.NaN : u < 0.15 ? random.nextInt(3) : group)
              .toArray();
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
