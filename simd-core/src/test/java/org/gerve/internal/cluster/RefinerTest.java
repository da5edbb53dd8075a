package org.gerve.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class RefinerTest {
  private final Workers workers = Stages.workers();

  @Test
  void sectorsOfOneGaussianFuseButTwoGaussiansDoNot() {
    Samples two = new Samples(1).blob(600, 1, 0, 0).blob(600, 1, 0, 6);
    Pieces cells =
        Stages.pieces(
            two,
            p ->
                p[1] < 3
                    ? Stages.sector(p, 6)
                    : 6 + Stages.sector(new double[] {p[0], p[1] - 6}, 6));
    assertThat(Graphs.refiner(cells).fuse(cells).all())
        .hasSize(2)
        .allMatch(piece -> Math.abs(piece.mass() - 600) < 10);
  }

  @Test
  void aGapIsFoundThatNoAxisAndNoPrincipalComponentShows() {
    Samples cigars = new Samples(1);
    for (double offset : new double[] {-2.5, 2.5}) {
      cigars.shape(
          400,
          r -> {
            double along = r.nextGaussian(offset, 4);
            double across = r.nextGaussian(offset, 1);
            return new double[] {along + across, along - across, 3 * r.nextGaussian() + along};
          });
    }
    Pieces one = Stages.pieces(cigars, p -> 0);
    Splitter.Split split = Splitter.clearest(one, one.get(0), workers).orElseThrow();
    assertThat(split.evidence()).isGreaterThan(Valley.THRESHOLD);
    long first = IntStream.of(split.left().members()).filter(i -> i < 400).count();
    assertThat(Math.min(first, 400 - first)).isLessThan(12);
  }

  @Test
  void onePieceOverARowOfClustersBecomesOneForEach() {
    Samples row = new Samples(1);
    for (int c = 0; c < 7; c++) {
      row.blob(100 + 20 * c, 1, 9 * c, 0);
    }
    Pieces one = Stages.pieces(row, p -> 0);
    assertThat(Graphs.refiner(one).refine(one).all())
        .extracting(piece -> Math.round(piece.mean()[0] / 9))
        .containsExactlyInAnyOrder(0L, 1L, 2L, 3L, 4L, 5L, 6L);
  }
}
