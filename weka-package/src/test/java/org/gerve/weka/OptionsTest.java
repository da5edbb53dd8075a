package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.GERVE;
import weka.clusterers.MakeDensityBasedClusterer;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.WekaException;

class OptionsTest {
  static List<Setting<?>> settings() {
    return Settings.all();
  }

  @Test
  void flagsAreTheCoresSettingsInOrder() {
    List<String> flags =
        Collections.list(new GERVE().listOptions()).stream().map(Option::name).toList();
    assertThat(flags)
        .startsWith(settings().stream().map(OptionsTest::flag).toArray(String[]::new))
        .hasSize(settings().size() + 3)
        .doesNotHaveDuplicates()
        .doesNotContain("t", "T", "d", "l", "p", "x", "s", "c", "g", "h", "info", "synopsis");
  }

  @Test
  void propertiesAreTheCoresSettingsInOrder() throws Exception {
    assertThat(properties())
        .zipSatisfy(
            settings(),
            (property, setting) -> {
              assertThat(property.getName()).isEqualToIgnoringCase(setting.name().replace(".", ""));
              assertThat(metadata(property).displayName()).isEqualTo(property.getName());
              assertThat(metadata(property).description()).startsWith(setting.help());
            });
  }

  @ParameterizedTest
  @MethodSource("settings")
  void flagAndPropertyReachTheSameSetting(Setting<?> setting) throws Exception {
    String value = offDefault(setting);
    Settings expected = Settings.defaults().with(setting.name(), value);
    GERVE byFlag = Samples.gerve("-" + flag(setting) + (value.equals("true") ? "" : " " + value));
    assertThat(byFlag.settings()).isEqualTo(expected).isNotEqualTo(Settings.defaults());

    PropertyDescriptor property = properties().get(settings().indexOf(setting));
    GERVE byProperty = new GERVE();
    property.getWriteMethod().invoke(byProperty, property.getReadMethod().invoke(byFlag));
    assertThat(byProperty.settings()).isEqualTo(expected);
    assertThat(byProperty.getOptions()).isEqualTo(byFlag.getOptions());
    assertThat(((GERVE) AbstractClusterer.makeCopy(byFlag)).settings()).isEqualTo(expected);
  }

  @Test
  void dashNIsTheNumberOfClusters() throws Exception {
    assertThat(Samples.fit(Samples.blobs(1), "-N 2 -bootstrap 0").numberOfClusters()).isEqualTo(2);
    assertThat(Samples.gerve("-N 2 -clusters 2").getOptions())
        .isEqualTo(Samples.gerve("-clusters 2").getOptions());
    assertThat(Samples.gerve("-N -1").getClusters()).isEqualTo("auto");
    assertThatThrownBy(() -> Samples.gerve("-N 0")).hasMessageContaining("from 1 to");
    assertThatThrownBy(() -> Samples.gerve("-N 2 -clusters 3")).hasMessageContaining("only one");
  }

  @Test
  void aWrapperCanRequestTheNumberOfClusters() throws Exception {
    GERVE clusterer = Samples.gerve("-bootstrap 0");
    MakeDensityBasedClusterer wrapper = new MakeDensityBasedClusterer();
    wrapper.setClusterer(clusterer);
    wrapper.setNumClusters(2);
    wrapper.buildClusterer(Samples.blobs(1));
    assertThat(wrapper.numberOfClusters()).isEqualTo(2);
    assertThatThrownBy(() -> wrapper.setNumClusters(0)).hasMessageContaining("from 1 to");
    wrapper.setNumClusters(-1);
    assertThat(clusterer.getClusters()).isEqualTo("auto");
  }

  @Test
  void omittedOptionsReturnToTheirDefaults() throws Exception {
    GERVE clusterer = Samples.gerve("-k 7 -geo -S 9 -output-debug-info");
    clusterer.setOptions(new String[0]);
    assertThat(clusterer.getOptions()).containsExactly("-S", "1");
    assertThat(clusterer.getK()).isEqualTo("auto");
  }

  @Test
  void wrongOptionsAreRefusedAndChangeNothing() throws Exception {
    GERVE clusterer = Samples.gerve("-k 7");
    assertThatThrownBy(() -> clusterer.setOptions(new String[] {"-k", "0"}))
        .hasMessageContaining("'k' cannot be '0'");
    assertThatThrownBy(() -> clusterer.setOptions(new String[] {"-bootstarp", "5"}))
        .hasMessageContaining("-bootstarp");
    assertThat(clusterer.getK()).isEqualTo("7");
  }

  @Test
  void halfTypedTextIsRefusedOnlyAtStart() throws Exception {
    GERVE clusterer = new GERVE();
    clusterer.setBandwidth("0.");
    GERVE copy = (GERVE) AbstractClusterer.makeCopy(clusterer);
    assertThatThrownBy(() -> copy.buildClusterer(Samples.blobs(1)))
        .isInstanceOf(WekaException.class)
        .hasMessageContaining("'bandwidth' cannot be '0'");
    clusterer.setBandwidth("");
    assertThat(clusterer.getBandwidth()).isEqualTo("auto");
  }

  @Test
  void globalInfoCitesThePaper() {
    assertThat(new GERVE().globalInfo()).contains("Le Minh", "2026", "modal estimation");
  }

  private static String flag(Setting<?> setting) {
    return setting.equals(Settings.SEED) ? "S" : setting.name().replace('.', '-');
  }

  private static String offDefault(Setting<?> setting) {
    if (setting.equals(Settings.CYCLIC)) {
      return "hour=24,month=12";
    }
    Class<?> type = setting.type();
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(choice -> !choice.equals(setting.defaultValue().orElse(null)))
          .findFirst()
          .orElseThrow()
          .toString();
    }
    if (type == Boolean.class) {
      return "true";
    }
    return type == Integer.class ? "37" : type == Double.class ? "0.4375" : "-1,2;3,4";
  }

  /** The properties in the order of Weka's editor, without those that every clusterer has. */
  private static List<PropertyDescriptor> properties() throws Exception {
    return Arrays.stream(Introspector.getBeanInfo(GERVE.class).getPropertyDescriptors())
        .filter(p -> p.getWriteMethod() != null && p.getReadMethod() != null)
        .filter(p -> !List.of("options", "debug", "doNotCheckCapabilities").contains(p.getName()))
        .sorted(Comparator.comparingInt(p -> metadata(p).displayOrder()))
        .toList();
  }

  private static OptionMetadata metadata(PropertyDescriptor property) {
    return property.getReadMethod().getAnnotation(OptionMetadata.class);
  }
}
