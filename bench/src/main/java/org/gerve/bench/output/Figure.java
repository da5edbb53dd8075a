package org.gerve.bench.output;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;

/** Charts on a grid, each panel of the given size in points. */
public record Figure(List<JFreeChart> panels, int perRow, int width, int height) {
  private static final int PIXELS_PER_POINT = 2;

  byte[] png() {
    int rows = (panels.size() + perRow - 1) / perRow;
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * width * perRow,
            PIXELS_PER_POINT * height * rows,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    for (int p = 0; p < panels.size(); p++) {
      Rectangle area = new Rectangle(p % perRow * width, p / perRow * height, width, height);
      panels.get(p).draw(canvas, area);
    }
    canvas.dispose();
    try {
      return ChartUtils.encodeAsPNG(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
