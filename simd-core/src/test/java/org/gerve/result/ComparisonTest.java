package org.gerve.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gerve.input.GerveException;
import org.junit.jupiter.api.Test;

/** Planted ellipses of 100 matches are circles of radius 0.25. */
class ComparisonTest {
  private static List<String> findings(Planted before, Planted after) {
    return Comparison.of(before.model(), after.model()).changes().stream()
        .map(
            change ->
                "%s %s %s"
                    .formatted(
                        change.fate(),
                        change.before().map(mode -> "" + mode.cluster()).orElse("-"),
                        change.after().map(mode -> "" + mode.cluster()).orElse("-")))
        .toList();
  }

  private static Planted plane() {
    return new Planted("x", "y");
  }

  @Test
  void modesPersistVanishAndAppear() {
    assertThat(
            findings(
                plane().mode(9, 100, 0, 0).mode(8, 100, 10, 0),
                plane().mode(9, 100, 10.51, 0).mode(8, 100, 0.49, 0)))
        .containsExactly("PERSISTS 0 1", "VANISHES 1 -", "APPEARS - 0");
  }

  @Test
  void aModeThatSplitsPersistsInBothParts() {
    assertThat(
            findings(
                plane().mode(9, 100, 0, 0), plane().mode(5, 100, -0.4, 0).mode(4, 100, 0.4, 0)))
        .containsExactly("PERSISTS 0 0", "PERSISTS 0 1");
  }

  @Test
  void aModeWithoutAnEllipsePersistsOnlyInsideAnother() {
    assertThat(
            findings(
                plane().mode(9, 100, 0, 0).mode(8, 100, 10, 0).mode(7, 100, 20, 0),
                plane().mode(9, 2, 0.2, 0).mode(8, 2, 10.3, 0).mode(7, 100, -30, 0)))
        .containsExactly(
            "PERSISTS 0 0", "VANISHES 2 -", "APPEARS - 2", "UNDECIDED 1 -", "UNDECIDED - 1");
  }

  @Test
  void hotspotsPersistAcrossTheDateLineWhateverEachFitsProjection() {
    assertThat(
            findings(
                Planted.map(179, 10).mode(9, 100, 179.9998, 10),
                Planted.map(-179, 11).mode(9, 100, -179.9998, 10)))
        .containsExactly("PERSISTS 0 0");
  }

  @Test
  void refusesFitsThatCannotBeCompared() {
    Planted fine = plane().mode(9, 100, 0, 0);
    assertThatThrownBy(() -> findings(fine, new Planted("y", "x").mode(9, 100, 0, 0)))
        .isInstanceOf(GerveException.class)
        .hasMessageContainingAll("[x, y]", "[y, x]", "same order");
    assertThatThrownBy(() -> findings(fine, Planted.map(0, 0).mode(9, 100, 0, 0)))
        .hasMessageContainingAll("later", "geo");
    assertThatThrownBy(() -> findings(plane().mode(9, 0, 0, 0).replicates(0), fine))
        .hasMessageContainingAll("earlier", "no bootstrap");
    assertThatThrownBy(() -> findings(fine, plane().mode(9, 3, 0, 0).replicates(3)))
        .hasMessageContainingAll("later", "too few matches");
  }
}
