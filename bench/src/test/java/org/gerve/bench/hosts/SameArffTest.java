package org.gerve.bench.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import elki.data.NumberVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.datasource.bundle.MultipleObjectsBundle;
import elki.datasource.parser.table.TableParser;
import elki.logging.Logging;
import elki.logging.LoggingConfiguration;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.ArffLoader;

/** The table reader finds in an ARFF file what Weka's own loader finds. */
class SameArffTest {
  private static final String[] ZONES = {"UTC", "America/New_York", "Asia/Kolkata"};
  private static final Locale[] LANGUAGES = {Locale.US, Locale.GERMANY};

  private final TimeZone zone = TimeZone.getDefault();
  private final Locale language = Locale.getDefault(Locale.Category.FORMAT);

  @BeforeProperty
  void silenceTheReadersRemarks() {
    Logging.getLogger(TableParser.class);
    LoggingConfiguration.setLevelFor(TableParser.class.getName(), "SEVERE");
  }

  @AfterProperty
  void restoreTheDefaults() {
    TimeZone.setDefault(zone);
    Locale.setDefault(Locale.Category.FORMAT, language);
  }

  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void namesValuesLabelsAndWeightsAgree(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    TimeZone.setDefault(TimeZone.getTimeZone(ZONES[random.nextInt(ZONES.length)]));
    Locale.setDefault(Locale.Category.FORMAT, LANGUAGES[random.nextInt(LANGUAGES.length)]);
    String file = new RandomArff(random).text();
    Instances weka = new ArffLoader.ArffReader(new StringReader(file)).getData();
    int[] numeric =
        IntStream.range(0, weka.numAttributes())
            .filter(j -> weka.attribute(j).isNumeric())
            .toArray();
    int label = weka.numAttributes() - 1;

    MultipleObjectsBundle ours = read(file, numeric, label);

    var type = (VectorFieldTypeInformation<?>) ours.meta(0);
    for (int j = 0; j < numeric.length; j++) {
      assertThat(type.getLabel(j)).as(file).isEqualTo(weka.attribute(numeric[j]).name());
    }
    assertThat(ours.dataLength()).as(file).isEqualTo(weka.size());
    for (int i = 0; i < weka.size(); i++) {
      Instance row = weka.get(i);
      assertThat(((NumberVector) ours.data(i, 0)).toArray())
          .as(file)
          .isEqualTo(Arrays.stream(numeric).mapToDouble(row::value).toArray());
      assertThat(ours.data(i, 1).toString())
          .as(file)
          .isEqualTo(row.isMissing(label) ? "?" : row.stringValue(label));
      Object weight = ours.data(i, 2);
      assertThat(weight == null ? 1.0 : weight).as(file).isEqualTo(row.weight());
    }
  }

  private static MultipleObjectsBundle read(String file, int[] features, int label) {
    String columns =
        Arrays.stream(features).mapToObj(j -> "" + (j + 1)).collect(Collectors.joining(","));
    return new SerializedParameterization(
            "-table.columns", columns, "-table.label", "" + (label + 1))
        .tryInstantiate(TableParser.class)
        .parse(new ByteArrayInputStream(file.getBytes(UTF_8)));
  }
}
