package org.gerve.internal.search;

import java.util.List;
import org.gerve.input.Settings;
import org.gerve.internal.fit.Planner;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;
import org.gerve.internal.tree.Consensus;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Points;
import org.gerve.internal.view.Reservoir;

/** Runs independent trials, each with its own sample and start, and gathers their votes. */
public record Pool(Settings settings, Frame frame, Scope scope) {
  /** So many trials run first, and are enough if they are unanimous. */
  private static final int FIRST = 4;

  /** If they are not, there are as many as this many multiply-adds allow, within bounds. */
  private static final double BUDGET = 6e9;

  private static final int FEWEST = 11;
  private static final int MOST = 31;

  /** A trial, and its label for each of the points that are voted on. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  record Vote(Trial trial, int[] labels) {}

  /** The number of trials if they disagree. It is odd, so that no vote is tied. */
  public static int size(double trialWork) {
    return (int) Math.max(FEWEST, Math.min(MOST, BUDGET / trialWork)) | 1;
  }

  /** The trials' votes on some points. */
  List<Vote> vote(Reservoir reservoir, Points points, Seed seed, Workers workers) {
    List<Vote> votes = vote(reservoir, points, 0, FIRST, seed, workers);
    if (!consensus(votes, points).isUnanimous()) {
      int size = size(scope.work(reservoir.dimension()));
      votes.addAll(vote(reservoir, points, FIRST, size, seed, workers));
    }
    return votes;
  }

  static Consensus consensus(List<Vote> votes, Points points) {
    return Consensus.of(votes.stream().map(Vote::labels).toList(), points);
  }

  private List<Vote> vote(
      Reservoir reservoir, Points points, int from, int to, Seed seed, Workers workers) {
    workers.report("Annealing", from, to);
    List<Trial.Grouped> grouped =
        workers.map(to - from, (worker, t) -> anneal(reservoir, seed.of(from + t), worker));
    workers.report("Testing valleys", from, to);
    return workers.map(
        grouped.size(),
        (worker, t) -> {
          Trial trial = grouped.get(t).resolve(reservoir.hasClasses(), worker);
          return new Vote(trial, trial.label(points, worker));
        });
  }

  Trial.Grouped anneal(Reservoir reservoir, Seed seed, Workers worker) {
    Planner planner = new Planner(settings, frame, reservoir.axes());
    int components = planner.components().orElse(scope.components());
    return Trial.anneal(reservoir.draw(scope.rows(), seed), planner, components, seed, worker);
  }
}
