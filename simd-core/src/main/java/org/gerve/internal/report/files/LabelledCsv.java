package org.gerve.internal.report.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gerve.result.Model;

/**
 * Writes rows as CSV with {@code cluster,probability} added. A row waits until its label is given,
 * so only whole lines are written.
 */
public final class LabelledCsv {
  /** Written out, a sparse table of more cells is hundreds of megabytes of zeros. */
  public static final long MOST_SPARSE_CELLS = 100_000_000;

  /** What to say in place of such a table. */
  public static final String TOO_SPARSE =
      "There is no clustered.csv, as it would spell out every zero of a large sparse table. labels.csv has the clusters.";

  private static final int BLOCK = 1 << 16;
  private static final int MILLION = 1_000_000;

  private final OutputStream out;
  private final SpreadsheetCells format;
  private final int width;
  private final String suffix;
  private final StringBuilder ready = new StringBuilder();
  private final StringBuilder waiting = new StringBuilder();

  /** Where each waiting row starts, and the last one ends. */
  private int[] starts = new int[16];

  private int added;
  private int labelled;

  /** A row that writes its own cells, and so need not make a string of each. */
  public interface CellSource {
    void writeTo(StringBuilder csv, int cell);
  }

  /** Carries a failure to write through the reader, which would take it for its own. */
  public static final class Unwritten extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Unwritten(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  /**
   * Starts with the header.
   *
   * @param marked whether to write a byte-order mark, without which Excel does not expect UTF-8
   */
  public LabelledCsv(
      OutputStream out, List<String> names, boolean marked, SpreadsheetCells format) {
    this.format = format;
    this.out = out;
    width = names.size();
    suffix = freeSuffix(names);
    ready.append(marked ? "\uFEFF" : "");
    appendAll(ready, names);
    ready.append("cluster").append(suffix).append(",probability").append(suffix).append('\n');
  }

  private static String freeSuffix(List<String> names) {
    Set<String> taken =
        names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    String suffix = "";
    for (int copy = 2;
        taken.contains("cluster" + suffix) || taken.contains("probability" + suffix);
        copy++) {
      suffix = "_" + copy;
    }
    return suffix;
  }

  private void appendAll(StringBuilder line, List<String> cells) {
    for (String cell : cells) {
      format.append(line, cell, false);
      line.append(',');
    }
  }

  /** Adds a row with a cell for each column. */
  public void add(List<String> cells) {
    appendAll(waiting, cells);
    endRow();
  }

  /** Adds a row of a file; the cells that it lacks are empty. */
  public void add(CellSource row) {
    for (int j = 0; j < width; j++) {
      row.writeTo(waiting, j);
      waiting.append(',');
    }
    endRow();
  }

  private void endRow() {
    if (++added == starts.length) {
      starts = Arrays.copyOf(starts, 2 * added);
    }
    starts[added] = waiting.length();
  }

  /** How many characters the waiting rows have. */
  public int waiting() {
    return waiting.length();
  }

  /** Completes the row that has waited longest, in the format of labels.csv. */
  public void label(int cluster, double probability) {
    ready.append(waiting.substring(starts[labelled], starts[labelled + 1]));
    if (cluster != Model.UNCLUSTERED) {
      ready.append(cluster);
    }
    int millionths = (int) Math.round(probability * MILLION);
    ready.append(',').append(millionths / MILLION);
    if (millionths % MILLION != 0) {
      int point = ready.length();
      ready.append(MILLION + millionths).setCharAt(point, '.'); // The 1 held the leading zeros.
    }
    ready.append('\n');
    if (++labelled == added) {
      waiting.setLength(0);
      added = 0;
      labelled = 0;
    }
    if (ready.length() >= BLOCK) {
      flush();
    }
  }

  /** Writes the rows that have their label. */
  public void flush() {
    try {
      out.write(ready.toString().getBytes(UTF_8));
      ready.setLength(0);
    } catch (IOException e) {
      throw new Unwritten(e);
    }
  }

  /** A note if the added columns could not have their usual names. */
  public List<String> notes() {
    return suffix.isEmpty()
        ? List.of()
        : List.of(
            "The table has its own column cluster or probability, so the added ones are cluster"
                + suffix
                + " and probability"
                + suffix
                + ".");
  }
}
