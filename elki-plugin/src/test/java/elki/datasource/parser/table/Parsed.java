package elki.datasource.parser.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import elki.data.DoubleVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.datasource.bundle.MultipleObjectsBundle;
import elki.logging.Logging;
import elki.logging.LoggingConfiguration;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;

/** What the reader makes of some bytes. */
record Parsed(MultipleObjectsBundle bundle) {
  private static final Logging QUIET = Logging.getLogger(TableParser.class);

  static Parsed of(String text, String... options) {
    return of(text.getBytes(UTF_8), options);
  }

  static Parsed of(byte[] bytes, String... options) {
    if (QUIET.isLoggable(java.util.logging.Level.WARNING)) {
      LoggingConfiguration.setLevelFor(TableParser.class.getName(), "SEVERE");
    }
    SerializedParameterization config = new SerializedParameterization(options);
    TableParser parser = config.tryInstantiate(TableParser.class);
    config.failOnErrors();
    return new Parsed(parser.parse(new ByteArrayInputStream(bytes)));
  }

  double[][] rows() {
    return bundle.getColumn(0).stream()
        .map(v -> ((DoubleVector) v).toArray())
        .toArray(double[][]::new);
  }

  List<String> names() {
    var type = (VectorFieldTypeInformation<?>) bundle.meta(0);
    return IntStream.range(0, type.getDimensionality()).mapToObj(type::getLabel).toList();
  }

  List<String> labels() {
    return bundle.getColumn(1).stream().map(Object::toString).toList();
  }

  List<Double> weights() {
    return bundle.getColumn(bundle.metaLength() - 1).stream().map(Double.class::cast).toList();
  }

  String remarks() {
    TableInfo info = (TableInfo) bundle.meta(bundle.metaLength() - 1);
    return String.join("\n", info.columns()) + "\n" + String.join("\n", info.notes());
  }
}
