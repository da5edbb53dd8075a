package org.gerve.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Trials.Entry;
import org.gerve.bench.harness.Trials.Outcome;
import org.gerve.bench.peers.Method;
import org.gerve.input.Settings;
import org.junit.jupiter.api.Test;

class TrialsTest {
  private static List<Outcome> run(double limit, Entry... entries) {
    return Trials.run(List.of(entries), limit, new Fits(), message -> {});
  }

  @Test
  void theLimitEndsAPeerThatWouldRunForMinutes() {
    Problem large = Families.blobs(30_000, 16, 10, 1);
    Entry slow = new Entry("slow", Method.WEKA_EM_CV, Settings.defaults(), large, 3);
    long children = ProcessHandle.current().children().count();
    assertThat(run(0.2, slow, slow, slow))
        .extracting(Outcome::failure)
        .containsOnly(Trials.TIME_LIMIT);
    assertThat(ProcessHandle.current().children().count()).isEqualTo(children);
  }

  @Test
  void aFailureIsReportedAndSparesTheOtherEntries() {
    Problem problem = Families.pair(100, 3, 20, false, 1);
    Settings geo = Settings.defaults().with(Settings.GEO, true);
    List<Outcome> outcomes =
        run(
            120,
            new Entry("three coordinates", Method.GERVE, geo, problem, 1),
            new Entry("sound", Method.EM_FULL, geo, problem, 2));
    assertThat(outcomes.get(0).failure()).contains("GerveException");
    assertThat(outcomes.get(1).scores())
        .extracting(Trials.Score::clusters)
        .containsExactly(2.0, 2.0);
  }
}
