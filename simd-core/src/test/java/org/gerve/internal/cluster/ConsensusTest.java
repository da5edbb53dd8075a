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
    // No fit has both of the valleys that most fits have, and no other.
    assertThat(of("aaabbbbcc", "aaabbcccc", "aabbbbccc", "aaaabbccc", "aaabbbccd").labels())
        .isEqualTo(labels("aaabbbccc"));
  }

  @Test
  void theNumberOfClustersIsNotOneThatTheFitsOutvote() {
    // Most fits have each of three valleys, but every fit has three clusters.
    assertThat(Groups.count(of("aaaabbcc", "aabbbbcc", "aabbcccc").labels())).isEqualTo(3);
    // No cut has a majority, though most fits make one.
    assertThat(Groups.count(of("aabbbbbb", "aaaabbbb", "aaaaaabb", "aaaaaaaa").labels()))
        .isEqualTo(2);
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
}
