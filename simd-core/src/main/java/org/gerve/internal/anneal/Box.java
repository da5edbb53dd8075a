package org.gerve.internal.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gerve.input.GerveException;
import org.gerve.input.Grammar;
import org.gerve.input.Setting;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Frame;

/** An axis-parallel box in the working space. */
public final class Box {
  private final double[] low;
  private final double[] high;

  Box(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  /** The smallest box around the points. */
  public static Box around(Points points) {
    double[] low = points.point(0);
    double[] high = points.point(0);
    for (int t = 0; t < points.tiles(); t++) {
      for (int a = 0; a < low.length; a++) {
        for (double x : points.tile(t)[a]) {
          low[a] = x < low[a] ? x : low[a];
          high[a] = x > high[a] ? x : high[a];
        }
      }
    }
    return new Box(low, high);
  }

  /** The box that a setting gives in the data's units. */
  static Box parse(Setting<String> setting, String text, Frame frame) {
    double[][] pairs = Grammar.numbers(text);
    if ((pairs.length != 1 && pairs.length != frame.width())
        || Arrays.stream(pairs).anyMatch(pair -> pair.length != 2 || pair[0] >= pair[1])) {
      throw new GerveException(
          "The setting '%s' cannot be '%s'. Give low,high once, or for each of the %s columns with semicolons between."
              .formatted(setting, text, frame.width()));
    }
    double[][] corners = new double[2][frame.dimension()];
    for (int side = 0; side < 2; side++) {
      double[] row = new double[frame.width()];
      for (int j = 0; j < row.length; j++) {
        row[j] = pairs[j % pairs.length][side];
      }
      frame.toPoint(row, corners[side]);
    }
    return new Box(corners[0], corners[1]);
  }

  Box widened(double margin) {
    return new Box(
        Arrays.stream(low).map(x -> x - margin).toArray(),
        Arrays.stream(high).map(x -> x + margin).toArray());
  }

  /** Whether the ball about a point lies inside. */
  public boolean holds(double[] center, double radius) {
    for (int a = 0; a < low.length; a++) {
      if (center[a] - radius < low[a] || center[a] + radius > high[a]) {
        return false;
      }
    }
    return true;
  }

  /** Sets to zero the values of those points of a tile that lie outside. */
  void zeroOutside(double[][] tile, double[] values) {
    for (int a = 0; a < low.length; a++) {
      double[] column = tile[a];
      for (int i = 0; i < values.length; i++) {
        if (column[i] < low[a] || column[i] > high[a]) {
          values[i] = 0;
        }
      }
    }
  }

  /** The nearest point inside. */
  public double[] project(double[] point) {
    double[] inside = new double[point.length];
    for (int a = 0; a < inside.length; a++) {
      inside[a] = Math.max(low[a], Math.min(high[a], point[a]));
    }
    return inside;
  }

  public double[] draw(SplittableRandom random) {
    double[] point = new double[low.length];
    Arrays.setAll(point, a -> low[a] + random.nextDouble() * (high[a] - low[a]));
    return point;
  }
}
