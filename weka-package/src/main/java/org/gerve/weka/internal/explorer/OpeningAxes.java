package org.gerve.weka.internal.explorer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gerve.result.Result;
import org.gerve.weka.internal.Input;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The two columns that the plot opens on. Pairs are judged by the picture that they would give: its
 * dots must not lie on top of each other, and neighbouring dots should have one colour.
 */
record OpeningAxes(int x, int y) {
  private static final int ROWS_TRIED = 2000;
  private static final int COLUMNS_PAIRED = 12;

  /** Cells along an axis: a fine one is about a dot wide, and a coarse one holds its neighbours. */
  private static final int FINE = 64;

  private static final int COARSE = 16;

  /** A picture with fewer distinct dots than this hides its rows. */
  private static final double ENOUGH_DOTS = 30;

  /** A column with fewer places than this draws stripes, which are worth less than a cloud. */
  private static final int STRIPES = 6;

  private static final double WORTH_OF_STRIPES = 0.7;

  static OpeningAxes of(Input input, Result result, List<Integer> columns) {
    Instances data = input.instances();
    int[] rows =
        data.size() <= ROWS_TRIED
            ? IntStream.range(0, data.size()).toArray()
            : new Random(1).ints(0, data.size()).distinct().limit(ROWS_TRIED).toArray();
    int[] clusters = Arrays.stream(rows).map(result::cluster).toArray();
    int[][] cells =
        columns.stream()
            .map(j -> cells(data, rows, input.attributes().get(j)))
            .toArray(int[][]::new);
    boolean[] jittered = new boolean[cells.length];
    double[] alone = new double[cells.length];
    for (int j = 0; j < cells.length; j++) {
      jittered[j] = result.model().isCategorical(columns.get(j));
      alone[j] = merit(cells[j], cells[j], jittered[j], clusters);
    }
    List<Integer> best =
        IntStream.range(0, cells.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -alone[j]))
            .limit(COLUMNS_PAIRED)
            .sorted()
            .toList();
    OpeningAxes chosen = new OpeningAxes(0, 0);
    double most = -1;
    for (int x : best) {
      for (int y : best.subList(best.indexOf(x) + 1, best.size())) {
        // Of pairs that do equally well, the one whose columns each tell something.
        double merit =
            merit(cells[x], cells[y], jittered[x] || jittered[y], clusters)
                + 0.1 * (alone[x] + alone[y]);
        if (merit > most) {
          most = merit;
          chosen = new OpeningAxes(columns.get(x), columns.get(y));
        }
      }
    }
    return chosen;
  }

  /** Each row's fine cell along an axis, or -1 if it would not be seen. */
  private static int[] cells(Instances data, int[] rows, Attribute attribute) {
    double[] values = Arrays.stream(rows).mapToDouble(i -> data.get(i).value(attribute)).toArray();
    Extent extent = Extent.of(values);
    double width = extent.length() > 0 ? extent.length() / FINE : 1;
    return Arrays.stream(values)
        .mapToInt(
            v -> extent.contains(v) ? Math.min(FINE - 1, (int) ((v - extent.low()) / width)) : -1)
        .toArray();
  }

  private static double merit(int[] across, int[] up, boolean jittered, int[] clusters) {
    Map<Integer, Integer> dots = new HashMap<>();
    Map<Integer, Integer> colours = new HashMap<>();
    Map<Integer, Integer> blocks = new HashMap<>();
    Map<Integer, Integer> blocksByColour = new HashMap<>();
    int seen = 0;
    for (int i = 0; i < clusters.length; i++) {
      if (across[i] >= 0 && up[i] >= 0) {
        int block = across[i] * COARSE / FINE * COARSE + up[i] * COARSE / FINE;
        dots.merge(across[i] * FINE + up[i], 1, Integer::sum);
        colours.merge(clusters[i], 1, Integer::sum);
        blocks.merge(block, 1, Integer::sum);
        blocksByColour.merge(clusters[i] * COARSE * COARSE + block, 1, Integer::sum);
        seen++;
      }
    }
    if (seen < 2) {
      return 0;
    }
    double all = seen * (seen - 1.0);
    double chance = pairs(colours) / all;
    double alike = pairs(blocksByColour) / Math.max(1, pairs(blocks));
    double apart = chance < 1 ? Math.max(0, alike - chance) / (1 - chance) : 0;
    double distinct = jittered ? 1 : Math.min(1, all / Math.max(1, pairs(dots)) / ENOUGH_DOTS);
    // Where no pair parts the clusters, the fullest picture wins.
    return distinct * (apart + 0.1) * worth(across) * worth(up) * seen / clusters.length;
  }

  private static double worth(int[] cells) {
    return Arrays.stream(cells).distinct().count() < STRIPES ? WORTH_OF_STRIPES : 1;
  }

  /** The ordered pairs of rows that share a key. */
  private static double pairs(Map<Integer, Integer> counts) {
    return counts.values().stream().mapToDouble(n -> n * (n - 1.0)).sum();
  }
}
