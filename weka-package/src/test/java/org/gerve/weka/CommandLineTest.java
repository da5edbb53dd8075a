package org.gerve.weka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.GERVE;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.converters.ConverterUtils.DataSource;

/** What the user is told when a file, or a saved model's data, is not as Weka needs it. */
class CommandLineTest {
  private static final double[][] ROWS = Samples.blobRows(1);
  private static final String SIZES = "0 +150 .*\\R1 +90 .*\\R2 +60 ";
  private static final String ARFF =
      "% Bob's rows\n@relation r\n@attribute name string\n@attribute x real\n@attribute y real\n@data";

  @TempDir Path folder;

  private record Printed(String out, String err) {}

  private interface Action {
    void run() throws Exception;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Miller's Lane | 20  | apostrophe (') in line 22     | "
          't Hooft      | 250 | apostrophe (') in line 252    | "
          Rock 'n' roll | 150 | apostrophe (') in line 152    | "
          12" pipe      | 20  | double quote (") in line 22   | '
          """)
  void aQuoteMarkInACsvFile(String name, int row, String cause, String quote) throws Exception {
    Path file = write("streets.csv", table("name,x,y", row, name));
    assertThat(run("-t", file).err()).contains(cause, name, "quotes").doesNotContain("separator");

    Printed mended = run("-t", write("mended.csv", table("name,x,y", row, quote + name + quote)));
    assertThat(mended.out()).containsPattern(SIZES);
    assertThat(mended.err()).isEmpty();
  }

  @Test
  void anApostropheThatCostsACellWithoutAFailure() throws Exception {
    Path file = write("two.csv", "name,x\nLane,1\nMiller's Lane,2\nLane,4\n");
    assertThat(run("-t", file).err()).contains("loses cells", "apostrophe (') in line 3");
  }

  @Test
  void harmlessApostrophesAreNotBlamed() throws Exception {
    assertThat(run("-t", write("ragged.csv", "x,y,name\n1,2,\"Miller's\"\n3,4,Lane\n5\n")).err())
        .contains("a cell for every column")
        .doesNotContain("apostrophe");
    assertThat(run("-t", write("word.arff", table(ARFF, 0, "Lane,one"))).err())
        .contains("word.arff", "line 7")
        .doesNotContain("apostrophe", "\tat ");
  }

  @Test
  void anApostropheInAnArffFile() throws Exception {
    Path good = write("good.arff", table(ARFF, 200, "\"Miller's\""));
    Path bad = write("bad.arff", table(ARFF, 200, "Miller's"));
    Path header = write("header.arff", ARFF.replace("name string", "name {a,b's}"));
    assertThat(run("-t", good).out()).containsPattern(SIZES);
    assertThat(run("-t", header).err()).contains("apostrophe (') in line 3");
    for (Printed printed : List.of(run("-t", bad), run("-t", good, "-T", bad, "-p", "0"))) {
      assertThat(printed.err())
          .contains("apostrophe (') in line 207", "double quotes")
          .doesNotContain("\tat ");
      assertThat(printed.out()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsReadPast(Charset encoding) throws Exception {
    Path plain = write("plain.csv", table("name,x,y", 0, "Lane"));
    Path csv = folder.resolve("marked.csv");
    Files.writeString(csv, "\uFEFF" + table("\"name\",x,y", 0, "Lane"), encoding);
    Path arff = folder.resolve("marked.arff");
    Files.writeString(arff, "\uFEFF" + table(ARFF, 0, "Lane"), encoding);
    assertThat(run("-t", arff).out()).containsPattern(SIZES);
    assertThat(run("-t", csv, "-T", plain).out()).containsPattern("(?s)testing data.*" + SIZES);
  }

  @Test
  void aModelWithAMarkInItsFirstNameTakesFilesWithAndWithout() throws Exception {
    String text = table("name,x,y", 0, "Lane").replaceAll("(?m)^\\w+,", "");
    Path marked = write("marked.csv", "\uFEFF" + text);
    Path model = save(DataSource.read(marked.toString()));
    for (Path file : List.of(marked, write("plain.csv", text))) {
      assertThat(run("-l", model, "-T", file).out()).containsPattern(SIZES);
    }
  }

  @Test
  void aRenamedAttributeIsRefusedByName() throws Exception {
    Instances renamed = Samples.blobs(2);
    renamed.renameAttribute(1, "height");
    Path test = write("renamed.arff", renamed.toString());
    Path train = write("train.arff", Samples.blobs(1).toString());
    Path model = save(Samples.blobs(1));
    for (Printed printed :
        List.of(run("-l", model, "-T", test, "-p", "0"), run("-t", train, "-T", test, "-p", "0"))) {
      assertThat(printed.out()).isEmpty();
      assertThat(printed.err()).contains("'height' in place of the numeric 'x2'").hasLineCount(1);
    }
  }

  @Test
  void wekasOwnEvaluationCannotHideWhyNothingIsClustered() throws Exception {
    Instances renamed = Samples.blobs(2);
    renamed.renameAttribute(1, "height");
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(Samples.fit(Samples.blobs(1)));
    assertThat(printedBy(() -> evaluation.evaluateClusterer(renamed)).err())
        .contains("'height' in place of the numeric 'x2'")
        .hasLineCount(1);
  }

  @Test
  void anInfiniteValueLeavesItsInstanceUnclusteredAndSaysSo() throws Exception {
    Path test = write("test.csv", "x1,x2\n0,0\nInfinity,0\n");
    Printed printed = run("-l", save(Samples.blobs(1)), "-T", test, "-p", "0");
    assertThat(printed.out()).contains("0 0", "1 Unclustered");
    assertThat(printed.err()).contains("infinite value");
  }

  /** The blobs after a name, which is Lane in every row but one. */
  private static String table(String header, int row, String name) {
    return IntStream.range(0, ROWS.length)
        .mapToObj(i -> (i == row ? name : "Lane") + "," + ROWS[i][0] + "," + ROWS[i][1])
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private Path write(String name, String text) throws Exception {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path save(Instances data) throws Exception {
    Path file = folder.resolve("saved.model");
    SerializationHelper.writeAll(
        file.toString(), new Object[] {Samples.fit(data), new Instances(data, 0)});
    return file;
  }

  private static Printed run(Object... words) throws Exception {
    List<String> options = new ArrayList<>(List.of(words).stream().map(String::valueOf).toList());
    if (!options.contains("-l")) {
      options.addAll(List.of("-bootstrap", "0"));
    }
    return printedBy(() -> GERVE.main(options.toArray(String[]::new)));
  }

  private static Printed printedBy(Action action) throws Exception {
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      action.run();
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
    return new Printed(out.toString(UTF_8), err.toString(UTF_8));
  }
}
