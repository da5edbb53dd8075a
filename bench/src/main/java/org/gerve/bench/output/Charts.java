package org.gerve.bench.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.category.StatisticalBarRenderer;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The three kinds of chart that the commands draw. */
public final class Charts {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xF0E442, 0x555555
  };

  /** A figure of one series at one place along the other axis. */
  public record Point(String series, String place, Estimate estimate) {}

  private Charts() {}

  /** One horizontal bar per place for a score up to 1, coloured by its series. */
  public static JFreeChart bars(String title, String score, List<Point> points) {
    var data = new DefaultStatisticalCategoryDataset();
    List<String> series = points.stream().map(Point::series).distinct().sorted().toList();
    for (Point point : points) {
      Estimate estimate = point.estimate();
      double reach = estimate.hasInterval() ? estimate.high() - estimate.value() : 0;
      data.add(estimate.value(), reach, score, point.place());
    }
    var renderer =
        new StatisticalBarRenderer() {
          private static final long serialVersionUID = 1;

          @Override
          public Color getItemPaint(int row, int column) {
            return colour(series.indexOf(points.get(column).series()));
          }
        };
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setErrorIndicatorPaint(Color.BLACK);
    CategoryAxis places = new CategoryAxis();
    places.setMaximumCategoryLabelWidthRatio(0.6f);
    places.setLowerMargin(0.01);
    places.setUpperMargin(0.01);
    NumberAxis scores = axis(score);
    scores.setRange(0, 1);
    CategoryPlot plot = new CategoryPlot(data, places, scores, renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    var legend = new LegendItemCollection();
    series.forEach(name -> legend.add(new LegendItem(name, colour(series.indexOf(name)))));
    plot.setFixedLegendItems(legend);
    return chart(title, plot, true);
  }

  /** One line per series with its interval as a band, over evenly spaced places. */
  public static JFreeChart lines(String title, String across, String up, List<Point> points) {
    List<String> places = points.stream().map(Point::place).distinct().toList();
    Map<String, YIntervalSeries> series = new LinkedHashMap<>();
    for (Point point : points) {
      Estimate e = point.estimate();
      YIntervalSeries line = series.computeIfAbsent(point.series(), YIntervalSeries::new);
      if (Double.isFinite(e.value())) {
        boolean band = e.hasInterval() && Double.isFinite(e.high());
        // Above zero, so that a logarithmic scale can draw it.
        double low = band ? Math.max(e.low(), e.value() / 1000) : e.value();
        line.add(places.indexOf(point.place()), e.value(), low, band ? e.high() : e.value());
      }
    }
    var data = new YIntervalSeriesCollection();
    series.values().forEach(data::addSeries);
    DeviationRenderer renderer = new DeviationRenderer(true, true);
    renderer.setAlpha(0.12f);
    for (int s = 0; s < series.size(); s++) {
      renderer.setSeriesPaint(s, colour(s));
      renderer.setSeriesFillPaint(s, colour(s));
      renderer.setSeriesStroke(s, new BasicStroke(1.8f));
    }
    SymbolAxis axis = new SymbolAxis(across, places.toArray(String[]::new));
    axis.setGridBandsVisible(false);
    return chart(title, new XYPlot(data, axis, axis(up), renderer), true);
  }

  /**
   * Gives a chart of {@link #lines} a logarithmic scale, on which a band may run off the bottom.
   */
  public static JFreeChart logarithmic(JFreeChart chart, double lowest, double highest) {
    XYPlot plot = chart.getXYPlot();
    LogAxis axis = new LogAxis(plot.getRangeAxis().getLabel());
    axis.setNumberFormatOverride(plainNumbers());
    axis.setTickUnit(new NumberTickUnit(1, plainNumbers(), 9));
    axis.setMinorTickMarksVisible(true);
    axis.setRange(lowest, highest);
    plot.setRangeAxis(axis);
    return chart;
  }

  /** Rows in the plane coloured by cluster, with a ring at each mark. */
  public static JFreeChart scatter(String title, double[][] rows, int[] labels, double[][] marks) {
    Map<Integer, XYSeries> clusters = new TreeMap<>();
    for (int i = 0; i < rows.length; i++) {
      clusters
          .computeIfAbsent(labels[i], label -> new XYSeries(label, false))
          .add(rows[i][0], rows[i][1], false);
    }
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    clusters.forEach(
        (label, series) -> {
          dots.setSeriesPaint(data.getSeriesCount(), colour(label));
          dots.setSeriesShape(data.getSeriesCount(), new Ellipse2D.Double(-0.6, -0.6, 1.2, 1.2));
          data.addSeries(series);
        });
    XYSeries rings = new XYSeries("marks");
    for (double[] mark : marks) {
      rings.add(mark[0], mark[1]);
    }
    XYLineAndShapeRenderer ringed = new XYLineAndShapeRenderer(false, true);
    ringed.setSeriesPaint(0, Color.BLACK);
    ringed.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
    ringed.setSeriesShapesFilled(0, false);
    XYPlot plot = new XYPlot(data, axis(""), axis(""), dots);
    plot.setDataset(1, new XYSeriesCollection(rings));
    plot.setRenderer(1, ringed);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    return chart(title, plot, false);
  }

  private static Color colour(int index) {
    return index < 0 ? Color.LIGHT_GRAY : new Color(COLOURS[index % COLOURS.length]);
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setNumberFormatOverride(plainNumbers());
    return axis;
  }

  private static DecimalFormat plainNumbers() {
    return new DecimalFormat("0.###", new DecimalFormatSymbols(Locale.ROOT));
  }

  private static JFreeChart chart(String title, Plot plot, boolean legend) {
    plot.setOutlinePaint(Color.LIGHT_GRAY);
    JFreeChart chart =
        new JFreeChart(title, new Font(Font.SANS_SERIF, Font.BOLD, 13), plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 4, 4, 8));
    return chart;
  }
}
