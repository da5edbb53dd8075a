package org.gerve.bench.data;

import static org.gerve.bench.data.Shape.arc;
import static org.gerve.bench.data.Shape.gaussian;
import static org.gerve.bench.data.Shape.heavyTailed;
import static org.gerve.bench.data.Shape.logNormal;
import static org.gerve.bench.data.Shape.skewed;
import static org.gerve.bench.data.Shape.uniform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeded families of problems. A name starts with its family. Gaps between centres are in units of
 * a cluster's standard deviation, unless the shape is scaled.
 */
public final class Families {
  private static final int[][] UNIMODAL_SIZES = {
    {50, 1}, {2000, 1}, {50, 2}, {300, 2}, {3000, 2}, {20_000, 2}, {150, 4},
    {5000, 4}, {100, 8}, {2000, 8}, {200, 32}, {5000, 32}, {100, 128}, {2000, 128}
  };

  private final long seed;
  private final List<Draft> drafts = new ArrayList<>();

  private Families(long seed) {
    this.seed = seed;
  }

  /** Problems of 2 to 50 clusters, 2 to 128 columns and 50 to 100,000 rows. */
  public static List<Problem> clustered(long seed) {
    Families families = new Families(seed);
    families.round();
    families.unequal();
    families.elongated();
    families.notGaussian();
    families.dirty();
    families.curved();
    return families.draw();
  }

  /**
   * Problems of one mode: six shapes, each at 14 sizes from 50 x 1 to 20,000 rows or 128 columns.
   */
  public static List<Problem> unimodal(long seed) {
    Families families = new Families(seed);
    for (int[] size : UNIMODAL_SIZES) {
      int rows = size[0];
      int columns = size[1];
      String suffix = "-" + rows + "x" + columns;
      families.add("gaussian" + suffix).cluster(rows, gaussian(columns));
      Draft elongated = families.add("elongated" + suffix);
      elongated.cluster(rows, stretched(columns, 10, elongated.random()));
      families.add("heavy" + suffix).cluster(rows, heavyTailed(columns, 3));
      families.add("skewed" + suffix).cluster(rows, logNormal(columns, 0.7));
      families.add("uniform" + suffix).cluster(rows, uniform(columns));
      families.add("rounded" + suffix).cluster(rows, gaussian(columns).scaled(1.5).rounded());
    }
    return families.draw();
  }

  /** {@link #unimodal}, and shapes that tempt a split: thin curves, flat shapes, and wide noise. */
  public static List<Problem> oneMode(long seed) {
    Families families = new Families(seed);
    for (int rows : new int[] {200, 600, 3000}) {
      families.add("ring-" + rows).cluster(rows, arc(0, 1, 1, 1, 0.04));
      families.add("arc-" + rows).cluster(rows, arc(0, 0.6, 1, 1, 0.02));
      families.add("spiral-" + rows).cluster(rows, arc(0, 1.5, 1, 4, 0.06));
      families
          .add("band-" + rows)
          .cluster(rows, uniform(2).scaled(30, 1).rotated(new Random(seed)));
      families.add("flat-" + rows + "x1").cluster(rows, uniform(1));
    }
    families.add("gaussian-600x40").cluster(600, gaussian(40));
    return Stream.concat(families.draw().stream(), unimodal(seed).stream()).toList();
  }

  /** Problems of a million rows. */
  public static List<Problem> large(long seed) {
    int rows = 1_000_000;
    return List.of(
        blobs(rows, 16, 10, seed),
        rareCluster(rows, 8, seed),
        new Draft("many-2d-1m", seed).scatter(50, rows / 50, 5, gaussian(2)).draw(),
        new Draft("skewed-4d-1m", seed).scatter(5, rows / 5, 6, skewed(4, 3)).draw());
  }

  /** Rows of about unit length around random directions; their cosine within a cluster is 0.3. */
  public static Problem embeddings(int rows, int columns, int clusters, long seed) {
    Draft draft = new Draft("embeddings", seed);
    for (int c = 0; c < clusters; c++) {
      double[] center = new double[columns];
      Arrays.setAll(center, j -> Math.sqrt(0.3 / columns) * draft.random().nextGaussian());
      draft.cluster(
          (rows + c) / clusters, gaussian(columns).scaled(Math.sqrt(0.7 / columns)).at(center));
    }
    return draft.draw();
  }

