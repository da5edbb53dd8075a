package org.gerve.result;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gerve.input.Internal;

/** What a fit chose for itself and how it went. It holds no timings, so a seed gives one run. */
public final class Run {
  /** How the annealing ended. */
  @Internal
  public record Annealing(
      int components, int steps, boolean converged, double temperature, double objective) {}

  /** How many rows there were and how well the model describes them. */
  @Internal
  public record Coverage(int total, int unclustered, double logLikelihood) {}

  /** What was done to the columns, and what else the user should know. */
  @Internal
  public record Remarks(String view, List<String> notes) {}

  private final String kernel;
  private final Coverage rows;
  private final Annealing annealing;
  private final double[] bandwidth;
  private final int replicates;
  private final SortedMap<Integer, Integer> clusterCounts;
  private final Remarks remarks;

  @Internal
  public Run(
      String kernel,
      Coverage rows,
      Annealing annealing,
      double[] bandwidth,
      int replicates,
      SortedMap<Integer, Integer> clusterCounts,
      Remarks remarks) {
    this.kernel = kernel;
    this.rows = rows;
    this.annealing = annealing;
    this.bandwidth = bandwidth;
    this.replicates = replicates;
    this.clusterCounts = Collections.unmodifiableSortedMap(new TreeMap<>(clusterCounts));
    this.remarks = remarks;
  }

  /** Which kernel ran and why: {@code vector (...)} or {@code scalar (...)}. */
  public String kernel() {
    return kernel;
  }

  /** The number of rows given. */
  public int rows() {
    return rows.total();
  }

  /** The number of rows that belong to no cluster. */
  public int unclustered() {
    return rows.unclustered();
  }

  /** The weighted mean of {@link Model#logDensity} over the rows that shaped the fit. */
  public double logLikelihood() {
    return rows.logLikelihood();
  }

  /** The number of mixture components that were annealed. */
  public int components() {
    return annealing.components();
  }

  /** The number of annealing steps. */
  public int steps() {
    return annealing.steps();
  }

  /**
   * Whether every mode had stopped moving: in its final climb or, in the paper's procedure, in the
   * annealing.
   */
  public boolean converged() {
    return annealing.converged();
  }

  /** The final temperature, in scaled units. */
  public double temperature() {
    return annealing.temperature();
  }

  /** The final objective, in scaled units. */
  public double objective() {
    return annealing.objective();
  }

  /**
   * The smallest standard deviation of a component along each column, in its unit (metres for
   * coordinates). It is 0 for a constant or categorical column.
   */
  public double[] bandwidth() {
    return bandwidth.clone();
  }

  /** The number of bootstrap refits, 0 if none ran. */
  public int replicates() {
    return replicates;
  }

  /**
   * For each number of clusters, how many refits found that many. A refit of the default search
   * counts the significant clusters, whatever cut was asked for. It is empty if no refit ran, and
   * in a model of format 1.
   */
  public SortedMap<Integer, Integer> clusterCounts() {
    return clusterCounts;
  }

  /**
   * What was done to the columns before the search, in one line. It is empty in a model of format
   * 1.
   */
  public String view() {
    return remarks.view();
  }

  /** What the user should know about the data or the fit, a sentence or two each. */
  public List<String> notes() {
    return List.copyOf(remarks.notes());
  }
}
