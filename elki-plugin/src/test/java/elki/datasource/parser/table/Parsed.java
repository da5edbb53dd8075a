package elki.datasource.parser.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import elki.data.NumberVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.datasource.bundle.MultipleObjectsBundle;
import elki.logging.Logging;
import elki.logging.LoggingConfiguration;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the reader makes of some bytes. */
record Parsed(MultipleObjectsBundle bundle) {
  static final String MISSING = "(missing)";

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
        .map(v -> ((NumberVector) v).toArray())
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
    return bundle.getColumn(find(TableInfo.class)).stream().map(Double.class::cast).toList();
  }

  /** The cells of each nominal column. */
  Map<String, List<String>> categories() {
    Map<String, List<String>> cells = new LinkedHashMap<>();
    int at = find(TableCategories.class);
    if (at < 0) {
      return cells;
    }
    List<TableCategories.Column> columns = ((TableCategories) bundle.meta(at)).columns();
    for (Object row : bundle.getColumn(at)) {
      double[] positions = new double[columns.size()];
      ((TableCategories.Row) row).read((j, position) -> positions[j] = position);
      for (int j = 0; j < positions.length; j++) {
        cells
            .computeIfAbsent(columns.get(j).name(), name -> new ArrayList<>())
            .add(
                Double.isNaN(positions[j])
                    ? MISSING
                    : columns.get(j).categories().get((int) positions[j]));
      }
    }
    return cells;
  }

  private int find(Class<?> type) {
    return IntStream.range(0, bundle.metaLength())
        .filter(j -> type.isInstance(bundle.meta(j)))
        .findFirst()
        .orElse(-1);
  }

  String remarks() {
    return String.join("\n", TableParser.remarks(bundle));
  }
}
