package elki.datasource.parser.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.result.Model;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a file into those that a model takes. Its memory does not grow with them. */
final class ModelRows {
  private final Hints hints;
  private final Columns columns;
  private final NumberColumn[] sources;

  /** Null for a numeric column. */
  private final @Nullable CategoryLookup[] categories;

  private final double[] sums;
  private final long[] counts;
  private long unseen;
  private String firstUnseen = "";

  ModelRows(Model model, TableFile file, Hints hints) {
    this.hints = hints;
    columns = file.columns();
    int[] places = ColumnMatch.all(model.columns(), columns);
    BitSet numeric = new BitSet();
    categories = new CategoryLookup[places.length];
    Map<List<String>, CategoryLookup> shared = new HashMap<>();
    for (int k = 0; k < places.length; k++) {
      if (model.categories(k).isEmpty()) {
        numeric.set(places[k]);
      } else {
        categories[k] = shared.computeIfAbsent(model.categories(k), CategoryLookup::new);
      }
    }
    List<Notation> notations = file.notations(numeric::get);
    sources =
        IntStream.of(places)
            .mapToObj(j -> new NumberColumn(j, columns.name(j), notations.get(j), hints))
            .toArray(NumberColumn[]::new);
    sums = new double[places.length];
    counts = new long[places.length];
  }

  void read(Cells row, double[] into) {
    for (int k = 0; k < into.length; k++) {
      CategoryLookup lookup = categories[k];
      if (lookup != null) {
        into[k] = position(row, sources[k], lookup);
        continue;
      }
      into[k] = sources[k].readOrRefuse(row);
      if (!Double.isNaN(into[k])) {
        sums[k] += into[k];
        counts[k]++;
      }
    }
  }

  private double position(Cells row, NumberColumn source, CategoryLookup lookup) {
    String text = row.text(source.index());
    if (hints.missing().contains(text)) {
      return Double.NaN;
    }
    int position = lookup.find(text, source.notation());
    if (position != CategoryLookup.NONE) {
      return position;
    }
    if (!hints.isMissingInText(text) && unseen++ == 0) {
      firstUnseen =
          Refusal.quote(text)
              + " in column "
              + Refusal.quote(source.name())
              + " on line "
              + row.line();
    }
    return Double.NaN;
  }

  /** Whether a row is whole, and its first cell one of the model's categories. */
  boolean startsWithCategory(Cells row) {
    for (int k = 0; k < sources.length; k++) {
      CategoryLookup lookup = categories[k];
      if (lookup != null && sources[k].index() == 0 && row.size() == columns.size()) {
        return lookup.find(row.text(0), Notation.PLAIN) != CategoryLookup.NONE;
      }
    }
    return false;
  }

  /** Whether a row holds the sum or the mean of a column so far. */
  boolean areSummedUpBy(Cells row) {
    return IntStream.range(0, sums.length)
        .anyMatch(
            k ->
                RowSink.sumsUp(
                    sources[k].notation().read(row, sources[k].index()), sums[k], counts[k]));
  }

  /** What the user should know about the rows so far. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (unseen > 0) {
      notes.add(
          "Categories that the model never saw count as missing: "
              + Refusal.count(unseen, "cell")
              + ", first "
              + firstUnseen
              + ".");
    }
    Map<String, Integer> unread = new HashMap<>();
    List<String> header = columns.header();
    header.forEach(name -> unread.merge(name, 1, Integer::sum));
    for (NumberColumn source : sources) {
      unread.merge(header.get(source.index()), -1, Integer::sum);
    }
    for (NumberColumn source : sources) {
      String name = header.get(source.index());
      if (!name.isEmpty() && unread.getOrDefault(name, 0) > 0) {
        notes.add(
            "Several columns are named "
                + Refusal.quote(name)
                + ", and the model takes column "
                + (source.index() + 1)
                + ". Rename the others.");
      }
    }
    return notes;
  }
}
