package org.gerve.weka.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;

/** Recognises numeric attributes that only number the rows. */
final class RowNumbers {
  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])");
  private static final Pattern SURE_NAME = Pattern.compile("(.*[^a-z])?id");
  private static final Pattern LIKELY_NAME =
      Pattern.compile(".*id|(.*[^a-z])?(idx|index|no|nr|row|rownames|key)\\.?|#|unnamed: 0");

  /** Fewer rows than this may count up, or all differ, by accident. */
  private static final int FEWEST_ROWS = 10;

  private RowNumbers() {}

  /**
   * Whether both the name and the values say so. Weka shuffles and splits data before a fit, so the
   * numbers may come in any order and with gaps.
   */
  static boolean isId(Instances data, Attribute attribute) {
    String name = ByteOrderMark.strip(attribute.name()).strip();
    String words = WORD_BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    if (attribute.isDate() || !LIKELY_NAME.matcher(words).matches()) {
      return false;
    }
    double[] values = data.attributeToDoubleArray(attribute.index());
    Arrays.sort(values);
    int rows = values.length;
    boolean wholeAndDistinct =
        IntStream.range(0, rows)
            .allMatch(i -> values[i] % 1 == 0 && (i == 0 || values[i] > values[i - 1]));
    double span = values[rows - 1] - values[0] + 1;
    boolean closeTogether = rows < FEWEST_ROWS ? rows > 1 && span == rows : span <= 2.0 * rows;
    return wholeAndDistinct && (closeTogether || SURE_NAME.matcher(words).matches());
  }

  /** Whether each value is one more than the last, whatever the name. */
  static boolean countsUp(Instances data, Attribute attribute) {
    double first = data.get(0).value(attribute);
    return data.size() >= FEWEST_ROWS
        && IntStream.range(0, data.size()).allMatch(i -> data.get(i).value(attribute) - first == i);
  }
}
