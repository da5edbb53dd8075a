package org.gerve.internal.report.text;

import java.util.ArrayList;
import java.util.List;
import org.gerve.internal.report.CategoryShares;
import org.gerve.internal.report.Excesses;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.Typical;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Run;
import org.gerve.result.Uncertainty;

/**
 * A model as plain ASCII text, apart from the user's own names. This runs at the end of every short
 * command, so it avoids streams, lambdas and Formatter, which a cold JVM is slow to link.
 */
public final class Summary {
  /** The columns that fit across a line, and that anyone reads down a list. */
  static final int MOST_ACROSS = 8;

  private static final int MOST_DOWN = 100;

  private static final int MOST_CATEGORIES = 8;
  private static final int MOST_SEMI_AXES = 12;

  private final Facts facts;

  public Summary(Facts facts) {
    this.facts = facts;
  }

  /** One line per mode. */
  public String byMode() {
    int[] columns = facts.tellingColumns(MOST_ACROSS);
    TextTable table = new TextTable(false);
    List<String> head = table.row(facts.noun(), "size", "share");
    addIf(facts.hotspots, head, "count");
    addIf(facts.bootstrapped, head, "stability", "");
    for (int j : columns) {
      head.add(facts.shortName(j));
    }
    addIf(facts.hasEllipses(), head, "semi-major", "semi-minor", "angle");
    addIf(Excesses.areKnown(facts), head, "excess", "p", "significant");
    for (Mode mode : facts.modes) {
      List<String> row =
          table.row(
              Integer.toString(mode.cluster()),
              Numbers.size(mode.size()),
              Numbers.percent(mode.share()));
      addIf(facts.hotspots, row, Numbers.size(mode.count()));
      addIf(facts.bootstrapped, row, Facts.stability(mode), Facts.flag(mode));
      for (int j : columns) {
        row.add(facts.location(mode, j));
      }
      addIf(facts.hasEllipses(), row, ellipse(mode));
      if (mode.excess().isPresent()) {
        row.addAll(List.of(Excesses.ratio(mode), Excesses.pValue(mode), Excesses.answer(mode)));
      }
    }
    List<String> body = table.lines();
    tellOfRest(facts, columns, body);
    return around(body, levels());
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
    int[] columns = facts.tellingColumns(MOST_DOWN);
    for (int j : columns) {
      table.row();
      table.row(facts.name(j));
      if (facts.model.isCategorical(j)) {
        addCategories(table, j);
      } else {
        addMeasurement(table, j);
      }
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
    tellOfRest(facts, columns, body);
    // Turned, the table can run to hundreds of lines, which would bury the levels.
    return around(levels(), body);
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
    if (Excesses.areKnown(facts)) {
      List<String> ratios = table.row("excess");
      List<String> chances = table.row("p");
      List<String> answers = table.row("significant");
      for (Mode mode : facts.modes) {
        ratios.add(Excesses.ratio(mode));
        chances.add(Excesses.pValue(mode));
        answers.add(Excesses.answer(mode));
      }
    }
  }

  private void addCategories(TextTable table, int j) {
    CategoryShares shares = new CategoryShares(facts.modes, j);
    List<String> main = shares.main(MOST_CATEGORIES);
    List<String> typical = table.row("  mode");
    for (Mode mode : facts.modes) {
      typical.add(Typical.of(facts, mode, j).name());
    }
    for (String category : main) {
      List<String> row = table.row("  " + Facts.shortened(category));
      for (Mode mode : facts.modes) {
        row.add(shares.areKnown(mode) ? Numbers.percent(shares.of(mode, category)) : "-");
      }
    }
    int others = shares.all().size() - main.size();
    if (others > 0) {
      List<String> row = table.row("  (" + Numbers.count(others, "other") + ")");
      for (Mode mode : facts.modes) {
        row.add(shares.areKnown(mode) ? Numbers.percent(shares.beyond(mode, main)) : "-");
      }
    }
  }

  private void addMeasurement(TextTable table, int j) {
    List<String> locations = table.row("  mode");
    List<String> spreads = table.row("  std. dev.");
    List<String> lower = new ArrayList<>();
    List<String> upper = new ArrayList<>();
    for (Mode mode : facts.modes) {
      locations.add(facts.location(mode, j));
      spreads.add(facts.spread(mode, j));
      List<Uncertainty.Interval> intervals = Facts.intervals(mode);
      lower.add(intervals.isEmpty() ? "-" : facts.values.text(j, intervals.get(j).lower()));
      upper.add(intervals.isEmpty() ? "-" : facts.values.text(j, intervals.get(j).upper()));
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
    if (mode.excess().isPresent()) {
      lines.add(
          "Excess: " + Excesses.ratio(mode) + " the " + Excesses.expected(mode) + " expected");
      lines.add("Significant: " + Excesses.answer(mode) + ", p " + Excesses.pValue(mode));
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
    }
    if (uncertainty != null && facts.expectsRegions()) {
      lines.add(facts.level() + " confidence " + facts.regionNoun() + ": " + region(mode));
    }
    int[] columns = facts.tellingColumns(MOST_DOWN);
    for (int j : columns) {
      String line = "Mode of " + facts.name(j) + ": " + facts.location(mode, j);
      lines.add(facts.model.isCategorical(j) ? line : line + intervalAndSpread(mode, j));
    }
    tellOfRest(facts, columns, lines);
    return List.copyOf(lines);
  }

  private String intervalAndSpread(Mode mode, int j) {
    List<Uncertainty.Interval> intervals = Facts.intervals(mode);
    String text = "";
    if (!intervals.isEmpty()) {
      text += ", " + facts.level() + " interval " + facts.values.text(j, intervals.get(j).lower());
      text += " to " + facts.values.text(j, intervals.get(j).upper());
    }
    return text + ", spread " + facts.spread(mode, j);
  }

  private String region(Mode mode) {
    Ellipsoid region = facts.hasEllipses() ? facts.ellipse(mode) : Facts.region(mode);
    if (region == null) {
      return Facts.hasRegion(mode)
          ? "for any two columns, but not for all at once"
          : "none, " + facts.whyBare(mode);
    }
    double[] axes = region.semiAxes();
    List<String> lengths = new ArrayList<>();
    for (int a = 0; a < Math.min(facts.varying(), MOST_SEMI_AXES); a++) {
      lengths.add(facts.length(axes[a]));
    }
    addIf(facts.varying() > MOST_SEMI_AXES, lengths, "...");
    return "semi-axes "
        + String.join(", ", lengths)
        + (facts.hasEllipses() ? ", angle " + Numbers.fixed(region.angle(), 0) + " degrees" : "");
  }

  private String[] ellipse(Mode mode) {
    Ellipsoid region = facts.ellipse(mode);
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

  /** What was found, a table, the other levels, how the fit went, and the notes. */
  private List<String> levels() {
    return facts.alternatives().isPresent()
        ? FindingsText.levels(facts, facts.alternatives().get())
        : List.of();
  }

  private String around(List<String> first, List<String> second) {
    Run run = facts.model.run();
    List<String> lines = new ArrayList<>();
    lines.add("Effective clusters: " + facts.modes.size());
    String unclustered = facts.hotspots ? " in no hotspot)" : " unclustered)";
    lines.add(
        "Rows: "
            + run.rows()
            + (run.unclustered() == 0 ? "" : " (" + run.unclustered() + unclustered));
    if (Excesses.areKnown(facts)) {
      lines.add(Excesses.significant(facts).isEmpty() ? 0 : lines.size(), Excesses.verdict(facts));
    }
    if (!facts.hotspots) {
      addParagraph(lines, FindingsText.clusters(facts));
    }
    if (!facts.modes.isEmpty()) {
      addParagraph(lines, first);
      addParagraph(lines, second);
    }
    lines.add("");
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
    addIf(
        Excesses.areKnown(facts),
        lines,
        "Excess: count over what the surroundings would give; p allows for the whole search");
    lines.add(
        facts.bootstrapped
            ? "Bootstrap: "
                + Numbers.count(
                    run.replicates(), facts.model.tree().isPresent() ? "subsample" : "replicate")
                + ", "
                + facts.level()
                + " confidence"
            : "Bootstrap: none, so no stability or confidence regions");
    addIf(!facts.refitCounts().isEmpty(), lines, "Refits found: " + facts.refitCounts());
    List<String> notes = new ArrayList<>(run.notes());
    notes.addAll(facts.caveats());
    return withNotes(lines, notes);
  }

  private static void addParagraph(List<String> lines, List<String> paragraph) {
    addIf(!paragraph.isEmpty(), lines, "");
    lines.addAll(paragraph);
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

  /** Adds a line if some columns are not shown. */
  static void tellOfRest(Facts facts, int[] shown, List<String> lines) {
    if (shown.length < facts.width) {
      lines.add(facts.selection(shown.length) + "; modes.csv has all.");
    }
  }

  static void addIf(boolean wanted, List<String> row, String... cells) {
    if (wanted) {
      row.addAll(List.of(cells));
    }
  }
}
