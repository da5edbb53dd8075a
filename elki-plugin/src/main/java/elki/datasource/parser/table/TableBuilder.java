package elki.datasource.parser.table;

import elki.data.SimpleClassLabel;
import elki.datasource.bundle.MultipleObjectsBundle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects rows of cells: their numbers, words, labels and weights. */
final class TableBuilder implements RowSink {
  /** Enough that the checks of the heap take no time, and too few to fill it in between. */
  private static final int CELLS_PER_CHECK = 1 << 12;

  private final Columns columns;
  private final boolean declared;
  private final Hints hints;
  private final List<String> notes;
  private final NumberColumn[] candidates;
  private final List<WordColumn> texts = new ArrayList<>();
  private final @Nullable NumberColumn weight;
  private final SortedMap<Integer, String> notNumeric = new TreeMap<>();
  private final NumberRows rows = new NumberRows();
  private final List<Double> weights = new ArrayList<>();
  private final Labels labels = new Labels();
  private final RowNames names;
  private final Set<Long> totals = new HashSet<>();

  /** For each column of the file, its position among the candidates or the texts. */
  private final int[] numberSlots;

  private final int[] textSlots;
  private final SparseRow sparseRow;

  /** Per candidate, how many sparse rows list it. */
  private final int[] listings;

  private final HeapBudget budget = HeapBudget.ofThisJvm();
  private int sparseRows;
  private int uncheckedCells;

  /**
   * @param notations of every column
   * @param known the columns known to hold no numbers
   * @param declared whether the file itself says what each column holds
   */
  TableBuilder(
      Columns columns,
      List<Notation> notations,
      Map<Integer, Kind> known,
      boolean declared,
      RowNames names,
      Hints hints,
      List<String> notes) {
    this.columns = columns;
    this.declared = declared;
    this.names = names;
    this.hints = hints;
    this.notes = notes;
    numberSlots = new int[columns.size()];
    Arrays.fill(numberSlots, Columns.NONE);
    textSlots = numberSlots.clone();
    List<NumberColumn> read = new ArrayList<>();
    for (int j : columns.features()) {
      Kind kind = known.get(j);
      if (kind == null) {
        numberSlots[j] = read.size();
        read.add(new NumberColumn(j, columns.name(j), notations.get(j), hints));
        continue;
      }
      notNumeric.put(j, kind.name());
      // An ARFF string is free text by its author's word.
      boolean words = kind.equals(Kind.TEXT) && (columns.chosen() || !declared);
      if (words || !kind.categories().isEmpty()) {
        textSlots[j] = texts.size();
        texts.add(new WordColumn(j, columns.name(j), kind.categories(), hints));
      }
    }
    candidates = read.toArray(NumberColumn[]::new);
    sparseRow = new SparseRow(candidates.length);
    listings = new int[candidates.length];
    int w = columns.weight();
    weight =
        w == Columns.NONE ? null : new NumberColumn(w, columns.name(w), notations.get(w), hints);
  }

  @Override
  public void addBlank() {}

  @Override
  public void add(Cells row) {
    int number = rows.size();
    double[] values = new double[candidates.length];
    for (int slot = 0; slot < values.length; slot++) {
      values[slot] = candidates[slot].read(row, candidates[slot].index(), number);
    }
    rows.add(values);
    for (WordColumn text : texts) {
      if (!text.isFreeText()) {
        text.add(number, row.text(text.index()));
      }
    }
    if (columns.label() != Columns.NONE) {
      labels.add(row.text(columns.label()));
    }
    if (names.column() != Columns.NONE) {
      names.add(row.text(names.column()));
    }
    if (weight != null) {
      weighLast(weight.read(row, weight.index(), number), row.text(weight.index()), row.line());
    }
    checkHeapAfter(row);
  }

  /**
   * Takes a row of which only some cells are given. Any other is 0, or the first category.
   *
   * @param listed the column of each cell, rising
   * @param omitted the text of a label that is not given
   */
  void addSparse(Cells row, int[] listed, IntFunction<String> omitted) {
    int number = rows.size();
    for (int cell = 0; cell < row.size(); cell++) {
      int slot = numberSlots[listed[cell]];
      if (slot != Columns.NONE) {
        sparseRow.set(slot, candidates[slot].read(row, cell, number));
        listings[slot]++;
      } else if (textSlots[listed[cell]] != Columns.NONE) {
        texts.get(textSlots[listed[cell]]).add(number, row.text(cell));
      }
    }
    rows.add(sparseRow.take());
    sparseRows++;
    if (columns.label() != Columns.NONE) {
      int cell = Arrays.binarySearch(listed, 0, row.size(), columns.label());
      labels.add(cell < 0 ? Cells.trimmed(omitted.apply(columns.label())) : row.text(cell));
    }
    if (names.column() != Columns.NONE) {
      int cell = Arrays.binarySearch(listed, 0, row.size(), names.column());
      names.add(cell < 0 ? "" : row.text(cell));
    }
    if (weight != null) {
      int cell = Arrays.binarySearch(listed, 0, row.size(), weight.index());
      weighLast(
          cell < 0 ? 0 : weight.read(row, cell, number),
          cell < 0 ? "0" : row.text(cell),
          row.line());
    }
    checkHeapAfter(row);
  }

