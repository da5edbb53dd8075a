package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.anneal.Locator;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.cluster.Ensemble;
import org.gerve.internal.cluster.FittedTree;
import org.gerve.internal.cluster.Levels;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.cluster.Valley;
import org.gerve.internal.cluster.Vote;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.modes.Body;
import org.gerve.internal.modes.Estimate;
import org.gerve.internal.modes.Estimation;
import org.gerve.internal.stability.Stability;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Rows;

/**
 * The default search. The fits of an {@link Ensemble} vote on the clusters, the mode tree is built
 * above and below those, and the settings choose a cut of it. The same fits give the stability.
 *
 * @param nodes the node of each cluster
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
record TreeSearch(Rows rows, FittedTree fittedTree, int[] nodes) implements Search {
  static Outcome run(Rows rows, Settings settings, Seed seed, Workers workers) {
    Ensemble ensemble = new Ensemble(rows, settings, seed, workers);
    Vote vote = Vote.of(ensemble, Valley.THRESHOLD, workers);
    FittedTree fitted =
        vote.tree(ensemble, settings.find(Settings.CLUSTERS), rows.usable(), workers);
    ModeTree tree = fitted.tree();
    List<String> notes = notes(tree, ensemble, rows);
    int count = clusters(tree, settings, new Planner(settings, rows.frame(), rows.axes()), notes);
    TreeSearch search = new TreeSearch(rows, fitted, tree.cut(count));
    Clustering clustering = Clustering.of(search, rows, workers);
    int fits = settings.find(Settings.BOOTSTRAP).orElse(vote.fits().size());
    Stability stability = Stability.of(fitted, ensemble, vote, fits, workers);
    List<Integer> nodes =
        clustering.clusters().stream().map(c -> search.nodes[c.source()]).toList();
    double weight = clustering.clusters().stream().mapToDouble(Cluster::size).sum();
    List<Integer> matches = nodes.stream().map(stability.recoveries()::get).toList();
    return new Outcome(
        clustering,
        new Refits(fits, matches, List.of(), stability.counts()),
        new Levels(tree, stability.recoveries(), search.tallies(), nodes, weight),
        rows.view(),
        ensemble.annealing(),
        List.of(),
        notes);
  }

  private static List<String> notes(ModeTree tree, Ensemble ensemble, Rows rows) {
    List<String> notes = new ArrayList<>();
    int found = tree.clustersAt(1);
    if (rows.viewpoint().hasClasses()
        && found == 2
        && tree.forks().get(0).evidence() < Valley.THRESHOLD) {
      notes.add(
          "The categories go together, so the rows are of more than one kind, but no clear valley separates the two clusters. Read them as the two ends of a range.");
    }
    if (ensemble.isStrainedBy(found, rows.usable())) {
      notes.add(
          "The search ran on a sample of %s rows, which is few for so many clusters, so there may be more. Cluster parts of the data on their own."
              .formatted(ensemble.sampled()));
    }
    return notes;
  }

  /** The size of the cut that the settings ask for. */
  private static int clusters(
      ModeTree tree, Settings settings, Planner planner, List<String> notes) {
    Optional<Integer> exactly = settings.find(Settings.CLUSTERS);
    if (exactly.orElse(1) > tree.leaves()) {
      throw new GerveException(
          "The rows cannot be cut into %s clusters of at least %s rows each. Ask for %s or fewer."
              .formatted(exactly.orElseThrow(), Pieces.LEAST_MEMBERS, tree.leaves()));
    }
    int found = tree.clustersAt(settings.get(Settings.DETAIL));
    int most = planner.components().orElse(found);
    if (exactly.isEmpty() && most < found) {
      notes.add(
          "The data shows %s clusters, which were merged to the %s that k allows. Raise k or leave it on auto."
              .formatted(found, most));
    }
    return exactly.orElse(Math.min(most, found));
  }

  @Override
  public Partition partition() {
    return fittedTree.tree().partition(nodes.length);
  }

  @Override
  public Gaussian anchor(int cluster) {
    return rows.view().measure(fittedTree.summits().get(nodes[cluster]));
  }

  @Override
  public Climber.Peak locate(int cluster, Points members, Workers workers) {
    return Locator.locate(members, anchor(cluster), rows.viewpoint().measured().steps(), workers);
  }

  @Override
  public Estimate estimate(int cluster, int body, List<Body> bodies, Workers worker) {
    Estimate estimate = Estimation.of(body, bodies, rows.viewpoint().measured().steps(), worker);
    boolean hasOwnMode = nodes[cluster] < 2 * fittedTree.tree().clustersAt(1) - 1;
    // Two slices of one mode both peak at the cut between them, which would tell nothing.
    return hasOwnMode ? estimate : estimate.movedTo(bodies.get(body).shape().mean());
  }

  @Override
  public Optional<List<Term>> mixture(Partition renumbered) {
    return Optional.of(renumbered.mixture());
  }

  /** The categories of the pilot's rows in each cluster of the finest cut. */
  private List<Tally> tallies() {
    Factors factors = rows.view().factors();
    int leaves = fittedTree.tree().leaves();
    Partition finest = fittedTree.tree().partition(leaves);
    Rows.Cursor cursor = rows.cursor();
    int[] pilot = factors.size() == 0 ? new int[0] : rows.table().pilot();
    List<int[]> members =
        Groups.members(
            IntStream.of(pilot)
                .map(
                    row ->
                        cursor.moveTo(row)
                            ? Partition.mostProbable(finest.probabilities(cursor.observed()))
                            : Partition.NONE)
                .toArray());
    return IntStream.range(0, leaves)
        .mapToObj(leaf -> leaf < members.size() ? Groups.at(pilot, members.get(leaf)) : new int[0])
        .map(own -> Tally.of(rows.table(), factors, own))
        .toList();
  }
}
