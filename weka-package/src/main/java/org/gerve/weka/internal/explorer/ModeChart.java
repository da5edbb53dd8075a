package org.gerve.weka.internal.explorer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gerve.result.Uncertainty;
import org.gerve.weka.internal.explorer.Cut.Cluster;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The scatter plot of two columns, with the modes and their confidence ellipses. One column against
 * itself is drawn against the instance number, with the modes as lines in their intervals.
 */
final class ModeChart {
  /** More points than this only slow the drawing. */
  static final int MOST_POINTS = 20_000;

  private static final int OUTLINE_POINTS = 96;
  private static final Font LABEL = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  private static final Font TICK = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final Color GRID = new Color(0xececec);

  private final Outcome outcome;
  private final Cut cut;
  private final int x;
  private final int y;
  private final Scale across;
  private final Scale up;
  private final XYPlot plot = new XYPlot();
  private final XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
  private final JFreeChart chart;
  private int drawn;
  private int outOfView;
  private boolean hasRegions;

  ModeChart(Outcome outcome, Cut cut, int x, int y) {
    this.cut = cut;
    this.outcome = outcome;
    this.x = x;
    this.y = y;
    across = Scale.of(outcome, x);
    up = Scale.of(outcome, y);
    plot.setDomainAxis(styled(across.axis()));
    plot.getDomainAxis()
        .setVerticalTickLabels(across instanceof CategoryScale bands && bands.isCrowded());
    plot.setRangeAxis(styled(x == y ? Axes.ofNumbers("Instance number") : up.axis()));
    addInstances(outcome.input().attributes().get(x), outcome.input().attributes().get(y));
    if (x == y) {
      cut.clusters().forEach(this::addLine);
    } else {
      addModes();
    }
    openOnTheBulk();
    highlight(-1);
    style();
    chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 0, 0, 6));
  }

  JFreeChart chart() {
    return chart;
  }

  /** How many instances are drawn: a sample of many, and none that lacks a coordinate. */
  int drawn() {
    return drawn;
  }

  /** How many of those lie so far from the rest that the plot opens without them. */
  int outOfView() {
    return outOfView;
  }

  boolean jitters() {
    return across.jitters() || up.jitters();
  }

  private boolean hasCategories() {
    return across instanceof CategoryScale || up instanceof CategoryScale;
  }

  /** Whether any confidence ellipse or interval is drawn. */
  boolean hasRegions() {
    return hasRegions;
  }

  /** Fades all clusters but one, or none if it is negative. */
  void highlight(int chosen) {
    int alpha = drawn > 5000 ? 90 : 170;
    for (int series = 0; series <= cut.clusters().size(); series++) {
      int cluster = series - 1;
      boolean full = chosen < 0 || chosen == cluster;
      Color colour = cluster < 0 ? Palette.UNCLUSTERED : cut.clusters().get(cluster).colour();
      dots.setSeriesPaint(series, Palette.faded(colour, full ? alpha : alpha / 6));
    }
  }

  /** Takes over the zoom of a chart of the same columns. */
  void zoomAs(ModeChart other) {
    plot.getDomainAxis().setRange(other.plot.getDomainAxis().getRange());
    plot.getRangeAxis().setRange(other.plot.getRangeAxis().getRange());
  }

  /** Zooms to a mode's surroundings, since with many instances its ellipse is tiny. */
  void zoomTo(Cluster cluster) {
    zoom(plot.getDomainAxis(), across, cluster, x);
    if (x != y) {
      zoom(plot.getRangeAxis(), up, cluster, y);
    }
  }

  private void zoom(ValueAxis axis, Scale scale, Cluster cluster, int column) {
    if (scale instanceof CategoryScale) {
      return;
    }
    double centre = place(scale, cluster, column);
    double reach =
        intervals(cluster).isEmpty()
            ? 3 * cluster.mode().spread()[column]
            : 3 * (intervals(cluster).get(column).upper() - intervals(cluster).get(column).lower());
    if (centre - reach < centre + reach) {
      axis.setRange(centre - reach, centre + reach);
    }
  }

  /** Modes that share a category stand side by side in it. */
  private double place(Scale scale, Cluster cluster, int column) {
    return scale.place(
        cluster.mode().location()[column], (cluster.label() + 1.0) / (cut.clusters().size() + 1));
  }

  private static List<Uncertainty.Interval> intervals(Cluster cluster) {
    return cluster.mode().uncertainty().map(Uncertainty::intervals).orElse(List.of());
  }

  private void addInstances(Attribute ofX, Attribute ofY) {
    Instances data = outcome.input().instances();
    // The unclustered instances come first, so that they lie underneath.
    List<XYSeries> series =
        IntStream.rangeClosed(0, cut.clusters().size())
            .mapToObj(s -> new XYSeries(s, false))
            .toList();
    Random random = new Random(1);
    double share = (double) MOST_POINTS / data.size();
    for (int row = 0; row < data.size(); row++) {
      Instance instance = data.get(row);
      if (random.nextDouble() < share && !instance.isMissing(ofX) && !instance.isMissing(ofY)) {
        double height = x == y ? row + 1 : up.dot(instance.value(ofY), random.nextDouble());
        double side = across.dot(instance.value(ofX), random.nextDouble());
        series.get(cut.labels().applyAsInt(row) + 1).add(side, height, false);
        drawn++;
      }
    }
    XYSeriesCollection points = new XYSeriesCollection();
    series.forEach(points::addSeries);
    dots.setAutoPopulateSeriesShape(false);
    dots.setDefaultShape(disc(drawn > 5000 ? 3 : drawn > 1000 ? 4 : 6));
    dots.setDrawOutlines(false);
    plot.setDataset(0, points);
    plot.setRenderer(0, dots);
  }

  private void openOnTheBulk() {
    XYDataset points = plot.getDataset(0);
    double[] xs = new double[drawn];
    double[] ys = new double[drawn];
    int at = 0;
    for (int series = 0; series < points.getSeriesCount(); series++) {
      for (int item = 0; item < points.getItemCount(series); item++, at++) {
        xs[at] = points.getXValue(series, item);
        ys[at] = points.getYValue(series, item);
      }
    }
    Extent wide = open(plot.getDomainAxis(), xs);
    Extent high = open(plot.getRangeAxis(), ys);
    for (int i = 0; i < drawn; i++) {
      outOfView += wide.contains(xs[i]) && high.contains(ys[i]) ? 0 : 1;
    }
  }

  private static Extent open(ValueAxis axis, double[] values) {
    if (axis instanceof SymbolAxis) {
      return new Extent(axis.getLowerBound(), axis.getUpperBound());
    }
    Extent extent = Extent.of(values);
    if (!Arrays.stream(values).allMatch(extent::contains)) {
      axis.setRangeWithMargins(extent.low(), extent.high());
    }
    return extent;
  }

  private void addModes() {
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
    XYSeriesCollection peaks = new XYSeriesCollection();
    for (Cluster cluster : cut.clusters()) {
      XYSeries peak = new XYSeries(cluster.label());
      double side = place(across, cluster, x);
      double height = place(up, cluster, y);
      peak.add(side, height);
      peaks.addSeries(peak);
      plot.addAnnotation(new ModeTag(cluster.label(), cluster.colour(), side, height));
      if (!hasCategories()) {
        cluster
            .mode()
            .uncertainty()
            .filter(Uncertainty::hasOutline)
            .ifPresent(region -> addEllipse(cluster, region.outline(x, y, OUTLINE_POINTS)));
      }
    }
    marks.setAutoPopulateSeriesShape(false);
    marks.setAutoPopulateSeriesPaint(false);
    marks.setDefaultShape(ShapeUtils.createDiamond(5));
    marks.setDefaultPaint(Palette.INK);
    marks.setUseOutlinePaint(true);
    marks.setDefaultOutlinePaint(Color.WHITE);

    plot.setDataset(1, peaks);
    plot.setRenderer(1, marks);
  }

  private void addEllipse(Cluster cluster, double[][] outline) {
    double right = shift(across, cluster, x);
    double above = shift(up, cluster, y);
    double[] corners =
        Arrays.stream(outline)
            .flatMapToDouble(corner -> DoubleStream.of(corner[0] + right, corner[1] + above))
            .toArray();
    Color color = cluster.colour();
    dots.addAnnotation(
        new XYPolygonAnnotation(
            corners, new BasicStroke(1.5f), color.darker(), Palette.faded(color, 35)),
        Layer.FOREGROUND);
    hasRegions = true;
  }

  /** A region moves with its mode by whole turns of a cyclic axis, and so stays in one piece. */
  private double shift(Scale scale, Cluster cluster, int column) {
    return place(scale, cluster, column) - cluster.mode().location()[column];
  }

  private void addLine(Cluster cluster) {
    Color color = cluster.colour();
    plot.addDomainMarker(
        new ValueMarker(place(across, cluster, x), color.darker(), new BasicStroke(2)));
    if (!hasCategories() && !intervals(cluster).isEmpty()) {
      Uncertainty.Interval interval = intervals(cluster).get(x);
      double shift = shift(across, cluster, x);
      plot.addDomainMarker(
          new IntervalMarker(
              interval.lower() + shift, interval.upper() + shift, Palette.faded(color, 60)),
          Layer.BACKGROUND);
      hasRegions = true;
    }
  }

  private void style() {
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke());
    plot.setRangeGridlineStroke(new BasicStroke());
    plot.setDomainPannable(true);
    plot.setRangePannable(true);
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(LABEL);
    axis.setLabelPaint(Palette.INK);
    axis.setTickLabelFont(TICK);
    axis.setTickLabelPaint(Color.DARK_GRAY);
    axis.setTickLabelInsets(new RectangleInsets(axis instanceof DateAxis ? 2 : 10, 10, 10, 6));
    return axis;
  }

  private static Ellipse2D disc(double width) {
    return new Ellipse2D.Double(-width / 2, -width / 2, width, width);
  }
}
