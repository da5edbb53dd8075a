package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Uncertainty;
import org.jspecify.annotations.Nullable;

/** What every form of report says about a model, in the same words and to the same digits. */
public final class Facts {
  public static final String TOO_FEW = "too few matches for a covariance";

  /** A hundred-thousandth of a degree is about a metre. */
  private static final int DEGREE_DECIMALS = 5;

  private static final int LONGEST_NAME = 24;
  private static final int MOST_COUNTS = 4;
  private static final int EXACT = Integer.MAX_VALUE;

  public final Model model;
  public final List<Mode> modes;
  public final int width;
  public final boolean geo;
  public final boolean hotspots;
  public final boolean bootstrapped;
  private final int[] decimals;

  public Facts(Model model) {
    this.model = model;
    modes = model.modes();
    width = model.columns().size();
    geo = model.settings().get(Settings.GEO);
    hotspots = model.settings().get(Settings.TASK) == Task.HOTSPOTS;
    bootstrapped = model.run().replicates() > 0;
    decimals = new int[width];
    double[][] resolutions = resolutions();
    for (int j = 0; j < width; j++) {
      decimals[j] = geo ? DEGREE_DECIMALS : decimalsFor(resolutions[j]);
    }
  }

  /** Per column and mode, a difference that is small beside the spread and the interval. */
  private double[][] resolutions() {
    double[][] resolutions = new double[width][modes.size()];
    for (Mode mode : modes) {
      double[] spread = mode.spread();
      List<Uncertainty.Interval> intervals = intervals(mode);
      for (int j = 0; j < width; j++) {
        double span = intervals.isEmpty() ? 0 : intervals.get(j).upper() - intervals.get(j).lower();
        resolutions[j][mode.cluster()] =
            span > 1e-6 * spread[j] ? Math.min(spread[j] / 30, span / 10) : spread[j] / 30;
      }
    }
    return resolutions;
  }

  private static int decimalsFor(double[] resolutions) {
    Arrays.sort(resolutions);
    // A cluster that is constant in a column has a spread of mere rounding, which asks for no
    // digits.
    double rounding = 1e-6 * resolutions[resolutions.length - 1];
    for (int at = resolutions.length / 2; at < resolutions.length; at++) {
      if (resolutions[at] > rounding && Double.isFinite(resolutions[at])) {
        int decimals = Numbers.decimals(resolutions[at]);
        return decimals < 0 && decimals > -7 ? 0 : decimals;
      }
    }
    return EXACT;
  }

  /** A value of a column, to the digits that mean something there. */
  public String value(int column, double x) {
    return decimals[column] == EXACT
        ? Numbers.significant(x, 12)
        : Numbers.fixed(x, decimals[column]);
  }

  /** A distance, with its unit if it has one. */
  public String length(double x) {
    return magnitude(x) + (geo ? " m" : "");
  }

  /** Whole metres, unless they are few. */
  private String magnitude(double x) {
    return Numbers.significant(x, geo ? 2 : 3);
  }

  /** "cluster" or "hotspot". */
  public String noun() {
    return hotspots ? "hotspot" : "cluster";
  }

  public String level() {
    return Numbers.level(model.settings().get(Settings.CONFIDENCE));
  }

  /** Whether the confidence regions are ellipses, with two axes and an angle. */
  public boolean hasEllipses() {
    return bootstrapped && width == 2;
  }

  /** "ellipse", or what stands for it in this number of columns. */
  public String regionNoun() {
    return width == 1 ? "region" : width == 2 ? "ellipse" : "ellipsoid";
  }

  /** The semi-axes of an ellipse, such as "120 × 85 m". */
  public String semiAxes(Ellipsoid ellipse) {
    double[] axes = ellipse.semiAxes();
    return magnitude(axes[0]) + " × " + length(axes[1]);
  }

  /** A mode in a few words. */
  public String headline(int cluster) {
    Mode mode = modes.get(cluster);
    String headline = noun() + " " + cluster + ", size " + Numbers.size(mode.size());
    return bootstrapped ? headline + ", stability " + stability(mode) : headline;
  }

  /** The annealing's size. It may stop on schedule, so convergence is said of the modes alone. */
  public String annealing() {
    return Numbers.count(model.run().components(), "component")
        + ", "
        + Numbers.count(model.run().steps(), "step");
  }

  public String convergence() {
    return model.run().converged() ? "converged" : "not converged";
  }

  /**
   * How often the refits found each number of clusters, the commonest first, such as "3 clusters in
   * 90%, 2 in 10%". Empty for hotspots, whose number is given.
   */
  public String refitCounts() {
    List<Map.Entry<Integer, Integer>> counts =
        new ArrayList<>(model.run().clusterCounts().entrySet());
    counts.sort(Map.Entry.<Integer, Integer>comparingByValue().reversed());
    List<String> parts = new ArrayList<>();
    int rest = model.run().replicates();
    for (Map.Entry<Integer, Integer> count :
        counts.subList(0, Math.min(MOST_COUNTS, counts.size()))) {
      String found =
          parts.isEmpty() ? Numbers.count(count.getKey(), noun()) : count.getKey().toString();
      parts.add(found + " in " + shareOfRefits(count.getValue()));
      rest -= count.getValue();
    }
    if (counts.size() > MOST_COUNTS) {
      SortedMap<Integer, Integer> all = model.run().clusterCounts();
      parts.add(
          "others from %s to %s in %s"
              .formatted(all.firstKey(), all.lastKey(), shareOfRefits(rest)));
    }
    return hotspots ? "" : String.join(", ", parts);
  }

