package org.gerve.bench.data;

import static org.gerve.bench.data.Shape.gaussian;
import static org.gerve.bench.data.Shape.logNormal;
import static org.gerve.bench.data.Shape.skewed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems that tempt a clusterer to find more clusters than there are. */
public final class Temptations {
  private static final int NOMINAL_COLUMNS = 12;
  private static final int LUMPY_CLUSTERS = 5;
  private static final int LUMPS = 8;

  private Temptations() {}

  /** One log-normal cluster that spans orders of magnitude, as money does. */
  public static Problem skewedMode(int rows, long seed) {
    return new Draft("skewed", seed).cluster(rows, logNormal(6, 1.5)).draw();
  }

  /** One Gaussian in 5,000 columns. */
  public static Problem wideMode(int rows, long seed) {
    return new Draft("wide", seed).cluster(rows, gaussian(5000)).draw();
  }

  /** Independent columns of two to five categories, the first the commonest. */
  public static Problem independentCategories(int rows, long seed) {
    int[] levels = IntStream.range(0, NOMINAL_COLUMNS).map(j -> 2 + j % 4).toArray();
    Map<Integer, List<String>> categories = new HashMap<>();
    for (int j = 0; j < levels.length; j++) {
      categories.put(j, List.of("a", "b", "c", "d", "e").subList(0, levels[j]));
    }
    Shape shape =
        random ->
            IntStream.of(levels)
                .mapToDouble(count -> Math.floor(count * Math.pow(random.nextDouble(), 1.5)))
                .toArray();
    Problem drawn = new Draft("nominal", seed).cluster(rows, shape).draw();
    return new Problem(drawn.name(), drawn.rows(), drawn.labels(), categories);
  }

  /** Five distant clusters of overlapping skewed lumps, the same ones at any number of rows. */
  public static Problem lumpy(int rows, int columns, long seed) {
    Draft draft = new Draft("lumpy-" + columns + "d", seed);
    return draft
        .scatter(
            LUMPY_CLUSTERS, c -> rows / LUMPY_CLUSTERS, 14, c -> lumps(columns, draft.random()))
        .draw();
  }

  /** Lumps about 2.5 of their deviations apart, which leaves only shallow valleys. */
  private static Shape lumps(int columns, Random chooser) {
    Shape centres = gaussian(columns).scaled(2.5 / Math.sqrt(2 * columns));
    List<Shape> lumps =
        Stream.generate(() -> skewed(columns, 4).rotated(chooser).at(centres.draw(chooser)))
            .limit(LUMPS)
            .toList();
    return random -> lumps.get(random.nextInt(LUMPS)).draw(random);
  }
}
