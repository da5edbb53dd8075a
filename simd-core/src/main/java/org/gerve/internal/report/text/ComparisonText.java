package org.gerve.internal.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gerve.internal.geo.Projection;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.result.Comparison;
import org.gerve.result.Comparison.Change;
import org.gerve.result.Comparison.Fate;
import org.gerve.result.Mode;
import org.hipparchus.util.MathArrays;

/** A comparison of two fits as plain text. */
public final class ComparisonText {
  /** Bandwidths that differ by more than this factor resolve noticeably different modes. */
  private static final double LIKE_BANDWIDTH = 1.25;

  private final Comparison comparison;
  private final Facts before;
  private final Facts after;

  public ComparisonText(Comparison comparison) {
    this.comparison = comparison;
    before = new Facts(comparison.before());
    after = new Facts(comparison.after());
  }

  public String text() {
    List<String> lines = new ArrayList<>();
    lines.add("Before: " + headline(before));
    lines.add("After: " + headline(after));
    long persisting = partnered(Change::before);
    long undecided = count(Fate.UNDECIDED);
    lines.add(
        "Persist: %s, vanish: %s, appear: %s%s"
            .formatted(
                persisting,
                count(Fate.VANISHES),
                count(Fate.APPEARS),
                undecided == 0 ? "" : ", undecided: " + undecided));
    lines.add("");
    lines.addAll(table());
    return Summary.withNotes(lines, notes());
  }

  private static String headline(Facts facts) {
    return Numbers.count(facts.modes.size(), facts.noun())
        + " in "
        + Numbers.count(facts.model.run().rows(), "row");
  }

  private int count(Fate fate) {
    return comparison.changes(fate).size();
  }

  private long partnered(Function<Change, Optional<Mode>> side) {
    return comparison.changes(Fate.PERSISTS).stream().map(side).distinct().count();
  }

  private List<String> table() {
    int[] columns = after.tellingColumns(Summary.MOST_ACROSS);
    TextTable table = new TextTable(true);
    List<String> head = table.row("fate", "before", "after", "size", "stability", "moved");
    for (int j : columns) {
      head.add(after.shortName(j));
    }
    for (Change change : comparison.changes()) {
      List<String> row =
          table.row(
              change.fate().name().toLowerCase(Locale.ROOT),
              change.before().map(mode -> Integer.toString(mode.cluster())).orElse("-"),
              change.after().map(mode -> Integer.toString(mode.cluster())).orElse("-"),
              both(change, mode -> Numbers.size(mode.size())),
              both(change, Facts::stability),
              moved(change));
      Mode mode = change.after().or(change::before).orElseThrow();
      for (int j : columns) {
        row.add(cell(change.after().isPresent() ? after : before, mode, j));
      }
    }
    List<String> lines = table.lines();
    Summary.tellOfRest(after, columns, lines);
    return lines;
  }

  /** Each fit names its own categories, but a column's numbers all get the same digits. */
  private String cell(Facts own, Mode mode, int j) {
    return own.model.isCategorical(j)
        ? own.location(mode, j)
        : after.values.text(j, own.values.location(mode, j));
  }

  private static String both(Change change, Function<Mode, String> cell) {
    return change.before().map(cell).orElse("")
        + (change.fate() == Fate.PERSISTS ? " -> " : "")
        + change.after().map(cell).orElse("");
  }

  private String moved(Change change) {
    if (change.fate() != Fate.PERSISTS) {
      return "-";
    }
    double[] from = before.comparable(change.before().orElseThrow());
    double[] to = after.comparable(change.after().orElseThrow());
    return after.length(
        MathArrays.safeNorm(
            after.geo
                ? new Projection(from[0], from[1]).forward(to[0], to[1])
                : IntStream.range(0, after.width)
                    .filter(j -> !before.model.isCategorical(j) && !after.model.isCategorical(j))
                    .mapToDouble(j -> after.offset(j, from[j], to[j]))
                    .toArray()));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    String level =
        before.level().equals(after.level())
            ? after.level()
            : before.level() + " and " + after.level();
    notes.add(
        "A mode persists if its %s confidence %ss in the two fits overlap."
            .formatted(level, after.regionNoun()));
    if (Math.min(partnered(Change::before), partnered(Change::after)) < count(Fate.PERSISTS)) {
      notes.add("A mode that overlaps several others has a line for each.");
    }
    if (IntStream.range(0, before.modes.size()).anyMatch(c -> lacksRegion(before, c))
        || IntStream.range(0, after.modes.size()).anyMatch(c -> lacksRegion(after, c))) {
      notes.add(
          "A mode with "
              + Facts.TOO_FEW
              + " persists if it lies inside a region of the other fit. Otherwise it is undecided,"
              + " with its nearest counterpart; more bootstrap replicates may settle it.");
    }
    if (before.hotspots != after.hotspots) {
      notes.add("One fit looked for hotspots and the other for clusters, whose modes may differ.");
    } else if (after.hotspots && count(Fate.VANISHES) + count(Fate.APPEARS) > 0) {
      notes.add("A hotspot also vanishes or appears by leaving or joining the highest peaks.");
    }
    if (bandwidthsDiffer()) {
      notes.add(
          "The bandwidths differ (before %s; after %s), which alone can move, split or merge modes."
              .formatted(before.bandwidth(2), after.bandwidth(2)));
    }
    return notes;
  }

  private static boolean lacksRegion(Facts facts, int cluster) {
    return facts.hasRegions() && Facts.region(facts.modes.get(cluster)) == null;
  }

  private boolean bandwidthsDiffer() {
    double[] first = before.model.run().bandwidth();
    double[] second = after.model.run().bandwidth();
    return IntStream.range(0, first.length)
        .anyMatch(
            j -> Math.max(first[j], second[j]) > LIKE_BANDWIDTH * Math.min(first[j], second[j]));
  }
}
