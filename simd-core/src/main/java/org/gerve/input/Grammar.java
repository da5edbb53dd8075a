package org.gerve.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The forms that the value of a text setting can have. */
@Internal
public enum Grammar {
  NUMBERS("numbers separated by commas, and rows by semicolons", Grammar::numbers),
  PERIODS("NAME=PERIOD, such as hour=24, with commas between several", Grammar::periods);

  final String description;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
  private final Consumer<String> reader;

  Grammar(String description, Consumer<String> reader) {
    this.description = description;
    this.reader = reader;
  }

  boolean admits(String text) {
    try {
      reader.accept(text);
      return true;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** The rows of numbers in a text that has that form. */
  public static double[][] numbers(String text) {
    return Arrays.stream(text.split(";", -1))
        .map(row -> Arrays.stream(row.split(",", -1)).mapToDouble(Grammar::finite).toArray())
        .toArray(double[][]::new);
  }

  /** The period of each name in a text that has that form. */
  public static Map<String, Double> periods(String text) {
    Map<String, Double> periods = new LinkedHashMap<>();
    for (String item : text.split(",", -1)) {
      int at = item.lastIndexOf('=');
      double period = finite(item.substring(at + 1));
      if (at < 1 || period <= 0 || periods.put(item.substring(0, at).strip(), period) != null) {
        throw new NumberFormatException(item);
      }
    }
    return periods;
  }

  private static double finite(String text) {
    double number = new BigDecimal(text.strip()).doubleValue();
    if (!Double.isFinite(number)) {
      throw new NumberFormatException(text);
    }
    return number;
  }
}
