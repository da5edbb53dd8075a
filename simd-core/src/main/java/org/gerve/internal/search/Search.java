package org.gerve.internal.search;

import java.util.List;
import java.util.Optional;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.hotspots.Finding;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.modes.Body;
import org.gerve.internal.modes.Estimate;
import org.gerve.internal.transform.Rows;
import org.jspecify.annotations.Nullable;

/** What {@link Clustering} asks of a search, which numbers its clusters in an order of its own. */
interface Search {
  /** The rows in the space of the partition. */
  Rows rows();

  /** The rule that labels rows. */
  Partition partition();

  /** Roughly where a cluster lies on the measured axes, and how wide it is. */
  Gaussian anchor(int cluster);

  /** The peak of a cluster's smoothed density, given the rows that it was assigned. */
  Climber.Peak locate(int cluster, Points members, Workers workers);

  /**
   * The mode itself, unless the smoothed peak is what was asked for.
   *
   * @param body which of the bodies is the cluster's
   */
  default @Nullable Estimate estimate(int cluster, int body, List<Body> bodies, Workers worker) {
    return null;
  }

  /** How a hotspot stands out from its surroundings. */
  default @Nullable Finding finding(int cluster) {
    return null;
  }

  /** A mixture that describes the rows, if the partition's terms are fitted to them. */
  default Optional<List<Term>> mixture(Partition renumbered) {
    return Optional.empty();
  }
}
