package org.gerve.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.math.Groups;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class LinkageTest {
  private static int[] clusters(Pieces pieces) {
    return new Linkage(pieces, Graphs.of(pieces), Stages.workers().kernel())
        .clusters(Valley.THRESHOLD);
  }

  @Test
  void arcsJoinIntoARingAndNotToWhatItEncloses() {
    Samples samples =
        new Samples(1).shape(1600, r -> Stages.onArc(r, 1, 0.05)).blob(300, 0.1, 0, 0);
    Pieces pieces =
        Stages.pieces(samples, p -> Math.hypot(p[0], p[1]) < 0.6 ? 8 : Stages.sector(p, 8));
    assertThat(clusters(pieces)).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void aThinBridgeJoinsOnePeakAndNotBoth() {
    Samples samples = new Samples(1).blob(800, 1, 0, 0).blob(800, 1, 4.5, 0);
    Pieces pieces = Stages.pieces(samples, p -> p[0] < 1.75 ? 0 : p[0] > 2.75 ? 1 : 2);
    assertThat(clusters(pieces)).startsWith(0, 1).containsOnly(0, 1);
  }

  @Test
  void smallFlatGroupsAcrossAnEmptyBandCountInLargeData() {
    assertThat(IntStream.range(0, 40).mapToObj(Samples::new))
        .map(
            s ->
                s.shape(22, r -> new double[] {r.nextDouble(0, 4), r.nextDouble()})
                    .shape(22, r -> new double[] {r.nextDouble(7, 11), r.nextDouble()})
                    .blob(400, 1, 5, 40))
        .filteredOn(samples -> Groups.count(clusters(Stages.pieces(samples))) == 3)
        .hasSizeGreaterThan(32);
  }

  @Test
  void aBandIsNotCutAtItsCorner() {
    Samples corner =
        new Samples(1)
            .shape(2000, r -> new double[] {r.nextDouble(10), r.nextDouble()})
            .shape(1800, r -> new double[] {r.nextDouble(), r.nextDouble(1, 10)});
    assertThat(clusters(Stages.pieces(corner))).containsExactly(0, 0);
  }

  @Test
  void aTightGroupStaysApartOnASlopeButNotAtTheCentre() {
    for (double at : new double[] {1.5, 0}) {
      Samples samples =
          new Samples(1).blob(2700, 1, new double[6]).blob(100, 0.1, at, 0, 0, 0, 0, 0);
      assertThat(clusters(Stages.pieces(samples))).containsExactly(0, at > 0 ? 1 : 0);
    }
  }

  @Test
  void aWidePieceUnderTwoClustersIsDroppedButAnArmIsNot() {
    Pieces pieces =
        Stages.pieces(
            new Samples(1)
                .blob(300, 1, 0, 0)
                .blob(300, 1, 10, 0)
                .blob(100, 15, 5, 0)
                .blob(100, 1, -2, 0));
    assertThat(new PieceClusters(pieces, new int[] {0, 1, 0, 0}).withoutWidePieces().pieces().all())
        .containsExactly(pieces.get(0), pieces.get(1), pieces.get(3));
  }
}
