package org.gerve.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gerve.input.Setting.Range;
import org.jspecify.annotations.Nullable;

/**
 * An immutable choice of settings, and the one place where each {@link Setting} is declared. A
 * setting without a default is automatic: GERVE chooses it from the data.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().with(Settings.K, 7).with("covariance", "full");
 * }</pre>
 */
public final class Settings {
  /** The most components that a search can have. */
  @Internal public static final int MOST_COMPONENTS = 2000;

  private static final List<Setting<?>> DECLARED = new ArrayList<>();

  public static final Setting<Task> TASK =
      declare(
          "task",
          Task.class,
          Task.CLUSTERS,
          Range.ANY,
          "Partition all rows into clusters, or find the highest peaks over a background.");
  public static final Setting<Double> DETAIL =
      declare(
          "detail",
          Double.class,
          1.0,
          Range.closed(0.1, 10),
          "Below 1 gives fewer, coarser clusters; above 1 gives more, finer ones.");
  public static final Setting<Integer> CLUSTERS =
      declare(
          "clusters",
          Integer.class,
          null,
          Range.closed(1, MOST_COMPONENTS),
          "Give exactly this many clusters, by cutting the tree of modes.");
  public static final Setting<Integer> BOOTSTRAP =
      declare(
          "bootstrap",
          Integer.class,
          null,
          Range.closed(0, 100_000),
          "Refits behind stability and confidence regions, on subsamples in the default search; 0 for none.");
  public static final Setting<Double> CONFIDENCE =
      declare(
          "confidence",
          Double.class,
          0.95,
          new Range(0, 1, true),
          "Level of the confidence ellipsoids and intervals, and of the hotspots' test.");
  public static final Setting<Integer> HOTSPOTS =
      declare(
          "hotspots",
          Integer.class,
          10,
          Range.closed(1, 500),
          "How many peaks the hotspots task reports.");
  public static final Setting<Double> BANDWIDTH =
      declare(
          "bandwidth",
          Double.class,
          null,
          Range.POSITIVE,
          "Smallest standard deviation of a component, in data units (metres with geo).");
  public static final Setting<Double> RADIUS =
      declare(
          "radius",
          Double.class,
          null,
          Range.POSITIVE,
          "Rows within this distance count towards a hotspot; automatic is two bandwidths.");
  public static final Setting<Boolean> GEO =
      declare(
          "geo",
          Boolean.class,
          false,
          Range.ANY,
          "Fit the longitude and latitude, in degrees; they are told by name or range.");
  public static final Setting<Switch> NOMINAL =
      declare(
          "nominal",
          Switch.class,
          Switch.AUTO,
          Range.ANY,
          "Whether nominal columns and flags shape the clusters; auto leaves out a likely class.");
  public static final Setting<Integer> K =
      declare(
          "k",
          Integer.class,
          null,
          Range.closed(1, MOST_COMPONENTS),
          "Mixture components, an upper bound on the clusters.");
  public static final Setting<Covariance> COVARIANCE =
      declare(
          "covariance",
          Covariance.class,
          Covariance.DIAGONAL,
          Range.ANY,
          "Covariance family of the components.");
  public static final Setting<Integer> SEED =
      declare(
          "seed",
          Integer.class,
          1,
          Range.ANY,
          "Random seed; one seed gives one result at any number of threads.");
  public static final Setting<Integer> THREADS =
      declare(
          "threads",
          Integer.class,
          null,
          Range.closed(1, 1024),
          "Worker threads; automatic is one per processor.");
  public static final Setting<KernelChoice> KERNEL =
      declare(
          "kernel",
          KernelChoice.class,
          KernelChoice.AUTO,
          Range.ANY,
          "Hot loops to run; auto picks by the size of the job, vector fails if unavailable.");

  /** The declarations above this line are the ones that most users need. */
  private static final int COMMON = DECLARED.size();

