package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import org.gerve.input.Host;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.stability.Cloud;
import org.gerve.internal.table.Geocodes;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.Viewpoint;
import org.gerve.result.ClusterTree;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Uncertainty;
import org.jspecify.annotations.Nullable;

/** What every form of report says about a model, in the same words and to the same digits. */
public final class Facts {
  public static final String TOO_FEW = "too few matches for a covariance";

  private static final int LONGEST_NAME = 24;
  private static final int MOST_COUNTS = 4;
  private static final double FAR_METRES = 10_000;

  public final Model model;
  public final List<Mode> modes;
  public final int width;
  public final boolean geo;
  public final boolean hotspots;
  public final boolean bootstrapped;
  public final ModeValues values;

  /** The columns that are not nominal. */
  private final int[] numeric;

  final Host host;

  private int @Nullable [] byContrast;
  private @Nullable List<String> descriptions;
  private @Nullable Alternatives alternatives;

  public Facts(Model model) {
    this(model, Host.JAVA);
  }

  public Facts(Model model, Host host) {
    this.model = model;
    this.host = host;
    modes = model.modes();
    width = model.columns().size();
    geo = model.settings().get(Settings.GEO);
    hotspots = model.settings().get(Settings.TASK) == Task.HOTSPOTS;
    bootstrapped = model.run().replicates() > 0;
    values = new ModeValues(modes, geo);
    int[] columns = new int[width];
    int count = 0;
    for (int j = 0; j < width; j++) {
      if (model.categories(j).isEmpty()) {
        columns[count++] = j;
      }
    }
    numeric = Arrays.copyOf(columns, count);
  }

  /** What sets a cluster apart, in one line. */
  public String description(int cluster) {
    if (descriptions == null) {
      descriptions = Descriptions.of(this);
    }
    return descriptions.get(cluster);
  }

  /** A mode's most typical rows, numbered from 1 as in labels.csv, with the host's names. */
  public String typicalRows(Mode mode) {
    IntFunction<String> names = host.rowNames();
    List<String> rows = new ArrayList<>();
    for (int row : mode.typicalRows()) {
      String number = Integer.toString(row + 1);
      String name = names == null ? "" : inProse(names.apply(row)).strip();
      rows.add(name.isEmpty() || name.equals(number) ? number : number + " (" + name + ")");
    }
    return String.join(", ", rows);
  }

  /** The other cuts, if the model has a tree. */
  public Optional<Alternatives> alternatives() {
    if (alternatives == null) {
      ClusterTree tree = model.tree().orElse(null);
      alternatives = tree == null ? null : new Alternatives(this, tree);
    }
    return Optional.ofNullable(alternatives);
  }

  /** What it means that the default search gave one cluster; otherwise no sentence. */
  public List<String> oneCluster() {
    return modes.size() == 1 && alternatives().isPresent()
        ? alternatives().get().oneCluster()
        : List.of();
  }

  /** The columns that are not nominal. Flags are among them. */
  public int[] numericColumns() {
    return numeric.clone();
  }

  /** A mode's place in a column: a number, or its typical category with the share. */
  public String location(Mode mode, int column) {
    return model.isCategorical(column)
        ? Typical.of(this, mode, column).text()
        : values.text(column, values.location(mode, column));
  }

  public String spread(Mode mode, int column) {
    return values.text(column, values.spread(mode, column));
  }

  /** From one value of a column to another, the short way round if it is cyclic. */
  public double offset(int column, double from, double to) {
    Frame frame = model.view().frame();
    for (int a = 0; a < frame.cycles(); a++) {
      if (frame.column(a) == column) {
        return Math.IEEEremainder(to - from, frame.period(a));
      }
    }
    return to - from;
  }

  /** A distance, with its unit if it has one. */
  public String length(double x) {
    return isFar(x) ? magnitude(x / 1000) + " km" : magnitude(x) + (geo ? " m" : "");
  }

  private boolean isFar(double x) {
    return geo && x >= FAR_METRES;
  }

  /** How the columns give places, if they are coordinates. */
  public Geocodes geocodes() {
    Geocodes geocodes = model.view().frame().geocodes();
    return geocodes == null ? Geocodes.PLAIN : geocodes;
  }

  /** A mode's location, with the longitude first if it has one. */
  public double[] comparable(Mode mode) {
    return geo ? place(mode.location()) : mode.location();
  }

