package org.gerve.internal.cluster;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.internal.anneal.Box;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Order;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;

/**
 * Finds a flat density that fills the data's whole box under its peaks. Places drawn evenly from
 * the box then nearly all see that one density, while between clusters they would see a void.
 */
final class FlatBackground {
  private static final int PROBES = 128;

  /** Fewer rows cannot tell a flat density from wide clusters. */
  private static final int FEWEST_ROWS = 500;

  /** This share of the probes must lie within so many nats of their median. */
  private static final double FILLED = 0.7;

  private static final double LEVEL = 0.6;

  /** Rows this many nats above the background are a peak's; enough must be twice as far above. */
  private static final double ABOVE = 1;

  private static final double LEAST_SHARE = 0.05;

  private FlatBackground() {}

  /** The points of the background, if there is one. */
  static BitSet of(NeighbourGraph graph, Seed seed, Workers workers) {
    BitSet background = new BitSet();
    if (graph.size() < FEWEST_ROWS) {
      return background;
    }
    double[] probed = probe(graph, seed, workers.kernel());
    double level = Order.select(probed.clone(), PROBES / 2);
    if (DoubleStream.of(probed).filter(log -> Math.abs(log - level) < LEVEL).count()
        < FILLED * PROBES) {
      return background;
    }
    double flat = 0;
    double high = 0;
    for (int i = 0; i < graph.size(); i++) {
      double above = graph.logDensities()[i] - level;
      background.set(i, above < ABOVE);
      flat += above < LEVEL ? graph.points().weight(i) : 0;
      high += above > 2 * ABOVE ? graph.points().weight(i) : 0;
    }
    return Math.min(flat, high) >= LEAST_SHARE * graph.points().total() ? background : new BitSet();
  }

  /** The log density at even draws from the box, on the scale of the graph's. */
  private static double[] probe(NeighbourGraph graph, Seed seed, Kernel kernel) {
    Points points = graph.points();
    Box box = Box.around(points);
    SplittableRandom random = seed.random();
    List<double[]> places = Stream.generate(() -> box.draw(random)).limit(PROBES).toList();
    NearestNeighbours near = NearestNeighbours.of(places, graph.tiled(), graph.near().k(), kernel);
    return IntStream.range(0, PROBES)
        .mapToDouble(p -> NeighbourGraph.logDensity(p, near, points, graph.dimension()))
        .toArray();
  }
}
