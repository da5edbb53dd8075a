package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gerve.input.GerveException;
import org.gerve.internal.math.Groups;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every answer of the default search is a cut of one tree. */
class ModeTreeTest {
  private final Samples sample =
      new Samples(1).blob(300, 1, 0, 0).blob(200, 1, 5, 0).blob(250, 1, 0, 25).blob(150, 1, 6, 25);

  private Result fit(String words) {
    return Gerve.fit(sample.data(), Samples.settings(words));
  }

  private int[] labels(Model model) {
    return Arrays.stream(sample.rows()).mapToInt(model::predict).toArray();
  }

  private static void assertNested(int[] finer, int[] coarser) {
    Map<Integer, Integer> parents = new HashMap<>();
    for (int row = 0; row < finer.length; row++) {
      parents.putIfAbsent(finer[row], coarser[row]);
      assertThat(coarser[row]).isEqualTo(parents.get(finer[row]));
    }
  }

  @Test
  void theAnswersOfAllSettingsNest() {
    List<int[]> answers =
        Stream.of(
                "clusters=1",
                "detail=0.4",
                "clusters=3",
                "detail=1",
                "clusters=6",
                "detail=10",
                "clusters=40")
            .map(words -> fit(words).clusters())
            .sorted(Comparator.comparingInt(Groups::count))
            .toList();
    for (int i = 1; i < answers.size(); i++) {
      assertNested(answers.get(i), answers.get(i - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 7, 15})
  void aSavedModelIsCutAsAFitWouldBe(int clusters) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    fit("bootstrap=10").model().write(saved);
    Model cut = Model.read(new ByteArrayInputStream(saved.toByteArray())).cut(clusters);
    Result fitted = fit("bootstrap=10 clusters=" + clusters);
    assertThat(Groups.compacted(labels(cut))).isEqualTo(Groups.compacted(fitted.clusters()));
    assertThat(cut.settings()).isEqualTo(fitted.model().settings());
    for (Mode mode : cut.modes()) {
      Mode same = fitted.model().modes().get(fitted.model().predict(mode.location()));
      assertThat(mode.location()).containsExactly(same.location(), within(0.1));
      assertThat(mode.spread()).containsExactly(same.spread(), within(0.1));
      assertThat(mode.size()).isCloseTo(same.size(), within(3.0));
      assertThat(mode.logHeight()).isCloseTo(same.logHeight(), within(0.1));
      assertThat(mode.uncertainty().orElseThrow().stability())
          .isEqualTo(same.uncertainty().orElseThrow().stability());
    }
  }

  @Test
  void aCutCanBeCutBack() {
    Model model = fit("detail=1").model();
    assertThat(model.cutAtDetail(0.4).modes()).hasSize(2);
    assertThat(labels(model.cut(9).cutAtDetail(1))).isEqualTo(labels(model));
  }

  @Test
  void aCutThatCannotBeMadeIsRefused() {
    assertThatThrownBy(() -> fit("detail=1").model().cut(500))
        .hasMessageContainingAll("leaves", "fit again");
    assertThatThrownBy(() -> fit("detail=1").model().cut(0)).isInstanceOf(GerveException.class);
    assertThatThrownBy(() -> fit("bandwidth=1").model().cut(2))
        .hasMessageContaining("no mode tree");
  }

  @Test
  void segmentsOfOneCloudAreOfLikeSize() {
    Result result =
        Gerve.fit(new Samples(1).blob(2000, 1, 0, 0).data(), Samples.settings("clusters=4"));
    assertThat(result.model().modes()).allMatch(mode -> Math.abs(mode.share() - 0.25) < 0.08);
  }

  @Test
  void overlappingGroupsAreTheNextCut() {
    Samples faint = new Samples(1).blob(300, 1, 0, 0).blob(300, 1, 2.4, 2.4).blob(300, 1, 20, 20);
    assertThat(faint.ari(Gerve.fit(faint.data(), Samples.settings("clusters=3"))))
        .isGreaterThan(0.85);
  }

  @Test
  void aCapThatBindsIsSaid() {
    assertThat(fit("k=3").model().run().notes()).anyMatch(note -> note.contains("k allows"));
    assertThat(fit("k=9").model().run().notes()).isEmpty();
  }
}