  /** The longitude and latitude of a row of coordinates, in that order. */
  public double[] place(double[] row) {
    return geocodes().place(row);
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

  /**
   * Whether a mode without a region in all columns at once is worth a remark. Categories have none,
   * and a reduced table would take a refit for each of its many columns.
   */
  public boolean hasRegions() {
    boolean inReach =
        model.view().subspace() == null || model.run().replicates() >= matchesNeeded();
    return bootstrapped && varying() > 0 && width <= Viewpoint.MOST_AXES && inReach;
  }

  private int matchesNeeded() {
    return varying() + 3;
  }

  /** Whether the confidence regions are ellipses, with two axes and an angle. */
  public boolean hasEllipses() {
    return bootstrapped
        && numeric.length == 2
        && !model.isCategorical(numeric[0])
        && !model.isCategorical(numeric[1]);
  }

  /** A mode's confidence region in the table's two numeric columns, if it has both. */
  public @Nullable Ellipsoid ellipse(Mode mode) {
    Ellipsoid region = numeric.length == 2 ? region(mode) : null;
    if (region == null || width == 2) {
      return region;
    }
    double[][] all = region.covariance();
    double[][] plane = {Algebra.at(all[numeric[0]], numeric), Algebra.at(all[numeric[1]], numeric)};
    return new Ellipsoid(
        Algebra.at(region.center(), numeric), plane, region.samples(), region.level(), geo);
  }

  /** "ellipse", or what stands for it in this number of columns. */
  public String regionNoun() {
    return numeric.length == 1 ? "region" : numeric.length == 2 ? "ellipse" : "ellipsoid";
  }

  /** The semi-axes of an ellipse, such as "120 × 85 m". */
  public String semiAxes(Ellipsoid ellipse) {
    double[] axes = ellipse.semiAxes();
    return isFar(axes[0])
        ? magnitude(axes[0] / 1000) + " × " + magnitude(axes[1] / 1000) + " km"
        : magnitude(axes[0]) + " × " + length(axes[1]);
  }

  /** A mode in a few words. */
  public String headline(int cluster) {
    Mode mode = modes.get(cluster);
    String headline = noun() + " " + cluster + ", size " + Numbers.size(mode.size());
    headline += Excesses.isSignificant(mode) ? ", significant" : "";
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

  private String shareOfRefits(int refits) {
    return Numbers.wholePercent((double) refits / model.run().replicates());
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
        if (each.size() <= mostColumns) {
          each.add(name(j) + " " + length(bandwidth[j]));
        }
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
    return shortened(model.columns().get(column));
  }

  /** The user's text on one line, cut to fit a table. */
  public static String shortened(String text) {
    return shortened(text, LONGEST_NAME);
  }

  /** The user's text on one line, cut only if it would swamp a sentence. */
  static String inProse(String text) {
    return shortened(text, 2 * LONGEST_NAME);
  }

  private static String shortened(String text, int longest) {
    String name = oneLine(text);
    if (name.codePointCount(0, name.length()) <= longest) {
      return name;
    }
    // Long names often differ only at the end.
    return name.substring(0, name.offsetByCodePoints(0, longest - 11))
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
    if (byContrast == null) {
      byContrast = Contrast.ranking(this);
    }
    return byContrast.clone();
  }

  /** Up to so many of the columns of most contrast, in their own order. */
  public int[] tellingColumns(int most) {
    int[] columns = Arrays.copyOf(columnsByContrast(), Math.min(width, most));
    Arrays.sort(columns);
    return columns;
  }

  /** Says which columns those are, without a full stop. */
  public String selection(int shown) {
    String which = shown + " of " + width + " columns";
    return modes.size() > 1
        ? "Shown are the " + which + " in which the modes differ most"
        : "Shown are the first " + which;
  }

  /** What the bootstrap could not say, and which modes it doubts. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    boolean flagged = false;
    for (Mode mode : modes) {
      flagged |= !flag(mode).isEmpty();
      if (expectsRegions() && !hasRegion(mode)) {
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
      caveats.add("No confidence " + regionNoun() + " for " + which + ": " + whyBare() + ".");
    }
    return caveats;
  }

  private String whyBare() {
    if (!regionsFromRows()) {
      return TOO_FEW + " (it takes " + matchesNeeded() + "). A larger bootstrap may give one";
    }
    boolean recut = false;
    for (Mode mode : modes) {
      recut |= isRecut(mode);
    }
    return recut
        ? "a cut of a fitted tree has none for its new clusters. Fit again with clusters set"
        : "too few matches. A mode gets one once " + Cloud.FEWEST_MATCHES + " refits find it again";
  }

  /** Why a mode has no interval or region, in a few words. */
  public String whyBare(Mode mode) {
    if (!regionsFromRows()) {
      return TOO_FEW;
    }
    return isRecut(mode) ? "cut from the tree without a refit" : "too few matches";
  }

  private static boolean isRecut(Mode mode) {
    Uncertainty uncertainty = mode.uncertainty().orElse(null);
    return uncertainty != null && uncertainty.matches() >= Cloud.FEWEST_MATCHES && !hasRegion(mode);
  }

  /** Whether the regions come from each cluster's own rows, and not from the refits' spread. */
  public boolean regionsFromRows() {
    return alternatives().isPresent();
  }

  /** Whether a mode should have a region, in all columns at once or else in any two. */
  public boolean expectsRegions() {
    return hasRegions() || (bootstrapped && varying() > 0 && regionsFromRows());
  }

  /** Whether a mode has a region, in all columns at once or else in any two. */
  public static boolean hasRegion(Mode mode) {
    Uncertainty uncertainty = mode.uncertainty().orElse(null);
    return uncertainty != null && uncertainty.hasOutline();
  }

  /** The number of measured columns that vary. */
  public int varying() {
    return model.view().frame().dimension();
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
