package elki.datasource.parser.table;

import static org.assertj.core.api.Assertions.assertThat;

import elki.data.DoubleVector;
import elki.data.SparseDoubleVector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Files wide enough for their sparse rows to stay sparse. */
class SparseArffTest {
  private static final String FILE =
      "@attribute k {a,b}\n@attribute w real\n@attribute c {u,v}\n"
          + attributes("real")
          + "@data\n{1 2, 3 1.5, 202 ?}\n{0 b, 2 v, 4 -1}\n"
          + ("?,3,u" + ",7".repeat(200));

  private static String attributes(String type) {
    return IntStream.range(0, 200)
        .mapToObj(j -> "@attribute t" + j + " " + type + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void omittedCellsAreZeroOrTheFirstCategory() {
    Parsed table =
        Parsed.of(FILE, "-table.label", "c", "-table.weight", "w", "-table.ignore", "t2");
    assertThat(table.bundle().getColumn(0)).hasOnlyElementsOfType(SparseDoubleVector.class);
    assertThat(table.rows()[0]).hasSize(199).startsWith(1.5, 0);
    assertThat(table.rows()[0][198]).isNaN();
    assertThat(table.rows()[1]).startsWith(0, -1, 0);
    assertThat(table.rows()[2]).containsOnly(7);
    assertThat(table.categories().get("k")).containsExactly("a", "b", Parsed.MISSING);
    assertThat(table.labels()).containsExactly("u", "v", "u");
    assertThat(table.weights()).containsExactly(2.0, 0.0, 3.0);
  }

  @Test
  void aFewChosenColumnsAreDense() {
    Parsed table = Parsed.of(FILE, "-table.columns", "t1,t0");
    assertThat(table.bundle().getColumn(0)).hasOnlyElementsOfType(DoubleVector.class);
    assertThat(table.rows()).isEqualTo(new double[][] {{0, 1.5}, {-1, 0}, {7, 7}});
  }

  @Test
  void zeroCanStillMarkAMissingCell() {
    assertThat(Parsed.of(FILE, "-table.missing", "0").rows()[1][0]).isNaN();
  }

  @Test
  void sparseCategoriesHaveSparseIndicators() {
    Parsed table = Parsed.of(attributes("{0,1}") + "@data\n{3 1}\n{0 1, 5 0}\n");
    assertThat(table.bundle().getColumn(0))
        .extracting(Object::toString)
        .containsExactly("1 3 1.0", "1 0 1.0");
    assertThat(table.names()).hasSize(200).startsWith("t0=1");
  }
}
