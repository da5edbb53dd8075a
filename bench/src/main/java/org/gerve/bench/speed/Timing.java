package org.gerve.bench.speed;

import java.util.List;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Table;

/** The seconds and the ARI of each timed run of one thing. */
record Timing(String what, int rows, List<Double> times, List<Double> aris) {
  static Table table(List<Timing> timings) {
    Table table = new Table("What", "Rows", "Runs", "Seconds", "ARI");
    for (Timing timing : timings) {
      table.add(
          timing.what,
          timing.rows,
          timing.times.size(),
          median(timing.times),
          timing.aris.isEmpty() ? Table.BLANK : median(timing.aris));
    }
    return table;
  }

  double seconds() {
    return median(times).value();
  }

  double ari() {
    return median(aris).value();
  }

  private static Estimate median(List<Double> values) {
    return Estimate.median(values, value -> value);
  }
}
