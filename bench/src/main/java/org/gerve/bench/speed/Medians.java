package org.gerve.bench.speed;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Estimate;
import org.gerve.input.Settings;

/** Times several things in turn, seed by seed, so that a slow spell of the machine falls on all. */
final class Medians {
  private Medians() {}

  /** The median seconds of each thing, which is given a seed and returns its time. */
  static double[] of(int seeds, IntToDoubleFunction... things) {
    List<double[]> rounds =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(seed -> Stream.of(things).mapToDouble(t -> t.applyAsDouble(seed)).toArray())
            .toList();
    return IntStream.range(0, things.length)
        .mapToDouble(t -> Estimate.median(rounds, round -> round[t]).value())
        .toArray();
  }

  /** Times a fit in this JVM. */
  static IntToDoubleFunction fit(Problem problem, String changes) {
    Settings settings = Fits.with(Settings.defaults(), changes);
    return timed(seed -> Fits.fit(problem, settings, seed));
  }

  static IntToDoubleFunction timed(IntFunction<?> job) {
    return seed -> {
      long start = System.nanoTime();
      var unused = job.apply(seed);
      return Experiment.secondsSince(start);
    };
  }
}
