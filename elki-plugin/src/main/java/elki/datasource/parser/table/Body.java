package elki.datasource.parser.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of a delimited file from its comments, totals and footnotes. */
final class Body implements Delimited.Rows {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|totale|sum|summe|somme|gesamt|mean|average):?");

  /** More lines than this in a row are no footer, and holding them all would defeat streaming. */
  private static final int LONGEST_FOOTER = 1000;

  /** A line that is part of a footer if no row follows it. */
  private record Held(Cells row, long emptyRowsAbove) {}

  private final Sample sample;
  private final long firstLine;
  private final int width;
  private final RowSink table;
  private final @Nullable TableBuilder bulk;
  private final List<String> notes;
  private final List<Held> held = new ArrayList<>();
  private long comments;
  private long emptyRows;
  private long emptyRowsWithin;

  /**
   * @param bulk takes plain rows in batches; null if every row must come singly and as written
   */
  Body(
      Sample sample,
      Layout layout,
      RowSink table,
      @Nullable TableBuilder bulk,
      List<String> notes) {
    this.sample = sample;
    this.table = table;
    this.bulk = bulk;
    this.notes = notes;
    firstLine = layout.firstLine();
    width = layout.names().size();
  }

  void read() throws IOException {
    sample.source().read(this, bulk == null, notes);
    finish();
  }

  @Override
  public long firstLine() {
    return firstLine;
  }

  @Override
  public @Nullable PlainRows plain() {
    return bulk == null
        ? null
        : bulk.plain(
            sample.source().separator(),
            first -> !first.startsWith("#") && !TOTAL.matcher(first).matches());
  }

  @Override
  public void accept(PlainRows.Batch batch) {
    release();
    emptyRowsWithin = emptyRows;
    Objects.requireNonNull(bulk).add(batch);
  }

  @Override
  public void accept(Cells row) {
    if (row.filled() == 0) {
      emptyRows += row.size() > 1 ? 1 : 0;
    } else if (row.startsWith('#') && isComment(row)) {
      comments++;
    } else if (Double.isNaN(row.plain(0, '.'))
        && held.size() < LONGEST_FOOTER
        && mayBeFooter(row)) {
      held.add(new Held(row.copy(), emptyRows));
    } else {
      release();
      add(row, emptyRows);
    }
  }

  private void release() {
    if (!held.isEmpty()) {
      held.forEach(line -> add(line.row, line.emptyRowsAbove));
      held.clear();
    }
  }

  private boolean isComment(Cells row) {
    String first = row.text(0);
    return sample.isText(0)
        ? row.size() != width
        : first.equals("#") || first.startsWith("# ") || (row.size() != width && row.size() == 1);
  }

  private boolean mayBeFooter(Cells row) {
    boolean prose =
        row.size() < width
            ? sample.numbers(row) == 0
            : row.filled() == 1 && width > 1 && !sample.isText(0);
    String first = row.text(0);
    return (prose
            || first.equals("```")
            || (TOTAL.matcher(first).matches() && !holdsOnlyCategories(row)))
        && sample.isWord(row, 0)
        && !table.isSurelyRow(row);
  }

  /** Such as "average,red", which has no figure that could be a mean. */
  private boolean holdsOnlyCategories(Cells row) {
    return sample.isText(0)
        && sample.numbers(row) == 0
        && (width == 1
            || IntStream.range(1, width).anyMatch(j -> sample.isText(j) && sample.isWord(row, j)));
  }

  private void add(Cells row, long emptyRowsAbove) {
    if (row.size() < width || row.filled() > width) {
      throw new Refusal(
          "Line "
              + row.line()
              + " has "
              + Refusal.count(row.size(), "cell")
              + " where the table has "
              + Refusal.count(width, "column")
              + ". Complete the line, quote the cells that hold the separator, or name the right"
              + " one with -table.separator.");
    }
    for (; emptyRowsWithin < emptyRowsAbove; emptyRowsWithin++) {
      table.addBlank();
    }
    table.add(row);
  }

  private void finish() {
    for (Held line : held) {
      Cells row = line.row;
      if (sample.numbers(row) > 0 && !table.isSummedUpBy(row)) {
        add(row, line.emptyRowsAbove);
      } else {
        notes.add(
            "Passed over line "
                + row.line()
                + " below the table: "
                + Refusal.quote(row.text(0))
                + ".");
      }
    }
    if (comments > 0) {
      notes.add("Passed over " + Refusal.count(comments, "comment line") + " among the rows.");
    }
    if (emptyRowsWithin > 0 && bulk != null) {
      notes.add(
          "Row numbers do not count "
              + Refusal.count(emptyRowsWithin, "line")
              + " of bare separators.");
    }
  }
}
