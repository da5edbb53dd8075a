package org.gerve.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class HierarchyTest {
  /** With each class as a cluster. */
  private static List<Hierarchy.Merge> merges(Samples samples) {
    Pieces pieces = Stages.pieces(samples);
    var clusters = new PieceClusters(pieces, IntStream.range(0, pieces.size()).toArray());
    return Hierarchy.of(clusters, Graphs.of(pieces), Stages.workers().kernel());
  }

  @Test
  void aFarGroupMergesLastHoweverFewRowsItHas() {
    List<Hierarchy.Merge> merges =
        merges(new Samples(1).blob(1500, 1, 0).blob(1500, 1, 5).blob(100, 1, 40));
    assertThat(List.of(merges.get(0).higher(), merges.get(0).lower())).containsOnly(0, 1);
    assertThat(merges.get(1).lower()).isEqualTo(2);
    // The last union adds 3000 × 100 / 3100 × 37.5² to the scatter, against two thirds of it all.
    double scatter = 3100 + 1500 * 25 + 100 * 1600 - Math.pow(1500 * 5 + 100 * 40, 2) / 3100;
    double ward = Math.sqrt(3000 * 100 / 3100.0 * 37.5 * 37.5 / (2 * scatter / 3));
    assertThat(merges.get(1).level()).isCloseTo(1 + 2 * ward, within(0.05));
  }

  @Test
  void aCoarseCutPartsFarGroupsBeforeNearOnesThatLieInASharperValley() {
    Hierarchy.Merge first =
        merges(new Samples(1).blob(1000, 0.3, 0).blob(1000, 0.3, 2.4).blob(1000, 4, 20)).get(0);
    assertThat(List.of(first.higher(), first.lower())).containsOnly(0, 1);
  }

  @Test
  void groupsThatTouchNowhereStillMergeIntoOneRootWithClearValleys() {
    Samples samples = new Samples(1);
    for (int c = 0; c < 16; c++) {
      samples.blob(30, 1, 10 * c + (c < 8 ? 0 : 1000));
    }
    List<Hierarchy.Merge> merges = merges(samples);
    assertThat(merges).hasSize(15).allMatch(merge -> merge.evidence() > 3);
    assertThat(merges.get(14).higher() < 8).isNotEqualTo(merges.get(14).lower() < 8);
  }

  @Test
  void theHalvesOfARingHaveNoValleyBetweenThem() {
    Pieces arcs =
        Stages.pieces(
            new Samples(1).shape(2000, r -> Stages.onArc(r, 1, 0.05)), p -> Stages.sector(p, 7));
    assertThat(Graphs.tree(arcs, new int[7]).tree().forks())
        .allMatch(fork -> !fork.isSignificant() && fork.evidence() < 3);
  }
}
