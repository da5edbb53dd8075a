package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gerve.Samples.settings;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gerve.input.Dataset;
import org.gerve.input.Progress;
import org.gerve.result.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  private static final Samples SAMPLE = Samples.triangle(9000, 0.1, 1);

  @AfterEach
  void noThreadIsLeftBehind() {
    assertThat(Thread.getAllStackTraces().keySet()).noneMatch(t -> t.getName().startsWith("gerve"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Reading", "Annealing", "Testing valleys", "Labelling", "Bootstrap"})
  void everyStageCanBeCancelled(String target) {
    AtomicBoolean reached = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public void update(String stage, int done, int total) {
            assertThat(reached).as("a report after cancelling").isFalse();
            reached.set(stage.equals(target));
          }

          @Override
          public boolean cancelled() {
            return reached.get();
          }
        };
    assertThatThrownBy(
            () -> Gerve.fit(SAMPLE.data(), settings("threads=4 bootstrap=100000"), progress))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Progress interrupting =
        (stage, done, total) -> {
          if (stage.equals("Bootstrap")) {
            Thread.currentThread().interrupt();
          }
        };
    assertThatThrownBy(
            () -> Gerve.fit(SAMPLE.data(), settings("threads=4 bootstrap=100000"), interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aReadersFailureReachesTheCaller() {
    Dataset broken = Dataset.of(20_000, List.of("x"), (row, into) -> into[row / 19_999] = row);
    assertThatThrownBy(() -> Gerve.fit(broken, settings("threads=4")))
        .isInstanceOf(ArrayIndexOutOfBoundsException.class);
  }

  @Test
  void aModelCanBeSharedBetweenThreads() {
    Result result = Gerve.fit(SAMPLE.data(), Samples.QUICK);
    assertThat(Arrays.stream(SAMPLE.rows()).parallel().mapToInt(result.model()::predict).toArray())
        .isEqualTo(result.clusters());
  }
}
