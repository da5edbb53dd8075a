package elki.datasource.parser.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.gerve.input.Internal;
import org.gerve.internal.report.files.LabelledCsv;
import org.gerve.result.Model;
import org.gerve.result.Result;

/** Reads the file of a fit again and writes it with the labels, so that no fit holds its text. */
@Internal
public final class TableCopy {
  private TableCopy() {}

  /**
   * Writes every row and column of the file, and returns the notes on that.
   *
   * @throws elki.utilities.exceptions.AbortException if the file no longer has the rows of the fit
   */
  public static List<String> write(InputStream in, TableInfo info, Result result, OutputStream out)
      throws IOException {
    Reading reading = info.reading();
    if (reading.rows() != result.model().run().rows()) {
      throw new Refusal("A filter dropped some of its rows.");
    }
    List<String> known = new ArrayList<>(); // The first reading has made these remarks.
    Text text = new Text(new Decoder(in, reading.hints().format().encoding(), known));
    TableFile file = TableFile.open(text, reading.hints(), known);
    LabelledCsv csv =
        new LabelledCsv(out, file.columns().header(), text.needsMark(), SpreadsheetFormat.CELLS);
    Rows rows = new Rows(reading, result, csv);
    file.stream(rows);
    if (rows.next < reading.rows()) {
      throw changed();
    }
    csv.flush();
    return csv.notes();
  }

  private static Refusal changed() {
    return new Refusal("It has changed since it was read.");
  }

  private static final class Rows implements RowSink {
    private final Reading reading;
    private final Result result;
    private final LabelledCsv csv;
    private int next;

    Rows(Reading reading, Result result, LabelledCsv csv) {
      this.reading = reading;
      this.result = result;
      this.csv = csv;
    }

    @Override
    public void add(Cells row) {
      if (next == reading.rows()) {
        throw changed();
      }
      csv.add(row::writeTo);
      csv.label(result.cluster(next), result.probability(next));
      next++;
    }

    @Override
    public void addBlank() {
      csv.add(new Cells()::writeTo);
      csv.label(Model.UNCLUSTERED, 0);
    }

    @Override
    public boolean isSummedUpBy(Cells row) {
      return reading.totals().contains(row.line());
    }
  }
}
