package elki.datasource.parser.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elki.utilities.exceptions.AbortException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Write a table any way, and read it back. */
class RoundTripTest {
  private static final List<String> WORDS =
      List.of("caf\u00E9", "a, b; c", "say \"hi\"", "two\nlines", "plain");

  @SafeVarargs
  private static <T> T any(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** One way of saving a table. */
  private record Style(
      String separator, boolean comma, boolean grouped, boolean quoteAll, String end) {
    static Style any(Random random) {
      return new Style(
          RoundTripTest.any(random, ",", ", ", ";", "\t", "|", " ", "   "),
          random.nextBoolean(),
          random.nextBoolean(),
          random.nextInt(4) == 0,
          RoundTripTest.any(random, "\n", "\r\n", "\r"));
    }

    String number(double value) {
      DecimalFormatSymbols symbols =
          DecimalFormatSymbols.getInstance(comma ? Locale.GERMANY : Locale.US);
      return new DecimalFormat(grouped ? "#,##0.00" : "0.00", symbols).format(value);
    }

    String line(List<String> cells) {
      return String.join(separator, cells.stream().map(this::quoted).toList()) + end;
    }

    private String quoted(String cell) {
      boolean needed =
          cell.contains(separator.substring(0, 1))
              || cell.contains("\"")
              || cell.contains("\n")
              || (cell.isEmpty() && separator.isBlank());
      return needed || quoteAll ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
  }

  @Property(seed = "1", tries = 300)
  void aTableSurvivesAnyWayOfSavingIt(
      @ForAll Random random,
      @ForAll @IntRange(min = 3, max = 250) int rows,
      @ForAll @IntRange(min = 2, max = 6) int width)
      throws IOException {
    Style style = Style.any(random);
    boolean header = random.nextInt(4) > 0;
    boolean index = header && random.nextBoolean();
    int labelAt = random.nextInt(width + 1);
    List<String> names = IntStream.range(0, width).mapToObj(j -> "gr\u00F6\u00DFe " + j).toList();
    StringBuilder text = new StringBuilder();
    if (header) {
      text.append(
          any(random, "", "", "Results" + style.end + style.end, "# exported 2024" + style.end));
      text.append(style.line(around(names, labelAt, "kind", index ? "" : null)));
    }
    double[][] values = new double[rows][width];
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      List<String> cells = new ArrayList<>();
      for (int j = 0; j < width; j++) {
        boolean missing = (header ? i != 1 : i > 1) && random.nextInt(15) == 0;
        values[i][j] = missing ? Double.NaN : (random.nextInt(2_000_000) - 1_000_000) / 100.0;
        cells.add(missing ? any(random, "", "NA", "NaN", "?") : style.number(values[i][j]));
      }
      labels.add(WORDS.get(random.nextInt(WORDS.size())));
      text.append(style.line(around(cells, labelAt, labels.get(i), index ? "" + i : null)));
      text.append(random.nextInt(20) == 0 ? style.end : "");
    }

    Parsed table =
        Parsed.of(
            encode(text.toString(), random), "-table.label", header ? "kind" : "" + (labelAt + 1));

    assertThat(table.rows()).as(text.substring(0, Math.min(400, text.length()))).isEqualTo(values);
    assertThat(table.labels()).isEqualTo(labels);
    if (header) {
      assertThat(table.names()).isEqualTo(names);
    }
  }

  private static List<String> around(List<String> cells, int labelAt, String label, String index) {
    List<String> all = new ArrayList<>(cells);
    all.add(labelAt, label);
    if (index != null) {
      all.add(0, index);
    }
    return all;
  }

  private static byte[] encode(String text, Random random) throws IOException {
    String charset = any(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    String mark = charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = random.nextInt(4) == 0 ? new GZIPOutputStream(bytes) : bytes) {
      out.write((mark + text).getBytes(Charset.forName(charset)));
    }
    return bytes.toByteArray();
  }

  /** Long plain stretches take another path than the rest, and the two must join without a seam. */
  @Property(seed = "4", tries = 12)
  void aLongFileKeepsItsOrderAndItsLineNumbers(@ForAll Random random) {
    String separator = any(random, ",", ";", "\t", " ");
    String end = any(random, "\n", "\r\n");
    int rows = any(random, 20_000, 20_000, 90_000);
    String rowsInQuotes = ("k" + separator + "1" + separator + "2" + end).repeat(30_000) + "k";
    StringBuilder text =
        new StringBuilder(String.join(separator, any(random, "kind", "\"kind\""), "a", "b") + end);
    double[][] values = new double[rows][];
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      boolean missing = random.nextInt(15_000) == 0;
      boolean quoted = i > 1000 && random.nextInt(30_000) == 0;
      values[i] = new double[] {i / 4.0, missing ? Double.NaN : random.nextInt(99)};
      labels.add(quoted ? rowsInQuotes : "k" + i % 7);
      String label = quoted ? '"' + rowsInQuotes + '"' : labels.get(i);
      text.append(String.join(separator, label, "" + values[i][0], "" + values[i][1])).append(end);
    }
    Parsed table = Parsed.of(text.toString(), "-table.label", "kind");
    assertThat(table.rows()).isEqualTo(values);
    assertThat(table.labels().equals(labels)).isTrue();

    long line = text.toString().lines().count() + 1;
    String broken = text + String.join(separator, "k", "oops", "1") + end;
    assertThatThrownBy(() -> Parsed.of(broken))
        .hasMessageContaining("Line " + line + " has 'oops'");
  }

  @Property(seed = "2", tries = 2000)
  void numbersAreReadToTheLastBit(@ForAll Random random) {
    double wild = Double.longBitsToDouble(random.nextLong());
    String digits =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(25))
            .toPlainString();
    for (String text : List.of(Double.isFinite(wild) ? Double.toString(wild) : "0", digits)) {
      assertThat(Notation.POINT.read(text)).isEqualTo(Double.parseDouble(text));
      assertThat(Notation.COMMA.read(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
    }
  }

  @Property(seed = "3", tries = 4000)
  void anyTextIsReadOrRefusedInOneLine(@ForAll Random random) {
    StringBuilder text =
        new StringBuilder(any(random, "", "", "a,b\n", "@relation r\n@attribute a real\n@data\n"));
    for (int i = random.nextInt(25); i > 0; i--) {
      text.append(
          any(
              random, "1", "2.5", "0", ",", ",", ";", " ", "\t", "\n", "\n", "\r", "\"", "a", "NA",
              "#", "-", "{", "}", "%", "Total"));
    }
    String[] options =
        any(
            random,
            new String[0],
            new String[0],
            new String[] {"-table.header", any(random, "yes", "no")},
            new String[] {"-table.skip", "1"});
    try {
      assertThat(Parsed.of(text.toString(), options).rows()).isNotEmpty();
    } catch (AbortException refusal) {
      assertThat(refusal.getMessage()).doesNotContain("\n").endsWith(".");
    } catch (RuntimeException crash) {
      throw new AssertionError("Crashed on <" + text + "> with " + List.of(options), crash);
    }
  }
}
