package elki.datasource.parser.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text into rows of cells at a separator, with quotes as in RFC 4180. */
final class Delimited {
  /** The separator that stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  /** Ends the text. The library lets the end of the file close a quote, which would lose rows. */
  private static final char END = '\uFFFF';

  private static final int SAMPLE_ROWS = 200;

  private final char separator;
  private final int skip;
  private final Text text;
  private final String head;
  private long suspectLine;

  /**
   * @param skip how many lines to pass over at the start
   */
  Delimited(Text text, char separator, int skip) {
    this.text = text;
    this.separator = separator;
    this.skip = skip;
    head = text.head();
  }

  char separator() {
    return separator;
  }

  /** The first rows that hold anything, as far as their quotes make sense. */
  List<Cells> sample() {
    List<Cells> rows = new ArrayList<>();
    try {
      for (Cells row : reader(new Handler(false), new StringReader(head))) {
        if (row.filled() > 0 && rows.add(row.copy()) && rows.size() == SAMPLE_ROWS) {
          break;
        }
      }
    } catch (CsvParseException e) {
      return rows; // Either the separator is wrong, or reading will report the line.
    }
    return rows;
  }

  /** Takes a file's rows, in their order. */
  interface Rows {
    /** The line on which the rows start. */
    long firstLine();

    /** How to read rows in bulk, or null if each needs a closer look. */
    @Nullable PlainRows plain();

    /** Takes a row, in a buffer that is then used again. */
    void accept(Cells row);

    void accept(PlainRows.Batch batch);
  }

  /**
   * @param verbatim whether quoted cells are also kept as they are written
   */
  void read(Rows consumer, boolean verbatim, List<String> notes) throws IOException {
    Handler handler = new Handler(verbatim);
    suspectLine = 0;
    Reader source = text.all("\n" + END);
    PlainRows plain = consumer.plain();
    if (plain != null) {
      source =
          new Bypass(
              source,
              plain,
              line -> line >= consumer.firstLine() && line == handler.cells.line(),
              batch -> {
                consumer.accept(batch);
                handler.passOver(batch.rows().size());
              });
    }
    try (CsvReader<Cells> rows = reader(handler, source)) {
      for (Cells row : rows) {
        if (row.line() >= consumer.firstLine() && !row.startsWith(END)) {
          consumer.accept(row);
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    } catch (CsvParseException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof Refusal refusal) {
          throw refusal;
        } else if (cause instanceof OutOfMemoryError error) {
          throw error;
        }
      }
      throw new Refusal(
          "Line "
              + handler.cells.line()
              + " has a quote that does not enclose a whole cell. Close or remove it, and write a"
              + " quote inside a quoted cell twice.",
          e);
    }
    if (suspectLine > 0) {
      notes.add(
          "A quoted cell that starts on line "
              + suspectLine
              + " runs over several lines that look like rows. Check its quotes.");
    }
  }

  private CsvReader<Cells> reader(Handler handler, Reader source) {
    // The parser that allows spaces around quotes is slower, so it runs only where there are some.
    boolean padded =
        separator != SPACES
            && (head.contains(" \"") || head.contains("\" ") || head.contains(separator + " "));
    CsvReader<Cells> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .trimWhitespacesAroundQuotes(padded)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .build(handler, source);
    if (skip > 0 && head.lines().count() <= skip) {
      throw new Refusal("There is nothing after the first " + skip + " lines. Lower -table.skip.");
    }
    reader.skipLines(skip);
    return reader;
  }

  private final class Handler extends AbstractBaseCsvCallbackHandler<Cells> {
    private final Cells cells = new Cells();
    private final boolean verbatim;
    private long bypassed;

    Handler(boolean verbatim) {
      this.verbatim = verbatim;
    }

    /** Accounts for lines that the library never saw, just before the row that it has begun. */
    void passOver(int lines) {
      bypassed += lines;
      cells.begin(cells.line() + lines);
    }

    @Override
    protected void handleBegin(long line) {
      cells.begin(line + bypassed);
    }

    @Override
    protected void handleField(int index, char[] chars, int from, int length, boolean quoted) {
      int to = from + length;
      if (quoted) {
        checkQuoted(chars, from, to);
      }
      if (quoted || separator != SPACES) {
        cells.add(chars, from, to);
        if (quoted && verbatim) {
          cells.quoteLastAs(new String(chars, from, length));
        }
        return;
      }
      for (int i = from; i <= to; i++) {
        if (i == to || chars[i] == '\t') {
          if (i > from) {
            cells.add(chars, from, i);
          }
          from = i + 1;
        }
      }
    }

    private void checkQuoted(char[] chars, int from, int to) {
      if (to > from && chars[to - 1] == END) {
        throw new CsvParseException("Unclosed quote");
      }
      boolean broken = false;
      for (int i = from; i < to - 1 && suspectLine == 0; i++) {
        broken |= chars[i] == '\n' || chars[i] == '\r';
        if (broken && chars[i] == separator && Character.isDigit(chars[i - 1])) {
          suspectLine = cells.line();
        }
      }
    }

    @Override
    protected Cells buildRecord() {
      return cells;
    }
  }
}
