package org.gerve.weka.internal.explorer;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.gerve.result.Excess;
import org.gerve.result.Mode;
import org.gerve.result.Uncertainty;
import weka.core.Attribute;
import weka.core.Utils;

/** One line per mode: its colour, size, stability, and location or typical categories. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class ModeTable extends AbstractTableModel {
  private static final int CELL_PADDING = 8;

  private record Column(String name, Function<Mode, String> text) {}

  private final Cut cut;
  private final List<Column> columns = new ArrayList<>();

  private ModeTable(Outcome outcome, Cut cut) {
    this.cut = cut;
    List<Mode> modes = cut.clusters().stream().map(Cut.Cluster::mode).toList();
    boolean hotspots = outcome.model().radius().isPresent();
    columns.add(
        new Column(hotspots ? "Hotspot" : "Cluster", m -> Integer.toString(modes.indexOf(m))));
    columns.add(new Column("Size", m -> Utils.doubleToString(m.size(), 2)));
    if (hotspots) {
      columns.add(new Column("Count", m -> Utils.doubleToString(m.count(), 2)));
    }
    if (modes.stream().anyMatch(m -> m.excess().isPresent())) {
      columns.add(new Column("Excess", m -> m.excess().map(ModeTable::excess).orElse("")));
    }
    if (outcome.model().run().replicates() > 0) {
      columns.add(new Column("Stability", m -> m.uncertainty().map(ModeTable::score).orElse("")));
    }
    List<Attribute> attributes = outcome.input().attributes();
    double[][] locations = modes.stream().map(Mode::location).toArray(double[][]::new);
    double[][] spreads = modes.stream().map(Mode::spread).toArray(double[][]::new);
    for (int j : outcome.shown()) {
      Attribute attribute = attributes.get(j);
      double spread = Arrays.stream(spreads).mapToDouble(own -> own[j]).max().orElse(0);
      Function<Mode, String> text =
          outcome.model().isCategorical(j)
              ? mode -> typical(mode.shares(j))
              : mode -> location(attribute, locations[modes.indexOf(mode)][j], spread);
      columns.add(new Column(attribute.name(), text));
    }
  }

  private static String excess(Excess excess) {
    return Utils.doubleToString(excess.ratio(), 1) + (excess.significant() ? " significant" : "");
  }

  /** A table whose row numbers are the clusters. */
  static JTable of(Outcome outcome, Cut cut) {
    ModeTable model = new ModeTable(outcome, cut);
    JTable table =
        new JTable(model) {
          @Override
          public boolean getScrollableTracksViewportWidth() {
            return getPreferredSize().width < getParent().getWidth();
          }
        };
    table.setDefaultRenderer(Object.class, new Cell(cut));
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setFillsViewportHeight(true);
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + CELL_PADDING);
    table.getTableHeader().setReorderingAllowed(false);
    for (int c = 0; c < model.getColumnCount(); c++) {
      int width = table.getFontMetrics(table.getFont()).stringWidth(model.getColumnName(c));
      for (int row = 0; row < model.getRowCount(); row++) {
        String text = model.getValueAt(row, c);
        width = Math.max(width, table.getFontMetrics(table.getFont()).stringWidth(text));
      }
      table.getColumnModel().getColumn(c).setPreferredWidth(width + 2 * CELL_PADDING + 2);
    }
    return table;
  }

  private static String typical(Map<String, Double> shares) {
    return shares.entrySet().stream()
        .findFirst()
        .map(top -> ResultView.plain(top.getKey()) + " (" + Math.round(100 * top.getValue()) + "%)")
        .orElse("?");
  }

  /** Every cell of a column gets the decimals that resolve a hundredth of a cluster's spread. */
  private static String location(Attribute attribute, double value, double spread) {
    if (attribute.isDate()) {
      return attribute.formatDate(value);
    }
    if (!(spread > 0 && Double.isFinite(spread))) {
      return Double.toString(value);
    }
    int decimals = 2 - (int) Math.round(Math.log10(spread));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return Math.abs(decimals) > 9 ? rounded.toString() : rounded.toPlainString();
  }

  static String score(Uncertainty uncertainty) {
    // Rounded down as in the report, so that only a mode that was never lost reads 1.00.
    long hundredths = 100L * uncertainty.matches() / uncertainty.replicates();
    String score = BigDecimal.valueOf(hundredths, 2).toPlainString();
    return uncertainty.verdict() == Uncertainty.Verdict.STABLE
        ? score
        : uncertainty.verdict().name().toLowerCase(Locale.ROOT) + " " + score;
  }

  @Override
  public int getRowCount() {
    return cut.clusters().size();
  }

  @Override
  public int getColumnCount() {
    return columns.size();
  }

  @Override
  public String getColumnName(int column) {
    return ResultView.plain(columns.get(column).name());
  }

  @Override
  public String getValueAt(int row, int column) {
    return columns.get(column).text().apply(cut.clusters().get(row).mode());
  }

  private static final class Cell extends DefaultTableCellRenderer {
    private final Cut cut;

    Cell(Cut cut) {
      this.cut = cut;
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      setIcon(column == 0 ? new Swatch(cut.clusters().get(row).colour()) : null);
      setHorizontalAlignment(column == 0 ? LEFT : RIGHT);
      setBorder(BorderFactory.createEmptyBorder(0, CELL_PADDING, 0, CELL_PADDING));
      return this;
    }
  }

  private record Swatch(Color color) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(x, y, getIconWidth(), getIconHeight());
      graphics.setColor(color);
      graphics.fillRect(x + 1, y + 1, getIconWidth() - 2, getIconHeight() - 2);
    }

    @Override
    public int getIconWidth() {
      return 14;
    }

    @Override
    public int getIconHeight() {
      return 14;
    }
  }
}
