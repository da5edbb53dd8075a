package org.gerve.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  @Test
  void aSeedGivesOneSetOfProblemsOverTheStatedRanges() {
    List<Problem> problems = Families.clustered(1);
    List<Problem> again = Families.clustered(1);
    for (int p = 0; p < problems.size(); p++) {
      assertThat(Arrays.deepEquals(problems.get(p).rows(), again.get(p).rows())).isTrue();
    }
    assertThat(problems).extracting(Problem::name).doesNotHaveDuplicates();
    assertThat(problems).extracting(Problem::columns).contains(2, 128);
    assertThat(problems).extracting(Problem::classes).contains(2, 50).doesNotContain(1);
    assertThat(problems).extracting(p -> p.rows().length).contains(50, 100_000);
    assertThat(Families.unimodal(1)).extracting(Problem::classes).containsOnly(1);
    assertThat(Families.blobs(20, 2, 2, 1).rows()).isNotEqualTo(Families.blobs(20, 2, 2, 2).rows());
  }

  @Test
  void aPairLiesItsGapApart() {
    for (boolean oblique : new boolean[] {false, true}) {
      Problem pair = Families.pair(20_000, 8, 3, oblique, 1);
      double[] step = MathArrays.ebeSubtract(only(pair, 2).mean(), only(pair, 1).mean());
      assertThat(MathArrays.safeNorm(step)).isCloseTo(3, within(0.05));
      assertThat(step[0] > 2.9).isEqualTo(!oblique);
    }
  }

  @Test
  void theRareClusterIsAThousandth() {
    Problem problem = Families.rareCluster(50_000, 2, 1);
    assertThat(problem.rows().length).isEqualTo(50_000);
    assertThat(only(problem, 6).rows().length).isEqualTo(50);
  }

  @Test
  void theSkewedClusterHasTheGammaDistributionsMeanAboveItsMode() {
    assertThat(Families.skewedCluster(50_000, 1, 1).mean()[0])
        .isCloseTo(1 / Math.sqrt(3), within(0.02));
  }

  @Test
  void theTrianglesTopModeSolvesItsFixedPointEquation() {
    double y = new Triangle(0.25).modes()[0][1];
    double near = Math.exp(-2 * (y - 1) * (y - 1));
    double far = 2 * Math.exp(-2 * (0.75 + (y + 0.5) * (y + 0.5)));
    assertThat(y).isBetween(0.95, 1.0).isCloseTo((near - far / 2) / (near + far), within(1e-12));
  }

  @Test
  void zScoresLeaveAConstantColumnAtZero() {
    Problem problem = new Problem("p", new double[][] {{1, 5}, {5, 5}}, new int[] {1, 2});
    assertThat(problem.zScored().rows()).isDeepEqualTo(new double[][] {{-1, 0}, {1, 0}});
  }

  private static Problem only(Problem problem, int label) {
    double[][] rows =
        IntStream.range(0, problem.rows().length)
            .filter(i -> problem.labels()[i] == label)
            .mapToObj(i -> problem.rows()[i])
            .toArray(double[][]::new);
    return new Problem("part", rows, new int[rows.length]);
  }
}
