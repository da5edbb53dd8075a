package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.FilteredClusterer;
import weka.clusterers.GERVE;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.DensityBasedClustererSplitEvaluator;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.experiment.PropertyNode;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;
import weka.filters.unsupervised.attribute.ClusterMembership;
import weka.filters.unsupervised.attribute.Standardize;

/** The clusterer inside Weka's evaluations, filters and Experimenter. */
class WekaToolsTest {
  /** Minus the entropy of the mixture that the blobs are drawn from. */
  private static final double TRUE_LOG_LIKELIHOOD =
      -Math.log(2 * Math.PI * Math.E) + .5 * Math.log(.5) + .3 * Math.log(.3) + .2 * Math.log(.2);

  @TempDir Path folder;

  @Test
  void classesToClusters() throws Exception {
    String file = Samples.save(Samples.labelledBlobs(1), folder.resolve("train.arff"));
    assertThat(ClusterEvaluation.evaluateClusterer(new GERVE(), array("-t", file, "-c", "last")))
        .contains("Cluster 0 <-- a", "Cluster 1 <-- b", "Cluster 2 <-- c")
        .contains("Incorrectly clustered instances :\t0.0");
  }

  @Test
  void suppliedTestSet() throws Exception {
    String train = Samples.save(Samples.labelledBlobs(1), folder.resolve("train.arff"));
    Instances fresh = new Instances(Samples.labelledBlobs(2), 140, 110);
    String test = Samples.save(fresh, folder.resolve("test.arff"));
    String text = ClusterEvaluation.evaluateClusterer(new GERVE(), array("-t", train, "-T", test));
    assertThat(text.substring(text.indexOf("testing data")))
        .containsPattern("0 +10 .*\n1 +90 .*\n2 +10 ");
  }

  @Test
  void crossValidatedLogLikelihood() throws Exception {
    double likelihood =
        ClusterEvaluation.crossValidateModel(
            Samples.gerve("-bootstrap 0"), Samples.blobs(1), 5, new Random(1));
    assertThat(likelihood).isCloseTo(TRUE_LOG_LIKELIHOOD, within(0.25));
  }

  @Test
  void addCluster() throws Exception {
    Instances data = Samples.labelledBlobs(1);
    data.setClassIndex(2);
    AddCluster filter = new AddCluster();
    filter.setOptions(array("-W", "weka.clusterers.GERVE -bootstrap 0"));
    filter.setInputFormat(data);
    Instances out = Filter.useFilter(data, filter);
    assertThat(out.attributeToDoubleArray(3)).isEqualTo(data.attributeToDoubleArray(2));
  }

  @Test
  void clusterMembership() throws Exception {
    Instances data = Samples.blobs(1);
    ClusterMembership filter = new ClusterMembership();
    filter.setDensityBasedClusterer(Samples.gerve("-bootstrap 0"));
    filter.setInputFormat(data);
    Instances out = Filter.useFilter(data, filter);
    assertThat(out.stream().mapToInt(row -> Utils.maxIndex(row.toDoubleArray())).toArray())
        .isEqualTo(Samples.groups());
    assertThat(out)
        .allSatisfy(row -> assertThat(Utils.sum(row.toDoubleArray())).isCloseTo(1, within(1e-9)));
  }

  /** The classes differ only in x2, which class a holds at one value; class c is a single row. */
  @Test
  void clusterMembershipWithAnAttributeThatIsConstantInAClass() throws Exception {
    Instances data = new Instances(Samples.labelledBlobs(1), 0, 241);
    data.setClassIndex(2);
    Random random = new Random(1);
    for (Instance row : data) {
      row.setValue(0, random.nextGaussian());
      row.setValue(1, row.classValue() == 0 ? 5 : 5 + 3 * random.nextGaussian());
    }
    ClusterMembership filter = new ClusterMembership();
    filter.setDensityBasedClusterer(Samples.gerve("-bootstrap 0"));
    filter.setInputFormat(data);
    Instances out = Filter.useFilter(data, filter);
    for (Instance row : out) {
      String own = "pCluster_" + (int) row.classValue() + "_";
      assertThat(
              IntStream.range(0, out.classIndex())
                  .filter(a -> out.attribute(a).name().startsWith(own))
                  .mapToDouble(row::value)
                  .sum())
          .isGreaterThan(0.99);
    }
  }

  @Test
  void filteredClusterer() throws Exception {
    Instances data = Samples.labelledBlobs(1);
    FilteredClusterer clusterer = new FilteredClusterer();
    clusterer.setFilter(new Standardize());
    clusterer.setClusterer(Samples.gerve("-bootstrap 0"));
    clusterer.buildClusterer(data);
    assertThat(Samples.labels(clusterer, Samples.labelledBlobs(2))).isEqualTo(Samples.groups());
  }

  @Test
  void experimenterRecordsLikelihoodAndMeasures() throws Exception {
    File results = folder.resolve("results.arff").toFile();
    Experiment experiment = experiment(results);
    experiment.initialize();
    experiment.runExperiment();
    experiment.postProcess();

    Instances table = DataSource.read(results.toString());
    assertThat(column(table, "measureEffectiveClusters")).containsExactly(3, 3, 3);
    assertThat(Arrays.stream(column(table, "measureMeanStability"))).allMatch(s -> s > 0.8);
    assertThat(Utils.mean(column(table, "Log_likelihood")))
        .isCloseTo(TRUE_LOG_LIKELIHOOD, within(0.25));
  }

  @Test
  void savedExperimentsKeepTheOptions() throws Exception {
    for (String name : array("setup.exp", "setup.xml")) {
      String file = folder.resolve(name).toString();
      Experiment.write(file, experiment(folder.resolve("results.arff").toFile()));
      var producer = (CrossValidationResultProducer) Experiment.read(file).getResultProducer();
      var evaluator = (DensityBasedClustererSplitEvaluator) producer.getSplitEvaluator();
      assertThat(Utils.toCommandLine(evaluator.getClusterer()))
          .isEqualTo("weka.clusterers.GERVE -bootstrap 20 -covariance isotropic -S 1");
    }
  }

  private Experiment experiment(File results) throws Exception {
    DensityBasedClustererSplitEvaluator evaluator = new DensityBasedClustererSplitEvaluator();
    evaluator.setClusterer(Samples.gerve("-bootstrap 20 -covariance isotropic"));
    CrossValidationResultProducer producer = new CrossValidationResultProducer();
    producer.setNumFolds(3);
    producer.setSplitEvaluator(evaluator);
    InstancesResultListener listener = new InstancesResultListener();
    listener.setOutputFile(results);
    Experiment experiment = new Experiment();
    experiment.setResultProducer(producer);
    experiment.setResultListener(listener);
    experiment.setRunUpper(1);
    experiment.setPropertyPath(new PropertyNode[0]); // Weka cannot read null back from XML.
    String data = Samples.save(Samples.labelledBlobs(1), folder.resolve("blobs.arff"));
    experiment.getDatasets().addElement(new File(data));
    return experiment;
  }

  private static double[] column(Instances table, String name) {
    return table.attributeToDoubleArray(table.attribute(name).index());
  }

  private static String[] array(String... words) {
    return words;
  }
}
