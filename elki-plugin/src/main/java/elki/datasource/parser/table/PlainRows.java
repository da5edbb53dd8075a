package elki.datasource.parser.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The reader's hot loop, for text in which there is nothing to decide: whole lines, no quotes, and
 * a plain number or nothing in each numeric cell. It keeps no state, so threads can share it.
 */
final class PlainRows {
  /**
   * The rows of a stretch of text.
   *
   * @param counts how many numbers each position of the rows holds
   * @param words per column of words, its cells; none once it is known to be free text
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  record Batch(
      List<double[]> rows,
      List<String> labels,
      List<String> names,
      int[] counts,
      List<List<String>> words) {}

  private static final int UNREAD = -1;

  private final char separator;
  private final int[] slots;
  private final char[] marks;
  private final List<WordColumn> texts;
  private final int[] textSlots;
  private final int label;
  private final RowNames names;
  private final Predicate<String> startsRow;

  /**
   * @param startsRow whether a line with this text in its first cell is surely a row
   */
  PlainRows(
      char separator,
      Columns columns,
      List<NumberColumn> read,
      List<WordColumn> texts,
      RowNames names,
      Predicate<String> startsRow) {
    this.separator = separator;
    this.startsRow = startsRow;
    this.names = names;
    label = columns.label();
    slots = new int[columns.size()];
    marks = new char[read.size()];
    Arrays.fill(slots, UNREAD);
    this.texts = texts;
    textSlots = slots.clone();
    for (int slot = 0; slot < texts.size(); slot++) {
      textSlots[texts.get(slot).index()] = slot;
    }
    for (int slot = 0; slot < marks.length; slot++) {
      slots[read.get(slot).index()] = slot;
      marks[slot] = read.get(slot).notation().mark();
    }
  }

  /** The rows of a text that ends with a line feed, or null if any line needs a closer look. */
  @Nullable Batch parse(char[] text) {
    List<List<String>> words = texts.stream().<List<String>>map(t -> new ArrayList<>()).toList();
    Batch batch =
        new Batch(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new int[marks.length], words);
    Cells trimmer = new Cells();
    int at = 0;
    while (at >= 0 && at < text.length) {
      at = parseLine(text, at, batch, trimmer);
    }
    return at < 0 ? null : batch;
  }

  private boolean holdsCategories(int column) {
    return textSlots[column] != UNREAD && !texts.get(textSlots[column]).isFreeText();
  }

  /** Returns where the next line starts, or -1. */
  private int parseLine(char[] text, int from, Batch batch, Cells trimmer) {
    double[] row = new double[marks.length];
    boolean any = false;
    for (int column = 0; column < slots.length; column++) {
      int to = from;
      while (text[to] != separator && text[to] >= ' ' && text[to] != '"') {
        to++;
      }
      int next = text[to] == '\r' && text[to + 1] == '\n' ? to + 1 : to;
      if (text[next] != (column == slots.length - 1 ? '\n' : separator)
          || (to == from && separator == Delimited.SPACES)) {
        return -1;
      }
      if (column == names.column()) {
        batch.names.add(Cells.trimmed(new String(text, from, to - from)));
      }
      int slot = slots[column];
      if (slot != UNREAD) {
        row[slot] = Notation.plain(text, from, to, marks[slot]);
        if (Double.isFinite(row[slot])) {
          batch.counts[slot]++;
          any = true;
        } else if (to > from) {
          return -1;
        }
      } else if (column == 0 || column == label || holdsCategories(column)) {
        trimmer.begin(0);
        trimmer.add(text, from, to);
        String cell = trimmer.text(0);
        if (column == 0 && !startsRow.test(cell)) {
          return -1;
        } else if (column == label) {
          batch.labels.add(cell);
        } else if (holdsCategories(column)) {
          batch.words.get(textSlots[column]).add(cell);
          any |= marks.length == 0 && !cell.isEmpty();
        }
      }
      from = next + 1;
    }
    batch.rows.add(row);
    return any ? from : -1;
  }
}
