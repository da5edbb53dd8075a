package org.gerve.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Scaling;
import org.gerve.input.Settings;
import org.gerve.input.Switch;
import org.gerve.input.Task;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Column;
import org.gerve.internal.table.Names;
import org.gerve.internal.table.Roles;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Survey;
import org.gerve.internal.table.Table;

/** Chooses how the numeric columns are scaled and warped, and refuses those that no frame holds. */
final class Framing {
  /** Beyond this spread, or below its inverse, a variance does not fit in a double. */
  private static final double WIDEST = 1e140;

  /** Without scaling, spreads must leave room below {@link Frame#FARTHEST}. */
  private static final double WIDEST_UNSCALED = 1e10;

  /** Spreads are alike if the larger ones are within this factor of the smaller ones. */
  private static final double ALIKE = 10;

  /** Among more columns than this, some are nearly silent though all have one unit. */
  private static final int MANY_COLUMNS = 100;

  /** Wide data of which this share of the columns is skewed is all seen on one log scale. */
  private static final double MOSTLY = 0.75;

  /** The features, and how they were scaled, in words. */
  record Scaled(Features features, List<String> account) {}

  private final Table table;
  private final Roles roles;
  private final double[] center;
  private final double[] scale;

  /** The measured columns that are not cyclic. */
  private final int[] straight;

  private Framing(Table table, Roles roles) {
    this.table = table;
    this.roles = roles;
    center = new double[table.data().columns().size()];
    scale = new double[center.length];
    straight =
        Arrays.copyOfRange(roles.measured(), roles.periods().length, roles.measured().length);
  }

  /**
   * Chooses from the pilot sample.
   *
   * @param free whether the search allows more than the numeric columns as they are
   */
  static Scaled choose(Table table, Roles roles, Settings settings, boolean free, Workers workers) {
    Scaling scaling = scaling(settings);
    Framing framing = new Framing(table, roles);
    framing.scaleEach(scaling);
    Switch transform = settings.get(Settings.TRANSFORM);
    boolean automatic = free && scaling == Scaling.AUTO;
    return roles.counts()
        ? framing.ofCounts(transform != Switch.OFF)
        : framing.ofMeasurements(
            scaling,
            automatic,
            transform == Switch.AUTO && !automatic ? Switch.OFF : transform,
            workers);
  }

  /** Lengths in the data's unit only mean something if all columns keep that unit. */
  static Scaling scaling(Settings settings) {
    Scaling asked = settings.get(Settings.SCALING);
    boolean hasLengths =
        settings.get(Settings.GEO)
            || settings.get(Settings.TASK) == Task.HOTSPOTS
            || settings.find(Settings.BANDWIDTH).isPresent();
    if (hasLengths && asked != Scaling.AUTO && asked != Scaling.NONE) {
      throw new GerveException(
          "A bandwidth, hotspots and geo measure lengths in the data's own unit, which scaling '"
              + settings.text(Settings.SCALING)
              + "' would change. Leave scaling on auto, or give variance.min instead of a bandwidth.");
    }
    return hasLengths ? Scaling.NONE : asked;
  }

  private void scaleEach(Scaling scaling) {
    Survey survey = table.survey();
    for (int j = 0; j < center.length; j++) {
      boolean numeric = table.data().categories(j).isEmpty();
      center[j] =
          !numeric ? 0 : table.column(j).isEmpty() ? survey.low(j) : table.column(j).median();
    }
    for (int j : roles.measured()) {
      double range = survey.high(j) - survey.low(j);
      double spread = table.column(j).isEmpty() ? 0 : spread(table.column(j), scaling, range);
      spread = spread == 0 ? range : spread;
      double widest = scaling == Scaling.NONE ? WIDEST_UNSCALED : WIDEST;
      if (!(spread < widest && spread > 1 / widest)) {
        throw new GerveException(
            String.format(
                Locale.ROOT,
                "The values of %s spread over about %.0e, and GERVE needs %.0e to %.0e to compute"
                    + " their variance. Multiply the column by a power of ten.",
                table.data().columns().get(j),
                Double.isFinite(spread) ? spread : Double.MAX_VALUE,
                1 / widest,
                widest));
      }
      scale[j] = scaling == Scaling.NONE ? 1 : spread;
    }
    for (int a = 0; a < roles.periods().length; a++) {
      wind(roles.measured()[a], roles.periods()[a], scaling);
    }
  }

  private static double spread(Column column, Scaling scaling, double range) {
    return switch (scaling) {
      case RANGE -> range;
      case ZSCORE -> column.deviation();
      // A value rounded to a step is known only to within it, which matters in a rare-event column.
      case AUTO, ROBUST, NONE ->
          Math.hypot(column.robustDeviation(), column.step() / Math.sqrt(12));
    };
  }

  /**
   * Centres a cyclic column in the turn that its values use, and gives its circle a unit spread.
   */
  private void wind(int j, double period, Scaling scaling) {
    double low = table.survey().low(j);
    boolean countsFromOne = low > 0 && table.survey().high(j) == period;
    center[j] = low < 0 ? 0 : (period + (countsFromOne ? low : 0)) / 2;
    Column column = table.column(j);
    double rate = 2 * Math.PI / period;
    double resultant =
        Math.hypot(column.mean(x -> Math.cos(rate * x)), column.mean(x -> Math.sin(rate * x)));
    double spread = Math.sqrt(1 - resultant * resultant) / rate;
    scale[j] = scaling != Scaling.NONE && spread > 0 ? spread : scale[j];
  }

