package org.gerve.bench.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** The paper's test density: three equal round Gaussians at the corners of a triangle. */
public record Triangle(double variance) {
  private static final double[][] CORNERS = {
    {0, 1}, {Math.cos(Math.PI / 6), -0.5}, {-Math.cos(Math.PI / 6), -0.5}
  };

  /** Independent draws, so that the clusters' sizes vary as the bootstrap expects. */
  public Problem sample(int rows, long seed) {
    Draft draft = new Draft("triangle", seed);
    int[] sizes = new int[CORNERS.length];
    IntStream.range(0, rows).forEach(i -> sizes[draft.random().nextInt(sizes.length)]++);
    for (int c = 0; c < sizes.length; c++) {
      draft.cluster(sizes[c], Shape.gaussian(2).scaled(Math.sqrt(variance)).at(CORNERS[c]));
    }
    return draft.draw();
  }

  /** The density's modes, which lie a little inside the corners. */
  public double[][] modes() {
    return Arrays.stream(CORNERS).map(this::climb).toArray(double[][]::new);
  }

  private double[] climb(double[] start) {
    double[] point = start;
    for (int step = 0; step < 1000; step++) {
      double[] sum = new double[2];
      double total = 0;
      for (double[] corner : CORNERS) {
        double weight = Math.exp(-Math.pow(MathArrays.distance(point, corner), 2) / (2 * variance));
        sum = MathArrays.ebeAdd(sum, MathArrays.scale(weight, corner));
        total += weight;
      }
      point = MathArrays.scale(1 / total, sum);
    }
    return point;
  }
}
