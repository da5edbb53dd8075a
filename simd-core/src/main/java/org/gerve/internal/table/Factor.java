package org.gerve.internal.table;

import java.math.BigDecimal;
import java.util.List;

/**
 * A categorical variable of the table. Its levels count from 0, and one more stands for missing.
 */
public sealed interface Factor {
  /** The columns that hold it. */
  int[] columns();

  int levels();

  /** A row's level, or {@link #levels} if it is missing or unknown. */
  int level(double[] cells);

  /** The cell of its i-th column at a level. */
  double cell(int i, int level);

  /** The name of that cell. */
  String name(int i, int level);

  /** A column of categories. */
  record Nominal(int column, List<String> categories) implements Factor {
    @Override
    public int[] columns() {
      return new int[] {column};
    }

    @Override
    public int levels() {
      return categories.size();
    }

    @Override
    public int level(double[] cells) {
      int level = (int) cells[column];
      return level == cells[column] && level >= 0 && level < levels() ? level : levels();
    }

    @Override
    public double cell(int i, int level) {
      return level;
    }

    @Override
    public String name(int i, int level) {
      return categories.get(level);
    }
  }

  /**
   * Numeric columns of two values each, of which at most one is on: a flag, or a one-hot block. At
   * level 0 none is.
   */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  record Flags(int[] columns, double[] off, double[] on) implements Factor {
    @Override
    public int levels() {
      return columns.length + 1;
    }

    @Override
    public int level(double[] cells) {
      int level = 0;
      for (int i = 0; i < columns.length; i++) {
        // A value that was written out and read again may have lost its last digits.
        double share = (cells[columns[i]] - off[i]) / (on[i] - off[i]);
        if (Math.abs(share - 1) < 1e-3) {
          return i + 1;
        }
        level = Math.abs(share) < 1e-3 ? level : levels();
      }
      return level;
    }

    @Override
    public double cell(int i, int level) {
      return level == i + 1 ? on[i] : off[i];
    }

    @Override
    public String name(int i, int level) {
      return BigDecimal.valueOf(cell(i, level)).stripTrailingZeros().toPlainString();
    }
  }
}
