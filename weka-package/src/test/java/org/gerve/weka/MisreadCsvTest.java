package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.GERVE;
import weka.core.Instances;
import weka.core.converters.CSVLoader;

/** Files that Weka's real CSVLoader misreads; where there is a remedy, it is tried too. */
class MisreadCsvTest {
  private static final double[][] ROWS = Samples.blobRows(1);

  @ParameterizedTest
  @ValueSource(strings = {";", "|", " "})
  void anotherSeparator(String separator) throws Exception {
    String csv = file("x" + separator + "y\n", i -> x(i) + separator + y(i));
    assertThatThrownBy(() -> Samples.fit(load(csv)))
        .hasMessageContainingAll("several columns", "-F \"" + separator + "\"");
    assertClustered(load(csv, "-F", separator));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "n/a", "null"})
  void marksOfMissingValues(String mark) throws Exception {
    String csv = file("x,y\n", i -> x(i) + "," + (i % 9 == 4 ? mark : y(i)));
    assertThat(Samples.fit(load(csv)).toString()).contains("'y' holds numbers", "-M \"" + mark);
    assertThat(Samples.fit(load(csv, "-M", mark)).model().columns()).containsExactly("x", "y");
  }

  @Test
  void quotedDecimalCommas() {
    String csv = file("x,y\n", i -> '"' + comma(x(i)) + "\",\"" + comma(y(i)) + '"');
    assertThatThrownBy(() -> Samples.fit(load(csv)))
        .hasMessageContainingAll("'x' holds numbers with commas", "decimal points");
  }

  @Test
  void semicolonsWithDecimalCommasAndNoHeader() throws Exception {
    String csv = file("", i -> comma(x(i)) + ";" + comma(y(i)));
    assertThat(Samples.fit(load(csv)).toString()).contains("several columns separated by \";\"");
  }

  @Test
  void aStrayWord() throws Exception {
    String csv = file("x,y\n", i -> x(i) + "," + (i == 41 ? "broken" : y(i)));
    assertThat(Samples.fit(load(csv)).toString()).contains("\"broken\" in instance 42");
  }

  @Test
  void noHeader() throws Exception {
    String csv = file("", i -> x(i) + "," + y(i));
    assertThat(Samples.fit(load(csv)).toString()).contains("taken for a header", "-H");
    assertClustered(load(csv, "-H"));
  }

  @Test
  void aByteOrderMarkBeforeTheFirstNumber() throws Exception {
    String csv = file("\uFEFF", i -> x(i) + "," + y(i));
    assertThat(Samples.fit(load(csv, "-H")).toString()).contains("byte-order mark");
    assertThat(Samples.fit(load(csv)).toString()).contains("taken for a header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"id", "CustomerID", "Customer ID", "row_no"})
  void aRowIdStaysOutAlsoOfAShuffledPart(String name) throws Exception {
    Instances data = load(file(name + ",x,y\n", i -> (i + 100) + "," + x(i) + "," + y(i)));
    assertThat(Samples.fit(data).toString()).contains("Left out (a row ID): " + name + ".");
    data.randomize(new Random(1));
    assertThat(Samples.fit(data.trainCV(3, 0)).model().columns()).containsExactly("x", "y");
  }

  @Test
  void anIdNeedsBothTheNameAndTheValues() throws Exception {
    GERVE clusterer =
        Samples.fit(load(file("day,paid,x\n", i -> (i + 1) + "," + 7 * i + "," + x(i))));
    assertThat(clusterer.model().columns()).containsExactly("day", "paid", "x");
    assertThat(clusterer.toString()).contains("'day' looks like a row ID");
  }

  @Test
  void misreadNumbersAreNoCategoriesUnlessAskedFor() throws Exception {
    Instances data =
        load(file("x,a,b\n", i -> x(i) + "," + (i % 9 == 0 ? "NA" : i % 5) + ",c" + i % 3));
    assertThat(Samples.fit(data).toString()).contains("(numbers read as text): a.", "-M \"NA");
    GERVE asked = Samples.fit(data, "-nominal on -bootstrap 0");
    assertThat(asked.model().columns()).contains("a");
    assertThat(asked.toString()).contains("'a' holds numbers");
  }

  @Test
  void categoriesThatLookLikeNumbersAreUsed() throws Exception {
    String csv =
        file(
            "x,children,age\n",
            i ->
                x(i) + "," + (i % 20 == 0 ? "3+" : i % 3) + (i % 2 == 0 ? ",18 - 24" : ",25 - 34"));
    assertThat(Samples.fit(load(csv)).model().columns()).containsExactly("x", "children", "age");
  }

  @Test
  void genuineTextRaisesNoAlarm() throws Exception {
    String[] doors = {"2", "3", "4", "5more"};
    String csv =
        file(
            "x,y,doors,address\n",
            i -> x(i) + "," + y(i) + "," + doors[i % 4] + "," + i + " High Street");
    assertClustered(load(csv));
  }

  @Test
  void nothingButTextNamesTheFilter() {
    String csv = file("vote,party\n", i -> (i % 3 == 0 ? "y" : "n") + ",p" + i % 2);
    assertThatThrownBy(() -> Samples.fit(load(csv, "-S", "first-last")))
        .hasMessageContaining("StringToWordVector");
  }

  private static void assertClustered(Instances data) throws Exception {
    GERVE clusterer = Samples.fit(data);
    assertThat(Samples.labels(clusterer, data)).isEqualTo(Samples.groups());
    assertThat(clusterer.toString()).doesNotContain("CSVLoader", "holds numbers", "row ID");
  }

  private static String file(String header, IntFunction<String> line) {
    return IntStream.range(0, ROWS.length)
        .mapToObj(line)
        .collect(Collectors.joining("\n", header, "\n"));
  }

  private static String x(int row) {
    return String.format(Locale.ROOT, "%.3f", ROWS[row][0]);
  }

  private static String y(int row) {
    return String.format(Locale.ROOT, "%.3f", ROWS[row][1]);
  }

  private static String comma(String number) {
    return number.replace('.', ',');
  }

  private static Instances load(String csv, String... options) throws Exception {
    CSVLoader loader = new CSVLoader();
    loader.setOptions(options);
    loader.setSource(new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)));
    return loader.getDataSet();
  }
}
