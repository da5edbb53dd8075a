package elki.datasource.parser.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.input.Internal;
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
      TableFile file = TableFile.open(text, knowingHeader(model, text, hints), notes);
      ModelRows rows = new ModelRows(model, file, hints);
      LabelledCsv csv = new LabelledCsv(out, file.columns().header(), text.needsMark());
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

  /**
   * A first line with the model's names is the header, even if they are numbers. And in a file of
   * few rows, or with a word among the numbers, there is little else to tell it by.
   */
  private static Hints knowingHeader(Model model, Text text, Hints hints) {
    if (hints.format().header() != null || Arff.matches(text)) {
      return hints;
    }
    Sample sample = Sample.best(text, hints);
    List<Cells> rows = sample.rows();
    if (rows.isEmpty()
        || (rows.size() > 1 && Layout.mayBeUnits(rows.get(1), sample))
        || rows.get(0).size() != sample.width()) {
      return hints;
    }
    Columns first = new Columns(rows.get(0).texts(), true, hints.roles());
    boolean named =
        Arrays.stream(ColumnMatch.of(model.columns(), first))
            .allMatch(j -> j != Columns.NONE && !first.isUnnamed(j));
    return named ? hints.withHeader() : hints;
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
      csv.add(row);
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
