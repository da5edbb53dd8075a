package org.gerve.bench.data;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.gerve.input.Dataset;

/** Densities whose modes are known exactly, in any number of columns from two on. */
public enum KnownModes {
  /** The paper's triangle, and noise of the same variance in the other columns. */
  TRIANGLE {
    @Override
    public double[][] modes(int columns) {
      return Arrays.stream(new Triangle(TRIANGLE_VARIANCE).modes())
          .map(mode -> Arrays.copyOf(mode, columns))
          .toArray(double[][]::new);
    }

    @Override
    double[] draw(int columns, Random random) {
      double[] row = noise(columns, Math.sqrt(TRIANGLE_VARIANCE), random);
      double angle = 2 * Math.PI * random.nextInt(3) / 3;
      row[0] += Math.sin(angle);
      row[1] += Math.cos(angle);
      return row;
    }
  },

  /** Two clusters far apart, with a gamma of shape 2 in every column. */
  GAMMA {
    @Override
    public double[][] modes(int columns) {
      double[][] modes = {filled(columns, 1), filled(columns, 1)};
      modes[1][0] += GAMMA_GAP;
      return modes;
    }

    @Override
    double[] draw(int columns, Random random) {
      double[] row = new double[columns];
      Arrays.setAll(row, j -> random.nextExponential() + random.nextExponential());
      row[0] += GAMMA_GAP * random.nextInt(2);
      return row;
    }
  },

  /** One cluster, log-normal in every column. */
  LOG_NORMAL {
    @Override
    public double[][] modes(int columns) {
      return new double[][] {filled(columns, Math.exp(-LOG_DEVIATION * LOG_DEVIATION))};
    }

    @Override
    double[] draw(int columns, Random random) {
      return Arrays.stream(noise(columns, LOG_DEVIATION, random)).map(Math::exp).toArray();
    }
  },

  /** Two unit Gaussians three deviations apart. */
  OVERLAP {
    @Override
    public double[][] modes(int columns) {
      // The slope of the mixture is zero where x = a tanh(a x).
      double x = HALF_GAP;
      for (int step = 0; step < 100; step++) {
        x = HALF_GAP * Math.tanh(HALF_GAP * x);
      }
      double[][] modes = new double[2][columns];
      modes[0][0] = -x;
      modes[1][0] = x;
      return modes;
    }

    @Override
    double[] draw(int columns, Random random) {
      double[] row = noise(columns, 1, random);
      row[0] += random.nextBoolean() ? HALF_GAP : -HALF_GAP;
      return row;
    }
  };

  private static final double TRIANGLE_VARIANCE = 0.1;
  private static final double GAMMA_GAP = 20;
  private static final double LOG_DEVIATION = 0.75;
  private static final double HALF_GAP = 1.5;

  public abstract double[][] modes(int columns);

  abstract double[] draw(int columns, Random random);

  /** Independent rows. */
  public Dataset sample(int rows, int columns, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    return Dataset.of(
        Stream.generate(() -> draw(columns, random)).limit(rows).toArray(double[][]::new));
  }

  private static double[] noise(int columns, double deviation, Random random) {
    double[] row = new double[columns];
    Arrays.setAll(row, j -> deviation * random.nextGaussian());
    return row;
  }

  private static double[] filled(int columns, double value) {
    double[] row = new double[columns];
    Arrays.fill(row, value);
    return row;
  }
}
