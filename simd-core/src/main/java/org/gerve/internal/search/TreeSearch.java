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
import org.gerve.internal.cluster.Distiller;
import org.gerve.internal.cluster.FittedTree;
import org.gerve.internal.cluster.ModeTree;
import org.gerve.internal.cluster.Valley;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Reservoir;
import org.gerve.internal.mixture.Sample;
import org.gerve.internal.mixture.Sampler;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.Reducer;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.Viewpoint;

/**
 * The default search. A {@link Pool} of trials votes on the clusters; the mode tree is built above
 * and below those; and the settings choose a cut of it.
 *
 * @param reference the points that are voted on, and that the tree is fitted to
 * @param nodes the node of each cluster
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record TreeSearch(
    Pool pool,
    Viewpoint viewpoint,
    Reservoir reservoir,
    Points reference,
    Planner.Fitted fitted,
    FittedTree fittedTree,
    int[] nodes,
    int disputed,
    List<String> notes)
    implements Search {

  /** A refit leaves out this share of the rows. */
  private static final double LEFT_OUT = 0.1;

  static TreeSearch run(Rows rows, Settings settings, Seed seed, Workers workers) {
    Frame frame = rows.frame();
    int d = rows.view().dimension();
    Reservoir reservoir = new Sampler(rows, seed, workers).reservoir(Scope.reservoir(d));
    int expected =
        Math.max(
            Reducer.clustersSpanning(rows.view()),
            Probe.clusters(reservoir, frame, seed.of("probe"), workers));
    Scope scope = Scope.of(expected, reservoir.size(), d);
    Pool pool;
    Sample reference;
    Pool.Outcome outcome;
    do {
      pool = new Pool(settings, frame, scope);
      reference = reservoir.draw(2 * scope.rows(), 0, seed.of("reference"));
      outcome = pool.vote(reservoir, reference.points(), seed.of("trials"), workers);
      scope = Scope.of(Groups.count(outcome.labels()), reservoir.size(), d);
    } while (pool.scope().isOutgrownBy(scope));

    int[] labels = outcome.labels();
    Trial typical = outcome.typical();
    Distiller.Clusters clusters = Distiller.distil(reference, labels, typical.pieces(), workers);
    FittedTree tree = FittedTree.of(clusters, settings.find(Settings.CLUSTERS).orElse(1), workers);

    List<String> notes = new ArrayList<>();
    List<ModeTree.Fork> forks = tree.tree().forks();
    if (reservoir.hasClasses()
        && tree.tree().clustersAt(1) == 2
        && forks.get(0).evidence() < Valley.significant(clusters.pieces())) {
      notes.add(
          "The categories go together, so the rows are of more than one kind, but no clear valley separates the two clusters. Read them as the two ends of a range.");
    }
    if (pool.scope().isStrainedBy(Groups.count(labels), rows.usable())) {
      notes.add(
          "The search reached its limit of %s rows and %s components, so there may be more clusters than these. Cluster parts of the data on their own."
              .formatted(pool.scope().rows(), pool.scope().components()));
    }
    int count = clusters(tree.tree(), settings, new Planner(settings, frame, rows.axes()), notes);
    return new TreeSearch(
        pool,
        rows.viewpoint(),
        reservoir,
        reference.points(),
        typical.fitted(),
        tree,
        tree.tree().cut(count),
        outcome.consensus().isUnanimous() ? 0 : Groups.count(labels),
        notes);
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
    return viewpoint.view().measure(fittedTree.summits().get(nodes[cluster]));
  }

  @Override
  public Climber.Peak locate(int cluster, Points members, Workers workers) {
    return Locator.locate(members, anchor(cluster), viewpoint.measured().steps(), workers);
  }

  @Override
  public boolean hasOwnMode(int cluster) {
    return nodes[cluster] < 2 * fittedTree.tree().clustersAt(1) - 1;
  }

  /** The categories of the pilot's rows in each cluster of the finest cut. */
  public List<Tally> tallies(Rows rows) {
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

  /**
   * The labels that a fresh trial gives to the reference points, when a random tenth of the rows is
   * left out. Safe to call from several threads.
   */
  public int[] refit(Seed seed, Workers worker) {
    return pool.anneal(reservoir, LEFT_OUT, seed, worker)
        .resolve(reservoir.hasClasses(), worker)
        .label(reference, worker);
  }

  @Override
  public double refitWork() {
    return pool.scope().work(reservoir.dimension());
  }
}
