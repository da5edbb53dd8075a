package org.gerve.internal.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Run;
import org.gerve.result.Uncertainty;

/**
 * A model as plain ASCII text, apart from the user's own names. This runs at the end of every short
 * command, so it avoids streams, lambdas and Formatter, which a cold JVM is slow to link.
 */
public final class Summary {
  private static final int MOST_COLUMNS = 8;

  private final Facts facts;

  public Summary(Facts facts) {
    this.facts = facts;
  }

  /** One line per mode. */
  public String byMode() {
    int[] columns = shownColumns(facts);
    TextTable table = new TextTable(false);
    List<String> head = table.row(facts.noun(), "size", "share");
    addIf(facts.hotspots, head, "count");
    addIf(facts.bootstrapped, head, "stability", "");
    for (int j : columns) {
      head.add(facts.shortName(j));
    }
    addIf(facts.hasEllipses(), head, "semi-major", "semi-minor", "angle");
    for (Mode mode : facts.modes) {
      List<String> row =
          table.row(
              Integer.toString(mode.cluster()),
              Numbers.size(mode.size()),
              Numbers.percent(mode.share()));
      addIf(facts.hotspots, row, Numbers.size(mode.count()));
      addIf(facts.bootstrapped, row, Facts.stability(mode), Facts.flag(mode));
      double[] location = mode.location();
      for (int j : columns) {
        row.add(facts.value(j, location[j]));
      }
      addIf(facts.hasEllipses(), row, ellipse(mode));
    }
    List<String> body = table.lines();
    if (columns.length < facts.width) {
      body.add(leftOut(facts));
    }
    return around(body);
  }

  /** Attributes down, clusters across. */
  public String byAttribute() {
    TextTable table = new TextTable(true);
    table.row("", facts.hotspots ? "Hotspot" : "Cluster");
    List<String> head = table.row("Attribute");
    List<String> shares = table.row("");
    for (Mode mode : facts.modes) {
      head.add(Integer.toString(mode.cluster()));
      shares.add("(" + Numbers.percent(mode.share()) + ")");
    }
    addSizes(table);
    for (int j = 0; j < facts.width; j++) {
      table.row();
      table.row(facts.name(j));
      addAttribute(table, j);
    }
    if (facts.hasEllipses()) {
      table.row();
      table.row(facts.level() + " confidence ellipse");
      List<List<String>> rows =
          List.of(table.row("  semi-major"), table.row("  semi-minor"), table.row("  angle"));
      for (Mode mode : facts.modes) {
        String[] cells = ellipse(mode);
        for (int r = 0; r < cells.length; r++) {
          rows.get(r).add(cells[r]);
        }
      }
    }
    List<String> body = table.lines();
    body.add(3, "=".repeat(body.get(2).length()));
    return around(body);
  }

  private void addSizes(TextTable table) {
    List<String> sizes = table.row("size");
    List<String> counts = facts.hotspots ? table.row("count") : new ArrayList<>();
    List<String> scores = facts.bootstrapped ? table.row("stability") : new ArrayList<>();
    List<String> flags = new ArrayList<>();
    for (Mode mode : facts.modes) {
      sizes.add(Numbers.size(mode.size()));
      counts.add(Numbers.size(mode.count()));
      scores.add(Facts.stability(mode));
      flags.add(Facts.flag(mode));
    }
    if (!String.join("", flags).isEmpty()) {
      table.row("").addAll(flags);
    }
  }

  private void addAttribute(TextTable table, int j) {
    List<String> locations = table.row("  mode");
    List<String> spreads = table.row("  std. dev.");
    List<String> lower = new ArrayList<>();
    List<String> upper = new ArrayList<>();
    for (Mode mode : facts.modes) {
      locations.add(facts.value(j, mode.location()[j]));
      spreads.add(facts.value(j, mode.spread()[j]));
      List<Uncertainty.Interval> intervals = Facts.intervals(mode);
      lower.add(intervals.isEmpty() ? "-" : facts.value(j, intervals.get(j).lower()));
      upper.add(intervals.isEmpty() ? "-" : facts.value(j, intervals.get(j).upper()));
    }
    if (facts.bootstrapped) {
      table.row("  " + facts.level() + " CI lower").addAll(lower);
      table.row("  " + facts.level() + " CI upper").addAll(upper);
    }
  }

