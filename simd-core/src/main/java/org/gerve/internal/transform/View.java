package org.gerve.internal.transform;

import java.util.Arrays;
import java.util.Optional;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The map from a row to the point that is searched, and back to where modes are sought.
 *
 * <p>The <i>measured</i> axes are the frame's or, in wide data, the subspace's. The searched axes
 * are those too, but warped, and with each cyclic one bent into a circle: its cosine stays in its
 * place, and the sines follow. Last come the axes of the categories. A globe's plane may be bent
 * into space in the same way.
 *
 * @param factors all that describe the clusters; the embedding's are some of them
 */
public record View(
    Features features, @Nullable Subspace subspace, Embedding embedding, Factors factors) {
  /** The view that searches a frame's own axes. */
  public static View plain(Frame frame) {
    Embedding none = Embedding.none(frame.width());
    return new View(Features.plain(frame), null, none, none.factors());
  }

  public Frame frame() {
    return features.frame();
  }

  /** The number of measured axes. */
  public int measured() {
    return subspace == null ? frame().dimension() : subspace.dimension();
  }

  /** The number of searched axes. */
  public int dimension() {
    return measured() + frame().cycles() + frame().depth() + embedding.dimension();
  }

  /** The view that searches a globe in space, or in its plane. Any other view is its own. */
  public View withSolid(boolean inSpace) {
    if (frame().projection() instanceof Globe globe && globe.isSolid() != inSpace) {
      return plain(new Frame(new double[2], new double[] {1, 1}, globe.withSolid(inSpace)));
    }
    return this;
  }

  /**
   * Sets a row's point, with NaN where it is unknown.
   *
   * @param entries a buffer
   * @return the log of the factor that takes a density on the measured axes that the point has,
   *     warped, to one of the row's numbers in the user's units
   */
  public double observe(Row row, Features.Entries entries, double[] point) {
    Frame frame = frame();
    double logFactor;
    if (subspace == null) {
      logFactor = features.read(row, point);
    } else {
      features.read(row, entries);
      logFactor = entries.logFactor + subspace.reduce(entries, point);
      if (entries.missing == frame.dimension() - frame.cycles()) {
        Arrays.fill(point, 0, measured(), Double.NaN);
      }
    }
    for (int a = 0; a < frame.cycles(); a++) {
      turn(point, a, frame.coordinate(a, row.cells()[frame.column(a)]));
    }
    embedding.place(row, point);
    return logFactor;
  }

  /** Puts a point on a circle, at a coordinate of the cyclic axis. */
  void turn(double[] point, int axis, double x) {
    double radius = frame().radius(axis);
    point[axis] = radius * Math.cos(x / radius);
    point[measured() + axis] = radius * Math.sin(x / radius);
  }

  /** A point's angle on the circle of a cyclic axis. */
  public double angle(double[] point, int axis) {
    return Math.atan2(point[measured() + axis], point[axis]);
  }

  /** The warp between a measured axis and the searched one. */
  Warp warp(int axis) {
    return subspace == null ? features.warps().get(axis) : Warp.NONE;
  }

  /** Sets the measured coordinates of a point. A cyclic one is taken nearest to another's. */
  public void measure(double[] point, double[] near, double[] into) {
    Frame frame = frame();
    Globe solid = frame.solid();
    if (solid != null) {
      System.arraycopy(solid.flatten(point), 0, into, 0, 2);
      return;
    }
    for (int a = 0; a < into.length; a++) {
      into[a] =
          a < frame.cycles()
              ? frame.unwound(a, angle(point, a) * frame.radius(a), near[a])
              : warp(a).invert(point[a]);
    }
  }

  /** The measured coordinates of a point. */
  public double[] measure(double[] point) {
    double[] place = new double[measured()];
    measure(point, new double[place.length], place);
    return place;
  }

  /** A shape on the measured axes, to first order about its mean. */
  public Gaussian measure(Gaussian shape) {
    double[] mean = measure(shape.mean());
    double[][] covariance = measure(shape.mean(), shape.covariance(), 1);
    double[] variances = Algebra.diagonal(covariance);
    return (shape.isDiagonal() && frame().solid() == null
            ? Optional.<Gaussian>empty()
            : Gaussian.tryFull(mean, covariance))
        .orElseGet(() -> Gaussian.diagonal(mean, variances));
  }

  /** A covariance (power 1) or a curvature (power -1) about a point, on the measured axes. */
  public double[][] measure(double[] point, double[][] matrix, int power) {
    Globe solid = frame().solid();
    if (solid != null) {
      return solid.flatten(point, matrix, power);
    }
    double[][] tangents = new double[measured()][dimension()];
    for (int a = 0; a < tangents.length; a++) {
      if (a < frame().cycles()) {
        tangents[a][a] = -Math.sin(angle(point, a));
        tangents[a][measured() + a] = Math.cos(angle(point, a));
      } else {
        tangents[a][a] = Math.pow(warp(a).slope(warp(a).invert(point[a])), -power);
      }
    }
    return tangents.length == 0 ? tangents : Algebra.sandwich(tangents, matrix);
  }

  /**
   * A log density at a point, on the measured axes. The others are integrated out as if it were a
   * Gaussian of the given covariance.
   */
  public double measure(double[] point, double logDensity, double[][] covariance) {
    double log = logDensity;
    for (int a = 0; a < measured(); a++) {
      log += Math.log(warp(a).slope(warp(a).invert(point[a])));
    }
    for (int a = measured(); a < dimension(); a++) {
      log += Math.log(2 * Math.PI * covariance[a][a] + Double.MIN_NORMAL) / 2;
    }
    return log;
  }

  /** The numeric cells that stand for a point. */
  public double[] toRow(double[] point) {
    return frame().toRow(lift(measure(point)));
  }

  /** The point of the frame that stands for a place on the measured axes. */
  public double[] lift(double[] place) {
    if (subspace == null) {
      return place;
    }
    double[] lifted = subspace.lift(place);
    Arrays.setAll(lifted, a -> features.invert(a, lifted[a]));
    return lifted;
  }
}
