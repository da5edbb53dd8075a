package org.gerve.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gerve.input.GerveException;
import org.gerve.input.Internal;
import org.gerve.input.Settings;
import org.gerve.internal.cluster.Levels;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.table.Factor;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Names;
import org.gerve.internal.table.Row;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.View;
import org.jspecify.annotations.Nullable;

/**
 * A fitted clustering. It is immutable, holds no rows, and is safe to share between threads. A row
 * with missing cells (NaN) is judged by the cells that it has.
 */
public final class Model {
  /** The label of a row that lies far from every hotspot, or has no value at all. */
  public static final int UNCLUSTERED = Partition.NONE;

  private final Settings settings;
  private final List<String> columns;
  private final List<Mode> modes;
  private final Run run;
  private final Predictor predictor;
  private final @Nullable Levels levels;

  @Internal
  public Model(
      Settings settings,
      List<String> columns,
      List<Mode> modes,
      Run run,
      Predictor predictor,
      @Nullable Levels levels) {
    this.settings = settings;
    this.columns = List.copyOf(columns);
    this.modes = List.copyOf(modes);
    this.run = run;
    this.predictor = predictor;
    this.levels = levels;
  }

  /** The settings that the fit was given. With the same data they reproduce it. */
  public Settings settings() {
    return settings;
  }

  /** The column names. */
  public List<String> columns() {
    return columns;
  }

  /**
   * The categories of a nominal column; empty for a numeric one. A row gives a category by its
   * position in this list. Any other number is a category that was never seen, and counts as
   * missing.
   */
  public List<String> categories(int column) {
    Factors factors = predictor.view().factors();
    int f = factors.of(column);
    return f >= 0 && factors.all().get(f) instanceof Factor.Nominal nominal
        ? nominal.categories()
        : List.of();
  }

  /** Whether a column is nominal or a flag, so that its modes have {@link Mode#shares}. */
  public boolean isCategorical(int column) {
    return predictor.view().factors().of(column) >= 0;
  }

  /** One mode per effective cluster, indexed by label. */
  public List<Mode> modes() {
    return modes;
  }

  /** What the fit chose for itself and how it went. */
  public Run run() {
    return run;
  }

  /** How far from a hotspot its rows may lie (metres for coordinates); empty for clusters. */
  public OptionalDouble radius() {
    Frame frame = predictor.frame();
    return predictor.partition().radius().stream()
        .map(radius -> radius * frame.scale(frame.column(0)))
        .findAny();
  }

  /**
   * The model with exactly so many clusters, cut from the same mode tree without refitting. It
   * groups rows as a fit with that {@code clusters} setting does, and its clusters nest with this
   * model's. A cluster that this model lacks is described from the search's sample, with a
   * stability but no confidence region. {@link #run} still tells of the original fit.
   *
   * @throws GerveException if the model has no tree, or one with fewer leaves
   */
  public Model cut(int clusters) {
    Settings asked = settings.with(Settings.CLUSTERS, clusters);
    int leaves = requireLevels().tree().leaves();
    if (clusters > leaves) {
      throw new GerveException(
          "The model's tree has %s leaves, so it cannot be cut into %s clusters. Ask for fewer, or fit again with clusters set."
              .formatted(leaves, clusters));
    }
    return new Recut(this, requireLevels()).into(clusters, asked);
  }

  /**
   * As {@link #cut}, at a value of the {@code detail} setting; 1 gives the significant clusters.
   *
   * @throws GerveException if the model has no tree, or the setting cannot have that value
   */
  public Model cutAtDetail(double detail) {
    Settings asked = settings.with(Settings.CLUSTERS.name(), "auto").with(Settings.DETAIL, detail);
    return new Recut(this, requireLevels()).into(requireLevels().tree().clustersAt(detail), asked);
  }

  private Levels requireLevels() {
    if (levels == null) {
      throw new GerveException(
          "This model has no mode tree to cut: hotspots, the paper's procedure, constant data and models of format 1 have none. Fit again with the default search.");
    }
    return levels;
  }

  /** The cluster of a row, or {@link #UNCLUSTERED}. */
  public int predict(double[] row) {
    return Partition.mostProbable(probabilities(row));
  }

  /**
   * The probability of each cluster for a row. They sum to 1, or are all 0 if it is unclustered.
   */
  public double[] probabilities(double[] row) {
    return predictor.probabilities(checked(row));
  }

  /** Sets the cluster of each of many rows, and its probability, as a fit does for its own. */
  @Internal
  public void label(double[][] rows, int[] clusters, float[] probabilities) {
    for (double[] row : rows) {
      checked(row);
    }
    predictor.label(rows.length, i -> new Row(rows[i]), clusters, probabilities);
  }

  /** The log density of a row in the data's own units, over its varying columns. */
  public double logDensity(double[] row) {
    return predictor.logDensity(checked(row));
  }

  /**
   * The log density of a row given each cluster. Weighted by the modes' shares they add up to about
   * {@link #logDensity}, apart from the background behind hotspots.
   */
  public double[] logDensityPerCluster(double[] row) {
    return predictor.logDensityPerCluster(checked(row));
  }

  /**
   * Saves the model in a versioned form that later releases will read. The stream is flushed and
   * left open.
   */
  public void write(OutputStream out) throws IOException {
    ModelFile.write(this, out);
  }

  /**
   * Loads a model that {@link #write} saved. It reads no byte beyond the model's last, and leaves
   * the stream open.
   *
   * @throws GerveException if the bytes are not a model, are damaged or truncated, or come from a
   *     newer release
   */
  public static Model read(InputStream in) throws IOException {
    return ModelFile.read(in);
  }

  private double[] checked(double[] row) {
    if (row.length != columns.size()) {
      throw new GerveException(
          "The row has %d cells but the model was fitted to %d columns. Give one cell for each of %s."
              .formatted(row.length, columns.size(), Names.list(columns)));
    }
    for (double cell : row) {
      if (Double.isInfinite(cell)) {
        throw new GerveException(
            "The row holds an infinite value. Replace it by a number, or mark it as missing.");
      }
    }
    return row;
  }

  /** The space that was searched, in which the report draws wide and categorical data. */
  @Internal
  public View view() {
    return predictor.view();
  }

  /** How the modes nest; empty where {@link #cut} would refuse for want of a tree. */
  @Internal
  public Optional<ClusterTree> tree() {
    return levels == null ? Optional.empty() : Optional.of(new ClusterTree(this, levels));
  }

  Predictor predictor() {
    return predictor;
  }

  Optional<Levels> levels() {
    return Optional.ofNullable(levels);
  }
}
