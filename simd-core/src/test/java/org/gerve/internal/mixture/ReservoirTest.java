package org.gerve.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class ReservoirTest {
  private static Reservoir reservoir(Samples samples, int size) {
    Workers workers = Stages.workers();
    Rows rows = Stages.rows(samples.data(), "scaling=none");
    return new Sampler(rows, new Seed(2), workers).reservoir(size);
  }

  @Test
  void aRareGroupIsSampledDenselyAndWeighedFairly() {
    Samples samples = new Samples(1).blob(60_000, 1, 0, 0).blob(60, 1, 30, 0);
    Points points = reservoir(samples, 10_000).draw(2000, 0, new Seed(3)).points();
    int[] rare = IntStream.range(0, points.size()).filter(i -> points.get(i, 0) > 15).toArray();
    assertThat(rare).hasSizeGreaterThan(30);
    assertThat(points.select(rare).total() / points.total()).isCloseTo(0.001, within(0.0003));
  }

  @Test
  void tiedRowsAreSampledOneByOneAndSpreadOverTheirStep() {
    Samples samples = new Samples(1).shape(50_000, r -> new double[] {r.nextInt(5)});
    Points points = reservoir(samples, 10_000).draw(2000, 0, new Seed(3)).points();
    assertThat(points.size()).isBetween(1800, 2200);
    long[] halves = new long[10];
    IntStream.range(0, points.size()).forEach(i -> halves[(int) (2 * points.get(i, 0) + 5)]++);
    assertThat(Arrays.stream(halves)).allMatch(count -> count > 150 && count < 250);
  }

  @Test
  void aTenthCanBeLeftOut() {
    Reservoir all = reservoir(Samples.three(), 1000);
    assertThat(all.draw(all.size(), 0.1, new Seed(1)).points().size() / (double) all.size())
        .isBetween(0.87, 0.93);
  }
}
