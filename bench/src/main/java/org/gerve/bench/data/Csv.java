package org.gerve.bench.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A clean comma-separated file with a header and no quoting. Anything else is refused. */
public final class Csv {
  private final Path file;
  private final List<List<String>> lines;

  private Csv(Path file, List<List<String>> lines) {
    this.file = file;
    this.lines = lines;
  }

  public static Csv read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(file + " is not a file. Check the path.");
    }
    List<List<String>> lines;
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      CharBuffer chars =
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(in.readAllBytes()));
      String text = chars.toString().replace("\uFEFF", "").stripTrailing();
      lines =
          text.lines()
              .map(line -> Stream.of(line.split(",", -1)).map(String::strip).toList())
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(file + " cannot be read as UTF-8 text.", e);
    }
    if (lines.size() < 2 || lines.get(0).stream().allMatch(Csv::isNumber)) {
      throw new IllegalArgumentException(file + " needs a header line and at least one row.");
    }
    Csv csv = new Csv(file, lines);
    if (csv.header().stream().distinct().count() < csv.header().size()) {
      throw new IllegalArgumentException(file + " repeats a column name. Make them differ.");
    }
    for (int row = 0; row < csv.size(); row++) {
      if (lines.get(row + 1).size() != csv.header().size()) {
        throw csv.fault(row, "give " + csv.header().size() + " cells, as in the header.");
      }
    }
    return csv;
  }

  public List<String> header() {
    return lines.get(0);
  }

  /** The number of rows below the header. */
  public int size() {
    return lines.size() - 1;
  }

  public String cell(int row, int column) {
    return lines.get(row + 1).get(column);
  }

  /** The position of a named column. */
  public int column(String name) {
    if (!header().contains(name)) {
      throw new IllegalArgumentException(
          file + " needs a column '" + name + "', but has " + header() + ".");
    }
    return header().indexOf(name);
  }

  /** The named columns of every row. */
  public double[][] numbers(List<String> names) {
    int[] columns = names.stream().mapToInt(this::column).toArray();
    double[][] rows = new double[size()][columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int j = 0; j < columns.length; j++) {
        rows[row][j] = number(row, columns[j]);
      }
    }
    return rows;
  }

  double number(int row, int column) {
    String cell = cell(row, column);
    if (!isNumber(cell)) {
      throw fault(
          row, "replace '" + cell + "' in " + header().get(column) + " by a finite number.");
    }
    return Double.parseDouble(cell);
  }

  /** A column's distinct cells if most are words, or none: one word among numbers is a slip. */
  List<String> words(int column) {
    List<String> values =
        IntStream.range(0, size())
            .mapToObj(row -> cell(row, column))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .toList();
    return 2 * values.stream().filter(Csv::isNumber).count() < values.size() ? values : List.of();
  }

  private static boolean isNumber(String cell) {
    try {
      return Double.isFinite(Double.parseDouble(cell));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private IllegalArgumentException fault(int row, String remedy) {
    return new IllegalArgumentException(file + ", line " + (row + 2) + ": " + remedy);
  }
}
