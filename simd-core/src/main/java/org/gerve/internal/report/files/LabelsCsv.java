package org.gerve.internal.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.gerve.result.Model;
import org.gerve.result.Result;

/** labels.csv. It may have many millions of lines, so digits go straight into a byte buffer. */
public final class LabelsCsv {
  private static final int DECIMALS = 6;
  private static final int ONE = 1_000_000;
  private static final int LONGEST_LINE = 40;

  private final byte[] buffer = new byte[1 << 16];
  private int end;

  private LabelsCsv() {}

  public static void write(Result result, OutputStream out) throws IOException {
    out.write("row,cluster,probability\n".getBytes(StandardCharsets.US_ASCII));
    LabelsCsv lines = new LabelsCsv();
    for (int row = 0, rows = result.model().run().rows(); row < rows; row++) {
      lines.add(row + 1, result.cluster(row), result.probability(row));
      if (lines.end > lines.buffer.length - LONGEST_LINE || row == rows - 1) {
        out.write(lines.buffer, 0, lines.end);
        lines.end = 0;
      }
    }
  }

  private void add(int row, int cluster, double probability) {
    digits(row, 1);
    buffer[end++] = ',';
    if (cluster != Model.UNCLUSTERED) {
      digits(cluster, 1);
    }
    buffer[end++] = ',';
    int millionths = (int) Math.round(probability * ONE);
    digits(millionths / ONE, 1);
    if (millionths % ONE != 0) {
      buffer[end++] = '.';
      digits(millionths % ONE, DECIMALS);
    }
    buffer[end++] = '\n';
  }

  private void digits(int number, int atLeast) {
    int count = 1;
    for (int rest = number; rest >= 10; rest /= 10) {
      count++;
    }
    int start = end;
    end += Math.max(count, atLeast);
    for (int at = end - 1, rest = number; at >= start; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
  }
}
