package elki.datasource.parser.table;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import elki.utilities.exceptions.AbortException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableParserTest {
  /** Longer than the part that the reader studies first. */
  private static final String LONG = "a,b\n" + "1.5,2\n".repeat(5000);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n1.5,2000\n-3,4.25",
        "\uFEFFa;b\r\n1,5;2.000\r\n-3;4,25\r\n;\r\n",
        "a\tb\r1.5\t2,000\r\u22123\t4.25\r",
        "a|b\n1.5|2'000\n-3|4.25\n",
        "  a    b\n 1.5 \t 2e3\n-3.0   4.25\n",
        "# made by numpy\n# a b\n1.5 2000\n-3 4.25\n",
        "# a,b\n1.5,2000\n# paused\n-3,4.25\n",
        "a b\n1,5 2000\n-3 4,25\n",
        "\"a\", \"b\"\n\"1,5\", \"2 000\"\n\"-3\", \"4,25\"\n",
        "sep=;\na;b\n1.5;2000\n-3;4.25\n",
        "Survey 2024\n\na,b\n1.5,2000\n\n-3,4.25\nSource: the field book\n",
        "Survey,\nYear,2024\n,\na,b\ncm,kg\n1.5,2000\n-3,4.25\n",
        "Made on 3 May, 2024, by the lab\na,b\n1.5,2000\n-3,4.25\n",
        ",a,b\n7,1.5,2000\n2,-3,4.25\n",
        "\"a\" \"b\"\n\"1\" 1.5 2000\n\"2\" -3 4.25\n",
        "a,b\nMazda,1.5,2000\nFiat,-3,4.25\n",
        "a,b\n1.5,2000,\n-3,4.25,\n",
        "a,b,\n1.5,2000\n-3,4.25\n",
        "id,a,b\n1,1.5,2000\n2,-3,4.25\nTotal,-1.5,2004.25\n",
        "#,a,b\n1,1.5,2000\n2,-3,4.25\n",
        "a,b\n$1.50,\"$2,000\"\n-$3,$4.25\n\u001a",
        "a,note,b\n\uFF11.5,\"x, \"\"y\"\"\nz\",2000\n-3,5\" nail,4.25\n",
        "```csv\na,b\n1.5,2000\n-3,4.25\n```\n",
        "a,street,b\n1.5,Flat 1234567 Road,2000\n-3,Flat 7654321 Lane,4.25\n"
      })
  void readsOneTableInManyForms(String text) {
    Parsed table = Parsed.of(text);
    assertThat(table.names()).containsExactly("a", "b");
    assertThat(table.rows()).isEqualTo(new double[][] {{1.5, 2000}, {-3, 4.25}});
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("", "empty"),
        arguments("\n \n", "no table"),
        arguments("a,b\n", "no rows"),
        arguments("\177ELF\2\1\1\0 1,2", "not text"),
        arguments("a,b\nx,y\nz,w\n", "No column of numbers"),
        arguments("PK\3\4....", "workbook"),
        arguments("a,b\n1,2\nabout 3,4\n5,6\n", "Line 3 has 'about 3' in column 'a'"),
        arguments("a,b\nabout 3,4\n1,2\n5,6\n", "Line 2 has 'about 3' in column 'a'"),
        arguments("a,b\n1,2\n5d,4\n5,6\n", "'5d'"),
        arguments("a,b\n1,2\n10\u00B2,4\n5,6\n", "not a number"),
        arguments("a,b\n1,2\n#DIV/0!,4\n5,6\n", "-table.missing '#DIV/0!'"),
        arguments("a,b\n1,2\noops,\n5,6\n", "Line 3 has 'oops'"),
        arguments("a\n1\n2\n3\noops\n", "Line 5 has 'oops'"),
        arguments("a,b\n1,2\n-Inf,4\n", "Line 3 has '-Inf' in column 'a', which is infinite"),
        arguments("a,b\n1,2\n1e999,4\n", "infinite"),
        arguments("a,b\n1,2\n3\n5,6\n", "Line 3 has 1 cell"),
        arguments("a,b\n3\n1,2\n5,6\n", "Line 2 has 1 cell"),
        arguments("a,b\n1,2\n3,4,5\n5,6\n", "Line 3 has 3 cells"),
        arguments("7,1\n1,2,9\n5,6,1\n", "Line 1 has 2 cells"),
        arguments("a,b\n1,5,2,5\n3,5,4,5\n", "decimal commas"),
        arguments("a,b\n4,5,2\n3,5,4\n", "decimal commas"),
        arguments("a;b\n1.234;2\n5;6\n", "-table.decimal"),
        arguments("a,b\n\"1,234\",2\n5,6\n", "-table.decimal"),
        arguments("a;b\n1,5;2\n2,5;6\n3.5;1\n", "Line 4 has '3.5'"),
        arguments("a,b\n" + "1,2\n".repeat(9000) + "\"1,234\",2\n", "Line 9002"),
        arguments("a,b\n5%,1\n0.3,2\n", "percentages"),
        arguments("a,b\n$5,1\n\u20AC3,2\n", "one unit"),
        arguments("0,1,2\n1.5,2.5,1\n3.5,1,2\n", "-table.header"),
        arguments("land,2019,2020\nx,1.5,2\ny,3,4\n", "-table.header"),
        arguments("a,b\n1,x\n2,\"y\n3,z\n", "Line 3 has a quote"),
        arguments("a,b\n1,2\n\"3\"4,5\n", "Line 3 has a quote"),
        arguments(LONG + "n.d.,2\n", "Line 5002 has 'n.d.'"),
        arguments(LONG + LONG, "Line 5002 has 'a'"),
        arguments(LONG + "1.5", "Line 5002 has 1 cell"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void refusesInOneLine(String text, String cause) {
    assertThatThrownBy(() -> Parsed.of(text), "%.80s", text)
        .isInstanceOf(AbortException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void readsTheNegativeNumbersOfLedgersBesidePlainOnes() {
    Parsed table =
        Parsed.of("net,stock,source\n$5.50,3,(1)\n\"($1,200.25)\",4-,(2)\n($3.00),7.5-,(1)\n");
    assertThat(table.rows()).isEqualTo(new double[][] {{5.5, 3}, {-1200.25, -4}, {-3, -7.5}});
    assertThat(table.remarks()).contains("negative in 'net'", "source (text)");
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(Parsed.of("a;b\n1.234;2\n", "-table.decimal", "comma").rows()[0])
        .containsExactly(1234, 2);
    assertThat(Parsed.of("a;b\n1.234;2\n", "-table.decimal", "point").rows()[0])
        .containsExactly(1.234, 2);
    String years = "2019,2020\n1.5,2\n";
    assertThat(Parsed.of(years, "-table.header", "yes").names()).containsExactly("2019", "2020");
    assertThat(Parsed.of(years, "-table.header", "no").rows()[0]).containsExactly(2019, 2020);
    assertThat(Parsed.of("9,9,9\na:b\n1:2\n", "-table.skip", "1", "-table.separator", ":").rows())
        .isEqualTo(new double[][] {{1, 2}});
    assertThat(Parsed.of("a,b\n1,n.d.\n-999.0,2\n3,4\n", "-table.missing", "n.d.,-999").rows())
        .isEqualTo(new double[][] {{1, NaN}, {NaN, 2}, {3, 4}});
  }

  @Test
  void keepsRowsWithMissingCells() {
    assertThat(Parsed.of("a,b\nNA,NA\n1,\n?,2\nnan,N/A\n").rows())
        .isEqualTo(new double[][] {{NaN, NaN}, {1, NaN}, {NaN, 2}, {NaN, NaN}});
  }

  @Test
  void readsOneColumnWithDecimalCommas() {
    assertThat(Parsed.of("Wert\n1,5\n2,25\n").rows()).isEqualTo(new double[][] {{1.5}, {2.25}});
  }

  @Test
  void keepsTheFirstRowOfAFileWithoutHeader() {
    Parsed table = Parsed.of("5.1,3.5,setosa\n4.9,3,setosa\n");
    assertThat(table.rows()).isEqualTo(new double[][] {{5.1, 3.5}, {4.9, 3}});
    assertThat(table.remarks()).contains("no header", "x3 (text)");
  }

  @Test
  void keepsALastRowThatIsOnlyCalledMean() {
    assertThat(Parsed.of("kind,a\nkind,1\nnice,2\nmean,9\n").rows()).hasNumberOfRows(3);
  }

  @Test
  void pointsOutATotalWithoutAName() {
    assertThat(Parsed.of(LONG + "7500,10000\n").remarks()).contains("The last row holds the sums");
    assertThat(Parsed.of(LONG + "7500,2\n").remarks()).doesNotContain("sums");
  }

  @Test
  void leavesOutOnlyColumnsThatStayEmpty() {
    Parsed table = Parsed.of("a,late,never\n" + "1,,\n".repeat(9000) + "2,7,\n");
    assertThat(table.rows()[9000]).containsExactly(2, 7);
    assertThat(table.remarks()).contains("Columns used: a, late", "never (no values)");
  }

  @Test
  void choosesColumnsByNameNumberAndRange() {
    Parsed table =
        Parsed.of(
            "Lat,Mean Lon,kind,w,e,f\n1,2,7,0.5,5,6\n",
            "-table.columns",
            "mean_lon,lat,5-6",
            "-table.ignore",
            "e",
            "-table.label",
            "3",
            "-table.weight",
            "w");
    assertThat(table.names()).containsExactly("Mean Lon", "Lat", "f");
    assertThat(table.rows()[0]).containsExactly(2, 1, 6);
    assertThat(table.labels()).containsExactly("7");
    assertThat(table.weights()).containsExactly(0.5);
    assertThat(table.remarks()).contains("kind (label); w (row weights); e (not chosen)");
  }

  @Test
  void refusesChoicesThatCannotBeMet() {
    String text = "a,b,c\n1,x,-2\n";
    assertThatThrownBy(() -> Parsed.of(text, "-table.label", "d")).hasMessageContaining("a, b, c");
    assertThatThrownBy(() -> Parsed.of("a,b\n1,2\n3,x\n5,6\n", "-table.columns", "a,b"))
        .hasMessageContaining("Line 3 has 'x'");
    assertThatThrownBy(() -> Parsed.of(text, "-table.weight", "c"))
        .hasMessageContaining("Line 2 has the weight '-2'");
  }

  @Test
  void pointsOutIdsAndClasses() {
    String text =
        IntStream.range(0, 30)
            .mapToObj(i -> i + "," + (i + 100) + "," + i * i % 17 + ".5," + i % 3)
            .collect(Collectors.joining("\n", "CUSTOMERID,seat,x,class\n", ""));
    Parsed table = Parsed.of(text);
    assertThat(table.names()).containsExactly("seat", "x", "class");
    assertThat(table.remarks())
        .contains(
            "CUSTOMERID (looks like a row ID",
            "'seat' looks like a row ID",
            "'class' looks like a class");
    assertThat(Parsed.of(text, "-table.columns", "1,x").names()).containsExactly("CUSTOMERID", "x");
  }

  @Test
  void unifiesAccentsInLabelsAndPointsOutOtherTwins() {
    Parsed table = Parsed.of("a,k\n1,\u00E9\n2,e\u0301\n3,Up\n4,up\n", "-table.label", "k");
    assertThat(table.labels()).containsExactly("\u00E9", "\u00E9", "Up", "up");
    assertThat(table.remarks()).contains("'Up' and 'up'");
  }

  @Test
  void pointsOutQuotesThatSwallowRows() {
    assertThat(Parsed.of("a,k\n1,\"x\n2,y\n3,z\"\n4,w\n").remarks()).contains("starts on line 2");
  }

  @Test
  void readsANamedCodePage() {
    byte[] bytes = "\u0432\u0435\u0441\n1\n".getBytes(Charset.forName("windows-1251"));
    assertThat(Parsed.of(bytes).remarks()).contains("-table.encoding");
    assertThat(Parsed.of(bytes, "-table.encoding", "windows-1251").names())
        .containsExactly("\u0432\u0435\u0441");
    assertThatThrownBy(() -> Parsed.of(bytes, "-table.encoding", "UTF-8"))
        .hasMessageContaining("not valid UTF-8");
  }

  @Test
  void refusesATruncatedArchive() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write((LONG + "3.5,4\n".repeat(50_000)).getBytes(StandardCharsets.UTF_8));
    }
    assertThatThrownBy(() -> Parsed.of(Arrays.copyOf(zipped.toByteArray(), zipped.size() - 20)))
        .hasMessageContaining("cannot be read to its end");
  }
}
