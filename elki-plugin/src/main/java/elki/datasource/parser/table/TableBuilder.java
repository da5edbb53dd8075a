package elki.datasource.parser.table;

import elki.data.DoubleVector;
import elki.data.SimpleClassLabel;
import elki.data.type.VectorFieldTypeInformation;
import elki.datasource.bundle.MultipleObjectsBundle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects rows of cells, and at the end decides which columns are features. */
final class TableBuilder {
  private final Columns columns;
  private final List<String> notes;
  private final NumberColumn[] candidates;
  private final @Nullable NumberColumn weight;
  private final Map<Integer, String> leftOut = new TreeMap<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final Labels labels = new Labels();

  /**
   * @param notations of every column
   * @param known the columns known to hold no numbers, each with what it holds instead
   */
  TableBuilder(
      Columns columns,
      List<Notation> notations,
      Map<Integer, String> known,
      Hints hints,
      List<String> notes) {
    this.columns = columns;
    this.notes = notes;
    List<NumberColumn> read = new ArrayList<>();
    for (int j : columns.features()) {
      if (known.containsKey(j) && !columns.chosen()) {
        leftOut.put(j, known.get(j));
      } else {
        read.add(new NumberColumn(j, columns.name(j), notations.get(j), hints));
      }
    }
    candidates = read.toArray(NumberColumn[]::new);
    int w = columns.weight();
    weight =
        w == Columns.NONE ? null : new NumberColumn(w, columns.name(w), notations.get(w), hints);
  }

  void add(Cells row) {
    double[] values = new double[candidates.length];
    for (int slot = 0; slot < values.length; slot++) {
      values[slot] = candidates[slot].read(row);
    }
    rows.add(values);
    if (columns.label() != Columns.NONE) {
      labels.add(row.text(columns.label()));
    }
    if (weight != null) {
      weighLast(weight.read(row), row.text(weight.index()), row.line());
    }
  }

  /**
   * A reader of rows in bulk, or null if weights or numeric marks for missing cells rule it out.
   */
  @Nullable PlainRows plain(char separator, Predicate<String> startsRow) {
    return weight != null || Arrays.stream(candidates).anyMatch(NumberColumn::anyMayBeMissing)
        ? null
        : new PlainRows(separator, columns, List.of(candidates), startsRow);
  }

  void add(PlainRows.Batch batch) {
    rows.addAll(batch.rows());
    batch.labels().forEach(labels::add);
    for (int slot = 0; slot < candidates.length; slot++) {
      candidates[slot].count(batch.counts()[slot]);
    }
  }

  /** Gives the last row its weight; rows before it that have none weigh 1. */
  void weighLast(double value, String text, long line) {
    if (!Double.isFinite(value) || value < 0) {
      throw new Refusal(
          "Line "
              + line
              + " has the weight "
              + Refusal.quote(text)
              + ". Give every row a finite weight of zero or more.");
    }
    padWeights();
    weights.set(rows.size() - 1, value);
  }

  private void padWeights() {
    while (weights.size() < rows.size()) {
      weights.add(1.0);
    }
  }

