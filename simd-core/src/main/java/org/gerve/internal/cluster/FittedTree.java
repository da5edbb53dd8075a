package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.anneal.Locator;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Sample;
import org.gerve.internal.mixture.Term;

/**
 * A mode tree, with what only the fit knows of it.
 *
 * @param leaves each sampled point's node in the finest cut, or -1 for a stray
 * @param summits per node, the shape from which its mode is sought
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record FittedTree(ModeTree tree, int[] leaves, List<Gaussian> summits) {
  /** The tree goes on for two levels below the significant clusters, within these many forks. */
  private static final int FEWEST_EXTRA_FORKS = 15;

  private static final int MOST_EXTRA_FORKS = 60;

  /** The tree above and below some clusters, with at least so many leaves if the points allow. */
  public static FittedTree of(Distiller.Clusters clusters, int leastLeaves, Workers workers) {
    Pieces pieces = clusters.pieces();
    int[] clusterOf = clusters.clusterOf();
    MergeTree.Hierarchy above = MergeTree.above(pieces, clusterOf, workers);
    int count = above.summits().size();
    List<ModeTree.Fork> forks = new ArrayList<>();
    int[] nodes = number(above, clusterOf, forks);
    List<Piece> wholes =
        Groups.members(clusterOf).stream()
            .map(own -> IntStream.of(own).mapToObj(pieces::get).reduce(pieces::union).orElseThrow())
            .toList();
    int extra = Math.max(FEWEST_EXTRA_FORKS, Math.min(MOST_EXTRA_FORKS, 3 * count));
    List<Divider.Offer> below =
        Divider.divide(clusters, wholes, nodes, Math.max(extra, leastLeaves - count), workers);

    double mass = pieces.all().stream().mapToDouble(Piece::mass).sum();
    List<Term> terms = new ArrayList<>();
    List<Owned> sources = new ArrayList<>();
    for (int p = 0; p < pieces.size(); p++) {
      terms.add(new Term(nodes[clusterOf[p]], pieces.get(p).mass() / mass, pieces.get(p).shape()));
    }
    for (int c = 0; c < count; c++) {
      sources.add(new Owned(nodes[c], wholes.get(c), pieces.get(above.summits().get(c)).shape()));
    }
    for (Divider.Offer offer : below) {
      for (int side = 0; side < 2; side++) {
        int node = 2 * forks.size() + 1 + side;
        Piece rule = offer.rule().get(side);
        terms.add(new Term(node, rule.mass() / mass, rule.shape()));
        sources.add(new Owned(node, offer.sides().get(side), offer.sides().get(side).shape()));
      }
      forks.add(offer.fork());
    }
    return describe(forks, terms, sources, pieces.sample(), workers);
  }

  /** Turns the merges into forks from the root down, and returns each cluster's node. */
  private static int[] number(
      MergeTree.Hierarchy above, int[] clusterOf, List<ModeTree.Fork> forks) {
    int[] nodes = new int[above.summits().size()];
    for (int m = above.merges().size() - 1; m >= 0; m--) {
      MergeTree.Merge merge = above.merges().get(m);
      int parent = nodes[clusterOf[merge.higher()]];
      nodes[clusterOf[merge.higher()]] = 2 * forks.size() + 1;
      nodes[clusterOf[merge.lower()]] = 2 * forks.size() + 2;
      // The searches' vote has the last word on what is significant.
      forks.add(new ModeTree.Fork(parent, Math.max(1, merge.level()), merge.evidence()));
    }
    return nodes;
  }

  /** The points of a node that has terms of its own. */
  private record Owned(int node, Piece piece, Gaussian summit) {}

  private record Description(Moments moments, Gaussian summit, Climber.Peak peak) {}

  private static FittedTree describe(
      List<ModeTree.Fork> forks,
      List<Term> terms,
      List<Owned> sources,
      Sample sample,
      Workers workers) {
    Description[] summaries = new Description[2 * forks.size() + 1];
    workers.run(
        sources.size(),
        (worker, s) -> {
          Owned source = sources.get(s);
          Climber.Peak peak =
              Locator.locate(source.piece.rows(), source.summit, sample.axes().steps(), worker);
          summaries[source.node] = new Description(source.piece.moments(), source.summit, peak);
        });
    for (int f = forks.size() - 1; f >= 0; f--) {
      if (forks.get(f).isSignificant()) {
        Description higher = summaries[2 * f + 1];
        Moments both = higher.moments.union(summaries[2 * f + 2].moments);
        summaries[forks.get(f).node()] = new Description(both, higher.summit, higher.peak);
      }
    }
    double total = summaries[0].moments.weight();
    List<ModeTree.Node> nodes =
        Arrays.stream(summaries)
            .map(
                own ->
                    new ModeTree.Node(
                        own.moments.weight() / total,
                        own.peak.location(),
                        own.peak.logSum() - Math.log(total),
                        own.peak.curvature(),
                        own.moments.covariance()))
            .toList();
    ModeTree tree = new ModeTree(nodes, forks, terms);
    int[] deepest = new int[sample.points().size()];
    Arrays.fill(deepest, -1);
    for (Owned source : sources) {
      for (int i : source.piece.members()) {
        deepest[i] = source.node;
      }
    }
    return new FittedTree(
        tree, deepest, Arrays.stream(summaries).map(Description::summit).toList());
  }
}
