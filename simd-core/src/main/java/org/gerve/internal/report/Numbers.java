package org.gerve.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/**
 * Numbers as text, the same in every locale. BigDecimal does the rounding because a cold JVM loads
 * it much faster than Formatter and its locale data.
 */
public final class Numbers {
  private static final int MOST_DIGITS = 15;

  private Numbers() {}

  /** Text that reads back as the same number. */
  public static String exact(double x) {
    return Double.isFinite(x) ? text(BigDecimal.valueOf(x).stripTrailingZeros()) : special(x);
  }

  /** Rounded to some significant digits, but never within the whole part of an ordinary number. */
  public static String significant(double x, int digits) {
    if (!Double.isFinite(x)) {
      return special(x);
    }
    int whole = Math.abs(x) >= 1 && Math.abs(x) < 1e9 ? exponent(x) + 1 : 0;
    MathContext precision = new MathContext(Math.max(digits, whole));
    return text(BigDecimal.valueOf(x).round(precision).stripTrailingZeros());
  }

  /** Rounded to a number of decimals; a negative number rounds to tens, hundreds and so on. */
  public static String fixed(double x, int decimals) {
    if (!Double.isFinite(x)) {
      return special(x);
    }
    BigDecimal rounded = BigDecimal.valueOf(x).setScale(decimals, RoundingMode.HALF_UP);
    if (rounded.precision() > MOST_DIGITS) {
      rounded = rounded.round(new MathContext(MOST_DIGITS));
    }
    return decimals >= 0 && decimals <= 7 && Math.abs(x) < 1e15
        ? rounded.toPlainString()
        : text(rounded);
  }

  /** The decimals that show a difference of this size. */
  public static int decimals(double resolution) {
    return -exponent(resolution);
  }

  /** A number of rows, which is fractional if they have weights. */
  public static String size(double weight) {
    return significant(weight, 5);
  }

  /** A number of rows for the page, with commas between the thousands. */
  public static String grouped(double weight) {
    return weight >= 1000 && weight < 1e15
        ? String.format(Locale.ROOT, "%,d", Math.round(weight))
        : size(weight);
  }

  /** A share, which reads 0% or 100% only if it is. */
  public static String percent(double share) {
    if (share > 0 && share < 0.0005) {
      return "<0.1%";
    }
    return share < 1 - 1e-12 && share >= 0.9995 ? ">99.9%" : fixed(100 * share, 1) + "%";
  }

  /** Whole percents, but never 0% or 100% for a share that is neither. */
  public static String wholePercent(double share) {
    long percent = (long) Math.rint(100 * share);
    return (share > 0 && share < 1 - 1e-12 ? Math.max(1, Math.min(99, percent)) : percent) + "%";
  }

  /** A confidence level, such as 95%. */
  public static String level(double level) {
    return significant(100 * level, 10) + "%";
  }

  /** A count with its noun, such as "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The upper median, or NaN of nothing. */
  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private static int exponent(double x) {
    return (int) Math.floor(Math.log10(Math.abs(x)));
  }

  private static String text(BigDecimal x) {
    if (x.signum() == 0) {
      return "0";
    }
    int exponent = x.precision() - x.scale() - 1;
    return exponent >= -6 && exponent < MOST_DIGITS && x.scale() > -9
        ? x.toPlainString()
        : x.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static String special(double x) {
    return Double.isNaN(x) ? "-" : x > 0 ? "Inf" : "-Inf";
  }
}
