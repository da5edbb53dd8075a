package org.gerve.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class MergeTreeTest {
  private final Workers workers = Stages.workers();

  @Test
  void arcsJoinIntoARingAndNotToWhatItEncloses() {
    Samples samples =
        new Samples(1).shape(1600, r -> Stages.onArc(r, 1, 0.05)).blob(300, 0.1, 0, 0);
    Pieces pieces =
        Stages.pieces(samples, p -> Math.hypot(p[0], p[1]) < 0.6 ? 8 : Stages.sector(p, 8));
    assertThat(MergeTree.clusters(pieces, workers)).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void aThinBridgeJoinsOnePeakAndNotBoth() {
    Samples samples = new Samples(1).blob(800, 1, 0, 0).blob(800, 1, 4.5, 0);
    Pieces pieces = Stages.pieces(samples, p -> p[0] < 1.75 ? 0 : p[0] > 2.75 ? 1 : 2);
    int[] clusters = MergeTree.clusters(pieces, workers);
    assertThat(clusters).startsWith(0, 1).containsOnly(0, 1);
  }

  @Test
  void theDeepestValleyMergesLastHoweverFewRowsShowIt() {
    Samples samples = new Samples(1).blob(1500, 1, 0).blob(1500, 1, 5).blob(100, 1, 40);
    List<MergeTree.Merge> merges =
        MergeTree.above(Stages.pieces(samples), new int[] {0, 1, 2}, workers).merges();
    assertThat(List.of(merges.get(0).higher(), merges.get(0).lower())).containsOnly(0, 1);
    // Half way between two unit Gaussians 5 apart, the log density is lower by 25/8 - log 2.
    double byValley = Math.sqrt(1 + 25.0 / 8 - Math.log(2)) - 1 + MergeTree.VOTED;
    // Their union adds 750 × 5² to the scatter, against twice a third of all that there is.
    double scatter = 3100 + 1500 * 25 + 100 * 1600 - Math.pow(1500 * 5 + 100 * 40, 2) / 3100;
    double level = 1 + byValley * Math.sqrt(750 * 25 / (2 * scatter / 3));
    assertThat(merges.get(0).level()).isCloseTo(level, within(0.05));
    assertThat(merges.get(1).lower()).isEqualTo(2);
  }

  @Test
  void aCoarseCutPartsFarGroupsBeforeNearOnesThatLieInASharperValley() {
    Samples samples = new Samples(1).blob(1000, 0.3, 0).blob(1000, 0.3, 2.4).blob(1000, 4, 20);
    MergeTree.Merge first =
        MergeTree.above(Stages.pieces(samples), new int[] {0, 1, 2}, workers).merges().get(0);
    assertThat(List.of(first.higher(), first.lower())).containsOnly(0, 1);
  }

  @Test
  void groupsThatTouchNowhereStillMergeIntoOneRoot() {
    Samples samples = new Samples(1);
    for (int c = 0; c < 16; c++) {
      samples.blob(30, 1, 10 * c + (c < 8 ? 0 : 1000));
    }
    List<MergeTree.Merge> merges =
        MergeTree.above(Stages.pieces(samples), IntStream.range(0, 16).toArray(), workers).merges();
    assertThat(merges).hasSize(15);
    assertThat(merges.get(14).higher() < 8).isNotEqualTo(merges.get(14).lower() < 8);
  }

  @Test
  void noiseUnderTwoClustersIsBackgroundButAnArmIsNot() {
    Samples samples =
        new Samples(1)
            .blob(300, 1, 0, 0)
            .blob(300, 1, 10, 0)
            .blob(100, 15, 5, 0)
            .blob(100, 1, -2, 0);
    assertThat(Background.others(Stages.pieces(samples), new int[] {0, 1, 0, 0}))
        .containsExactly(0, 1, 3);
  }
}
