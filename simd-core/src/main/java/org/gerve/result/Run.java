package org.gerve.result;

import java.util.List;
import org.gerve.input.Internal;

/** What a fit chose for itself and how it went. It holds no timings, so a seed gives one run. */
public final class Run {
  /** How the annealing ended. */
  @Internal
  public record Annealing(
      int components, int steps, boolean converged, double temperature, double objective) {}

  /** How many rows there were and how well the model describes them. */
  @Internal
  public record Rows(int total, int unclustered, double logLikelihood) {}

  private final String kernel;
  private final Rows rows;
  private final Annealing annealing;
  private final double[] bandwidth;
  private final int replicates;
  private final List<String> notes;

  @Internal
  public Run(
      String kernel,
      Rows rows,
      Annealing annealing,
      double[] bandwidth,
      int replicates,
      List<String> notes) {
    this.kernel = kernel;
    this.rows = rows;
    this.annealing = annealing;
    this.bandwidth = bandwidth;
    this.replicates = replicates;
    this.notes = List.copyOf(notes);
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

  /** Whether every mode had stopped moving when the fit ended. */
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
   * coordinates).
   */
  public double[] bandwidth() {
    return bandwidth.clone();
  }

  /** The number of bootstrap refits, 0 if none ran. */
  public int replicates() {
    return replicates;
  }

  /** What the user should know about the data or the fit, a sentence or two each. */
  public List<String> notes() {
    return notes;
  }
}