  /**
   * A reader of rows in bulk, or null if weights or numeric marks for missing cells rule it out.
   */
  @Nullable PlainRows plain(char separator, Predicate<String> startsRow) {
    return weight != null || Arrays.stream(candidates).anyMatch(NumberColumn::anyMayBeMissing)
        ? null
        : new PlainRows(separator, columns, List.of(candidates), texts, names, startsRow);
  }

  void add(PlainRows.Batch batch) {
    for (int slot = 0; slot < texts.size(); slot++) {
      int number = rows.size();
      for (String word : batch.words().get(slot)) {
        texts.get(slot).add(number++, word);
      }
    }
    batch.rows().forEach(rows::add);
    batch.labels().forEach(labels::add);
    batch.names().forEach(names::add);
    for (int slot = 0; slot < candidates.length; slot++) {
      candidates[slot].count(batch.counts()[slot]);
    }
    budget.check(footprint());
  }

  private void checkHeapAfter(Cells row) {
    uncheckedCells += 1 + row.size();
    // A check visits every column, which a sparse row does not.
    if (uncheckedCells >= Math.max(CELLS_PER_CHECK, columns.size())) {
      uncheckedCells = 0;
      budget.check(footprint());
    }
  }

  Footprint footprint() {
    List<WordColumn> words = new ArrayList<>(texts);
    words.removeIf(WordColumn::isFreeText);
    for (NumberColumn candidate : candidates) {
      WordColumn others = candidate.others();
      if (others != null) {
        words.add(others);
      }
    }
    long scratch = (long) Bytes.COLUMN * (candidates.length + texts.size());
    long wordCells = 0;
    for (WordColumn column : words) {
      scratch += column.bytes();
      wordCells += column.size();
    }
    // A weight is boxed here, and copied for the fit.
    long weightBytes = (long) weights.size() * (Bytes.LIST_SLOT + Bytes.WRAPPER + Double.BYTES);
    long lasting = rows.bytes() + labels.bytes() + names.bytes() + weightBytes;
    return new Footprint(rows.size(), lasting, scratch, wordCells);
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

  @Override
  public boolean isSummedUpBy(Cells row) {
    for (int slot = 0; slot < candidates.length; slot++) {
      var column = rows.column(slot).filter(Double::isFinite).summaryStatistics();
      double value = candidates[slot].notation().read(row, candidates[slot].index());
      if (RowSink.sumsUp(value, column.getSum(), column.getCount())) {
        totals.add(row.line());
        return true;
      }
    }
    return false;
  }

  /** The vectors, the labels and the names if any, the weights, and the categories if any. */
  MultipleObjectsBundle build() {
    if (rows.size() == 0) {
      throw new Refusal("The file has no rows below its header. Export the table again.");
    }
    for (int slot = 0; slot < candidates.length; slot++) {
      candidates[slot].count(sparseRows - listings[slot]);
    }
    Footprint read = footprint();
    budget.check(read);
    Selector.Selection selection =
        new Selector(columns, rows, declared, notes).select(candidates, texts, notNumeric);
    labels.addNotes(notes);
    MultipleObjectsBundle bundle = new MultipleObjectsBundle();
    TableCategories categories = selection.categories();
    if (categories != null && categories.indicated()) {
      new Indicators(categories, rows.isSparse()).addTo(bundle, more -> budget.check(read, more));
    } else {
      int[] kept = selection.numeric();
      budget.check(read, rows.growth(kept.length));
      rows.moveTo(bundle, kept, Arrays.stream(kept).mapToObj(s -> candidates[s].name()).toList());
    }
    if (columns.label() != Columns.NONE) {
      bundle.appendColumn(SimpleClassLabel.TYPE, labels.rows());
    }

    boolean weighted = !weights.isEmpty();
    if (weighted) {
      padWeights();
    }
    bundle.appendColumn(
        new TableInfo(
            selection.inventory(),
            notes,
            weighted,
            new Reading(hints, rows.size(), columns.size(), totals)),
        weighted ? weights : Collections.nCopies(rows.size(), null));
    names.addTo(bundle);
    return categories == null ? bundle : bundle.appendColumn(categories, categories.rows());
  }
}
