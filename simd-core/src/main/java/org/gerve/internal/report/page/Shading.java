package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import org.gerve.input.Dataset;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.mixture.KdTree;
import org.gerve.internal.report.Facts;
import org.gerve.internal.table.Geocodes;
import org.gerve.internal.table.Row;

/** The kernel density of all the rows, drawn in bands under any map of hotspots. */
final class Shading {
  private static final int BANDS = 5;

  /** The top band starts at this share of the picture's peak, and each further one at half that. */
  private static final double TOP = 0.7;

  /** A narrower kernel than so many pixels would show only specks, so a wide map is smoother. */
  private static final double LEAST_PIXELS = 3;

  private static final double CELLS_PER_DEVIATION = 1.5;
  private static final int REACH = 5;

  /** No band starts below so many times the peak of one typical row, or each would have a halo. */
  private static final double LEAST_ROWS = 1.5;

  private static final Globe SPACE = new Globe(0, 0, Geocodes.PLAIN, true);

  private final KdTree tree;
  private final double bandwidth;

  private Shading(KdTree tree, double bandwidth) {
    this.tree = tree;
    this.bandwidth = bandwidth;
  }

  static Shading of(Facts facts, Dataset data) {
    double[][] cells = new double[4][data.rows()];
    Row row = new Row(data);
    for (int i = 0; i < data.rows(); i++) {
      double[] place = facts.place(row.read(data, i).cells());
      double[] point = SPACE.toSpace(place[0], place[1]);
      for (int a = 0; a < 3; a++) {
        cells[a][i] = point[a];
      }
      cells[3][i] = Double.isNaN(point[0]) ? 0 : data.weight(i);
    }
    return new Shading(KdTree.of(cells), facts.model.run().bandwidth()[0]);
  }

  /** The metres over which a picture of a window is smoothed. */
  double smoothing(Plot plot, Span[] window) {
    return Math.max(bandwidth, LEAST_PIXELS * window[0].length() / plot.width);
  }

  void draw(Plot plot, Span[] window, Layout layout) {
    double cell = smoothing(plot, window) / CELLS_PER_DEVIATION;
    double[] corner = {window[0].low() - (REACH + 2) * cell, window[1].low() - (REACH + 2) * cell};
    int width = (int) (window[0].length() / cell) + 2 * REACH + 6;
    int height = (int) (window[1].length() / cell) + 2 * REACH + 6;
    double[] weights = new double[width * height];
    KdTree.Sink bins =
        (point, weight, squares) -> {
          double[] at = layout.place(SPACE.rowAbove(point));
          spread(weights, width, (at[0] - corner[0]) / cell, (at[1] - corner[1]) / cell, weight);
        };
    if (layout instanceof Layout.Ground ground) {
      double[] middle = ground.globe().toRow(window[0].center(), window[1].center());
      tree.visit(SPACE.toSpace(middle[0], middle[1]), cell * (width + height) / 2, cell, bins);
    } else {
      tree.visit(cell, bins);
    }
    double[] density = blurred(blurred(weights, width, 1), width, width);
    double level = TOP * Arrays.stream(density).max().orElseThrow();
    double least = LEAST_ROWS * tree.total() / tree.size();
    plot.svg.open("g", "class", "shade");
    for (int band = 0; band < BANDS && level > least; band++, level /= 2) {
      StringBuilder path = new StringBuilder();
      for (List<double[]> loop : Contours.of(density, width, level)) {
        for (int i = 0; i < loop.size(); i++) {
          double[] at = {corner[0] + cell * loop.get(i)[0], corner[1] + cell * loop.get(i)[1]};
          path.append(i == 0 ? 'M' : ' ').append(plot.position(at));
        }
        path.append('Z');
      }
      plot.svg.empty("path", "d", path);
    }
    plot.svg.close();
  }

  /** Shares a weight between the four values around a place. */
  private static void spread(double[] values, int width, double x, double y, double weight) {
    int height = values.length / width;
    if (x >= 0 && y >= 0 && x < width - 1 && y < height - 1) {
      int at = ((int) y) * width + (int) x;
      double right = x % 1;
      double down = y % 1;
      values[at] += weight * (1 - right) * (1 - down);
      values[at + 1] += weight * right * (1 - down);
      values[at + width] += weight * (1 - right) * down;
      values[at + width + 1] += weight * right * down;
    }
  }

  /** Smoothed along rows (stride 1) or columns, by a kernel of height 1. The margins stay zero. */
  private static double[] blurred(double[] values, int width, int stride) {
    double[] kernel = new double[2 * REACH + 1];
    Arrays.setAll(kernel, k -> Math.exp(-Math.pow((k - REACH) / CELLS_PER_DEVIATION, 2) / 2));
    double[] smooth = new double[values.length];
    int length = stride == 1 ? width : values.length / width;
    for (int i = 0; i < values.length; i++) {
      int along = stride == 1 ? i % width : i / width;
      for (int k = 0; along >= REACH && along < length - REACH && k < kernel.length; k++) {
        smooth[i] += kernel[k] * values[i + (k - REACH) * stride];
      }
    }
    return smooth;
  }
}
