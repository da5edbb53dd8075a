package elki.clustering.gerve;

import elki.database.ids.DBIDUtil;
import elki.database.ids.DBIDs;
import elki.database.ids.ModifiableDBIDs;
import elki.database.relation.Relation;
import elki.result.SamplingResult;
import java.util.List;
import java.util.Random;

/** Chooses the rows that the visualizer draws, where the noise would bury the clusters. */
final class PlotSample {
  /** Enough to show the shape of the background. */
  private static final int NOISE_ROWS = 1500;

  /** With the noise, the visualizer's own limit. */
  private static final int CLUSTERED_ROWS = 8500;

  private PlotSample() {}

  static void attach(Relation<?> relation, List<? extends DBIDs> clusters, DBIDs noise) {
    if (noise.size() <= NOISE_ROWS) {
      return;
    }
    ModifiableDBIDs clustered = DBIDUtil.newArray();
    clusters.forEach(clustered::addDBIDs);
    // Rows are painted in this order, so the clusters lie on top.
    ModifiableDBIDs drawn = DBIDUtil.newArray(atMost(NOISE_ROWS, noise));
    drawn.addDBIDs(atMost(CLUSTERED_ROWS, clustered));
    SamplingResult.getSamplingResult(relation).setSample(drawn);
    WindowLog.show(
        "The plots and histograms show "
            + NOISE_ROWS
            + " of the "
            + noise.size()
            + " rows of noise, so the background is denser than it looks.");
  }

  private static DBIDs atMost(int size, DBIDs rows) {
    return rows.size() <= size ? rows : DBIDUtil.randomSample(rows, size, new Random(0));
  }
}
