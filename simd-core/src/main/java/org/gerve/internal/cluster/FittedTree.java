package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gerve.internal.anneal.Climber;
import org.gerve.internal.anneal.Locator;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.KMeans;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.mixture.Sample;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.transform.Reducer;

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

  private static final int LLOYD_ROUNDS = 30;

  /**
   * The tree above and below some clusters, with at least the leaves asked for if the points allow.
   *
   * @param background the term of a flat background, if there is one
   */
  static FittedTree of(
      PieceClusters clusters,
      Subgraph graph,
      Optional<Term> background,
      int asked,
      Workers workers) {
    Pieces pieces = clusters.pieces();
    int[] clusterOf = clusters.clusterOf();
    List<Piece> wholes = clusters.wholes();
    List<Piece> summits = clusters.best(Piece::logHeight);
    int count = wholes.size();
    List<ModeTree.Fork> forks = new ArrayList<>();
    int[] nodes = number(Hierarchy.of(clusters, graph, workers.kernel()), forks);
    boolean polish = asked > count && Reducer.areSmall(pieces.sample().points().size(), asked);
    int extra = Math.max(FEWEST_EXTRA_FORKS, Math.min(MOST_EXTRA_FORKS, 3 * count));
    List<Divider.Offer> below =
        Divider.divide(
            pieces,
            wholes,
            nodes,
            polish ? asked - count : Math.max(extra, asked - count),
            workers);

    double mass =
        wholes.stream().mapToDouble(Piece::mass).sum()
            / (1 - background.map(Term::weight).orElse(0.0));
    List<Term> terms = new ArrayList<>(background.stream().toList());
    List<Owned> sources = new ArrayList<>();
    for (int p = 0; p < pieces.size(); p++) {
      terms.add(new Term(nodes[clusterOf[p]], pieces.get(p).mass() / mass, pieces.get(p).shape()));
    }
    for (int c = 0; c < count; c++) {
      sources.add(new Owned(nodes[c], wholes.get(c), summits.get(c).shape()));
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
    return (polish ? polished(forks, sources, pieces, workers) : Optional.<FittedTree>empty())
        .orElseGet(() -> describe(forks, terms, sources, pieces.sample(), workers));
  }

  /**
   * Moves the leaves by Lloyd's algorithm, and lets the nearest centre label a row. Small clusters
   * have no shape to speak of, and each cut above them has misplaced a few of their rows.
   */
  private static Optional<FittedTree> polished(
      List<ModeTree.Fork> forks, List<Owned> nodes, Pieces pieces, Workers workers) {
    List<Owned> leaves =
        nodes.stream()
            .filter(own -> forks.stream().noneMatch(fork -> fork.node() == own.node))
            .toList();
    Points points = pieces.sample().points();
    List<double[]> centers = leaves.stream().map(leaf -> leaf.piece.mean()).toList();
    KMeans cells = new KMeans(points, centers, workers).relaxed(LLOYD_ROUNDS, workers);
    List<int[]> members = Groups.members(cells.owners());
    if (members.size() < leaves.size()
        || members.stream().anyMatch(own -> own.length == 0)
        || !(cells.variance() > 0)) {
      return Optional.empty();
    }
    List<Term> terms = new ArrayList<>();
    List<Owned> sources = new ArrayList<>();
    for (int c = 0; c < leaves.size(); c++) {
      Piece piece = pieces.piece(members.get(c), workers);
      terms.add(
          new Term(
              leaves.get(c).node,
              1.0 / leaves.size(),
              Gaussian.isotropic(cells.centers().get(c), cells.variance())));
      sources.add(new Owned(leaves.get(c).node, piece, piece.shape()));
    }
    return Optional.of(describe(forks, terms, sources, pieces.sample(), workers));
  }

  /** Turns the merges into forks from the root down, and returns each cluster's node. */
  private static int[] number(List<Hierarchy.Merge> merges, List<ModeTree.Fork> forks) {
    int[] nodes = new int[merges.size() + 1];
    for (int m = merges.size() - 1; m >= 0; m--) {
      Hierarchy.Merge merge = merges.get(m);
      forks.add(new ModeTree.Fork(nodes[merge.higher()], merge.level(), merge.evidence()));
      nodes[merge.higher()] = 2 * forks.size() - 1;
      nodes[merge.lower()] = 2 * forks.size();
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
      if (summaries[forks.get(f).node()] == null) {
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
