package org.gerve.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.internal.cluster.FittedTree;
import org.gerve.internal.cluster.Graphs;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class RecoveryTest {
  private final Pieces pieces =
      Stages.pieces(new Samples(1).blob(100, 1, 0).blob(100, 1, 8).blob(100, 1, 40));
  private final FittedTree fitted = Graphs.tree(pieces, 0, 1, 2);

  /** The rounded modes of the nodes in a cut that come back when the rows are labelled so. */
  private List<Long> recovered(int clusters, IntUnaryOperator label) {
    int[] labels = IntStream.range(0, 300).map(label).toArray();
    BitSet nodes = Recovery.of(fitted, labels, pieces.sample().points());
    return IntStream.of(fitted.tree().cut(clusters))
        .filter(nodes::get)
        .mapToObj(node -> 8 * Math.round(fitted.tree().nodes().get(node).mode()[0] / 8))
        .toList();
  }

  @Test
  void aClusterIsLostByMergingAndBySplitting() {
    assertThat(recovered(3, row -> row / 100)).containsExactlyInAnyOrder(0L, 8L, 40L);
    assertThat(recovered(3, row -> row / 200)).containsExactly(40L);
    assertThat(recovered(3, row -> row < 250 ? row / 100 : 3)).containsExactlyInAnyOrder(0L, 8L);
  }

  @Test
  void aJoinOfClustersComesBackAsTheirUnion() {
    assertThat(recovered(2, row -> row / 100)).hasSize(2);
  }
}
