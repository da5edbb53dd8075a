package org.gerve.weka.internal.explorer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.result.Mode;
import org.gerve.result.Model;

/** Picks the columns that the mode table has room for, from what the model says of its modes. */
final class ShownColumns {
  private static final int MOST = 40;

  private ShownColumns() {}

  /** All the columns in their order or, of too many, those that differ most, in that order. */
  static List<Integer> of(Model model) {
    int width = model.columns().size();
    if (width <= MOST) {
      return IntStream.range(0, width).boxed().toList();
    }
    List<Mode> modes = model.modes();
    double[][] locations = modes.stream().map(Mode::location).toArray(double[][]::new);
    double[][] spreads = modes.stream().map(Mode::spread).toArray(double[][]::new);
    double[] contrasts =
        IntStream.range(0, width)
            .mapToDouble(
                j ->
                    model.isCategorical(j)
                        ? ofShares(modes, j)
                        : ofValues(modes, locations, spreads, j))
            .toArray();
    return IntStream.range(0, width)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -contrasts[j]))
        .limit(MOST)
        .toList();
  }

  /** The share of a column's variance that lies between the modes. */
  private static double ofValues(
      List<Mode> modes, double[][] locations, double[][] spreads, int j) {
    double centre = 0;
    double total = 0;
    for (Mode mode : modes) {
      centre += mode.share() * (locations[mode.cluster()][j] - locations[0][j]);
      total += mode.share();
    }
    double between = 0;
    double within = 0;
    for (Mode mode : modes) {
      between +=
          mode.share()
              * Math.pow(locations[mode.cluster()][j] - locations[0][j] - centre / total, 2);
      within += mode.share() * Math.pow(spreads[mode.cluster()][j], 2);
    }
    return between > 0 && within >= 0 ? between / (between + within) : 0;
  }

  /** The same for categories: Goodman and Kruskal's tau. */
  private static double ofShares(List<Mode> modes, int j) {
    double total = modes.stream().mapToDouble(Mode::share).sum();
    Map<String, Double> overall = new HashMap<>();
    double alikeWithin = 0;
    for (Mode mode : modes) {
      for (Map.Entry<String, Double> category : mode.shares(j).entrySet()) {
        double joint = mode.share() / total * category.getValue();
        overall.merge(category.getKey(), joint, Double::sum);
        alikeWithin += joint * category.getValue();
      }
    }
    double alike = overall.values().stream().mapToDouble(share -> share * share).sum();
    return overall.size() > 1 ? (alikeWithin - alike) / (1 - alike) : 0;
  }
}
