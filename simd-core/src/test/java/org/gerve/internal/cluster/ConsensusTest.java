package org.gerve.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gerve.internal.math.Groups;
import org.gerve.internal.transform.Stages;
import org.junit.jupiter.api.Test;

class ConsensusTest {
  /** Each search is a word, with one letter for each point's cluster. */
  private static Consensus of(String... searches) {
    return Consensus.of(
        Stream.of(searches).map(ConsensusTest::labels).toList(),
        Stages.points(new double[searches[0].length()][1]));
  }

  private static int[] labels(String word) {
    return word.chars().map(letter -> letter - 'a').toArray();
  }

  @Test
  void eachValleyIsPutToItsOwnVote() {
    // No single search has all three of the valleys that most searches have.
    Consensus consensus = of("aaaabbcc", "aabbbbcc", "aabbcccc");
    assertThat(consensus.labels()).isEqualTo(labels("aabbccdd"));
    assertThat(consensus.isUnanimous()).isFalse();
  }

  @Test
  void aMinorityLosesWhateverItCallsItsClusters() {
    Consensus consensus = of("aabbcccc", "bbbbaaaa", "aaaabbbb");
    assertThat(consensus.labels()).isEqualTo(labels("aaaabbbb"));
    assertThat(consensus.mostTypical(consensus.labels())).isEqualTo(1);
  }

  @Test
  void aPointThatEverySearchGivesToAnotherClusterIsNoClusterOfItsOwn() {
    String rest = "aaaaabbbbbccccc";
    assertThat(Groups.count(of(rest + "a", rest + "b", rest + "c").labels())).isEqualTo(3);
  }

  @Test
  void searchesThatDifferOnlyAtTheBorderAreUnanimous() {
    assertThat(of("a".repeat(30) + "b".repeat(30), "b".repeat(31) + "a".repeat(29)).isUnanimous())
        .isTrue();
  }
}
