package org.gerve.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.fit.Climber;
import org.gerve.internal.fit.Locator;
import org.gerve.internal.fit.Planner;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.pieces.Pieces;
import org.gerve.internal.support.Groups;
import org.gerve.internal.support.Seed;
import org.gerve.internal.support.Workers;
import org.gerve.internal.tree.Consensus;
import org.gerve.internal.tree.Distiller;
import org.gerve.internal.tree.FittedTree;
import org.gerve.internal.tree.ModeTree;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Points;
import org.gerve.internal.view.Reducer;
import org.gerve.internal.view.Reduction;
import org.gerve.internal.view.Reservoir;
import org.gerve.internal.view.Rows;
import org.gerve.internal.view.Sample;
import org.gerve.internal.view.Sampler;
import org.gerve.internal.view.Subspace;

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
    Reduction reduction,
    Reservoir reservoir,
    Points reference,
    Planner.Fitted fitted,
    FittedTree fittedTree,
    int[] nodes,
    List<String> notes)
    implements Search {

  /** A refit leaves out this share of the rows. */
  private static final double LEFT_OUT = 0.1;

  static TreeSearch run(Rows rows, Settings settings, Seed seed, Workers workers) {
    Frame frame = rows.frame();
    Reservoir wide = new Sampler(rows, seed, workers).reservoir(Scope.reservoir(frame.dimension()));
    Optional<Subspace> subspace =
        namesPlaces(settings)
            ? Optional.empty()
            : Reducer.of(wide.draw(Scope.ROWS, seed), seed.of("directions"), workers);
    Reservoir reservoir = subspace.map(s -> wide.in(s, seed.of("ties"), workers)).orElse(wide);
    int d = reservoir.dimension();

    int expected = Probe.clusters(reservoir, frame, seed.of("probe"), workers);
    Scope scope = Scope.of(expected, reservoir.size(), d);
    Pool pool;
    Sample reference;
    List<Pool.Vote> votes;
    Consensus consensus;
    int[] labels;
    do {
      pool = new Pool(settings, frame, scope);
      reference = reservoir.draw(2 * scope.rows(), seed.of("reference"));
      votes = pool.vote(reservoir, reference.points(), seed.of("trials"), workers);
      consensus = Pool.consensus(votes, reference.points());
      labels = consensus.labels();
      scope = Scope.of(Groups.count(labels), reservoir.size(), d);
    } while (pool.scope().isOutgrownBy(scope));

    Trial typical = votes.get(consensus.mostTypical(labels)).trial();
    Distiller.Clusters clusters = Distiller.distil(reference, labels, typical.pieces(), workers);
    FittedTree tree = FittedTree.of(clusters, settings.find(Settings.CLUSTERS).orElse(1), workers);

    List<String> notes = new ArrayList<>();
    if (subspace.isPresent()) {
      notes.add(
          "The %s columns were searched in the %s directions that show the most structure."
              .formatted(frame.dimension(), d));
    }
    if (pool.scope().isStrainedBy(Groups.count(labels), rows.usable())) {
      notes.add(
          "The search reached its limit of %s rows and %s components, so there may be more clusters than these. Cluster parts of the data on their own."
              .formatted(pool.scope().rows(), pool.scope().components()));
    }
    int count = clusters(tree.tree(), settings, new Planner(settings, frame, rows.axes()), notes);
    return new TreeSearch(
        pool,
        subspace.isPresent() ? subspace.get() : Reduction.NONE,
        reservoir,
        reference.points(),
        typical.fitted(),
        tree,
        tree.tree().cut(count),
        notes);
  }

  /** Whether a setting gives coordinates, which only the frame's own axes can honour. */
  private static boolean namesPlaces(Settings settings) {
    return Stream.of(Settings.START_MEANS, Settings.START_BOX, Settings.BOX)
        .anyMatch(setting -> settings.find(setting).isPresent());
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
  public Climber.Peak locate(int cluster, Points members, Workers workers) {
    Gaussian summit = fittedTree.summits().get(nodes[cluster]);
    return Locator.locate(members, summit, reservoir.axes().steps(), workers);
  }

  /**
   * The labels that a fresh trial gives to the reference points, when a random tenth of the rows is
   * left out. Safe to call from several threads.
   */
  public int[] refit(Seed seed, Workers worker) {
    Reservoir rest = reservoir.without(LEFT_OUT, seed.of("left out"));
    return pool.anneal(rest, seed, worker).resolve(worker).label(reference, worker);
  }

  @Override
  public double refitWork() {
    return pool.scope().work(reservoir.dimension());
  }
}