  public static final Setting<Scaling> SCALING =
      declare(
          "scaling",
          Scaling.class,
          Scaling.AUTO,
          Range.ANY,
          "How columns are scaled. Variances, distances and temperatures below are in scaled "
              + "units.");
  public static final Setting<Switch> TRANSFORM =
      declare(
          "transform",
          Switch.class,
          Switch.AUTO,
          Range.ANY,
          "Search positive columns on a log scale; auto takes the skewed ones.");
  public static final Setting<Switch> NORMALISE =
      declare(
          "normalise",
          Switch.class,
          Switch.AUTO,
          Range.ANY,
          "Compare rows by direction, as documents by tf-idf; auto does so for sparse counts, and for wide rows that differ mainly in length.");
  public static final Setting<Integer> DIRECTIONS =
      declare(
          "directions",
          Integer.class,
          null,
          Range.closed(1, 1000),
          "Search so many principal components; as many as there are columns keeps the columns.");
  public static final Setting<String> CYCLIC =
      declareText("cyclic", Grammar.PERIODS, "Columns that wrap round, each with its period.");
  public static final Setting<Weighting> WEIGHTING =
      declare(
          "weighting",
          Weighting.class,
          Weighting.AUTO,
          Range.ANY,
          "Whether row weights count observations or are relative; auto counts whole numbers.");
  public static final Setting<Refine> REFINE =
      declare(
          "refine",
          Refine.class,
          Refine.AUTO,
          Range.ANY,
          "Keep only modes split by a significant valley; off is the paper's procedure alone.");
  public static final Setting<Weights> WEIGHTS =
      declare(
          "weights",
          Weights.class,
          Weights.CELLS,
          Range.ANY,
          "Component weights: fixed at the starting cells' shares, fixed and equal, or learned.");
  public static final Setting<Start> START =
      declare("start", Start.class, Start.AUTO, Range.ANY, "Where the means start.");
  public static final Setting<String> START_MEANS =
      declareText("start.means", Grammar.NUMBERS, "Starting means in data units, as x1,y1;x2,y2.");
  public static final Setting<String> START_BOX =
      declareText(
          "start.box",
          Grammar.NUMBERS,
          "Box of the uniform start in data units: low,high for all columns, or one pair per "
              + "column.");
  public static final Setting<Double> START_VARIANCE =
      declare(
          "start.variance",
          Double.class,
          null,
          Range.POSITIVE,
          "Variance with which the components start.");
  public static final Setting<Integer> RESTARTS =
      declare(
          "restarts",
          Integer.class,
          1,
          Range.closed(1, 1000),
          "Fits from different starts; the one with the best objective is kept.");
  public static final Setting<Integer> ITERATIONS =
      declare(
          "iterations", Integer.class, null, Range.closed(1, 10_000_000), "Most steps of one fit.");
  public static final Setting<Integer> BATCH =
      declare(
          "batch",
          Integer.class,
          0,
          Range.closed(0, 10_000_000),
          "Rows drawn for each step's data term; 0 takes them all.");
  public static final Setting<Integer> DRAWS =
      declare(
          "draws",
          Integer.class,
          256,
          Range.closed(2, 1_000_000),
          "Monte Carlo draws per component for each step's entropy term; the default search takes an eighth.");
  public static final Setting<String> BOX =
      declareText(
          "box",
          Grammar.NUMBERS,
          "Domain of the entropy and the means in data units: low,high for all columns, or one "
              + "pair per column.");
  public static final Setting<Schedule> SCHEDULE =
      declare("schedule", Schedule.class, Schedule.POWER, Range.ANY, "How the temperature falls.");
  public static final Setting<Double> TEMPERATURE =
      declare(
          "temperature",
          Double.class,
          null,
          Range.NOT_NEGATIVE,
          "Stopping temperature, the offset of the schedule; hotspots choose it by the elbow.");
  public static final Setting<Double> TEMPERATURE_START =
      declare(
          "temperature.start",
          Double.class,
          null,
          Range.POSITIVE,
          "Temperature of the first step, above the stopping temperature.");
  public static final Setting<Double> TEMPERATURE_POWER =
      declare(
          "temperature.power",
          Double.class,
          2.0,
          Range.closed(0, 10),
          "The temperature falls as 1 / step^power.");
  public static final Setting<Integer> TEMPERATURE_STAGES =
      declare(
          "temperature.stages",
          Integer.class,
          10,
          Range.closed(1, 10_000),
          "Stages of the stagewise schedule.");
  public static final Setting<StepRule> STEP =
      declare(
          "step",
          StepRule.class,
          StepRule.NORMALISED,
          Range.ANY,
          "The normalised step, which is free of units, or the paper's plain step.");
  public static final Setting<StepSchedule> STEP_SCHEDULE =
      declare(
          "step.schedule",
          StepSchedule.class,
          StepSchedule.POWER,
          Range.ANY,
          "The step size falls as a power of the step, or is tied to the temperature.");
  public static final Setting<Double> STEP_SIZE =
      declare("step.size", Double.class, 1.0, Range.POSITIVE, "Size of the first step.");
  public static final Setting<Double> STEP_POWER =
      declare(
          "step.power", Double.class, 0.0, Range.closed(0, 10), "Exponent of the step schedule.");
  public static final Setting<Integer> BURN_IN =
      declare(
          "burnin",
          Integer.class,
          0,
          Range.closed(0, 10_000_000),
          "First steps during which the covariances stay fixed.");
  public static final Setting<Double> CLIP_MEAN =
      declare(
          "clip.mean",
          Double.class,
          null,
          Range.POSITIVE,
          "Longest move of a mean in one step; automatic is no limit.");
  public static final Setting<Double> CLIP_COVARIANCE =
      declare(
          "clip.covariance",
          Double.class,
          null,
          Range.POSITIVE,
          "Largest Frobenius change of a covariance in one step; automatic is no limit.");
  public static final Setting<Double> VARIANCE_MIN =
      declare(
          "variance.min",
          Double.class,
          null,
          Range.POSITIVE,
          "Floor of the covariances' eigenvalues; the bandwidth sets the same floor in data "
              + "units.");
  public static final Setting<Double> VARIANCE_MAX =
      declare(
          "variance.max",
          Double.class,
          null,
          Range.POSITIVE,
          "Ceiling of the covariances' eigenvalues.");
  public static final Setting<Double> LOGIT_MAX =
      declare(
          "logit.max",
          Double.class,
          10.0,
          Range.closed(0, 100),
          "Bound on the log ratio of a learned weight to the last component's.");
  public static final Setting<Double> STOP_MEAN =
      declare(
          "stop.mean",
          Double.class,
          null,
          Range.NOT_NEGATIVE,
          "Stop early once no mean moves this far in a step; 0 never stops early.");
  public static final Setting<Double> STOP_PRECISION =
      declare(
          "stop.precision",
          Double.class,
          0.1,
          Range.NOT_NEGATIVE,
          "Early stopping also needs each precision's relative change to be below this.");
  public static final Setting<Integer> STOP_EVERY =
      declare(
          "stop.every",
          Integer.class,
          1,
          Range.closed(1, 10_000_000),
          "Steps between checks for early stopping; three in a row must pass.");
  public static final Setting<Double> PRUNE_WEIGHT =
      declare(
          "prune.weight",
          Double.class,
          0.001,
          Range.closed(0, 1),
          "Drop components whose learned weight is below this.");
  public static final Setting<Double> PRUNE_VARIANCE =
      declare(
          "prune.variance",
          Double.class,
          null,
          Range.POSITIVE,
          "Drop components whose largest variance is above this; automatic only for hotspots.");
  public static final Setting<Double> MERGE_DISTANCE =
      declare(
          "merge.distance",
          Double.class,
          null,
          Range.NOT_NEGATIVE,
          "Merge components whose means are this close.");
  public static final Setting<Double> GATE =
      declare(
          "gate",
          Double.class,
          0.35,
          Range.closed(0, 1),
          "A refit's mode matches within this share of the distance to the nearest other mode.");
  public static final Setting<Double> GATE_MIN =
      declare(
          "gate.min",
          Double.class,
          0.08,
          Range.NOT_NEGATIVE,
          "Narrowest matching gate, in standard deviations of the modes' locations.");
  public static final Setting<Double> GATE_MAX =
      declare(
          "gate.max",
          Double.class,
          0.22,
          Range.NOT_NEGATIVE,
          "Widest matching gate, in standard deviations of the modes' locations.");

