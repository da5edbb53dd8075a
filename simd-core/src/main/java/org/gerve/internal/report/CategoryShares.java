package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gerve.internal.math.Order;
import org.gerve.result.Mode;

/** The share of each category of one column, in every cluster. */
public final class CategoryShares {
  private final List<Map<String, Double>> byCluster = new ArrayList<>();

  /** Each category's largest share in any cluster. */
  private final Map<String, Double> largest = new LinkedHashMap<>();

  public CategoryShares(List<Mode> modes, int column) {
    for (Mode mode : modes) {
      Map<String, Double> shares = mode.shares(column);
      byCluster.add(shares);
      for (Map.Entry<String, Double> share : shares.entrySet()) {
        largest.put(
            share.getKey(), Math.max(share.getValue(), largest.getOrDefault(share.getKey(), 0.0)));
      }
    }
  }

  /** The categories that occur. */
  public Set<String> all() {
    return largest.keySet();
  }

  /** Up to so many categories, those that fill most of some cluster first. */
  public List<String> main(int most) {
    List<String> names = new ArrayList<>(all());
    double[] shares = new double[names.size()];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = largest.getOrDefault(names.get(i), 0.0);
    }
    int[] order = Order.descending(shares);
    List<String> main = new ArrayList<>();
    for (int i = 0; i < Math.min(most, order.length); i++) {
      main.add(names.get(order[i]));
    }
    return main;
  }

  /** Whether any row of a cluster has a value. */
  public boolean areKnown(Mode mode) {
    return !byCluster.get(mode.cluster()).isEmpty();
  }

  public double of(Mode mode, String category) {
    return byCluster.get(mode.cluster()).getOrDefault(category, 0.0);
  }

  /** The share of all categories but these. */
  public double beyond(Mode mode, List<String> categories) {
    double rest = 0;
    for (Map.Entry<String, Double> share : byCluster.get(mode.cluster()).entrySet()) {
      rest += categories.contains(share.getKey()) ? 0 : share.getValue();
    }
    return rest;
  }
}
