package org.gerve.bench.speed;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Experiment;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One fit by any {@link Party}. Each JMH iteration has the next seed. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class FitBenchmark {
  @Param("GERVE")
  public String kind;

  @Param("bootstrap=0")
  public String detail;

  @Param("100000")
  public int rows;

  /** JMH's own warm-up would repeat a minute's fit, where a smaller table heats the same code. */
  @Param("3")
  public double warmUpSeconds;

  private Problem problem;
  private IntFunction<Party.Fit> fitter;
  private int seed;

  /** What JMH reports beside the time. It reads these after the clock has stopped. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Quality {
    private int[] classes;
    private Party.Fit fit;

    public double ari() {
      return Agreement.of(classes, fit.labels().get()).ari();
    }

    public int vector() {
      return fit.vector() ? 1 : 0;
    }
  }

  @Setup(Level.Trial)
  public void warmUp() {
    Party party = new Party(Party.Kind.valueOf(kind), detail);
    problem = Party.problem(rows);
    fitter = party.prepare(problem.rows());
    var warmer = party.prepare(Arrays.copyOf(problem.rows(), party.warmUpRows(rows)));
    long start = System.nanoTime();
    while (Experiment.secondsSince(start) < warmUpSeconds) {
      var unused = warmer.apply(0);
    }
  }

  @Setup(Level.Iteration)
  public void nextSeed() {
    seed++;
  }

  @Benchmark
  public void fit(Quality quality) {
    quality.classes = problem.labels();
    quality.fit = fitter.apply(seed);
  }
}
