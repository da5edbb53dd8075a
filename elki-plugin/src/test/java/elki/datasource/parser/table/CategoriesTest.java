package elki.datasource.parser.table;

import static elki.datasource.parser.table.Parsed.MISSING;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns the reader takes for nominal, and what it finds in them. */
class CategoriesTest {
  private static final String WORDS =
      "good,red\npoor,red\ngood,blue\n".repeat(3) + "average,blue\n";

  private static String table(String header, int rows, IntFunction<String> line) {
    return IntStream.range(0, rows)
        .mapToObj(line)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  @Test
  void theVectorsKeepOnlyTheNumbers() {
    Parsed table = Parsed.of("a,colour,b\n1,red,2\n3,blue,4\n5,red,6\n");
    assertThat(table.rows()).isEqualTo(new double[][] {{1, 2}, {3, 4}, {5, 6}});
    assertThat(table.categories().get("colour")).containsExactly("red", "blue", "red");
    assertThat(table.remarks()).contains("Columns used: a, b\n", "colour (text)", "Only GERVE");
  }

  @Test
  void marksThatAreAlsoWordsAreCategories() {
    String text = "x,pet,zone\n1,none,EU\n2,cat,NA\n3,NA,\n4,-,EU\n5,?,AS\n6,cat,N/A\n";
    Parsed table = Parsed.of(text);
    assertThat(table.categories().get("pet"))
        .containsExactly("none", "cat", MISSING, "-", MISSING, "cat");
    assertThat(table.categories().get("zone"))
        .containsExactly("EU", "NA", MISSING, "EU", "AS", MISSING);
    Parsed told = Parsed.of(text, "-table.missing", "none,NA");
    assertThat(told.categories().get("pet")).startsWith(MISSING, "cat");
    assertThat(told.categories().get("zone")).startsWith("EU", MISSING);
  }

  @Test
  void namesDatesAndFreeTextAreNoCategories() {
    String text =
        table(
            "x,day,remark,kind",
            30_000,
            i -> i % 7 + ",2024-05-0" + (1 + i % 9) + ",r" + i / 3 + ",k" + i % 5);
    Parsed table = Parsed.of(text);
    assertThat(table.categories()).containsOnlyKeys("kind");
    // Most of these rows were read in bulk.
    assertThat(table.categories().get("kind"))
        .isEqualTo(IntStream.range(0, 30_000).mapToObj(i -> "k" + i % 5).toList());
    assertThat(Parsed.of(text, "-table.columns", "x,day").categories()).containsOnlyKeys("day");
    assertThatThrownBy(() -> Parsed.of(text, "-table.columns", "x,remark"))
        .hasMessageContainingAll("'remark'", "-table.columns");
    assertThat(Parsed.of("x,name\n1,Ann\n2,Bo\n").categories()).isEmpty();
  }

  @Test
  void wordsMayStartLateOrHaveAFewNumbersAmongThem() {
    List<String> sizes = List.of("0", "1-5", "many", "none", "6-9");
    Parsed table =
        Parsed.of(
            table(
                "x,late,size",
                9000,
                i -> i % 7 + "," + (i < 8990 ? "" : "k" + i % 2) + "," + sizes.get(i % 5)));
    assertThat(table.names()).containsExactly("x");
    assertThat(table.categories().get("late")).startsWith(MISSING).endsWith("k0", "k1");
    assertThat(table.categories().get("size").subList(8995, 9000)).isEqualTo(sizes);
  }

  @Test
  void pointsOutCategoriesThatDifferOnlyInSpelling() {
    assertThat(Parsed.of("x,k\n1,Up\n2,up\n3,up\n").remarks())
        .contains("'Up' and 'up' in column 'k'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Survey 2024\n\n", "Survey; first wave,\n", "# made, by hand\n"})
  void readsATableOfWordsBelowATitle(String title) {
    Parsed table = Parsed.of(title + "grade,colour\n" + WORDS);
    assertThat(table.categories().get("grade")).hasSize(10).startsWith("good").endsWith("average");
    assertThat(table.names())
        .containsExactly("grade=average", "grade=good", "grade=poor", "colour=red");
    assertThat(table.rows()[0]).containsExactly(0, 1, 0, 1);
    assertThat(table.rows()[9]).containsExactly(1, 0, 0, 0);
  }

  @Test
  void keepsTheFirstRowOfWordsWithoutAHeader() {
    Parsed table = Parsed.of(WORDS + "good,\n");
    assertThat(table.categories().get("x2")).hasSize(11).startsWith("red").endsWith(MISSING);
    assertThat(table.rows()[10]).isEqualTo(new double[] {0, 1, 0, NaN});
    assertThat(table.remarks()).contains("no header");
  }

  @Test
  void aCounterBesideWordsIsNoFeature() {
    Parsed table = Parsed.of(table("id,k", 20, i -> i + ",k" + i % 2));
    assertThat(table.names()).containsExactly("k=k1");
    assertThat(table.remarks()).contains("id (looks like a row ID");
  }

  @Test
  void arffDeclaresItsCategories() {
    Parsed table =
        Parsed.of(
            """
            @attribute x real
            @attribute k {none, 'a, b', NA}
            @attribute s string
            @data
            1,NA,t
            2,?,t
            {0 3}
            4,'a, b',t
            5,other,t
            """);
    assertThat(table.categories()).containsOnlyKeys("k");
    assertThat(table.categories().get("k")).containsExactly("NA", MISSING, "none", "a, b", "other");
    assertThat(table.remarks()).contains("'other' in column 'k' is not declared");
  }
}
