package weka.clusterers;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.gerve.Gerve;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.weka.internal.CommandLine;
import org.gerve.weka.internal.Constants;
import org.gerve.weka.internal.Fitted;
import org.gerve.weka.internal.Input;
import org.gerve.weka.internal.Measure;
import org.gerve.weka.internal.RowNames;
import org.gerve.weka.internal.SavedForm;
import org.gerve.weka.internal.SettingProperties;
import org.gerve.weka.internal.SwallowedRefusals;
import org.jspecify.annotations.Nullable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Drawable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformationHandler;
import weka.core.WeightedInstancesHandler;
import weka.core.WekaException;

/**
 * Finds clusters as the modes of the data's density, without being told how many, and says how far
 * each can be trusted. Each of the core's {@link Settings} is an option and a bean property.
 */
public final class GERVE extends SettingProperties
    implements NumberOfClustersRequestable,
        Drawable,
        Randomizable,
        WeightedInstancesHandler,
        AdditionalMeasureProducer,
        TechnicalInformationHandler {
  private static final long serialVersionUID = 1L;

  private final transient SwallowedRefusals refusals = new SwallowedRefusals();
  private transient @Nullable Fitted fitted;

  /** A clusterer with the default settings. */
  public GERVE() {}

  /** Runs Weka's command line for clusterers. */
  public static void main(String[] args) {
    CommandLine.run(new GERVE(), args);
  }

  @Override
  public void run(Object toRun, String[] options) throws Exception {
    if (toRun instanceof GERVE clusterer) {
      CommandLine.run(clusterer, options);
    } else {
      super.run(toRun, options);
    }
  }

  /** The description in Weka's editor. */
  public String globalInfo() {
    return """
        Finds clusters as the peaks of the data's density, without being told how many. \
        It anneals a Gaussian mixture until its components settle on the modes, and refits on \
        bootstrap resamples to give each mode a stability and confidence intervals.

        The defaults need no tuning. The output lists other plausible numbers of clusters; set 'clusters' (-N) to get one. \
        Numeric, date and nominal attributes are used, dense or sparse. IDs, free text and the \
        class are left out and listed. \
        An instance with missing values is judged by the values that it has.

        For more information see:

        """
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    TechnicalInformation paper = new TechnicalInformation(TechnicalInformation.Type.MISC);
    paper.setValue(
        Field.AUTHOR, "Tâm Le Minh and Julyan Arbel and Florence Forbes and Hien Duy Nguyen");
    paper.setValue(Field.YEAR, "2026");
    paper.setValue(Field.TITLE, "A variational framework for modal estimation");
    paper.setValue(Field.NOTE, "arXiv:2602.17956");
    paper.setValue(Field.URL, "https://arxiv.org/abs/2602.17956");
    return paper;
  }

  /**
   * Every attribute type is accepted, since refusing one would grey out the Explorer's Start. A
   * class is accepted and left out.
   */
  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    capabilities.enableAllAttributes();
    capabilities.enable(Capability.MISSING_VALUES);
    capabilities.enableAllClasses();
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    capabilities.enable(Capability.NO_CLASS);
    return capabilities;
  }

  /**
   * Sets {@code clusters}. As in EM, -1 leaves the number to the clusterer.
   *
   * @throws WekaException if there cannot be so many clusters
   */
  @Override
  public void setNumClusters(int numClusters) throws WekaException {
    try {
      setClusters(withClusters(Settings.defaults(), "" + numClusters).text(Settings.CLUSTERS));
    } catch (GerveException e) {
      throw new WekaException(e.getMessage(), e);
    }
  }

  /**
   * Fits a model in place of any earlier one.
   *
   * @throws WekaException if the data or the options are refused
   * @throws InterruptedException if the thread is interrupted, as by the Explorer's Stop
   */
  @Override
  public void buildClusterer(Instances data) throws Exception {
    fitted = null;
    getCapabilities().testWithFail(data);
    try {
      Settings settings = settings();
      Input input = Input.of(data, Set.of(), settings);
      Model model = Gerve.fit(input.dataset(), settings).model();
      fitted =
          new Fitted(
              model,
              input.columns(),
              Constants.of(model),
              input.notes(model),
              RowNames.of(input, model));
    } catch (GerveException e) {
      throw new WekaException(e.getMessage(), e);
    } catch (CancellationException e) {
      Thread.interrupted(); // The exception takes the place of the flag.
      throw new InterruptedException("GERVE was stopped.");
    }
  }

  /**
   * The fitted model, with its modes and their uncertainty.
   *
   * @throws IllegalStateException if none has been built
   */
  public Model model() {
    return fitted().model();
  }

  @Override
  public int numberOfClusters() {
    return model().modes().size();
  }

  /**
   * The most probable cluster.
   *
   * @throws WekaException if the instance is unclustered, which is how Weka expects to hear of it
   */
  @Override
  public int clusterInstance(Instance instance) throws WekaException {
    int cluster = ask(instance, model()::predict);
    if (cluster == Model.UNCLUSTERED) {
      throw new WekaException("The instance has no values, or lies far from every hotspot.");
    }
    return cluster;
  }

  /** The probability of each cluster; all are 0 for an unclustered instance. */
  @Override
  public double[] distributionForInstance(Instance instance) {
    return ask(instance, model()::probabilities);
  }

  @Override
  public double[] clusterPriors() {
    return model().modes().stream().mapToDouble(Mode::share).toArray();
  }

  @Override
  public double logDensityForInstance(Instance instance) {
    return ask(instance, fitted()::logDensity);
  }

  @Override
  public double[] logDensityPerClusterForInstance(Instance instance) {
    return ask(instance, fitted()::logDensityPerCluster);
  }

  /** The density split by cluster probability, so that ClusterMembership agrees with the labels. */
  @Override
  public double[] logJointDensitiesForInstance(Instance instance) {
    double[] probabilities = distributionForInstance(instance);
    boolean clustered = Arrays.stream(probabilities).anyMatch(p -> p > 0);
    // That filter has no way to leave an instance out, so an unclustered one gets the priors.
    double logDensity = logDensityForInstance(instance);
    return Arrays.stream(clustered ? probabilities : clusterPriors())
        .map(p -> logDensity + Math.log(p))
        .toArray();
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return Collections.enumeration(Arrays.stream(Measure.values()).map(Measure::key).toList());
  }

  @Override
  public double getMeasure(String name) {
    return Measure.named(name).of(model());
  }

  @Override
  public int graphType() {
    return Drawable.TREE;
  }

  /**
   * The tree of modes in Graphviz's DOT language, with the reported clusters as boxes. A model that
   * has no tree gives its modes side by side under one root.
   *
   * @throws IllegalStateException if no model has been built
   */
  @Override
  public String graph() {
    return fitted().graph();
  }

  @Override
  public String toString() {
    return fitted == null ? "GERVE: no model built yet." : fitted.describe();
  }

  private <T> T ask(Instance instance, Function<double[], T> question) {
    double[] row;
    try {
      row = fitted().row(instance);
    } catch (GerveException e) {
      refusals.ofAttributes(e);
      throw e;
    }
    try {
      return question.apply(row);
    } catch (GerveException e) {
      refusals.ofInstance(e);
      throw e;
    }
  }

  private Fitted fitted() {
    if (fitted == null) {
      throw new IllegalStateException("GERVE has no model yet. Call buildClusterer first.");
    }
    return fitted;
  }

  private Object writeReplace() {
    return new Saved(new SavedForm(texts(), getDebug(), getDoNotCheckCapabilities(), fitted));
  }

  /** Stands in for the clusterer in a stream. Saved files hold this name: never change it. */
  private static final class Saved implements Serializable {
    private static final long serialVersionUID = 1L;

    private transient SavedForm form;

    Saved(SavedForm form) {
      this.form = form;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      form.write(out);
    }

    private void readObject(ObjectInputStream in) throws IOException {
      form = SavedForm.read(in);
    }

    private Object readResolve() {
      GERVE clusterer = new GERVE();
      form.settings().forEach(clusterer::setText);
      clusterer.setDebug(form.debug());
      clusterer.setDoNotCheckCapabilities(form.unchecked());
      clusterer.fitted = form.fitted();
      return clusterer;
    }
  }
}
