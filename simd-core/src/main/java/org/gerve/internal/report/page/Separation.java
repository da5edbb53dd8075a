package org.gerve.internal.report.page;

import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/**
 * Finds planes on which clusters lie apart. Fisher's discriminant plane favours the pairs that are
 * far apart anyway, so here the pairs that a plane crowds get more weight, and the plane is found
 * again. Each further plane serves the pairs that the earlier ones left crowded.
 */
final class Separation {
  private static final int MOST_PLANES = 3;
  private static final int ROUNDS = 20;

  /** Clusters closer than 4 standard deviations run into each other on the page. */
  private static final double CLEAR = 4 * 4;

  /** A further plane must bring the crowding down to this share. */
  private static final double WORTH_A_PLANE = 0.85;

  /** Lets the widest spread choose the directions that too few modes leave open. */
  private static final double TIE_BREAK = 1e-4;

  private final DMatrixRMaj whitener;
  private final double[] variances;

  /** One row per mode, in coordinates in which the clusters are round and of unit spread. */
  private final DMatrixRMaj modes;

  /** Per pair: crowding matters more between large clusters, which fill more of the picture. */
  private final double[] importance;

  private Separation(DMatrixRMaj scaledModes, double[] shares, DMatrixRMaj deviations) {
    int d = deviations.numCols;
    DMatrixRMaj within = multTransA(deviations, deviations, null);
    CommonOps_DDRM.divide(within, deviations.numRows);
    for (int a = 0; a < d; a++) {
      // With few rows per column, a direction of little spread is luck; the ridge discounts it.
      within.add(a, a, 0.05 + (double) d / deviations.numRows);
    }
    variances = new double[d];
    whitener = leading(within, variances);
    CommonOps_DDRM.divideCols(whitener, Arrays.stream(variances).map(Math::sqrt).toArray());
    modes = mult(scaledModes, whitener, null);
    importance =
        IntStream.range(0, modes.numRows)
            .boxed()
            .flatMapToDouble(
                a -> Arrays.stream(shares, 0, a).map(share -> Math.sqrt(share * shares[a])))
            .toArray();
  }

  /**
   * Up to three planes, each as two columns of weights.
   *
   * @param modes one row per mode, standardised
   * @param shares of the rows, per mode
   * @param deviations of the data's rows from their modes, on the same scale
   */
  static List<DMatrixRMaj> planes(DMatrixRMaj modes, double[] shares, DMatrixRMaj deviations) {
    return new Separation(modes, shares, deviations).planes();
  }

  private List<DMatrixRMaj> planes() {
    List<DMatrixRMaj> planes = new ArrayList<>();
    double[] shown = new double[importance.length];
    while (planes.size() < MOST_PLANES) {
      DMatrixRMaj plane = bestPlane(shown);
      double[] now = squaredGaps(mult(modes, plane, null));
      boolean helps =
          Arrays.stream(shown).anyMatch(gap -> gap < CLEAR)
              && crowding(now, shown) < WORTH_A_PLANE * crowding(shown, shown);
      if (!helps && !planes.isEmpty()) {
        break;
      }
      Arrays.setAll(shown, p -> Math.max(shown[p], now[p]));
      planes.add(upright(mult(whitener, plane, null)));
    }
    return planes;
  }

  private DMatrixRMaj bestPlane(double[] shown) {
    double[] full = squaredGaps(modes);
    double[] apart = full;
    double[] weights = new double[full.length];
    DMatrixRMaj best = plane(weights);
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      // Weights add up over the rounds; replacing them would swing between two planes.
      for (int p = 0; p < weights.length; p++) {
        weights[p] +=
            importance[p]
                * Math.min(Math.pow(crowding(apart[p] + shown[p]), 2), CLEAR / (1 + full[p]));
      }
      DMatrixRMaj plane = plane(weights);
      apart = squaredGaps(mult(modes, plane, null));
      double total = crowding(apart, shown);
      if (total < least) {
        least = total;
        best = plane;
      }
    }
    return best;
  }

  /** How crowded the pairs are, each in the picture that shows it best. */
  private double crowding(double[] apart, double[] shown) {
    return IntStream.range(0, apart.length)
        .mapToDouble(p -> importance[p] * crowding(Math.max(apart[p], shown[p])))
        .sum();
  }

  private static double crowding(double squaredGap) {
    return 1 / (1 + 2 * squaredGap / CLEAR);
  }

  /** The plane with the largest weighted sum of squared gaps, which is M' L M for a Laplacian L. */
  private DMatrixRMaj plane(double[] weights) {
    DMatrixRMaj laplacian = new DMatrixRMaj(modes.numRows, modes.numRows);
    for (int a = 0, p = 0; a < modes.numRows; a++) {
      for (int b = 0; b < a; b++, p++) {
        laplacian.add(a, a, weights[p]);
        laplacian.add(b, b, weights[p]);
        laplacian.set(a, b, -weights[p]);
        laplacian.set(b, a, -weights[p]);
      }
    }
    DMatrixRMaj scatter = multTransA(modes, mult(laplacian, modes, null), null);
    double size = Math.max(CommonOps_DDRM.trace(scatter), 1e-100);
    for (int a = 0; a < variances.length; a++) {
      scatter.add(a, a, TIE_BREAK * size * variances[a] / variances[0]);
    }
    return leading(scatter, new double[2]);
  }

  /** The squared distance of each pair of rows, in the order (1, 0), (2, 0), (2, 1) and so on. */
  private static double[] squaredGaps(DMatrixRMaj points) {
    double[] gaps = new double[points.numRows * (points.numRows - 1) / 2];
    for (int a = 0, p = 0; a < points.numRows; a++) {
      for (int b = 0; b < a; b++, p++) {
        for (int j = 0; j < points.numCols; j++) {
          gaps[p] += Math.pow(points.get(a, j) - points.get(b, j), 2);
        }
      }
    }
    return gaps;
  }

  /** Fills in the largest eigenvalues, and returns their eigenvectors as columns. */
  private static DMatrixRMaj leading(DMatrixRMaj symmetric, double[] values) {
    var eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    int d = symmetric.numRows;
    if (!eigen.decompose(symmetric.copy())) {
      // Any plane is a true picture, only a less telling one.
      Arrays.fill(values, 1);
      return CommonOps_DDRM.identity(d, values.length);
    }
    List<Integer> order =
        IntStream.range(0, d)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -eigen.getEigenvalue(a).real))
            .toList();
    DMatrixRMaj vectors = new DMatrixRMaj(d, values.length);
    for (int c = 0; c < values.length; c++) {
      values[c] = eigen.getEigenvalue(order.get(c)).real;
      CommonOps_DDRM.insert(eigen.getEigenVector(order.get(c)), vectors, 0, c);
    }
    return vectors;
  }

  /** Turns each direction so that its heaviest column grows along it. */
  private static DMatrixRMaj upright(DMatrixRMaj plane) {
    DMatrixRMaj most = CommonOps_DDRM.maxCols(plane, null);
    DMatrixRMaj least = CommonOps_DDRM.minCols(plane, null);
    double[] signs = new double[plane.numCols];
    Arrays.setAll(signs, c -> most.get(c) >= -least.get(c) ? 1 : -1);
    CommonOps_DDRM.multCols(plane, signs);
    return plane;
  }
}
