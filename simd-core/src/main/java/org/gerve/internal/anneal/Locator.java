package org.gerve.internal.anneal;

import java.util.Arrays;
import org.gerve.internal.anneal.Climber.Peak;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;

/**
 * Finds a cluster's mode with a bandwidth of its own. A wide kernel in the cluster's shape is the
 * most precise for a symmetric cluster, but drifts to the mean of a skewed one. So the kernel
 * narrows for as long as the narrower one pulls the mode away by more than its own noise: the more
 * rows, the narrower it gets. The rule is from Lepski (1991), On a problem of adaptive estimation
 * in Gaussian white noise, Theory of Probability and its Applications 35:454-466.
 */
public final class Locator {
  /** The first kernel keeps this share of a Gaussian cluster's rows as its effective sample. */
  private static final double FIRST_SHARE = 0.75;

  private static final double NARROWING = 0.5;
  private static final int MOST_NARROWINGS = 12;
  private static final double LEAST_ROWS_PER_DIMENSION = 10;
  private static final double TOLERANCE = 0.01;

  private Locator() {}

  public static Peak locate(Points members, Gaussian shape, double[] steps, Workers workers) {
    int d = shape.dimension();
    double width = 1 / Math.sqrt(1 - Math.pow(FIRST_SHARE, 2.0 / d)) - 1;
    Peak peak = Climber.climb(members, kernel(shape, width, steps), TOLERANCE, workers);
    for (int narrowing = 0; narrowing < MOST_NARROWINGS; narrowing++) {
      width *= NARROWING;
      Gaussian narrower = kernel(shape.at(peak.location()), width, steps);
      if (!pullsAway(members, narrower, workers)) {
        break;
      }
      peak = Climber.climb(members, narrower, TOLERANCE, workers);
    }
    return peak;
  }

  /** Half a measuring step is added in each direction, so that ties make no peak. */
  private static Gaussian kernel(Gaussian shape, double width, double[] steps) {
    double[] blur = new double[steps.length];
    Arrays.setAll(blur, a -> steps[a] * steps[a] / 4);
    return shape.scaled(width, blur);
  }

  /** Whether the mean shift is larger than sampling noise explains. */
  private static boolean pullsAway(Points members, Gaussian kernel, Workers workers) {
    int d = kernel.dimension();
    DataTerm term = DataTerm.of(members, kernel, false, workers);
    // The squared kernel is the kernel of half the covariance, so its sum gives the noise.
    Gaussian squared = kernel.scaled(0.5, new double[d]);
    DataTerm noise = DataTerm.of(members, squared, false, workers);
    if (term.isEmpty() || noise.isEmpty()) {
      return false;
    }
    double logRows = 2 * (term.logSum() - kernel.logPeak()) - (noise.logSum() - squared.logPeak());
    double rows = Math.exp(logRows) * members.size() / members.total();
    double[] shift = Algebra.minus(term.moments().mean(), kernel.mean());
    double local = 0;
    for (int a = 0; a < d; a++) {
      local += noise.moments().variance(a) / kernel.covariance(a, a) / d;
    }
    // Without a pull the score is at most χ² with d degrees of freedom, times the local variance.
    double score = rows * Algebra.dot(shift, kernel.solve(shift));
    return rows >= LEAST_ROWS_PER_DIMENSION * (d + 2)
        && score > local * (d + 2 * Math.sqrt(2.0 * d));
  }
}
