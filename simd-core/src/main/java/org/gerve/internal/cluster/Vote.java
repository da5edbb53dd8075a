package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;

/**
 * The fits that decide the clusters, and what they come to.
 *
 * @param labels each reference point's cluster
 * @param typical the fit that came closest to those
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Vote(List<Ensemble.Fit> fits, int[] labels, Ensemble.Fit typical) {
  /** So many fits vote, and as many again if they disagree on the number of clusters. */
  public static final int FITS = 12;

  /** A cluster is a handful of strays if it has fewer rows, and under this share of an even one. */
  private static final int HANDFUL = 100;

  private static final double STRAY_SHARE = 0.05;

  /**
   * Runs the fits.
   *
   * @param threshold the evidence from which a valley counts
   */
  public static Vote of(Ensemble ensemble, double threshold, Workers workers) {
    List<Ensemble.Fit> fits = new ArrayList<>();
    do {
      int done = fits.size();
      workers.report("Testing valleys", done, done + FITS);
      fits.addAll(workers.map(FITS, (worker, f) -> ensemble.fit(done + f, threshold, worker)));
    } while (fits.size() == FITS
        && fits.stream().mapToInt(fit -> Groups.count(fit.labels())).distinct().count() > 1);
    Consensus consensus =
        Consensus.of(
            fits.stream().map(Ensemble.Fit::labels).toList(), ensemble.reference().points());
    int[] labels = consensus.labels();
    return new Vote(fits, labels, fits.get(consensus.mostTypical(labels)));
  }

  /**
   * The mode tree around these clusters.
   *
   * @param asked the number of clusters that the user wants, none of which is spent on strays
   */
  public FittedTree tree(Ensemble ensemble, Optional<Integer> asked, double rows, Workers workers) {
    Subgraph graph = ensemble.referenceGraph();
    PieceClusters all =
        new Refiner(graph, Valley.THRESHOLD, workers)
            .simplify(typical.clusters().describe(ensemble.reference(), labels, workers));
    double total = all.pieces().total();
    double least =
        asked
            .filter(k -> k > 1)
            .map(k -> Math.min(STRAY_SHARE / k, HANDFUL / rows) * total)
            .orElse(0.0);
    List<Piece> wholes = all.wholes();
    PieceClusters kept = all.filter(p -> wholes.get(all.clusterOf()[p]).mass() >= least);
    return FittedTree.of(
        kept.pieces().size() > 0 ? kept : all,
        graph,
        ensemble.background(workers),
        asked.orElse(1),
        workers);
  }
}
