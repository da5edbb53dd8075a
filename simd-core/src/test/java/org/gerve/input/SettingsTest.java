package org.gerve.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @Test
  void everyDefaultSurvivesBeingWrittenAndRead() {
    for (Setting<?> setting : Settings.all()) {
      assertThat(Settings.defaults().with(setting.name(), Settings.defaults().text(setting)))
          .isEqualTo(Settings.defaults());
    }
  }

  @Test
  void changesAreListedAndCanBeUndone() {
    Settings settings =
        Settings.defaults().with("covariance", " FULL").with(Settings.BANDWIDTH, 1e-3);
    assertThat(settings.changes()).isEqualTo(Map.of("bandwidth", "0.001", "covariance", "full"));
    assertThat(settings.with("bandwidth", "auto").with("covariance", "diagonal"))
        .isEqualTo(Settings.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "k, 0, a whole number from 1 to 2000",
    "k, 2.5, a whole number",
    "bootstrap, 100001, from 0 to 100000",
    "bandwidth, 0, above 0",
    "bandwidth, NaN, above 0",
    "bandwidth, 1e999, above 0",
    "confidence, 1, strictly between 0 and 1",
    "covariance, round, one of full",
    "geo, yes, true or false",
    "box, 1;;2, separated by commas",
    "bandwith, 1, There is no setting"
  })
  void aBadValueIsRefusedWithWhatWouldDo(String name, String value, String remedy) {
    assertThatThrownBy(() -> Settings.defaults().with(name, value))
        .isInstanceOf(GerveException.class)
        .hasMessageContainingAll(name, remedy);
  }
}