  /** All that is known of one mode. */
  public List<String> describe(Mode mode) {
    List<String> lines = new ArrayList<>();
    lines.add("Size: " + Numbers.size(mode.size()) + " (" + Numbers.percent(mode.share()) + ")");
    if (facts.model.radius().isPresent()) {
      lines.add("Count within " + radius() + ": " + Numbers.size(mode.count()));
    }
    Uncertainty uncertainty = mode.uncertainty().orElse(null);
    if (uncertainty != null) {
      lines.add(
          "Stability: "
              + (Facts.stability(mode) + " " + Facts.flag(mode)).strip()
              + " (found again in "
              + uncertainty.matches()
              + " of "
              + Numbers.count(uncertainty.replicates(), "refit")
              + ")");
      lines.add(facts.level() + " confidence " + facts.regionNoun() + ": " + region(mode));
    }
    double[] location = mode.location();
    double[] spread = mode.spread();
    List<Uncertainty.Interval> intervals = Facts.intervals(mode);
    for (int j = 0; j < facts.width; j++) {
      String line = "Mode of " + facts.name(j) + ": " + facts.value(j, location[j]);
      if (!intervals.isEmpty()) {
        line += ", " + facts.level() + " interval " + facts.value(j, intervals.get(j).lower());
        line += " to " + facts.value(j, intervals.get(j).upper());
      }
      lines.add(line + ", spread " + facts.value(j, spread[j]));
    }
    return List.copyOf(lines);
  }

  private String region(Mode mode) {
    Ellipsoid region = Facts.region(mode);
    if (region == null) {
      return "none, " + Facts.TOO_FEW;
    }
    List<String> lengths = new ArrayList<>();
    for (double length : region.semiAxes()) {
      lengths.add(facts.length(length));
    }
    return "semi-axes "
        + String.join(", ", lengths)
        + (facts.width == 2 ? ", angle " + Numbers.fixed(region.angle(), 0) + " degrees" : "");
  }

  private String[] ellipse(Mode mode) {
    Ellipsoid region = facts.hasEllipses() ? Facts.region(mode) : null;
    if (region == null) {
      return new String[] {"-", "-", "-"};
    }
    double[] axes = region.semiAxes();
    return new String[] {
      facts.length(axes[0]), facts.length(axes[1]), Numbers.fixed(region.angle(), 0)
    };
  }

  private String radius() {
    return facts.length(facts.model.radius().orElseThrow());
  }

  /** The head lines, a table, and the notes. */
  private String around(List<String> table) {
    Run run = facts.model.run();
    List<String> lines = new ArrayList<>();
    lines.add("Effective clusters: " + facts.modes.size());
    String unclustered = facts.hotspots ? " in no hotspot)" : " unclustered)";
    lines.add(
        "Rows: "
            + run.rows()
            + (run.unclustered() == 0 ? "" : " (" + run.unclustered() + unclustered));
    addIf(!run.view().isEmpty(), lines, "View: " + Facts.oneLine(run.view()));
    lines.add("Kernel: " + run.kernel());
    lines.add(
        "Fit: "
            + facts.annealing()
            + ", final temperature "
            + Numbers.significant(run.temperature(), 3)
            + "; modes "
            + facts.convergence());
    String bandwidth = facts.bandwidth(4);
    addIf(!bandwidth.isEmpty(), lines, "Bandwidth: " + bandwidth);
    if (facts.model.radius().isPresent()) {
      lines.add("Hotspots: highest first; count is all rows within " + radius());
    }
    lines.add(
        facts.bootstrapped
            ? "Bootstrap: "
                + Numbers.count(run.replicates(), "replicate")
                + ", "
                + facts.level()
                + " confidence"
            : "Bootstrap: none, so no stability or confidence regions");
    addIf(!facts.refitCounts().isEmpty(), lines, "Refits found: " + facts.refitCounts());
    if (!facts.modes.isEmpty()) {
      lines.add("");
      lines.addAll(table);
    }
    List<String> notes = new ArrayList<>(run.notes());
    notes.addAll(facts.caveats());
    return withNotes(lines, notes);
  }

  /** Lines and notes as one text, which ends in a line break. */
  static String withNotes(List<String> lines, List<String> notes) {
    StringBuilder text = new StringBuilder(String.join("\n", lines)).append('\n');
    text.append(notes.isEmpty() ? "" : "\n");
    for (String note : notes) {
      text.append("Note: ").append(Facts.oneLine(note)).append('\n');
    }
    return text.toString();
  }

  /** The columns that a table has room for, in their own order. */
  static int[] shownColumns(Facts facts) {
    int[] columns = Arrays.copyOf(facts.columnsByContrast(), Math.min(facts.width, MOST_COLUMNS));
    Arrays.sort(columns);
    return columns;
  }

  static String leftOut(Facts facts) {
    return "Shown are the "
        + MOST_COLUMNS
        + " of "
        + facts.width
        + " columns in which the modes differ most; modes.csv has all.";
  }

  private static void addIf(boolean wanted, List<String> row, String... cells) {
    if (wanted) {
      row.addAll(List.of(cells));
    }
  }
}
