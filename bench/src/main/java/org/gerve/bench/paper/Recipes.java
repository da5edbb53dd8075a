package org.gerve.bench.paper;

import java.util.stream.IntStream;
import org.gerve.bench.harness.Fits;
import org.gerve.input.Settings;
import org.gerve.result.Result;
import org.gerve.result.Trace;

/** The settings of the paper's experiments, from the tables of its supplement. */
public final class Recipes {
  public static final int TRIANGLE_STEPS = 40_000;

  /** Rows and Monte Carlo draws per component in a step of the triangle schedule. */
  public static final int TRIANGLE_BATCH = 1000;

  /** The paper's procedure alone, run for all of its steps. */
  private static final Settings PROCEDURE =
      Fits.with(
          Settings.defaults(),
          "refine=off step=plain schedule=power temperature=0 stop.mean=0 bootstrap=0 threads=1");

  /** What the pages of the simulations say of the settings below. */
  static final String UNSTATED =
      "The paper gives no variance bounds, merging distance, entropy domain or number of draws for"
          + " its simulations, so those are chosen here.";

  /** The simulations learn weights and full covariances in the data's own units. */
  private static final Settings SIMULATION =
      Fits.with(
          PROCEDURE,
          """
          scaling=none covariance=full weights=learned step.schedule=tied batch=1000
          variance.min=0.1 variance.max=4 merge.distance=0.25
          """);

  private Recipes() {}

  /** The clustering example. */
  public static Settings triangle(int components, int steps) {
    return Fits.with(
            SIMULATION,
            """
            start=uniform start.box=-2,0 start.variance=2 step.size=1e-4 step.power=0.7
            temperature.start=50 temperature.power=1.1 temperature=0.004
            """)
        .with(Settings.DRAWS, TRIANGLE_BATCH)
        .with(Settings.K, components)
        .with(Settings.ITERATIONS, steps);
  }

  /** The mode-finding study, without the settings that its grid searches. */
  static Settings modes(int steps) {
    return SIMULATION.with(Settings.ITERATIONS, steps);
  }

  /** What the three UCI sets have in common. */
  static Settings uci() {
    return Fits.with(
        PROCEDURE,
        """
        scaling=zscore covariance=diagonal weights=cells start=kmeans start.variance=1 batch=0
        variance.max=1 clip.covariance=1 temperature.power=2 step.schedule=power step.power=2
        """);
  }

  /** Every component's last mean, whether or not it was pruned or merged. */
  static double[][] finalMeans(Result result) {
    Trace trace = result.trace();
    return IntStream.range(0, trace.components())
        .mapToObj(trace::path)
        .map(path -> path[path.length - 1])
        .toArray(double[][]::new);
  }
}
