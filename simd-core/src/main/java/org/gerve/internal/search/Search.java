package org.gerve.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.hotspots.Finding;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.transform.Rows;

/** A finished search for modes. It numbers its clusters from 0, in an order of its own. */
public sealed interface Search permits Search.OfPeaks, TreeSearch {
  /** A search whose modes are where the components ended, and that has no tree. */
  sealed interface OfPeaks extends Search permits PaperSearch, HotspotSearch {
    /** The rows in the space of the partition, the modes and the refits. */
    Rows rows();

    /** A cluster's mode. */
    double[] mode(int cluster);

    /** The largest unit in which a refit's modes are matched to these, if there is one. */
    default OptionalDouble matchingUnit() {
      return OptionalDouble.empty();
    }

    /** The modes found again in one bootstrap resample. Safe to call from several threads. */
    List<double[]> refit(Seed seed, Workers worker);
  }

  /** How many components survive pruning, and how many modes merging, at a temperature. */
  record Resolved(double logTemperature, int components, int modes) {}

  /** The annealing behind the modes. */
  Planner.Fitted fitted();

  /** The rule that labels rows. */
  Partition partition();

  /** Roughly where a cluster lies on the measured axes, and how wide it is. */
  Gaussian anchor(int cluster);

  /** The mode of a cluster, given the rows that it was assigned. */
  Climber.Peak locate(int cluster, Points members, Workers workers);

  /** Whether a valley sets a cluster apart, or it was only cut off because more were asked for. */
  default boolean hasOwnMode(int cluster) {
    return true;
  }

  /** How a hotspot stands out from its surroundings; empty for a cluster. */
  default Optional<Finding> finding(int cluster) {
    return Optional.empty();
  }

  /** The number of clusters if the search's trials disagreed about them, and otherwise 0. */
  default int disputed() {
    return 0;
  }

  /** Roughly the multiply-adds of one refit. */
  double refitWork();

  /** The curve by which the stopping temperature was chosen, if it was. */
  default List<Resolved> elbow() {
    return List.of();
  }

  List<String> notes();
}
