package elki.datasource.parser.table;

import elki.datasource.bundle.MultipleObjectsBundle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of a delimited file from its comments, totals and footnotes. */
final class Body implements Delimited.Rows {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|totale|sum|summe|somme|gesamt|mean|average):?");

  private final Sample sample;
  private final long firstLine;
  private final int width;
  private final TableBuilder table;
  private final List<String> notes;

  /** Lines that are a footer if no row follows them. */
  private final List<Cells> held = new ArrayList<>();

  private int comments;
  private int emptyRows;
  private int emptyRowsWithin;

  private Body(Sample sample, Layout layout, TableBuilder table, List<String> notes) {
    this.sample = sample;
    this.table = table;
    this.notes = notes;
    firstLine = layout.firstLine();
    width = layout.names().size();
  }

  static MultipleObjectsBundle read(Text text, Hints hints, List<String> notes) throws IOException {
    Sample sample = Sample.best(text, hints);
    Layout layout = Layout.of(sample, hints, notes);
    Columns columns = new Columns(layout.names(), layout.named(), hints.roles());
    Notation given = hints.format().notation();
    List<Notation> notations =
        given == null
            ? Decimals.of(sample, layout, columns)
            : Collections.nCopies(columns.size(), given);
    Map<Integer, Kind> known = new HashMap<>();
    for (int j = 0; j < columns.size(); j++) {
      if (sample.isText(j)) {
        known.put(j, Kind.TEXT);
      }
    }
    TableBuilder table = new TableBuilder(columns, notations, known, false, hints, notes);
    Body body = new Body(sample, layout, table, notes);
    sample.source().read(body, notes);
    body.finish();
    return table.build();
  }

  @Override
  public long firstLine() {
    return firstLine;
  }

  @Override
  public @Nullable PlainRows plain() {
    return table.plain(
        sample.source().separator(),
        first -> !first.startsWith("#") && !TOTAL.matcher(first).matches());
  }

  @Override
  public void accept(PlainRows.Batch batch) {
    release();
    emptyRowsWithin = emptyRows;
    table.add(batch);
  }

  @Override
  public void accept(Cells row) {
    if (row.filled() == 0) {
      emptyRows += row.size() > 1 ? 1 : 0;
    } else if (row.startsWith('#') && isComment(row)) {
      comments++;
    } else if (Double.isNaN(row.plain(0, '.')) && mayBeFooter(row)) {
      held.add(row.copy());
    } else {
      release();
      add(row);
    }
  }

  private void release() {
    if (!held.isEmpty()) {
      held.forEach(this::add);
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
    if (!sample.isWord(row, 0)) {
      return false;
    }
    boolean prose =
        row.size() < width
            ? sample.numbers(row) == 0
            : row.filled() == 1 && width > 1 && !sample.isText(0);
    return prose
        || row.text(0).equals("```")
        || (TOTAL.matcher(row.text(0)).matches() && !holdsOnlyCategories(row));
  }

  /** Such as "average,red", which has no figure that could be a mean. */
  private boolean holdsOnlyCategories(Cells row) {
    return sample.isText(0)
        && sample.numbers(row) == 0
        && (width == 1
            || IntStream.range(1, width).anyMatch(j -> sample.isText(j) && sample.isWord(row, j)));
  }

  private void add(Cells row) {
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
    emptyRowsWithin = emptyRows;
    table.add(row);
  }

  private void finish() {
    for (Cells row : held) {
      if (sample.numbers(row) > 0 && !table.isSummedUpBy(row)) {
        add(row);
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
    if (emptyRowsWithin > 0) {
      notes.add(
          "Row numbers do not count "
              + Refusal.count(emptyRowsWithin, "line")
              + " of bare separators.");
    }
  }
}
