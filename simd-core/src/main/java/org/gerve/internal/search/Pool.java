package org.gerve.internal.search;

import java.util.List;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.cluster.Consensus;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Reservoir;
import org.gerve.internal.transform.Frame;

/** Runs independent trials, each with its own sample and start, and gathers their votes. */
public record Pool(Settings settings, Frame frame, Scope scope) {
  /** So many trials run first, and are enough if they are unanimous. */
  private static final int FIRST = 4;

  /** Each further round makes this many times the trials. */
  private static final double GROWTH = 1.6;

  /** There are up to as many as this many multiply-adds allow, within bounds. */
  private static final double BUDGET = 6e9;

  private static final int FEWEST = 11;
  private static final int MOST = 31;

  /**
   * The vote averages the noise of the entropy term away, so each trial takes one in so many draws.
   */
  private static final int SHARERS = 8;

  /** A trial, and its label for each of the points that are voted on. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  record Vote(Trial trial, int[] labels) {}

  /**
   * What some votes come to.
   *
   * @param labels each point's cluster
   */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  record Outcome(List<Vote> votes, Consensus consensus, int[] labels) {
    static Outcome of(List<Vote> votes, Points points) {
      Consensus consensus = Consensus.of(votes.stream().map(Vote::labels).toList(), points);
      return new Outcome(List.copyOf(votes), consensus, consensus.labels());
    }

    /** The trial that came closest to it. */
    Trial typical() {
      return votes.get(consensus.mostTypical(labels)).trial();
    }
  }

  /** The most trials. It is odd, so that no vote is tied. */
  private static int size(double trialWork) {
    return (int) Math.max(FEWEST, Math.min(MOST, BUDGET / trialWork)) | 1;
  }

  /** The trials' votes on some points. More are called for as long as they change the outcome. */
  Outcome vote(Reservoir reservoir, Points points, Seed seed, Workers workers) {
    List<Vote> votes = vote(reservoir, points, 0, FIRST, seed, workers);
    Outcome outcome = Outcome.of(votes, points);
    boolean settled = outcome.consensus.isUnanimous();
    int most = size(scope.work(reservoir.dimension()));
    while (!settled && votes.size() < most) {
      int size = Math.min(most, (int) (GROWTH * votes.size()) | 1);
      votes.addAll(vote(reservoir, points, votes.size(), size, seed, workers));
      int[] before = outcome.labels;
      outcome = Outcome.of(votes, points);
      settled = size == most || Consensus.of(List.of(before, outcome.labels), points).isUnanimous();
    }
    return outcome;
  }

  private List<Vote> vote(
      Reservoir reservoir, Points points, int from, int to, Seed seed, Workers workers) {
    workers.report("Annealing", from, to);
    List<Trial.Grouped> grouped =
        workers.map(to - from, (worker, t) -> anneal(reservoir, 0, seed.of(from + t), worker));
    workers.report("Testing valleys", from, to);
    return workers.map(
        grouped.size(),
        (worker, t) -> {
          Trial trial = grouped.get(t).resolve(reservoir.hasClasses(), worker);
          return new Vote(trial, trial.label(points, worker));
        });
  }

  Trial.Grouped anneal(Reservoir reservoir, double leftOut, Seed seed, Workers worker) {
    int draws = Math.max(2, settings.get(Settings.DRAWS) / SHARERS);
    Planner planner = new Planner(settings.with(Settings.DRAWS, draws), frame, reservoir.axes());
    int components = planner.components().orElse(scope.components());
    return Trial.anneal(
        reservoir.draw(scope.rows(), leftOut, seed), planner, components, seed, worker);
  }
}