  /** Whether a row holds the sum or the mean, perhaps rounded, of a column so far. */
  boolean isSummedUpBy(Cells row) {
    for (int slot = 0; slot < candidates.length; slot++) {
      int position = slot;
      var column =
          rows.stream().mapToDouble(r -> r[position]).filter(Double::isFinite).summaryStatistics();
      double value = candidates[slot].notation().read(row, candidates[slot].index());
      for (double figure : new double[] {column.getSum(), column.getAverage()}) {
        if (column.getCount() > 1 && Math.abs(value - figure) <= 0.01 * Math.abs(figure)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * @param declared whether the file itself says which columns are numeric, so that no word in one
   *     can be text
   */
  MultipleObjectsBundle build(boolean declared) {
    if (rows.isEmpty()) {
      throw new Refusal("The file has no rows below its header. Export the table again.");
    }
    int[] kept =
        IntStream.range(0, candidates.length).filter(slot -> isFeature(slot, declared)).toArray();
    if (kept.length == 0) {
      throw new Refusal(
          "No column of numbers is left to cluster"
              + (leftOut.isEmpty() ? "" : ": " + String.join("; ", describeLeftOut()))
              + ". Code the values as numbers, or check -table.separator and -table.columns.");
    }
    warnOfSuspects(kept);
    labels.addNotes(notes);
    String[] names = Arrays.stream(kept).mapToObj(s -> candidates[s].name()).toArray(String[]::new);
    MultipleObjectsBundle bundle = new MultipleObjectsBundle();
    bundle.appendColumn(
        new VectorFieldTypeInformation<>(DoubleVector.FACTORY, kept.length, names), vectors(kept));
    if (columns.label() != Columns.NONE) {
      bundle.appendColumn(SimpleClassLabel.TYPE, labels.rows());
    }
    boolean weighted = !weights.isEmpty();
    if (weighted) {
      padWeights();
    }
    return bundle.appendColumn(
        new TableInfo(describe(names), notes, weighted),
        weighted ? weights : Collections.nCopies(rows.size(), null));
  }

  private boolean isFeature(int slot, boolean declared) {
    NumberColumn column = candidates[slot];
    String flaw = column.flaw(columns.chosen(), declared);
    if (flaw == null && !columns.chosen() && candidates.length > 1) {
      Suspects suspects = new Suspects(rows, slot, column.name());
      boolean index = column.index() == 0 && columns.isUnnamed(0);
      if (index ? suspects.identifiesRows() : suspects.isCounter()) {
        flaw = "looks like a row ID; -table.columns can bring it back";
      }
    }
    // A separator at the end of each line makes no column worth a mention.
    if (flaw != null && !(flaw.equals("no values") && columns.isUnnamed(column.index()))) {
      leftOut.put(column.index(), flaw);
    }
    return flaw == null;
  }

  private void warnOfSuspects(int[] kept) {
    List<String> commas = new ArrayList<>();
    for (int slot : kept) {
      String name = Refusal.quote(candidates[slot].name());
      Suspects suspects = new Suspects(rows, slot, candidates[slot].name());
      boolean outermost = slot == kept[0] || slot == kept[kept.length - 1];
      if (candidates[slot].notation() == Notation.COMMA) {
        commas.add(candidates[slot].name());
      }
      if (candidates[slot].hasLedgerNegatives()) {
        notes.add(
            "Numbers in brackets or with a trailing minus are read as negative in " + name + ".");
      }
      if (columns.chosen()) {
        continue;
      }
      if (suspects.looksLikeId()) {
        notes.add(
            "Column "
                + name
                + " looks like a row ID, yet is clustered. Leave it out with -table.ignore "
                + name
                + ".");
      } else if (suspects.looksLikeClass(
          outermost && columns.label() == Columns.NONE && !columns.named())) {
        notes.add(
            "Column "
                + name
                + " looks like a class, yet is clustered. Evaluate against it with -table.label "
                + name
                + ".");
      }
    }
    double[] last = rows.get(rows.size() - 1);
    int[] filled = Arrays.stream(kept).filter(slot -> !Double.isNaN(last[slot])).toArray();
    if (filled.length > 0
        && Arrays.stream(filled).allMatch(slot -> new Suspects(rows, slot, "").endsInSum())) {
      notes.add(
          "The last row holds the sums of the others, yet is clustered. Delete it if it is a total.");
    }
    if (!commas.isEmpty()) {
      notes.add("A comma is read as the decimal mark in " + Columns.list(commas) + ".");
    }
  }

  /** Hands the rows over one by one, so that dropping a column never needs two copies of all. */
  private List<DoubleVector> vectors(int[] kept) {
    List<DoubleVector> vectors = new ArrayList<>(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      if (kept.length < row.length) {
        double[] all = row;
        row = new double[kept.length];
        for (int j = 0; j < kept.length; j++) {
          row[j] = all[kept[j]];
        }
        rows.set(i, row);
      }
      vectors.add(DoubleVector.wrap(row));
    }
    return vectors;
  }

  private List<String> describe(String[] names) {
    List<String> lines = new ArrayList<>();
    lines.add("Columns used: " + Columns.list(List.of(names)));
    for (int j = 0; j < columns.size(); j++) {
      if (j == columns.label() || j == columns.weight()) {
        leftOut.put(j, j == columns.label() ? "label" : "row weights");
      } else if (!columns.isRead(j)) {
        leftOut.put(j, "not chosen");
      }
    }
    if (!leftOut.isEmpty()) {
      lines.add("Columns left out: " + String.join("; ", describeLeftOut()));
    }
    return lines;
  }

  /** The columns left out, grouped by the reason. */
  private List<String> describeLeftOut() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    leftOut.forEach(
        (j, why) -> byReason.computeIfAbsent(why, k -> new ArrayList<>()).add(columns.name(j)));
    return byReason.entrySet().stream()
        .map(group -> Columns.list(group.getValue()) + " (" + group.getKey() + ")")
        .toList();
  }
}
