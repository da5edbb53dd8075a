package org.gerve.weka.internal.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.gerve.Gerve;
import org.gerve.input.Settings;
import org.gerve.result.Result;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** The plot as the Modes tab opens it. */
class ModeChartTest {
  private static final int ROWS = 400;

  private final Random random = new Random(1);

  @Test
  void opensOnTheColumnsThatPartTheClusters() {
    XYPlot plot = plot(view(i -> new double[] {noise(), group(i), noise(), group(i / 2), noise()}));
    assertThat(labels(plot)).containsExactly("x1", "x3");
  }

  @Test
  void doesNotOpenOnFlagsThatPutAllRowsOnTwoDots() {
    XYPlot plot = plot(view(i -> new double[] {i % 2, i % 2, group(i), group(i)}));
    assertThat(labels(plot)).containsExactly("x2", "x3");
  }

  @Test
  void prefersACloudToTwoStripes() {
    XYPlot plot = plot(view(i -> new double[] {group(i), i % 2, noise()}));
    assertThat(labels(plot)).containsExactly("x0", "x2");
  }

  @Test
  void doesNotOpenOnColumnsThatAreNearlyAlwaysZeroOrMissing() {
    XYPlot plot =
        plot(
            view(
                i -> {
                  double rare = i < 30 ? 50 + noise() : 0;
                  double seldom = i % 10 == 0 ? noise() : Double.NaN;
                  return new double[] {rare, rare, seldom, noise(), noise()};
                }));
    // The rare rows are a cluster, which one axis may show as long as the other spreads the rest.
    assertThat(labels(plot)).containsAnyOf("x3", "x4").doesNotContain("x2");
  }

  @Test
  void aFarRowDoesNotSqueezeTheRestIntoADot() {
    ResultView view = view(i -> new double[] {i == 7 ? 99_999 : group(i), group(i)});
    assertThat(plot(view).getDomainAxis().getRange().getLength()).isBetween(12.0, 30.0);
    assertThat(all(view, JLabel.class).map(JLabel::getText))
        .anyMatch(text -> text.startsWith("Far out of view: 1 "));
  }

  @Test
  void aTagInAnyCornerIsWhole() {
    JFreeChart chart = chart(view(i -> new double[] {group(i), group(i / 2)}));
    XYPlot plot = chart.getXYPlot();
    double x = plot.getDataset(1).getXValue(0, 0);
    double y = plot.getDataset(1).getYValue(0, 0);
    plot.setDataset(0, null);
    plot.getRenderer(0).removeAnnotations();
    long whole = tagPixels(chart, x - 0.5, y - 0.5);
    assertThat(whole).isGreaterThan(100);
    for (double left : new double[] {x - 0.01, x - 0.99}) {
      for (double bottom : new double[] {y - 0.01, y - 0.99}) {
        assertThat(tagPixels(chart, left, bottom)).isGreaterThan(whole * 9 / 10);
      }
    }
  }

  @Test
  void noTickLabelRunsOffTheRightEdge() {
    JFreeChart chart = chart(view(i -> new double[] {group(i), group(i)}));
    chart.getXYPlot().getDomainAxis().setRange(0, 1e6);
    BufferedImage image = chart.createBufferedImage(400, 300);
    assertThat(image.getRGB(398, 0, 2, 300, null, 0, 2)).containsOnly(Color.WHITE.getRGB());
  }

  @Test
  void flagsGetCategoryAxesWithJitterAndSharesInTheTable() {
    ResultView view =
        view(
            i ->
                IntStream.range(0, 12)
                    .mapToDouble(j -> 5 * (i % 2 ^ (i / 2 % 20 == j ? 1 : 0)))
                    .toArray());
    XYPlot plot = plot(view);
    assertThat(plot.getDomainAxis()).isInstanceOf(SymbolAxis.class);
    XYDataset dots = plot.getDataset(0);
    assertThat(IntStream.range(0, dots.getItemCount(1)).mapToDouble(i -> dots.getXValue(1, i)))
        .hasSize(ROWS / 2)
        .doesNotHaveDuplicates();
    JTable table = all(view, JTable.class).findFirst().orElseThrow();
    assertThat(Stream.of(table.getValueAt(0, 3), table.getValueAt(1, 3)))
        .containsExactlyInAnyOrder("0 (95%)", "5 (95%)");
  }

  @Test
  void smallCountsAreJitteredAroundTheirValues() {
    Scale counts = StraightScale.of(new Attribute("word"), new double[] {0, 0, 1, 3, Double.NaN});
    assertThat(counts.dot(1, 0.9)).isStrictlyBetween(1.0, 1.5);
    assertThat(counts.place(0.2, 0.9)).isEqualTo(0.2);
    assertThat(StraightScale.of(new Attribute("x"), new double[] {0, 1.5}).dot(1.5, 0.9))
        .isEqualTo(1.5);
  }

  @Test
  void theTableOfWideDataStartsWithTheColumnsThatDiffer() {
    ResultView view =
        view(
            i -> IntStream.range(0, 300).mapToDouble(j -> j >= 297 ? group(i) : noise()).toArray());
    JTable table = all(view, JTable.class).findFirst().orElseThrow();
    assertThat(table.getColumnCount()).isLessThan(50);
    assertThat(IntStream.range(2, 5).mapToObj(table::getColumnName))
        .containsExactlyInAnyOrder("x297", "x298", "x299");
    assertThat(labels(plot(view))).isSubsetOf("x297", "x298", "x299");
  }

