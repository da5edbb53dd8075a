package elki.clustering.gerve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import elki.data.SparseDoubleVector;
import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.datasource.InputStreamDatabaseConnection;
import elki.datasource.filter.ObjectFilter;
import elki.datasource.filter.typeconversions.SparseVectorFieldFilter;
import elki.datasource.parser.CSVReaderFormat;
import elki.datasource.parser.SparseNumberVectorLabelParser;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.input.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents on two topics, in more columns than a covariance matrix may have. */
class SparseInputTest {
  private static final int ROWS = 200;
  private static final int WIDTH = 20_000;

  /** For each row its "column count" pairs: words of its topic, and a few rare ones. */
  private static List<List<String>> documents() {
    Random random = new Random(5);
    return IntStream.range(0, ROWS)
        .mapToObj(
            i ->
                IntStream.concat(
                        random.ints(15 + random.nextInt(30), i % 2 * 50, i % 2 * 50 + 50),
                        random.ints(3, 100, WIDTH))
                    .distinct()
                    .sorted()
                    .mapToObj(j -> j + " " + (1 + random.nextInt(3)))
                    .toList())
        .toList();
  }

  private static ModeModel assertTwoTopics(Database database) {
    ModalClustering clustering =
        new GERVE(Settings.defaults().with(Settings.BOOTSTRAP, 0)).autorun(database);
    int[] labels = clustering.getResult().clusters();
    // Chance splits a topic of so few rows in about one table of eight; none may be mixed up.
    List<Set<Integer>> byTopic =
        Stream.of(0, 1)
            .map(
                t ->
                    IntStream.range(0, ROWS / 2)
                        .mapToObj(i -> labels[2 * i + t])
                        .collect(Collectors.toSet()))
            .toList();
    assertThat(byTopic.get(0)).doesNotContainAnyElementsOf(byTopic.get(1));
    assertThat(clustering.getAllClusters()).hasSizeBetween(2, 3);
    return (ModeModel) clustering.getAllClusters().get(0).getModel();
  }

  @Test
  void fromArff() {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, WIDTH).forEach(j -> text.append("@attribute w" + j + " real\n"));
    text.append("@data\n");
    documents().forEach(cells -> text.append("{" + String.join(",", cells) + "}\n"));
    ModeModel model = assertTwoTopics(Tables.load(text.toString()));
    assertThat(model.getMean()).hasSize(WIDTH);
    assertThat(model.toString()).startsWith("ModeModel[");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void fromElkisOwnParser(boolean asField) {
    String text =
        documents().stream()
            .map(cells -> cells.size() + " " + String.join(" ", cells))
            .collect(Collectors.joining("\n"));
    List<ObjectFilter> filters =
        asField ? List.of(new SparseVectorFieldFilter<SparseDoubleVector>()) : List.of();
    Database database =
        new StaticArrayDatabase(
            new InputStreamDatabaseConnection(
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                filters,
                new SparseNumberVectorLabelParser<>(
                    CSVReaderFormat.DEFAULT_FORMAT, null, SparseDoubleVector.FACTORY)));
    database.initialize();
    assertThat(assertTwoTopics(database).getMean()).hasSizeBetween(WIDTH - 500, WIDTH);
  }
}
