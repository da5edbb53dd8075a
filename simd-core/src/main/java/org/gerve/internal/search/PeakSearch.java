package org.gerve.internal.search;

import java.util.List;
import java.util.OptionalDouble;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.transform.Rows;

/** A search whose modes are where the components ended, and that has no tree. */
interface PeakSearch extends Search {
  /** A cluster's mode, in the space of {@link #rows}. */
  double[] mode(int cluster);

  /** The largest unit in which a refit's modes are matched to these, if there is one. */
  default OptionalDouble matchingUnit() {
    return OptionalDouble.empty();
  }

  /** The modes found again in one bootstrap resample. Safe to call from several threads. */
  List<double[]> refit(Seed seed, Workers worker);

  /** Roughly the multiply-adds of one refit. */
  double refitWork();

  Planner.Fitted fitted();

  default List<Outcome.Resolved> elbow() {
    return List.of();
  }

  List<String> notes();

  /** Labels the rows, and runs the bootstrap. */
  default Outcome finish(Rows measured, Settings settings, Seed seed, Workers workers) {
    Clustering clustering = Clustering.of(this, measured, workers);
    Refits refits = Bootstrap.run(this, clustering.clusters(), settings, seed, workers);
    return new Outcome(clustering, refits, null, rows().view(), fitted(), elbow(), notes());
  }
}
