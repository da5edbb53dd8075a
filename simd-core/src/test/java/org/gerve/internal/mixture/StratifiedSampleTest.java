package org.gerve.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.math.Seed;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class StratifiedSampleTest {
  /** A draw of 2,000 from a sample of 10,000. */
  private static Points drawn(Samples samples) {
    Rows rows = Stages.rows(samples.data(), "scaling=none");
    StratifiedSample sample = new Sampler(rows, new Seed(2), Stages.workers()).stratified(10_000);
    int[] all = IntStream.range(0, sample.peers().length).toArray();
    return sample.draw(2000, all, new Seed(3)).points();
  }

  @Test
  void aRareGroupIsSampledDenselyAndWeighedFairly() {
    Points points = drawn(new Samples(1).blob(60_000, 1, 0, 0).blob(60, 1, 30, 0));
    int[] rare = IntStream.range(0, points.size()).filter(i -> points.get(i, 0) > 15).toArray();
    assertThat(rare).hasSizeGreaterThan(30);
    assertThat(points.select(rare).total() / points.total()).isCloseTo(0.001, within(0.0003));
  }

  @Test
  void tiedRowsAreSampledOneByOneAndSpreadOverTheirStep() {
    Points points = drawn(new Samples(1).shape(50_000, r -> new double[] {r.nextInt(5)}));
    assertThat(points.size()).isBetween(1800, 2200);
    long[] halves = new long[10];
    IntStream.range(0, points.size()).forEach(i -> halves[(int) (2 * points.get(i, 0) + 5)]++);
    assertThat(Arrays.stream(halves)).allMatch(count -> count > 150 && count < 250);
  }
}
