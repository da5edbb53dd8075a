package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.utilities.optionhandling.parameterization.TrackedParameter;
import elki.utilities.optionhandling.parameterization.UnParameterization;
import elki.utilities.optionhandling.parameters.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gerve.input.Covariance;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the core's settings, ELKI's options and the options page equal. */
class OptionsTest {
  private static final Path PAGE = Path.of("..", "docs", "options.md");
  private static final String MARK = "<!-- Generated from Settings.java below this line. -->\n";

  /** By name, in the order in which MiniGUI lists them. */
  private static Map<String, Parameter<?>> options() {
    TrackParameters tracked = new TrackParameters(new UnParameterization());
    new GERVE.Par().configure(tracked);
    Map<String, Parameter<?>> options = new LinkedHashMap<>();
    for (TrackedParameter entry : tracked.getAllParameters()) {
      options.put(entry.getParameter().getOptionID().getName(), entry.getParameter());
    }
    return options;
  }

  @Test
  void everySettingIsAnOptionWithItsHelpAndDefault() {
    Map<String, Parameter<?>> options = options();
    for (Setting<?> setting : Settings.all()) {
      Parameter<?> option = options.remove("gerve." + setting.name());
      assertThat(option.getOptionID().getDescription()).isEqualTo(setting.help());
      assertThat(option.getDefaultValueAsString()).isEqualTo(Settings.defaults().text(setting));
    }
    assertThat(options).containsOnlyKeys("gerve.output", "gerve.compare");
  }

  @Test
  void theOutputFolderAndTheCommonSettingsComeFirst() {
    List<String> first = new ArrayList<>(List.of("gerve.output"));
    Settings.common().forEach(setting -> first.add("gerve." + setting.name()));
    assertThat(options().keySet()).startsWith(first.toArray(String[]::new));
  }

  @Test
  void optionsReachTheSettings() {
    var config =
        new SerializedParameterization(
            "-gerve.k 7 -gerve.geo -gerve.covariance Full -gerve.bandwidth auto -gerve.box -2,2"
                .split(" ", -1));
    assertThat(config.tryInstantiate(GERVE.class).getSettings())
        .isEqualTo(
            Settings.defaults()
                .with(Settings.K, 7)
                .with(Settings.GEO, true)
                .with(Settings.COVARIANCE, Covariance.FULL)
                .with(Settings.BOX, "-2,2"));
    assertThat(config.hasUnusedParameters()).isFalse();
  }

  @Test
  void cyclicColumnsAreNamedWithTheirPeriods() {
    var config = new SerializedParameterization("-gerve.cyclic", "Hour of Day=24");
    assertThat(config.tryInstantiate(GERVE.class).getSettings().find(Settings.CYCLIC))
        .contains("Hour of Day=24");
    assertThat(options().get("gerve.cyclic").getSyntax()).isEqualTo("<name=period,...>");
  }

  @ParameterizedTest
  @CsvSource({
    "-gerve.k, 0, -gerve.k cannot be '0'. Give a whole number from 1",
    "-gerve.bandwidth, NaN, -gerve.bandwidth cannot be 'NaN'",
    "-gerve.covariance, round, 'one of full, diagonal'",
    "-gerve.cyclic, hour, 'Give NAME=PERIOD'",
    "-gerve.bootstap, 5, Did you mean -gerve.bootstrap?"
  })
  void aWrongOptionIsOneError(String option, String value, String message) {
    var config = new SerializedParameterization(option, value);
    new TrackParameters(config).tryInstantiate(GERVE.class);
    assertThat(config.getErrors()).singleElement().asString().contains(message);
  }

  @Test
  void theOptionsPageIsCurrent() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    List<Setting<?>> all = Settings.all();
    String current =
        page.substring(0, page.indexOf(MARK) + MARK.length())
            + table("Common settings", Settings.common())
            + table("The method's settings", all.subList(Settings.common().size(), all.size()));
    if (Boolean.getBoolean("gerve.regenerate")) {
      Files.writeString(PAGE, current);
    }
    assertThat(Files.readString(PAGE))
        .as("docs/options.md, which says how to regenerate it")
        .isEqualToNormalizingNewlines(current);
  }

  private static String table(String title, List<Setting<?>> settings) {
    String head =
        "\n## "
            + title
            + "\n\n| ELKI | Weka | Default | Values | Meaning |\n|---|---|---|---|---|\n";
    return settings.stream().map(OptionsTest::row).collect(Collectors.joining("", head, ""));
  }

  private static String row(Setting<?> setting) {
    String weka = setting == Settings.SEED ? "S" : setting.name().replace('.', '-');
    boolean flag = setting.type() == Boolean.class;
    return "| `-gerve.%s` | `-%s` | %s | %s | %s |\n"
        .formatted(
            setting.name(),
            weka,
            flag ? "off" : Settings.defaults().text(setting),
            flag ? "none: a flag" : setting.values(),
            setting.help());
  }
}