  @Test
  void aCyclicAxisKeepsTheMidnightGroupWholeAndItsLabelsOnTheClock() {
    CyclicScale hours = CyclicScale.of("hour", 24, new double[] {22, 23, 0, 1, 11, 12, 13});
    assertThat(hours.place(1, 0) - hours.place(23, 0)).isEqualTo(2);
    assertThat(((NumberAxis) hours.axis()).getNumberFormatOverride().format(25.0)).isEqualTo("1");
  }

  @Test
  void choosingALevelRecoloursTheDotsKeepsTheZoomAndNamesItsOption() {
    ResultView view = view(i -> new double[] {group(i), group(i / 2)});
    assertThat(plot(view).getDataset(1).getSeriesCount()).isEqualTo(4);
    plot(view).getDomainAxis().setRange(-1, 5);
    Cut two = view.outcome().cuts().get(1);
    all(view, JList.class)
        .filter(list -> list.getCellRenderer() instanceof TreeView)
        .forEach(levels -> levels.setSelectedValue(two, false));

    XYDataset dots = plot(view).getDataset(0);
    assertThat(dots.getSeriesCount()).isEqualTo(3);
    assertThat(dots.getItemCount(1) + dots.getItemCount(2)).isEqualTo(ROWS);
    assertThat(plot(view).getDomainAxis().getUpperBound()).isEqualTo(5);
    assertThat(all(view, JTextArea.class).map(JTextArea::getText))
        .anyMatch(text -> text.contains("run with -N 2"));
    assertThat(all(view, JTable.class).map(JTable::getRowCount)).containsExactly(2);
  }

  @Test
  void aPreviewHasTheLabelsThatItsOptionGives() {
    Outcome outcome =
        view(i -> new double[] {group(i), i % 6 == 0 ? 30 + noise() : noise()}).outcome();
    Cut preview = outcome.cuts().get(1);
    Result rerun =
        Gerve.fit(outcome.input().dataset(), outcome.model().settings().with(Settings.CLUSTERS, 2));
    assertThat(preview.isReported()).isFalse();
    assertThat(IntStream.range(0, ROWS))
        .allMatch(i -> preview.labels().applyAsInt(i) == rerun.cluster(i));
  }

  @Test
  void oneClusterIsAFinding() {
    assertThat(
            all(view(i -> new double[] {noise(), noise()}), JTextArea.class)
                .map(JTextArea::getText))
        .anyMatch(text -> text.contains("one cluster") && text.contains("-N 2 gives it"));
  }

  @Test
  void wideDataHasEllipses() {
    ResultView view =
        view(
            8, i -> IntStream.range(0, 120).mapToDouble(j -> j < 5 ? group(i) : noise()).toArray());
    assertThat(view.outcome().model().modes().get(0).uncertainty().orElseThrow().ellipsoid())
        .isEmpty();
    assertThat(((XYLineAndShapeRenderer) plot(view).getRenderer(0)).getAnnotations()).hasSize(2);
  }

  /** The pixels of cluster 0's tag in a window of one unit. */
  private static long tagPixels(JFreeChart chart, double left, double bottom) {
    chart.getXYPlot().getDomainAxis().setRange(left, left + 1);
    chart.getXYPlot().getRangeAxis().setRange(bottom, bottom + 1);
    BufferedImage image = chart.createBufferedImage(400, 300);
    int ground = Palette.of(0).darker().getRGB();
    return Arrays.stream(image.getRGB(0, 0, 400, 300, null, 0, 400))
        .filter(pixel -> pixel == ground)
        .count();
  }

  private double noise() {
    return random.nextGaussian();
  }

  private double group(int row) {
    return row % 2 * 12 + noise();
  }

  private static ResultView view(IntFunction<double[]> row) {
    return view(0, row);
  }

  private static ResultView view(int refits, IntFunction<double[]> row) {
    double[][] rows = IntStream.range(0, ROWS).mapToObj(row).toArray(double[][]::new);
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.range(0, rows[0].length).forEach(j -> attributes.add(new Attribute("x" + j)));
    Instances data = new Instances("sample", attributes, ROWS);
    Arrays.stream(rows).forEach(values -> data.add(new DenseInstance(1, values)));
    Settings settings = Settings.defaults().with(Settings.BOOTSTRAP, refits);
    FitWorker.Job job = new FitWorker.Job(data, Set.of(), settings, "");
    return new ResultView(new FitWorker(job, new JProgressBar(), done -> {}).doInBackground());
  }

  private static JFreeChart chart(ResultView view) {
    return all(view, ChartPanel.class).findFirst().orElseThrow().getChart();
  }

  private static XYPlot plot(ResultView view) {
    return chart(view).getXYPlot();
  }

  private static Stream<String> labels(XYPlot plot) {
    return Stream.of(plot.getDomainAxis().getLabel(), plot.getRangeAxis().getLabel());
  }

  private static <T> Stream<T> all(Component root, Class<T> type) {
    if (type.isInstance(root)) {
      return Stream.of(type.cast(root));
    }
    return root instanceof Container parent
        ? Arrays.stream(parent.getComponents()).flatMap(child -> all(child, type))
        : Stream.empty();
  }
}
