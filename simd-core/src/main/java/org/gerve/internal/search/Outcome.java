package org.gerve.internal.search;

import java.util.List;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.cluster.Levels;
import org.gerve.internal.transform.View;
import org.jspecify.annotations.Nullable;

/**
 * What any of the three searches found.
 *
 * @param searched the view in which the annealing ran
 * @param levels the mode tree, if the search has one
 * @param elbow the curve by which the stopping temperature was chosen, if it was
 */
public record Outcome(
    Clustering clustering,
    Refits refits,
    @Nullable Levels levels,
    View searched,
    Planner.Fitted annealing,
    List<Resolved> elbow,
    List<String> notes) {
  /** How many components survive pruning, and how many modes merging, at a temperature. */
  public record Resolved(double logTemperature, int components, int modes) {}
}
