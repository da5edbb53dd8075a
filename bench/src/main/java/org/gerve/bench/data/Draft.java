package org.gerve.bench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.util.MathArrays;

/** A problem being put together. Its rows depend on its name and the seed, and on nothing else. */
final class Draft {
  private record Part(int label, int size, Shape shape) {}

  private final String name;
  private final Random random;
  private final List<Part> parts = new ArrayList<>();

  Draft(String name, long seed) {
    this.name = name;
    // Random's algorithms are the same on every JDK, but its streams for nearby seeds start alike.
    this.random = new Random(new SplittableRandom(seed).nextLong() ^ name.hashCode());
  }

  Random random() {
    return random;
  }

  Draft cluster(int size, Shape shape) {
    parts.add(new Part(parts.size() + 1, size, shape));
    return this;
  }

  /** Adds clusters of one size and shape; see the other form. */
  Draft scatter(int clusters, int size, double gap, Shape shape) {
    return scatter(clusters, c -> size, gap, c -> shape);
  }

  /** Adds clusters at random centres, each {@code gap} from an earlier one and no nearer to any. */
  Draft scatter(int clusters, IntUnaryOperator size, double gap, IntFunction<Shape> shape) {
    int columns = shape.apply(0).draw(random).length;
    List<double[]> centres = new ArrayList<>();
    centres.add(new double[columns]);
    while (centres.size() < clusters) {
      double[] step = Shape.withLength(Shape.gaussian(columns).draw(random), gap);
      double[] centre = MathArrays.ebeAdd(centres.get(random.nextInt(centres.size())), step);
      if (centres.stream().allMatch(other -> MathArrays.distance(centre, other) > 0.999 * gap)) {
        centres.add(centre);
      }
    }
    for (int c = 0; c < clusters; c++) {
      cluster(size.applyAsInt(c), shape.apply(c).at(centres.get(c)));
    }
    return this;
  }

  /** Changes every cluster added so far. */
  Draft each(UnaryOperator<Shape> change) {
    parts.replaceAll(part -> new Part(part.label(), part.size(), change.apply(part.shape())));
    return this;
  }

  /** Adds noise rows, uniform over a box that reaches {@code margin} beyond the clusters. */
  Draft background(int size, double margin) {
    List<double[]> probes = new ArrayList<>();
    for (Part part : parts) {
      for (int i = 0; i < 20; i++) {
        probes.add(part.shape().draw(random));
      }
    }
    double[] middle = new double[probes.get(0).length];
    double[] reach = new double[middle.length];
    for (int j = 0; j < middle.length; j++) {
      int column = j;
      var range = probes.stream().mapToDouble(row -> row[column]).summaryStatistics();
      middle[j] = (range.getMax() + range.getMin()) / 2;
      reach[j] = (range.getMax() - range.getMin()) / 2 + margin;
    }
    parts.add(new Part(Problem.NOISE, size, Shape.uniform(middle.length).scaled(reach).at(middle)));
    return this;
  }

  /** Draws the rows, in random order. */
  Problem draw() {
    List<Part> owners = new ArrayList<>();
    parts.forEach(part -> owners.addAll(Collections.nCopies(part.size(), part)));
    Collections.shuffle(owners, random);
    double[][] rows = new double[owners.size()][];
    Arrays.setAll(rows, i -> owners.get(i).shape().draw(random));
    return new Problem(name, rows, owners.stream().mapToInt(Part::label).toArray());
  }
}
