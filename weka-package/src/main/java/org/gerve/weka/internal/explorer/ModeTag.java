package org.gerve.weka.internal.explorer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's number on a ground of its own, since the points are densest at the mode. It stands
 * above and to the left, unless the plot's edge is in the way at the present size and zoom.
 */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class ModeTag extends AbstractXYAnnotation {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  private static final int GAP = 13;
  private static final int PADDING = 4;

  private final int cluster;
  private final Color colour;
  private final double x;
  private final double y;

  ModeTag(int cluster, Color colour, double x, double y) {
    this.colour = colour;
    this.cluster = cluster;
    this.x = x;
    this.y = y;
  }

  @Override
  public void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int renderer,
      @Nullable PlotRenderingInfo info) {
    if (!across.getRange().contains(x) || !up.getRange().contains(y)) {
      return;
    }
    double modeX = across.valueToJava2D(x, area, plot.getDomainAxisEdge());
    double modeY = up.valueToJava2D(y, area, plot.getRangeAxisEdge());
    String text = Integer.toString(cluster);
    FontMetrics metrics = g.getFontMetrics(FONT);
    int width = metrics.stringWidth(text) + 2 * PADDING;
    int height = metrics.getHeight();
    int right = modeX - GAP - width < area.getMinX() ? 1 : -1;
    int down = modeY - GAP - height < area.getMinY() ? 1 : -1;
    double cornerX = modeX + right * GAP;
    double cornerY = modeY + down * GAP;
    int left = (int) Math.ceil(right > 0 ? cornerX : cornerX - width);
    int top = (int) Math.ceil(down > 0 ? cornerY : cornerY - height);
    g.setStroke(new BasicStroke());
    g.setPaint(Palette.INK);
    g.draw(new Line2D.Double(modeX + 2 * right, modeY + 2 * down, cornerX, cornerY));
    g.setPaint(colour.darker());
    g.fillRect(left, top, width, height);
    g.setPaint(Color.WHITE);
    g.setFont(FONT);
    g.drawString(text, left + PADDING, top + metrics.getAscent());
  }
}
