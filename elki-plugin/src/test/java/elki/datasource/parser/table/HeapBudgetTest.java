package elki.datasource.parser.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The estimate of a table's memory, and the refusal that follows from it, on a made-up heap. */
class HeapBudgetTest {
  private static final long MB = 1 << 20;
  private static final int ROWS = 10_000;

  private static TableBuilder read(String file) throws IOException {
    List<String> notes = new ArrayList<>();
    Text text = new Text(new Decoder(new ByteArrayInputStream(file.getBytes(UTF_8)), null, notes));
    return TableFile.open(text, new TableParser().hints(), notes).collect();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String arff(int columns) {
    return lines(columns, j -> "@attribute v" + j + " numeric") + "@data\n";
  }

  private static long bytesPerRow(String header, IntFunction<String> row) throws IOException {
    return read(header + lines(ROWS, row)).footprint().lasting() / ROWS;
  }

  /** A table of three numeric columns. */
  private static Footprint table(int rows) {
    return new Footprint(rows, Bytes.denseRows(rows, 3), 0, 0);
  }

  @Test
  void aDenseRowCostsTheSameHoweverItIsWritten() throws IOException {
    assertThat(bytesPerRow("a,b,c\n", i -> "1,7,3"))
        .isEqualTo(38 + 3 * 8)
        .isEqualTo(bytesPerRow("a,b,c\n", i -> "\"1\",\"7\",\"3\""))
        .isEqualTo(bytesPerRow(arff(3), i -> "1,7,3"))
        .isEqualTo(bytesPerRow(arff(3), i -> "{1 7}"));
  }

  @Test
  void aSparseRowCostsOnlyItsCells() throws IOException {
    assertThat(bytesPerRow(arff(500), i -> "{1 7, 400 3}")).isEqualTo(62 + 2 * 12);
  }

  @Test
  void weightsAndNamesCount() throws IOException {
    assertThat(bytesPerRow(arff(3), i -> "1,7,3,{2}")).isEqualTo(62 + 30);
    assertThat(bytesPerRow("name,a,b,c\n", i -> "n" + (ROWS + i) + ",1,7,3")).isEqualTo(62 + 74);
  }

  @Test
  void categoriesCountButFreeTextDoesNot() throws IOException {
    Footprint words = read("a,b\n" + lines(ROWS, i -> "1,w" + i % 3)).footprint();
    Footprint text = read("a,b\n" + lines(ROWS, i -> "1,w" + i / 2)).footprint();
    assertThat(words.wordCells()).isEqualTo(ROWS);
    assertThat(words.scratch()).isBetween(8L * ROWS, 13L * ROWS);
    assertThat(text.wordCells()).isZero();
    assertThat(text.scratch()).isLessThan(ROWS);
  }

  @Test
  void aTableIsRefusedWhileTheHeapHasRoom() {
    Footprint table = table(200_000);
    HeapBudget budget = new HeapBudget(24 * MB, 4 * MB, () -> 4 * MB + table.held());
    assertThat(4 * MB + table.held()).isLessThan(16 * MB);
    budget.check(table(100_000));
    assertThatThrownBy(() -> budget.check(table))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("200000 rows", "-Xmx")
        .message()
        .hasLineCount(1);
  }

  @Test
  void whatIsAboutToBeAddedCounts() {
    HeapBudget budget = new HeapBudget(24 * MB, 0, () -> 0);
    budget.check(table(1000), 14 * MB);
    budget.checkHead(0, 14 * MB);
    assertThatThrownBy(() -> budget.check(table(1000), 16 * MB)).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> budget.checkHead(0, 16 * MB)).hasMessageContainingAll("wide", "-Xmx");
  }

  @Test
  void garbageIsCollectedOnceAndOnlyToAvoidARefusal() {
    Footprint table = table(200_000);
    AtomicInteger collections = new AtomicInteger();
    HeapBudget budget =
        new HeapBudget(
            64 * MB,
            50 * MB,
            () -> {
              collections.incrementAndGet();
              return 4 * MB + table.held();
            });
    budget.check(table(1000));
    assertThat(collections).hasValue(0);
    budget.check(table);
    assertThatThrownBy(() -> budget.check(table(800_000))).isInstanceOf(Refusal.class);
    assertThat(collections).hasValue(1);
  }

  @Test
  void whatTheHostKeepsLeavesLessRoom() {
    Footprint table = table(200_000);
    HeapBudget budget = new HeapBudget(64 * MB, 50 * MB, () -> 50 * MB + table.held());
    assertThatThrownBy(() -> budget.check(table)).isInstanceOf(Refusal.class);
  }
}
