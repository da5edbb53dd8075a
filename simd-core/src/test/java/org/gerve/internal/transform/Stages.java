package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.gerve.Samples;
import org.gerve.input.Dataset;
import org.gerve.input.KernelChoice;
import org.gerve.input.Progress;
import org.gerve.internal.kernel.Kernels;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sample;
import org.gerve.internal.table.Table;

/** The inputs of single stages, made from rows with known classes and left unscaled. */
public final class Stages {
  private Stages() {}

  /** Workers that start no thread, and so need no closing. */
  public static Workers workers() {
    return new Workers(Kernels.choose(KernelChoice.SCALAR, 0), 1, Progress.NONE);
  }

  /** A table in the view that the default search would choose, under settings given as words. */
  public static Rows rows(Dataset data, String settings) {
    Table table = Table.read(data, new Seed(1), workers());
    return Rows.of(table, Samples.settings(settings), true, new Seed(1), workers());
  }

  public static Points points(double[][] rows) {
    Points points = new Points(rows.length, rows[0].length);
    for (int i = 0; i < rows.length; i++) {
      points.set(i, rows[i], 1, i);
    }
    return points;
  }

  public static Sample sample(Samples samples, Limit... limits) {
    Points points = points(samples.rows());
    int d = points.dimension();
    return new Sample(points, new Axes(Algebra.filled(d, 10), new double[d], List.of(limits)));
  }

  /** One piece for each class. */
  public static Pieces pieces(Samples samples) {
    return Pieces.of(sample(samples), samples.classes(), workers());
  }

  /** One piece for each value of a function of the rows. */
  public static Pieces pieces(Samples samples, ToIntFunction<double[]> group, Limit... limits) {
    int[] groups = Arrays.stream(samples.rows()).mapToInt(group).toArray();
    return Pieces.of(sample(samples, limits), groups, workers());
  }

  /** A point at a random angle, up to so many turns, on the circle of radius 1. */
  public static double[] onArc(Random random, double turns, double noise) {
    double angle = 2 * Math.PI * turns * random.nextDouble();
    double radius = random.nextGaussian(1, noise);
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
  }

  /** Which of so many equal sectors a point lies in. */
  public static int sector(double[] point, int sectors) {
    return Math.floorMod(
        (int) Math.floor(Math.atan2(point[1], point[0]) / (2 * Math.PI) * sectors), sectors);
  }
}
