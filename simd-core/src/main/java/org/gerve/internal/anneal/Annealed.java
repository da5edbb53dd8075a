package org.gerve.internal.anneal;

import java.util.List;

/**
 * The end of an annealing run.
 *
 * @param logDensities per component, the log of mean q_k(x)
 * @param history a few hundred of the steps at most, ending with the last
 */
public record Annealed(
    Mixture mixture, List<Double> logDensities, boolean converged, List<Snapshot> history) {

  /** The mixture before a step, and its objective at that step's temperature. */
  public record Snapshot(int step, double logTemperature, double objective, List<double[]> means) {}

  public Snapshot last() {
    return history.get(history.size() - 1);
  }
}