  private static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<Setting<?>, Object> changed;

  private Settings(Map<Setting<?>, Object> changed) {
    this.changed = changed;
  }

  private static <T> Setting<T> declare(
      String name, Class<T> type, @Nullable T fallback, Range range, String help) {
    Setting<T> setting = new Setting<>(name, type, fallback, range, help);
    DECLARED.add(setting);
    return setting;
  }

  private static Setting<String> declareText(String name, Grammar grammar, String help) {
    Setting<String> setting = new Setting<>(name, String.class, null, Range.ANY, help, grammar);
    DECLARED.add(setting);
    return setting;
  }

  /** Every setting at its default. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** Every setting, the common ones first. */
  public static List<Setting<?>> all() {
    return List.copyOf(DECLARED);
  }

  /** The settings that most users need. */
  public static List<Setting<?>> common() {
    return all().subList(0, COMMON);
  }

  /**
   * These settings with one changed.
   *
   * @throws GerveException if the value is out of range
   */
  public <T> Settings with(Setting<T> setting, T value) {
    setting.check(value);
    if (setting.defaultValue().filter(value::equals).isPresent()) {
      return without(setting);
    }
    Map<Setting<?>, Object> next = new HashMap<>(changed);
    next.put(setting, value);
    return new Settings(next);
  }

