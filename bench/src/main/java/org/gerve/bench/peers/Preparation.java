package org.gerve.bench.peers;

import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.gerve.bench.data.Problem;

/** What a practised user does to a table before a clusterer that takes only a few numbers. */
final class Preparation {
  private static final int SPARE_DIRECTIONS = 10;
  private static final int POWER_STEPS = 4;

  private Preparation() {}

  /** A column for each category, none of which a missing one has; a missing number is the mean. */
  static double[][] oneHot(Problem problem) {
    int[] starts = new int[problem.columns() + 1];
    for (int j = 0; j < problem.columns(); j++) {
      starts[j + 1] = starts[j] + problem.categories().getOrDefault(j, List.of("number")).size();
    }
    double[] mean = problem.mean();
    double[][] rows = new double[problem.rows().length][starts[problem.columns()]];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < mean.length; j++) {
        double cell = problem.rows()[i][j];
        if (!problem.isNominal(j)) {
          rows[i][starts[j]] = Double.isNaN(cell) ? mean[j] : cell;
        } else if (!Double.isNaN(cell)) {
          rows[i][starts[j] + (int) cell] = 1;
        }
      }
    }
    return rows;
  }

  /**
   * The first principal components of rows that have more columns than that, by the randomised
   * subspace iteration of Halko, Martinsson and Tropp (2011), Finding structure with randomness,
   * SIAM Review 53:217-288.
   */
  static double[][] components(double[][] rows, int most) {
    if (rows[0].length <= most) {
      return rows;
    }
    DMatrixRMaj centred = new DMatrixRMaj(rows);
    double[] mean = new Problem("rows", rows, new int[rows.length]).mean();
    Arrays.setAll(centred.data, at -> centred.data[at] - mean[at % mean.length]);
    int rank = Math.min(most + SPARE_DIRECTIONS, Math.min(rows.length, mean.length));
    DMatrixRMaj axes =
        RandomMatrices_DDRM.rectangleGaussian(mean.length, rank, 0, 1, new Random(1));
    for (int step = 0; step < POWER_STEPS; step++) {
      axes = orthonormal(multTransA(centred, orthonormal(mult(centred, axes, null)), null));
    }
    return Arrays.stream(mult(centred, axes, null).get2DData())
        .map(scores -> Arrays.copyOf(scores, Math.min(most, rank)))
        .toArray(double[][]::new);
  }

  /** The left singular vectors of a tall matrix, the strongest first. */
  private static DMatrixRMaj orthonormal(DMatrixRMaj tall) {
    DMatrixRMaj vectors = new DMatrixRMaj(1, 1);
    if (!SingularOps_DDRM.svd(tall, vectors, new DGrowArray(), null)) {
      throw new IllegalStateException("The principal components did not converge.");
    }
    return vectors;
  }
}
