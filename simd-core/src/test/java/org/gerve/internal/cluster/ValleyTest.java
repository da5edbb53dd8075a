package org.gerve.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Limit;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValleyTest {
  private static final int SAMPLES = 40;

  private static double evidence(Pieces pieces) {
    return Valley.evidence(pieces, pieces.get(0), pieces.get(1), Stages.workers().kernel());
  }

  /** In how many samples the valley between the first two pieces is significant. */
  private static long significant(Function<Samples, Pieces> make) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(seed -> make.apply(new Samples(seed)))
        .filter(pieces -> evidence(pieces) >= Valley.THRESHOLD)
        .count();
  }

  private static int side(double[] point) {
    return point[0] < 0 ? 0 : 1;
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 4000})
  void halvesOfOneHillShowNoValley(int rows) {
    assertThat(significant(s -> Stages.pieces(s.blob(rows, 1, 0, 0), ValleyTest::side)))
        .isLessThan(3);
    assertThat(
            significant(
                s ->
                    Stages.pieces(
                        s.shape(rows, r -> new double[] {r.nextDouble(-1, 1)}), ValleyTest::side)))
        .isLessThan(3);
  }

  @Test
  void twoBellsShowOneEvenWhereCountsAloneWouldNot() {
    assertThat(
            significant(
                s -> Stages.pieces(s.blob(50, 1, -2, 0).blob(50, 1, 2, 0), ValleyTest::side)))
        .isGreaterThan(33);
    assertThat(
            significant(
                s -> Stages.pieces(s.blob(1000, 1, -1.5).blob(1000, 1, 1.5), ValleyTest::side)))
        .isEqualTo(SAMPLES);
  }

  @Test
  void aNarrowGapBetweenFlatBlocksCountsThoughTheyAreNoBells() {
    Function<Random, double[]> blocks =
        r -> new double[] {r.nextDouble(0.15, 1) * (r.nextBoolean() ? 1 : -1)};
    assertThat(significant(s -> Stages.pieces(s.shape(600, blocks), ValleyTest::side)))
        .isEqualTo(SAMPLES);
  }

  @Test
  void anEvenArcShowsNone() {
    assertThat(
            significant(
                s ->
                    Stages.pieces(
                        s.shape(300, r -> Stages.onArc(r, 0.4, 0.05)), p -> Stages.sector(p, 5))))
        .isLessThan(8);
  }

  @Test
  void aPileAtALimitIsACensoredTail() {
    Samples censored =
        new Samples(1).shape(2000, r -> new double[] {Math.max(0, r.nextGaussian(1.3, 1))});
    ToIntFunction<double[]> pile = p -> p[0] < 0.2 ? 0 : 1;
    Pieces told = Stages.pieces(censored, pile, new Limit(0, -1, 1e-9));
    assertThat(evidence(told)).isLessThan(Valley.THRESHOLD);
    assertThat(evidence(Stages.pieces(censored, pile))).isGreaterThan(Valley.THRESHOLD);
  }
}