  /** Equal, round Gaussian clusters with neighbours 8 standard deviations apart. */
  public static Problem blobs(int rows, int columns, int clusters, long seed) {
    return new Draft("blobs-" + columns + "d", seed)
        .scatter(clusters, c -> (rows + c) / clusters, 8, c -> gaussian(columns))
        .draw();
  }

  /** Round clusters of so many rows on a square grid, 12 standard deviations apart. */
  public static Problem grid(int side, int rowsEach, long seed) {
    Draft draft = new Draft("grid-2d", seed);
    for (int east = 0; east < side; east++) {
      for (int north = 0; north < side; north++) {
        draft.cluster(rowsEach, gaussian(2).at(12 * east, 12 * north));
      }
    }
    return draft.draw();
  }

  /** Six well-separated Gaussian clusters, of which the last holds 0.1% of the rows. */
  public static Problem rareCluster(int rows, int columns, long seed) {
    int rare = rows / 1000;
    return new Draft("rare-" + columns + "d", seed)
        .scatter(6, c -> c == 5 ? rare : (rows - rare + c) / 5, 12, c -> gaussian(columns))
        .draw();
  }

  /** Two equal standard Gaussians, apart along the first axis or along a random direction. */
  public static Problem pair(int rows, int columns, double gap, boolean oblique, long seed) {
    Draft draft = new Draft((oblique ? "pair-oblique-" : "pair-axis-") + columns + "d", seed);
    double[] direction = oblique ? gaussian(columns).draw(draft.random()) : new double[] {1};
    return draft
        .cluster(rows / 2, gaussian(columns))
        .cluster(rows - rows / 2, gaussian(columns).at(Shape.withLength(direction, gap)))
        .draw();
  }

  /** One cluster of independent gamma columns of order 3, whose true mode is the origin. */
  public static Problem skewedCluster(int rows, int columns, long seed) {
    return new Draft("skewed-" + columns + "d", seed).cluster(rows, skewed(columns, 3)).draw();
  }

  private void round() {
    add("round-2d").scatter(5, 400, 6, gaussian(2));
    add("round-8d").scatter(8, 400, 6, gaussian(8));
    add("round-32d").scatter(6, 500, 7, gaussian(32));
    add("round-128d").scatter(4, 500, 8, gaussian(128));
    add("round-16d-100k").scatter(10, 10_000, 6, gaussian(16));
    add("few-2d-50").scatter(2, 25, 7, gaussian(2));
    add("few-4d-90").scatter(3, 30, 7, gaussian(4));
    add("few-20d-160").scatter(4, 40, 8, gaussian(20));
    add("many-2d").scatter(50, 120, 6, gaussian(2));
    add("many-10d").scatter(30, 150, 8, gaussian(10));
    add("touching-2d").scatter(6, 700, 3.5, gaussian(2));
    add("touching-6d").scatter(4, 800, 3.5, gaussian(6));
    add("touching-64d").scatter(3, 1200, 4, gaussian(64));
  }

  private void unequal() {
    add("sizes-2d").scatter(6, c -> 2400 >> c, 7, c -> gaussian(2));
    add("sizes-12d").scatter(5, c -> c == 0 ? 4000 : 120, 8, c -> gaussian(12));
    add("sizes-3d-30k").scatter(4, c -> c < 2 ? 15_000 : 100, 9, c -> gaussian(3));
    add("spreads-2d").scatter(5, c -> 500, 9, c -> gaussian(2).scaled(2 / Math.pow(1.8, c)));
    add("spreads-10d").scatter(4, c -> 600, 10, c -> gaussian(10).scaled(2.0 / (1 << c)));
    add("units-6d")
        .scatter(4, 500, 7, gaussian(6))
        .each(shape -> shape.scaled(1e-3, 1, 1e4).at(5, -2000, 1e6));
  }

