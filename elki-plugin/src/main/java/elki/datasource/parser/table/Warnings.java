package elki.datasource.parser.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Notes on numeric columns that are clustered, although they may not be what the user meant. */
final class Warnings {
  private Warnings() {}

  static List<String> of(NumberRows rows, NumberColumn[] candidates, int[] kept, Columns columns) {
    List<String> notes = new ArrayList<>();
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
    int last = rows.size() - 1;
    int[] filled =
        Arrays.stream(kept).filter(slot -> !Double.isNaN(rows.get(last, slot))).toArray();
    if (filled.length > 0
        && Arrays.stream(filled).allMatch(slot -> new Suspects(rows, slot, "").endsInSum())) {
      notes.add(
          "The last row holds the sums of the others, yet is clustered. Delete it if it is a total.");
    }
    if (!commas.isEmpty()) {
      notes.add("A comma is read as the decimal mark in " + Columns.list(commas) + ".");
    }
    return notes;
  }
}
