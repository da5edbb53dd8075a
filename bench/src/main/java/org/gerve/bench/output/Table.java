package org.gerve.bench.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text, numbers and {@link Estimate}s: rounded in Markdown, in full in CSV. */
public final class Table {
  /** The cell of a figure that does not exist. */
  public static final String BLANK = "";

  private final List<String> header;
  private final List<List<?>> rows = new ArrayList<>();

  public Table(String... header) {
    this(List.of(header));
  }

  public Table(List<String> header) {
    this.header = List.copyOf(header);
  }

  /** Adds a row. A list among the cells stands for its elements. */
  public void add(Object... cells) {
    List<?> row =
        Stream.of(cells)
            .<Object>flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
            .toList();
    if (row.size() != header.size()) {
      throw new IllegalStateException("The row " + row + " does not fit " + header);
    }
    rows.add(row);
  }

  /** Three decimals below 1, and three significant digits or more above. */
  public static String number(double value) {
    double size = Math.rint(Math.abs(value) * 1000) / 1000;
    int decimals = size >= 100 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3;
    if (size >= 10 && value == Math.rint(value)) {
      decimals = 0;
    }
    return String.format(Locale.ROOT, "%,." + decimals + "f", value).replace("-0.000", "0.000");
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  String markdown() {
    return Stream.concat(
            Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
        .map(row -> row.stream().map(Table::text).collect(Collectors.joining(" | ", "| ", " |\n")))
        .collect(Collectors.joining());
  }

  private static String text(Object cell) {
    if (cell instanceof Integer value) {
      return count(value);
    }
    return cell instanceof Double value ? number(value) : cell.toString().replace("|", "\\|");
  }

  /** A column of estimates becomes three: the figure and its two limits. */
  String csv() {
    List<Boolean> wide =
        IntStream.range(0, header.size())
            .mapToObj(j -> rows.stream().anyMatch(row -> row.get(j) instanceof Estimate))
            .toList();
    StringBuilder text = new StringBuilder();
    for (int i = -1; i < rows.size(); i++) {
      List<Object> cells = new ArrayList<>();
      for (int j = 0; j < header.size(); j++) {
        Object cell = i < 0 ? header.get(j) : rows.get(i).get(j);
        cells.add(cell instanceof Estimate estimate ? estimate.value() : cell);
        if (wide.get(j)) {
          cells.addAll(i < 0 ? List.of(cell + " low", cell + " high") : limits(cell));
        }
      }
      text.append(cells.stream().map(Table::quoted).collect(Collectors.joining(",", "", "\n")));
    }
    return text.toString();
  }

  private static List<?> limits(Object cell) {
    return cell instanceof Estimate estimate && estimate.hasInterval()
        ? List.of(estimate.low(), estimate.high())
        : List.of(BLANK, BLANK);
  }

  private static String quoted(Object cell) {
    String text = cell.toString();
    return text.matches("[^,\"\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
