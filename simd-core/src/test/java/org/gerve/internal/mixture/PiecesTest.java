package org.gerve.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gerve.Samples;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class PiecesTest {
  private static boolean isBent(Pieces two) {
    return Piece.isBent(two.get(0), two.get(1), two.shrinkage());
  }

  @Test
  void chanceCorrelationIsDroppedAndRealCorrelationKept() {
    assertThat(
            Stages.pieces(new Samples(1).blob(40, 1, new double[15])).get(0).shape().isDiagonal())
        .isTrue();
    Samples leaning =
        new Samples(1)
            .shape(
                5000,
                r -> {
                  double x = r.nextGaussian();
                  return new double[] {x, 0.8 * x + 0.6 * r.nextGaussian()};
                });
    assertThat(Stages.pieces(leaning).get(0).shape().covariance(0, 1)).isCloseTo(0.8, within(0.04));
  }

  @Test
  void aFewEqualRowsLeanOnTheTypicalVariance() {
    Pieces pieces = Stages.pieces(new Samples(1).blob(1000, 1, 0).blob(6, 0, 20));
    assertThat(pieces.get(1).shape().covariance(0, 0)).isBetween(0.2, 0.5);
  }

  @Test
  void halvesOfAGaussianAreNotBentButHalvesOfAnArcAre() {
    assertThat(isBent(Stages.pieces(new Samples(1).blob(2000, 1, 0, 0), p -> p[0] < 0 ? 0 : 1)))
        .isFalse();
    Samples arc = new Samples(1).shape(2000, r -> Stages.onArc(r, 0.5, 0.05));
    assertThat(isBent(Stages.pieces(arc, p -> Stages.sector(p, 4)))).isTrue();
  }

  @Test
  void columnsComputedFromOthersDoNotBendAGaussian() {
    Samples sheet =
        new Samples(1)
            .shape(
                4000,
                r -> {
                  double x = r.nextGaussian();
                  double y = r.nextGaussian();
                  return new double[] {x, y, x + 0.02 * x * x, x + y, x - y + 0.02 * x * y};
                });
    assertThat(isBent(Stages.pieces(sheet, p -> p[0] < 0 ? 0 : 1))).isFalse();
  }

  @Test
  void settlingMovesAWrongBorderIntoTheGap() {
    Samples two = new Samples(1).blob(500, 1, 0, 0).blob(500, 1, 7, 0);
    Pieces settled =
        LocalEm.settle(
            Stages.pieces(two, p -> p[0] < 1 ? 0 : 1),
            List.of(new int[] {1}, new int[] {0}),
            Stages.workers());
    assertThat(settled.get(0).mass()).isCloseTo(500, within(3.0));
    assertThat(settled.get(1).mean()).containsExactly(new double[] {7, 0}, within(0.15));
  }

  @Test
  void aFarRowBecomesAStrayAndShapesNothing() {
    Samples samples = new Samples(1).blob(50, 1, 0, 0).blob(1, 1, 300, 0);
    Pieces settled =
        LocalEm.settle(Stages.pieces(samples, p -> 0), List.of(new int[0]), Stages.workers());
    assertThat(settled.strays()).containsExactly(50);
    assertThat(settled.get(0).shape().covariance(0, 0)).isLessThan(2);
  }

  @Test
  void aTightPieceKeepsItsOutskirtsFromAWideOneFarOff() {
    Pieces pieces = Stages.pieces(new Samples(1).blob(500, 1, 0).blob(500, 4, 25));
    // Between Gaussians, the wide piece would own everything from 5.5 on, and below -9.
    int[] owners =
        pieces.owners(Stages.points(new double[][] {{-9}, {22}}), Stages.workers().kernel());
    assertThat(owners).containsExactly(0, 1);
  }
}
