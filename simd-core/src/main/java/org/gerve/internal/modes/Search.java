package org.gerve.internal.modes;

import java.util.List;
import java.util.Optional;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.fit.Planner;
import org.gerve.internal.points.Points;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;

/** A finished search for modes. It numbers its clusters from 0, in an order of its own. */
public interface Search {
  /** How many components survive pruning, and how many modes merging, at a temperature. */
  record Resolved(double logTemperature, int components, int modes) {}

  /** The annealing behind the modes. */
  Planner.Fitted fitted();

  /** The rule that labels rows. */
  Partition partition();

  /** A mixture that describes the rows, if the search has fitted one. */
  default Optional<List<Piece>> density() {
    return Optional.empty();
  }

  /** The mode of a cluster, given the rows that it was assigned. */
  Climber.Peak locate(int cluster, Points members, Workers workers);

  /** The weight of all rows within a hotspot's radius; empty for a cluster. */
  default Optional<Double> count(int cluster) {
    return Optional.empty();
  }

  /** Whether the search ended with its modes at rest. */
  boolean converged();

  /** The modes found again in one bootstrap resample. Safe to call from several threads. */
  List<double[]> refit(List<Cluster> baseline, Seed seed, Workers worker);

  /** Roughly the multiply-adds of one refit. */
  double refitWork();

  /** The curve by which the stopping temperature was chosen, if it was. */
  default List<Resolved> elbow() {
    return List.of();
  }

  default List<String> notes() {
    return List.of();
  }
}
