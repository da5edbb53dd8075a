package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Host;
import org.gerve.report.Findings;
import org.gerve.report.Report;
import org.gerve.result.ClusterTree;
import org.gerve.result.ClusterTree.Branch;
import org.gerve.result.Level;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;

/** The tree that hosts and reports show, on two pairs of clusters that lie far apart. */
public class LevelsTest {
  public static final Samples PAIRS =
      new Samples(1)
          .blob(160, 1, 0, 0)
          .blob(140, 1, 6, 6)
          .blob(120, 1, 40, 40)
          .blob(100, 1, 46, 34);

  public static final Result FIT = Gerve.fit(PAIRS.data(), Samples.settings("bootstrap=5"));

  private final ClusterTree tree = Models.savedAndRead(FIT.model()).tree().orElseThrow();

  @Test
  void theTreeHoldsThePlantedNesting() {
    assertThat(tree.reported()).isEqualTo(4);
    assertThat(tree.children(0)).extracting(Branch::size).containsExactlyInAnyOrder(300.0, 220.0);
    for (Branch branch : tree.branches()) {
      if (!tree.children(branch.node()).isEmpty()) {
        assertThat(tree.children(branch.node()).stream().mapToDouble(Branch::size).sum())
            .isEqualTo(branch.size());
      }
      assertThat(branch.significant()).isEqualTo(branch.node() < 7);
    }
    int[] cut = tree.cut(4);
    assertThat(IntStream.of(cut).map(node -> tree.branch(node).cluster()))
        .containsExactly(0, 1, 2, 3);
    assertThat(tree.mode(cut[3]).location()).containsExactly(new double[] {46, 34}, within(0.6));
    assertThat(tree.mode(0).location())
        .isIn((Object[]) IntStream.of(cut).mapToObj(n -> tree.mode(n).location()).toArray());
  }

  @Test
  void thePairsAreAPlausibleLevelAndNoFinerOneIs() {
    assertThat(tree.plausibleLevels()).extracting(Level::clusters).startsWith(2).endsWith(4);
    assertThat(tree.level(4).refits()).isEqualTo(1);
    assertThat(tree.level(2).stability()).isEqualTo(1);
    assertThat(tree.level(2).evidence()).isGreaterThan(3);
    assertThat(tree.level(5).evidence()).isLessThan(2);
    Findings findings = Findings.of(FIT.model(), Host.JAVA);
    assertThat(findings.change(tree.level(2))).isEqualTo("joins 0+1, 2+3");
    assertThat(findings.change(tree.level(5))).startsWith("splits").endsWith("(not significant)");
    assertThat(findings.descriptions(2)).containsExactly("low x1, low x2", "high x1, high x2");
    assertThat(findings.branch(tree.cut(4)[3])).isEqualTo("high x1, low x2");
  }

  @Test
  void aRowsLeafGivesItsLabelInEveryCut() {
    double[][] rows = Arrays.stream(PAIRS.rows()).map(double[]::clone).toArray(double[][]::new);
    rows[7][0] = Double.NaN;
    rows[8] = new double[] {Double.NaN, Double.NaN};
    int[] all = IntStream.range(0, rows.length).toArray();
    int[] leaves = tree.nodesOf(Dataset.of(rows), all, tree.finest());
    for (int clusters : new int[] {1, 2, 4, 7, tree.finest()}) {
      int[] labels = tree.labels(clusters);
      Model cut = FIT.model().cut(clusters);
      assertThat(IntStream.of(leaves).map(leaf -> leaf < 0 ? leaf : labels[leaf]).toArray())
          .isEqualTo(Arrays.stream(rows).mapToInt(cut::predict).toArray());
    }
    int[] pairs = tree.labels(2);
    int[] found = IntStream.of(tree.nodesOf(PAIRS.data(), all, 9)).map(n -> pairs[n]).toArray();
    int[] planted = IntStream.of(PAIRS.classes()).map(c -> c / 2).toArray();
    assertThat(Report.adjustedRandIndex(found, planted)).isEqualTo(1);
  }
}