  /** Whole percents, but never 0% or 100% for a share that is neither. */
  private String shareOfRefits(int refits) {
    int all = model.run().replicates();
    long percent = (long) Math.rint(100.0 * refits / all);
    return (refits == all ? 100 : Math.max(1, Math.min(99, percent))) + "%";
  }

  /** The bandwidth of all varying columns, or of each; empty if there is none to tell. */
  public String bandwidth(int mostColumns) {
    double[] bandwidth = model.run().bandwidth();
    List<String> each = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int j = 0; j < width; j++) {
      if (bandwidth[j] > 0) {
        least = Math.min(least, bandwidth[j]);
        most = Math.max(most, bandwidth[j]);
        each.add(name(j) + " " + length(bandwidth[j]));
      }
    }
    if (each.isEmpty()) {
      return "";
    }
    if (length(least).equals(length(most))) {
      return length(most);
    }
    return each.size() <= mostColumns
        ? String.join(", ", each)
        : length(least) + " to " + length(most) + ", by column";
  }

  /** A column's name on one line. */
  public String name(int column) {
    return oneLine(model.columns().get(column));
  }

  /** A column's name, cut to fit a table's head or an axis. */
  public String shortName(int column) {
    String name = name(column);
    if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
      return name;
    }
    // Long names often differ only at the end.
    return name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 11))
        + "..."
        + name.substring(name.offsetByCodePoints(name.length(), -8));
  }

  /** Text without line breaks, terminal escapes or other control characters. */
  public static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      boolean breaks = chars[i] == '\u2028' || chars[i] == '\u2029';
      chars[i] = breaks || Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }

  /** The columns, those in which the modes lie farthest apart for their spread first. */
  public int[] columnsByContrast() {
    double[][] locations = new double[modes.size()][];
    double[] within = new double[width];
    for (Mode mode : modes) {
      locations[mode.cluster()] = mode.location();
      double[] spread = mode.spread();
      for (int j = 0; j < width; j++) {
        within[j] += spread[j];
      }
    }
    double[] contrast = new double[width];
    int[] order = new int[width];
    for (int j = 0; j < width; j++) {
      double mean = 0;
      for (double[] location : locations) {
        mean += location[j] / locations.length;
      }
      double between = 0;
      for (double[] location : locations) {
        between += Math.abs(location[j] - mean);
      }
      contrast[j] = between > 1e-12 * Math.abs(mean) ? between / (between + within[j]) : 0;
      int at = j;
      for (; at > 0 && contrast[order[at - 1]] < contrast[j]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = j;
    }
    return order;
  }

  /** What the bootstrap could not say, and which modes it doubts. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    boolean flagged = false;
    for (Mode mode : modes) {
      flagged |= !flag(mode).isEmpty();
      if (bootstrapped && region(mode) == null) {
        bare.add(Integer.toString(mode.cluster()));
      }
    }
    if (flagged) {
      caveats.add(
          "A doubtful mode was found again in fewer than 50% of the refits, an unstable one in"
              + " fewer than 30%.");
    }
    if (!bare.isEmpty()) {
      String which =
          bare.size() == modes.size()
              ? "any " + noun()
              : noun() + (bare.size() == 1 ? " " : "s ") + String.join(", ", bare);
      caveats.add(
          "No confidence "
              + regionNoun()
              + " for "
              + which
              + ": "
              + TOO_FEW
              + " (it takes "
              + (varying() + 3)
              + "). A larger bootstrap may give one.");
    }
    return caveats;
  }

  private int varying() {
    int varying = 0;
    for (double bandwidth : model.run().bandwidth()) {
      varying += bandwidth > 0 ? 1 : 0;
    }
    return varying;
  }

  public static @Nullable Ellipsoid region(Mode mode) {
    Uncertainty uncertainty = mode.uncertainty().orElse(null);
    return uncertainty == null ? null : uncertainty.ellipsoid().orElse(null);
  }

  public static List<Uncertainty.Interval> intervals(Mode mode) {
    Uncertainty uncertainty = mode.uncertainty().orElse(null);
    return uncertainty == null ? List.of() : uncertainty.intervals();
  }

  /** The stability to two decimals, rounded down so that it never contradicts its flag. */
  public static String stability(Mode mode) {
    Uncertainty uncertainty = mode.uncertainty().orElse(null);
    if (uncertainty == null) {
      return "-";
    }
    long hundredths = 100L * uncertainty.matches() / uncertainty.replicates();
    return Numbers.fixed(hundredths / 100.0, 2);
  }

  /** "doubtful", "unstable", or nothing. */
  public static String flag(Mode mode) {
    Uncertainty uncertainty = mode.uncertainty().orElse(null);
    if (uncertainty == null || uncertainty.verdict() == Uncertainty.Verdict.STABLE) {
      return "";
    }
    return uncertainty.verdict() == Uncertainty.Verdict.DOUBTFUL ? "doubtful" : "unstable";
  }
}
