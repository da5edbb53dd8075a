package elki.clustering.gerve;

import static java.nio.charset.StandardCharsets.UTF_8;

import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.datasource.InputStreamDatabaseConnection;
import elki.datasource.parser.table.TableParser;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Clear-cut data for the tests. */
final class Tables {
  static final double[][] CENTRES = {{0, 0}, {20, 5}, {5, 30}};

  private Tables() {}

  /** Unit Gaussians; row i belongs to centre i modulo their number. */
  static double[][] blobs(int rows, double[]... centres) {
    Random random = new Random(7);
    double[][] table = new double[rows][];
    Arrays.setAll(
        table,
        i ->
            Arrays.stream(centres[i % centres.length])
                .map(x -> x + random.nextGaussian())
                .toArray());
    return table;
  }

  static String csv(String header, double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  /** The three blobs, with their true class. */
  static String labelled() {
    StringBuilder text = new StringBuilder("x,y,kind\n");
    double[][] rows = blobs(600, CENTRES);
    for (int i = 0; i < rows.length; i++) {
      text.append(rows[i][0] + "," + rows[i][1] + ",k" + i % CENTRES.length + "\n");
    }
    return text.toString();
  }

  static Database load(String text, String... options) {
    TableParser parser = new SerializedParameterization(options).tryInstantiate(TableParser.class);
    Database database =
        new StaticArrayDatabase(
            new InputStreamDatabaseConnection(
                new ByteArrayInputStream(text.getBytes(UTF_8)), List.of(), parser));
    database.initialize();
    return database;
  }
}
