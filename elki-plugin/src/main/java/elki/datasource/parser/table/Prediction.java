package elki.datasource.parser.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.input.Internal;
import org.gerve.internal.report.files.LabelledCsv;
import org.gerve.result.Model;

/** Labels the rows of a file by a saved model, a batch at a time. */
@Internal
public final class Prediction {
  private static final int BATCH_ROWS = 4096;

  /** Ends a batch of wide rows early, whether it is numbers or characters that they hold. */
  private static final int BATCH_CELLS = 1 << 20;

  private Prediction() {}

  /**
   * Writes the file's rows with their labels, and returns the notes on them.
   *
   * @param reader says how the file is written
   * @param missing further marks for a missing cell
   * @throws elki.utilities.exceptions.AbortException if a column is absent or a line unusable; the
   *     rows before that line have then been written
   */
  public static List<String> write(
      Model model, InputStream in, TableParser reader, List<String> missing, OutputStream out) {
    Hints hints = reader.hints().withMissing(missing);
    List<String> notes = new ArrayList<>();
    try {
      Text text = new Text(new Decoder(in, hints.format().encoding(), notes));
      TableFile file = TableFile.open(text, HeaderSearch.settle(model, text, hints, notes), notes);
      ModelRows rows = new ModelRows(model, file, hints);
      LabelledCsv csv =
          new LabelledCsv(out, file.columns().header(), text.needsMark(), SpreadsheetFormat.CELLS);
      Batches batches = new Batches(model, rows, csv);
      try {
        file.stream(batches);
      } finally {
        batches.label();
        csv.flush();
      }
      notes.addAll(rows.notes());
      notes.addAll(csv.notes());
      if (batches.unclustered > 0) {
        notes.add(
            "Rows without a cluster, being empty or far from every mode: "
                + batches.unclustered
                + ".");
      }
      return notes;
    } catch (IOException e) {
      throw Refusal.unreadable(e);
    }
  }

  private static final class Batches implements RowSink {
    private final Model model;
    private final ModelRows source;
    private final LabelledCsv csv;
    private final double[][] rows;
    private final int[] clusters;
    private final float[] probabilities;
    private int size;
    private long unclustered;

    Batches(Model model, ModelRows source, LabelledCsv csv) {
      this.model = model;
      this.source = source;
      this.csv = csv;
      int width = model.columns().size();
      rows = new double[Math.min(BATCH_ROWS, 1 + BATCH_CELLS / width)][width];
      clusters = new int[rows.length];
      probabilities = new float[rows.length];
    }

    @Override
    public void add(Cells row) {
      source.read(row, rows[size]);
      csv.add(row::writeTo);
      if (++size == rows.length || csv.waiting() > BATCH_CELLS) {
        label();
      }
    }

    @Override
    public void addBlank() {
      add(new Cells());
    }

    @Override
    public boolean isSummedUpBy(Cells row) {
      return source.areSummedUpBy(row);
    }

    @Override
    public boolean isSurelyRow(Cells row) {
      return source.startsWithCategory(row);
    }

    void label() {
      double[][] batch = Arrays.copyOf(rows, size);
      size = 0;
      model.label(batch, clusters, probabilities);
      for (int i = 0; i < batch.length; i++) {
        unclustered += clusters[i] == Model.UNCLUSTERED ? 1 : 0;
        csv.label(clusters[i], probabilities[i]);
      }
    }
  }
}
