package elki.datasource.parser.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides, once all rows are read, which columns are numeric, which nominal, and which neither. */
final class Selector {
  /**
   * The columns that can be clustered.
   *
   * @param numeric positions among the candidates
   * @param categories null if no column is nominal
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  record Selection(int[] numeric, @Nullable TableCategories categories, Inventory inventory) {}

  private final Columns columns;
  private final NumberRows rows;
  private final boolean declared;
  private final List<String> notes;
  private final List<Nominal> nominals = new ArrayList<>();
  private final SortedMap<Integer, String> reasons = new TreeMap<>();

  /**
   * @param declared whether the file itself says which columns are numeric, so that no word in one
   *     can be text
   */
  Selector(Columns columns, NumberRows rows, boolean declared, List<String> notes) {
    this.columns = columns;
    this.rows = rows;
    this.declared = declared;
    this.notes = notes;
  }

  /**
   * @param notNumeric the columns that are no candidates, each with what it holds instead
   */
  Selection select(
      NumberColumn[] candidates, List<WordColumn> texts, SortedMap<Integer, String> notNumeric) {
    reasons.putAll(notNumeric);
    texts.forEach(this::takeIfNominal);
    int[] numeric =
        IntStream.range(0, candidates.length)
            .filter(slot -> isNumeric(candidates[slot], slot, candidates.length))
            .toArray();
    Set<Integer> usable = new HashSet<>();
    IntStream.of(numeric).forEach(slot -> usable.add(candidates[slot].index()));
    nominals.forEach(nominal -> usable.add(nominal.index()));
    List<Integer> features = columns.features().stream().filter(usable::contains).toList();
    if (columns.chosen()) {
      columns.features().stream().filter(j -> !usable.contains(j)).forEach(this::refuse);
    }
    Inventory inventory = new Inventory(columns, features, reasons);
    if (features.isEmpty()) {
      throw new Refusal(
          "No column of numbers or categories is left to cluster"
              + (reasons.isEmpty() ? "" : ": " + inventory.leftOut(Set.of()))
              + ". Check -table.separator and -table.columns.");
    }
    addOtherRoles();
    notes.addAll(Warnings.of(rows, candidates, numeric, columns));
    return new Selection(numeric, categories(features, numeric.length == 0), inventory);
  }

  private void takeIfNominal(WordColumn words) {
    Nominal nominal = words.finish(rows.size(), columns.chosen(), notes);
    if (nominal != null) {
      nominals.add(nominal);
    }
  }

  private boolean isNumeric(NumberColumn column, int slot, int candidates) {
    WordColumn words = declared ? null : column.asWords(rows, slot);
    // Whoever lists a column of words wants categories, not to hear that they are no numbers.
    String flaw = column.flaw(columns.chosen() && words == null, declared);
    if (words != null) {
      takeIfNominal(words);
    } else if (flaw == null && !columns.chosen() && candidates + nominals.size() > 1) {
      Suspects suspects = new Suspects(rows, slot, column.name());
      boolean index = column.index() == 0 && columns.isUnnamed(0);
      if (index ? suspects.identifiesRows() : suspects.isCounter()) {
        flaw = "looks like a row ID; -table.columns can bring it back";
      }
    }
    // A separator at the end of each line makes no column worth a mention.
    if (flaw != null && !(flaw.equals("no values") && columns.isUnnamed(column.index()))) {
      reasons.put(column.index(), flaw);
    }
    return flaw == null;
  }

  private void refuse(int column) {
    throw new Refusal(
        "Column "
            + Refusal.quote(columns.name(column))
            + " holds neither numbers nor from 1 to "
            + WordColumn.MOST_CATEGORIES
            + " categories. Take it out of -table.columns.");
  }

  private void addOtherRoles() {
    for (int j = 0; j < columns.size(); j++) {
      if (j == columns.label() || j == columns.weight()) {
        reasons.put(j, j == columns.label() ? "label" : "row weights");
      } else if (!columns.isRead(j)) {
        reasons.put(j, "not chosen");
      }
    }
  }

  private @Nullable TableCategories categories(List<Integer> features, boolean indicated) {
    if (nominals.isEmpty()) {
      return null;
    }
    int[] places = new int[columns.size()];
    for (int place = 0; place < features.size(); place++) {
      places[features.get(place)] = place;
    }
    nominals.sort(Comparator.comparingInt(nominal -> places[nominal.index()]));
    return new TableCategories(nominals, j -> places[j], rows.size(), columns.chosen(), indicated);
  }
}
