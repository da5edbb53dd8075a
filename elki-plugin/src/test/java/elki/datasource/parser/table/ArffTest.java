package elki.datasource.parser.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffTest {
  private static final String HEADER =
      """
      % A comment
      @RELATION 'some rows'
      @attribute 'body mass' REAL
      @attribute kind{small, 'very, big'}
      @attribute height integer [0, 9]
      @attribute note string
      @attribute day date yyyy-MM-ddX
      @data
      """;

  @Test
  void readsDenseSparseAndWeightedRows() {
    Parsed table =
        Parsed.of(
            HEADER
                + """
                1.5, 'very, big', 2, 'it\\'s 5%', 1970-01-02Z % a remark
                ?,small,3,x,?, {2.5}
                {2 4, 3 y}
                {0 7, 1 'very, big'}, {0}
                """,
            "-table.label",
            "kind");
    assertThat(table.names()).containsExactly("body mass", "height", "day");
    assertThat(table.rows())
        .isEqualTo(
            new double[][] {
              {1.5, 2, 86_400_000}, {Double.NaN, 3, Double.NaN}, {0, 4, 0}, {7, 0, 0}
            });
    assertThat(table.labels()).containsExactly("very, big", "small", "small", "very, big");
    assertThat(table.weights()).containsExactly(1.0, 2.5, 1.0, 0.0);
  }

  @Test
  void leavesOutNominalAttributesThatLookLikeNumbers() {
    Parsed table =
        Parsed.of(
            "% long preamble\n".repeat(3000)
                + "@relation r\n@attribute a numeric\n@attribute k {1,2}\n@attribute b numeric\n@data\n5,1,6\n");
    assertThat(table.rows()).isEqualTo(new double[][] {{5, 6}});
    assertThat(table.remarks()).contains("k (nominal)");
  }

  @Test
  void readsPaddingCommasAndCommentsThatTouchAValue() {
    Parsed table =
        Parsed.of(
            "@relation r,\n,\n@attribute a, real\n@attribute b real% kg\n@data,\n,4,,8,\n,,\n6,7%ok");
    assertThat(table.rows()).isEqualTo(new double[][] {{4, 8}, {6, 7}});
  }

  @Test
  void readsEmptyValuesAndPercentSignsWhereWekaWouldFail() {
    Parsed table =
        Parsed.of("@attribute share% real\n@attribute\u00A0b real\n@data\n5%,1\n,2\n7%,\u00A03");
    assertThat(table.names()).containsExactly("share%", "b");
    assertThat(table.rows()).isEqualTo(new double[][] {{5, 1}, {Double.NaN, 2}, {7, 3}});
  }

  @Test
  void readsDatesInJavasTimeZoneAndNotesAnEndingThatDoesNotCount() {
    TimeZone zone = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    try {
      // The clocks there skipped the second of these times.
      Parsed table =
          Parsed.of("@attribute t date\n@data\n1970-01-01T01:00:00Z\n2021-03-28T02:30:00");
      long skipped = Instant.parse("2021-03-28T01:30:00Z").toEpochMilli();
      assertThat(table.rows()).isEqualTo(new double[][] {{0}, {(double) skipped}});
      assertThat(table.remarks()).contains("'t'", "endings such as 'Z'");
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,small,2,x|Line 9 has 4 values",
        "1,small,2,x,?,9|Line 9 has 6 values",
        "1,small,2,'x,1970-01-01|Line 9 has a quote",
        "1,small,2,x,1970-13-45|Line 9 has the date",
        "one,small,2,x,?|Line 9 has 'one'",
        "{2 1, 0 1}|Line 9 is a broken sparse row",
        "{2 1|Line 9 is a broken sparse row",
        "1,small,2,x,?,{-1}|Line 9 has the weight"
      })
  void namesTheLineOfABrokenRow(String row, String cause) {
    assertThatThrownBy(() -> Parsed.of(HEADER + row)).hasMessageContaining(cause);
  }
}
