package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Planner;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.mixture.Sample;
import org.gerve.internal.mixture.Sampler;
import org.gerve.internal.mixture.StratifiedSample;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.transform.Reducer;
import org.gerve.internal.transform.Rows;

/**
 * The fits of the default search. They share the sample, its graph and the annealed peaks. Each
 * leaves out a random fifth of the rows, starts from k-means cells of its own, and labels the same
 * reference points. Safe to use from several threads.
 */
public final class Ensemble {
  /** The rows of one fit, unless there are many clusters, each of which then gets so many. */
  static final int ROWS = 4000;

  private static final int ROWS_PER_CLUSTER = 64;

  /**
   * The share that a fit keeps. In a bootstrap resample the copies of a row look like small peaks.
   */
  private static final double KEPT = 0.8;

  private final StratifiedSample sample;
  private final NeighbourGraph graph;
  private final BitSet background;
  private final int[] foreground;
  private final int[] basins;
  private final AnnealedPeaks peaks;
  private final Sample reference;
  private final int rows;
  private final int cells;
  private final boolean hasClasses;
  private final Seed seed;

  /** One fit's clusters, and the label that they give to each reference point. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
  public record Fit(PieceClusters clusters, int[] labels) {}

  public Ensemble(Rows table, Settings settings, Seed seed, Workers workers) {
    this.seed = seed;
    hasClasses = table.viewpoint().hasClasses();
    workers.report("Finding neighbours", 0, 1);
    sample = new Sampler(table, seed, workers).stratified(sampleSize(table.view().dimension()));
    graph = NeighbourGraph.of(sample.all(), seed.of("graph"), workers);
    boolean numeric = table.view().dimension() == table.view().measured();
    background = numeric ? FlatBackground.of(graph, seed.of("background"), workers) : new BitSet();
    foreground = IntStream.range(0, graph.size()).filter(i -> !background.get(i)).toArray();
    basins = Basins.of(graph, withBackground(foreground), workers.kernel());
    int[] summits = IntStream.of(foreground).filter(i -> basins[i] == i).toArray();
    peaks = AnnealedPeaks.of(graph, summits, table, settings, seed.of("peaks"), workers);
    rows = Math.max(ROWS, ROWS_PER_CLUSTER * summits.length);
    int usual = Cells.count(foreground.length, graph.span());
    // Each direction beyond the usual was kept because it parts further clusters.
    int spanned =
        table.view().measured() > Reducer.MOST_COMPONENTS ? 2 * table.view().measured() : 0;
    cells =
        settings
            .find(Settings.K)
            .orElse(
                Math.max(usual, Math.min(spanned, foreground.length / NeighbourGraph.NEIGHBOURS)));
    reference = draw(2 * rows, foreground, seed.of("reference"));
  }

  /** The rows that the graph is built on. Its cost grows with their square times the dimension. */
  public static int sampleSize(int dimension) {
    return Math.max(1 << 13, Math.min(1 << 15, (1 << 17) / dimension));
  }

  /** Roughly the multiply-adds of the graph and of so many fits, as timings show. */
  public static double work(int rows, int dimension, int fits) {
    double d = dimension;
    double perRow = 400 * (100 + d * Math.min(d, Moments.MOST_FULL_DIMENSIONS));
    return (double) rows * rows * d + fits * Math.min(rows, ROWS) * perRow;
  }

  private Sample draw(int size, int[] among, Seed lots) {
    Sample drawn = sample.draw(size, among, lots);
    return graph.isPlanar() ? new Sample(drawn.points(), drawn.axes(), graph.span()) : drawn;
  }

  /**
   * The points that count as evidence for a peak: some of the foreground, and what lies under it.
   */
  private BitSet withBackground(int[] indices) {
    BitSet set = (BitSet) background.clone();
    IntStream.of(indices).forEach(set::set);
    return set;
  }

  /**
   * The fit of some number, which depends on nothing else.
   *
   * @param threshold the evidence from which a valley counts
   */
  public Fit fit(int number, double threshold, Workers worker) {
    Seed own = seed.of("fits").of(number);
    int[] kept = IntStream.of(foreground).filter(i -> own.uniform(i) < KEPT).toArray();
    // Of very few rows, chance could leave none.
    Sample drawn = draw(rows, kept.length > 0 ? kept : foreground, own.of("draw"));

    var seen =
        new Subgraph(
            graph, drawn.points(), Basins.of(graph, withBackground(kept), worker.kernel()));
    List<double[]> centers = new ArrayList<>(peaks.places());
    centers.addAll(Cells.kMeans(drawn.points(), cells, own.of("cells"), worker).centers());
    Pieces pieces =
        new Refiner(seen, threshold, worker).refine(Cells.around(centers, drawn, seen, worker));
    int[] clusterOf = new Linkage(pieces, seen, worker.kernel()).clusters(threshold);
    PieceClusters found = new PieceClusters(pieces, clusterOf);
    // A wide piece of a curve can cover another cluster, and is no tail.
    found = graph.isPlanar() ? found : found.withoutWidePieces();
    found = hasClasses ? found.withLatentClasses(worker) : found;
    return new Fit(found, found.label(reference.points(), worker.kernel()));
  }

  /** The points that every fit labels, and that the tree is fitted to. */
  public Sample reference() {
    return reference;
  }

  /** The graph as the reference points see it. */
  Subgraph referenceGraph() {
    return new Subgraph(graph, reference.points(), basins);
  }

  public Planner.Fitted annealing() {
    return peaks.fitted();
  }

  /** The flat background as one wide term, if there is one. Its weight is its share of the rows. */
  Optional<Term> background(Workers workers) {
    if (background.isEmpty()) {
      return Optional.empty();
    }
    Piece flat = Pieces.of(sample.all(), List.of(background.stream().toArray()), workers).get(0);
    return Optional.of(
        new Term(Partition.NONE, flat.mass() / sample.all().points().total(), flat.shape()));
  }

  /** Whether so many clusters leave each too few of the sampled rows to be sure of finding all. */
  public boolean isStrainedBy(int clusters, int usableRows) {
    return graph.size() < usableRows && 2 * graph.size() < ROWS_PER_CLUSTER * clusters;
  }

  public int sampled() {
    return graph.size();
  }
}
