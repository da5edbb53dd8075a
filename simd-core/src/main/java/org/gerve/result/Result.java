package org.gerve.result;

import java.util.List;
import org.gerve.input.Internal;

/** A fitted model together with what only the fit knows: each row's label and the trace. */
public final class Result {
  private final Model model;
  private final int[] clusters;
  private final float[] probabilities;
  private final Trace trace;
  private final List<double[]> points;

  @Internal
  public Result(Model model, int[] clusters, float[] probabilities, Trace trace) {
    this(model, clusters, probabilities, trace, List.of());
  }

  @Internal
  public Result(
      Model model, int[] clusters, float[] probabilities, Trace trace, List<double[]> points) {
    this.points = points;
    this.model = model;
    this.clusters = clusters;
    this.probabilities = probabilities;
    this.trace = trace;
  }

  /** The model, which holds no rows. {@link Model#probabilities} gives soft labels. */
  public Model model() {
    return model;
  }

  /** The cluster of a row, or {@link Model#UNCLUSTERED}. */
  public int cluster(int row) {
    return clusters[row];
  }

  /** The cluster of every row. */
  public int[] clusters() {
    return clusters.clone();
  }

  /** The probability of a row's cluster, to seven digits; 0 if it has none. */
  public double probability(int row) {
    return probabilities[row];
  }

  /** A cluster's mode on the axes that were searched, of which there must be some. */
  @Internal
  public double[] searchedMode(int cluster) {
    return points.get(cluster).clone();
  }

  /** The course of the annealing. */
  public Trace trace() {
    return trace;
  }
}
