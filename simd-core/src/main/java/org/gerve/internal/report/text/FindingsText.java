package org.gerve.internal.report.text;

import java.util.ArrayList;
import java.util.List;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.result.Level;
import org.gerve.result.Mode;

/** The parts of the summary that say what the clusters are, and what other levels there are. */
final class FindingsText {
  /** Beyond so many lines nobody reads on, and the table below has every cluster. */
  private static final int MOST_CLUSTERS = 50;

  private FindingsText() {}

  /** A line per cluster, and what it means if there is only one. */
  static List<String> clusters(Facts facts) {
    List<String> lines = new ArrayList<>();
    for (Mode mode : facts.modes.subList(0, Math.min(MOST_CLUSTERS, facts.modes.size()))) {
      String flag = Facts.flag(mode);
      String rows = facts.typicalRows(mode);
      lines.add(
          "Cluster "
              + mode.cluster()
              + " ("
              + Numbers.wholePercent(mode.share())
              + (flag.isEmpty() ? "" : ", " + flag)
              + "): "
              + facts.description(mode.cluster())
              + (rows.isEmpty() ? "" : ". Typical rows: " + rows));
    }
    if (facts.modes.size() > MOST_CLUSTERS) {
      lines.add("report.html describes the other " + (facts.modes.size() - MOST_CLUSTERS) + ".");
    }
    lines.addAll(facts.oneCluster());
    String caution = facts.alternatives().isPresent() ? facts.alternatives().get().caution() : "";
    Summary.addIf(!caution.isEmpty(), lines, caution);
    return lines;
  }

  /** The plausible levels, each with its support and its option. */
  static List<String> levels(Facts facts, Alternatives alternatives) {
    List<Level> levels = alternatives.tree.plausibleLevels();
    if (levels.size() == 1) {
      return alternatives.tree.finest() == 1
          ? List.of()
          : List.of("No other level is plausible. " + alternatives.range());
    }
    TextTable table = new TextTable(true);
    List<String> head = table.row("Plausible levels", "valley z");
    Summary.addIf(facts.bootstrapped, head, "refits", "stability");
    for (Level level : levels) {
      List<String> row =
          table.row(alternatives.option(level.clusters()), Alternatives.evidence(level.evidence()));
      Summary.addIf(
          facts.bootstrapped,
          row,
          Alternatives.refits(level),
          Alternatives.stability(level.stability()));
    }
    List<String> lines = table.lines();
    for (int i = 0; i < levels.size(); i++) {
      lines.set(i + 1, lines.get(i + 1) + "  " + alternatives.change(levels.get(i)));
    }
    lines.add(
        facts.bootstrapped
            ? "Per level: its weakest valley ("
                + Alternatives.SCALE
                + "), refits that found so many, lowest stability."
            : "Per level: its weakest valley (" + Alternatives.SCALE + ").");
    lines.add(alternatives.range());
    return lines;
  }
}