  private void elongated() {
    for (int columns : new int[] {2, 8, 24}) {
      Draft draft = add("elongated-" + columns + "d");
      draft.scatter(5, c -> 600, 14, c -> stretched(columns, 4, draft.random()));
    }
    Shape cigar = gaussian(2).scaled(10, 1);
    add("elongated-parallel-2d")
        .cluster(700, cigar)
        .cluster(700, cigar.at(0, 6))
        .cluster(700, cigar.at(0, 12))
        .each(shape -> shape.rotated(new Random(seed)));
    add("subspace-48d")
        .scatter(6, 400, 6, gaussian(3))
        .each(shape -> shape.beside(gaussian(45).scaled(0.1)).rotated(new Random(seed)));
  }

  private void notGaussian() {
    add("skewed-2d").scatter(4, 700, 6, skewed(2, 2));
    add("skewed-10d").scatter(5, 600, 7, logNormal(10, 0.6));
    add("heavy-2d").scatter(4, 700, 8, heavyTailed(2, 3));
    add("heavy-16d").scatter(5, 600, 10, heavyTailed(16, 3));
    add("heavy-cauchy-3d").scatter(3, 800, 12, heavyTailed(3, 1));
    add("blocks-2d")
        .cluster(1200, uniform(2).scaled(4, 1))
        .cluster(600, uniform(2).scaled(1, 2).at(-3, 4))
        .cluster(900, uniform(2).scaled(2, 1.5).at(1.5, 3.7));
    add("blocks-5d").scatter(4, 700, 4.5, uniform(5));
  }

  private void dirty() {
    add("noise-2d").scatter(6, 400, 8, gaussian(2)).background(800, 6);
    add("noise-8d").scatter(4, 500, 8, gaussian(8)).background(1000, 4);
    add("noise-outliers-4d").scatter(4, 500, 7, gaussian(4)).background(10, 1000);
    add("ties-2d").scatter(4, 600, 6, gaussian(2)).each(Shape::rounded);
    add("ties-8d").scatter(4, 600, 6, gaussian(8)).each(shape -> shape.scaled(0.7).rounded());
    add("ties-zeros-4d")
        .cluster(900, gaussian(4).at(1, 1, 1, 1).censored())
        .cluster(700, gaussian(4).at(7, 1, 1, 5).censored())
        .cluster(500, gaussian(4).at(1, 7, 5, 1).censored());
    add("irrelevant-2+8d").scatter(4, 500, 6, gaussian(2)).each(s -> s.beside(uniform(8)));
    add("irrelevant-4+60d").scatter(4, 600, 7, gaussian(4)).each(s -> s.beside(gaussian(60)));
  }

  private void curved() {
    add("curved-rings")
        .cluster(300, gaussian(2).scaled(0.15))
        .cluster(900, arc(0, 1, 1.5, 1.5, 0.1))
        .cluster(1800, arc(0, 1, 3, 3, 0.1));
    add("curved-moons")
        .cluster(1000, arc(0, 0.5, 1, 1, 0.07))
        .cluster(1000, arc(0.5, 1, 1, 1, 0.07).at(1, 0.5));
    add("curved-spirals")
        .cluster(1500, arc(0, 1.25, 1, 6, 0.15))
        .cluster(1500, arc(0.5, 1.75, 1, 6, 0.15));
    Shape ring = arc(0, 1, 1, 1, 0.08);
    Shape thickness = gaussian(1).scaled(0.08);
    add("curved-links-3d")
        .cluster(800, ring.beside(thickness))
        .cluster(800, thickness.beside(ring).at(0, 1));
  }

  /** A randomly turned Gaussian whose deviations fall as 1, 1/2, 1/3... of the longest, to 1. */
  private static Shape stretched(int columns, double longest, Random random) {
    double[] deviations =
        IntStream.rangeClosed(1, columns)
            .mapToDouble(j -> j == columns ? 1 : Math.max(1, longest / j))
            .toArray();
    return gaussian(columns).scaled(deviations).rotated(random);
  }

  private Draft add(String name) {
    Draft draft = new Draft(name, seed);
    drafts.add(draft);
    return draft;
  }

  private List<Problem> draw() {
    return drafts.stream().map(Draft::draw).toList();
  }
}
