package org.gerve.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.gerve.input.GerveException;
import org.gerve.input.Grammar;
import org.gerve.input.Settings;
import org.gerve.input.Start;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.KMeans;
import org.gerve.internal.mixture.KdTree;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Frame;

/** Where the components' means start. */
public final class Starts {
  private final Settings settings;
  private final Frame frame;
  private final List<double[]> dense;

  /**
   * The starts that the settings ask for.
   *
   * @param dense the dense points, if the caller has found them and they are the automatic start
   */
  Starts(Settings settings, Frame frame, List<double[]> dense) {
    this.settings = settings;
    this.frame = frame;
    this.dense = dense;
  }

  /** The means that the settings give, if any. */
  public Optional<List<double[]>> given() {
    return settings.find(Settings.START_MEANS).map(this::parse);
  }

  private List<double[]> parse(String text) {
    List<double[]> means = new ArrayList<>();
    for (double[] row : Grammar.numbers(text)) {
      if (row.length != frame.width()) {
        throw new GerveException(
            "A mean in start.means has %s numbers but the data has %s columns. Give one per column."
                .formatted(row.length, frame.width()));
      }
      double[] mean = new double[frame.dimension() + frame.depth()];
      frame.toPoint(row, mean);
      means.add(mean);
    }
    if (settings.get(Settings.START) != Start.AUTO
        || settings.find(Settings.K).filter(k -> k != means.size()).isPresent()) {
      throw new GerveException(
          "start.means gives %s means, which contradicts start or k. Leave those two on auto."
              .formatted(means.size()));
    }
    return means;
  }

  /**
   * Up to k means.
   *
   * @param quantised k-means cells of the points
   * @param variance the components' floor, at which density is judged
   */
  List<double[]> choose(
      Points points, int k, KMeans quantised, double variance, Seed seed, Workers workers) {
    return switch (settings.get(Settings.START)) {
      case KMEANS -> quantised.centers();
      case KMEANSPP -> KMeans.spreadOut(points, k, seed, workers);
      case UNIFORM -> uniform(points, k, seed.random());
      case DENSE ->
          dense.isEmpty()
              ? DensePoints.find(KdTree.of(points), k, Math.sqrt(variance), workers)
              : dense;
      case AUTO -> given().orElse(dense.isEmpty() ? quantised.centers() : dense);
    };
  }

  private List<double[]> uniform(Points points, int k, SplittableRandom random) {
    Box box =
        settings
            .find(Settings.START_BOX)
            .map(text -> Box.parse(Settings.START_BOX, text, frame))
            .orElseGet(() -> Box.around(points));
    List<double[]> means = new ArrayList<>();
    while (means.size() < k) {
      means.add(box.draw(random));
    }
    return means;
  }
}