  private Scaled ofMeasurements(
      Scaling scaling, boolean mayShare, Switch transform, Workers workers) {
    boolean wide = mayShare && straight.length > Reducer.MOST_COMPONENTS;
    int[] positive = IntStream.of(straight).filter(j -> Skew.isPositive(table.column(j))).toArray();
    int[] logged =
        switch (transform) {
          case AUTO -> Skew.skewed(table, straight, workers);
          case ON -> positive;
          case OFF -> new int[0];
        };
    // Logarithms have one unit, whatever the columns had.
    boolean logUnit = wide && logged.length >= MOSTLY * straight.length;
    boolean shared =
        logUnit || (wide && (transform != Switch.ON || logged.length == 0) && areAlike());
    if (logUnit) {
      logged = positive;
    } else if (shared) {
      logged = new int[0];
      double typical = Order.quantile(sortedScales(), 0.5);
      IntStream.of(straight).forEach(j -> scale[j] = typical);
    }
    Warp[] warps = new Warp[center.length];
    Arrays.fill(warps, Warp.NONE);
    for (int j : logged) {
      double knee = Skew.knee(table.column(j));
      double gain = logUnit || scaling == Scaling.NONE ? 1 : 1 / logDeviation(j, knee);
      warps[j] = new Warp(center[j] / knee, scale[j] / knee, gain);
    }
    List<String> account = new ArrayList<>();
    if (logged.length > 0) {
      boolean all = logged.length == straight.length && logged.length > 1;
      account.add(
          "log scale for "
              + (all ? "all numeric columns" : Names.of(table.data(), IntStream.of(logged))));
    }
    if (roles.measured().length > 0) {
      account.add(
          scaling == Scaling.NONE
              ? "the data's own units"
              : shared
                  ? "one unit for all numeric columns"
                  : "each numeric column scaled by its spread");
    }
    return new Scaled(features(warps, 0), account);
  }

  private double logDeviation(int j, double knee) {
    Column column = table.column(j);
    double[] logs = new double[column.size()];
    Arrays.setAll(logs, rank -> Warp.asinh(column.at(rank) / knee));
    double deviation = new Column(logs, 0).robustDeviation();
    return deviation > 0 ? deviation : 1;
  }

  private double[] sortedScales() {
    return IntStream.of(straight).mapToDouble(j -> scale[j]).sorted().toArray();
  }

  /**
   * Many columns of like spread, such as pixels, markers or principal components, have one unit.
   * Scaling each by itself would lift the noise in the quiet ones to the level of the signal.
   */
  private boolean areAlike() {
    double[] sorted = sortedScales();
    double quiet = Order.quantile(sorted, sorted.length > MANY_COLUMNS ? 0.5 : 0.25);
    // One column in a far larger unit would be all that the search saw.
    return Order.quantile(sorted, 0.95) < ALIKE * quiet
        && sorted[sorted.length - 1] < 2 * ALIKE * Order.quantile(sorted, 0.5);
  }

  /**
   * Damped counts, weighted by their rarity, in rows of one length: the tf-idf of Salton and
   * Buckley (1988), Term-weighting approaches in automatic text retrieval, Information Processing
   * and Management 24:513-523.
   */
  private Scaled ofCounts(boolean damped) {
    Survey survey = table.survey();
    double[] sizes =
        IntStream.of(straight)
            .mapToObj(table::column)
            .filter(Skew::isPositive)
            .mapToDouble(Skew::typical)
            .sorted()
            .toArray();
    double unit = Order.quantile(sizes.length > 0 ? sizes : sortedScales(), 0.5);
    Warp[] warps = new Warp[center.length];
    Arrays.fill(warps, Warp.NONE);
    for (int j : straight) {
      center[j] = 0;
      scale[j] = unit;
      warps[j] =
          new Warp(0, damped && survey.low(j) >= 0 ? 1 : 0, Math.log1p(1 / survey.density(j)));
    }
    Features unscaled = features(warps, 0);
    Row row = new Row(table.data());
    Features.Entries entries = new Features.Entries();
    double[] lengths = new double[table.pilot().length];
    for (int i = 0; i < lengths.length; i++) {
      unscaled.read(row.read(table.data(), table.pilot()[i]), entries);
      double squares =
          Arrays.stream(entries.values, 0, entries.size)
              .filter(Double::isFinite)
              .map(x -> x * x)
              .sum();
      lengths[i] = squares > 0 ? Math.sqrt(squares) : Double.NaN;
    }
    Column filled = new Column(lengths, 0);
    return new Scaled(
        features(warps, filled.isEmpty() ? 1 : filled.median()),
        List.of("rows compared by direction, with rare columns weighted up (tf-idf)"));
  }

  private Features features(Warp[] byColumn, double length) {
    Frame frame = new Frame(center, scale, null, roles.measured(), roles.periods());
    return new Features(
        frame, IntStream.of(roles.measured()).mapToObj(j -> byColumn[j]).toList(), length);
  }
}
