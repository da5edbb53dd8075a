package org.gerve.bench.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void theMeansIntervalIsStudents() {
    Estimate mean = Estimate.mean(List.of(1.0, 2.0, 3.0, 4.0, 5.0), x -> x);
    assertThat(mean.value()).isEqualTo(3);
    assertThat(mean.high()).isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-5));
    assertThat(Estimate.mean(List.of(2.0), x -> x).hasInterval()).isFalse();
  }

  @Test
  void theMediansIntervalIsTheSignTests() {
    assertThat(Estimate.median(IntStream.rangeClosed(1, 20).boxed().toList(), x -> x))
        .isEqualTo(new Estimate(10.5, 6, 15));
    assertThat(Estimate.median(List.of(3, 1, 2), x -> x)).isEqualTo(new Estimate(2, 1, 3));
  }

  @Test
  void markdownRoundsAndCsvDoesNot() {
    Table table = new Table("Name", "Rows", "ARI");
    table.add("a|b, \"c\"", List.of(1200, new Estimate(0.12345, 0.1, 0.2)));
    table.add("d", 3, "time limit");
    assertThat(table.markdown())
        .isEqualTo(
            """
            | Name | Rows | ARI |
            | --- | --- | --- |
            | a\\|b, "c" | 1,200 | 0.123 [0.100, 0.200] |
            | d | 3 | time limit |
            """);
    assertThat(table.csv().lines())
        .containsExactly(
            "Name,Rows,ARI,ARI low,ARI high",
            "\"a|b, \"\"c\"\"\",1200,0.12345,0.1,0.2",
            "d,3,time limit,,");
  }
}
