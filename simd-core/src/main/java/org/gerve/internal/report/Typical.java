package org.gerve.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gerve.result.Mode;

/** A cluster's commonest category in a column. Where no row has one, its share is NaN. */
public record Typical(String category, double share) {
  public static Typical of(Facts facts, Mode mode, int column) {
    Map<String, Double> shares = mode.shares(column);
    if (shares.isEmpty()) {
      return new Typical("", Double.NaN);
    }
    // The location decides, as in a one-hot block one column is on even without a majority.
    double cell = facts.values.location(mode, column);
    List<String> categories = facts.model.categories(column);
    String category =
        categories.isEmpty()
            ? BigDecimal.valueOf(cell).stripTrailingZeros().toPlainString()
            : categories.get((int) cell);
    return new Typical(category, shares.getOrDefault(category, 0.0));
  }

  /** The category, cut to fit a table. */
  public String name() {
    return Double.isNaN(share) ? "-" : Facts.shortened(category);
  }

  /** Such as "red (85%)". */
  public String text() {
    return Double.isNaN(share) ? "-" : name() + " (" + Numbers.wholePercent(share) + ")";
  }
}