  /**
   * These settings with one changed by name; the value {@value Setting#AUTO} restores its default.
   *
   * @throws GerveException if there is no such setting, or it cannot take the value
   */
  public Settings with(String name, String value) {
    for (Setting<?> setting : DECLARED) {
      if (setting.name().equals(name)) {
        return value.strip().equalsIgnoreCase(Setting.AUTO)
            ? without(setting)
            : withText(setting, value);
      }
    }
    throw new GerveException(
        "There is no setting '%s'. The common ones are %s.".formatted(name, common()));
  }

  private <T> Settings withText(Setting<T> setting, String text) {
    return with(setting, setting.parse(text));
  }

  /** These settings with one back at its default. */
  public Settings without(Setting<?> setting) {
    Map<Setting<?>, Object> next = new HashMap<>(changed);
    next.remove(setting);
    return new Settings(next);
  }

  /** The value of a setting, or empty if it is automatic. */
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(changed.get(setting))
        .map(setting.type()::cast)
        .or(setting::defaultValue);
  }

  /**
   * The value of a setting that has one.
   *
   * @throws java.util.NoSuchElementException if the setting is automatic
   */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow();
  }

  /** The value of a setting as text, {@value Setting#AUTO} if it is automatic. */
  public <T> String text(Setting<T> setting) {
    return find(setting).map(setting::format).orElse(Setting.AUTO);
  }

  /**
   * The name and text of each setting that differs from its default, in the order of declaration.
   */
  public Map<String, String> changes() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Setting<?> setting : DECLARED) {
      if (changed.containsKey(setting)) {
        texts.put(setting.name(), text(setting));
      }
    }
    return texts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && changed.equals(that.changed);
  }

  @Override
  public int hashCode() {
    return changes().hashCode();
  }

  @Override
  public String toString() {
    return changes().toString();
  }
}
