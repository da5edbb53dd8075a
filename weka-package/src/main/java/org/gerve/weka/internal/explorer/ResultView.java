package org.gerve.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.gerve.input.Settings;
import org.gerve.report.Report;
import org.gerve.result.Mode;
import org.jfree.chart.ChartPanel;
import weka.core.Utils;

/** An outcome on show: the plot on two chosen attributes, beside the mode table and the notes. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class ResultView extends JPanel {
  private static final int MOST_ROWS_SHOWN = 12;
  private static final int MOST_CELLS_DESCRIBED = 500;

  private final Outcome outcome;
  private final JComboBox<String> across = new JComboBox<>();
  private final JComboBox<String> up = new JComboBox<>();
  private final ChartPanel canvas;
  private final JLabel caption = new JLabel();
  private final JLabel agreement = new JLabel();
  private final JTextArea details = new JTextArea();
  private final JTable table;
  private ModeChart chart;

  ResultView(Outcome outcome) {
    super(new BorderLayout());
    this.outcome = outcome;
    table = ModeTable.of(outcome);
    offer(across, "X: ", outcome.axes().x());
    offer(up, "Y: ", outcome.axes().y());
    chart = new ModeChart(outcome, across.getSelectedIndex(), up.getSelectedIndex());
    canvas = canvas(chart);
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, plotSide(), tableSide());
    split.setResizeWeight(0.5);
    split.setBorder(null);
    add(split);
    listen();
    showCaption(chart.outOfView());
    showSelection();
  }

  private void offer(JComboBox<String> box, String axis, int chosen) {
    // Without a prototype, Swing lays out every one of what may be 100,000 names.
    box.setPrototypeDisplayValue(axis + "a name");
    box.setModel(
        new DefaultComboBoxModel<>(
            outcome.model().columns().stream().map(name -> axis + name).toArray(String[]::new)));
    box.setSelectedIndex(chosen);
  }

  /** Keeps Swing from reading a name from the user's file as markup. */
  static String plain(String name) {
    return name.regionMatches(true, 0, "<html", 0, 5) ? " " + name : name;
  }

  Outcome outcome() {
    return outcome;
  }

  /** Shows the agreement with an attribute, or with none if the index is negative. */
  void compareWith(int attribute) {
    OptionalDouble index = attribute < 0 ? OptionalDouble.empty() : outcome.agreement(attribute);
    agreement.setText(
        index.isEmpty()
            ? ""
            : String.format(
                Locale.ROOT,
                "ARI with %s: %.3f",
                outcome.input().instances().attribute(attribute).name(),
                index.getAsDouble()));
  }

  private static ChartPanel canvas(ModeChart chart) {
    ChartPanel canvas = new ChartPanel(chart.chart());
    // Outside these bounds JFreeChart stretches the picture instead of drawing it afresh.
    canvas.setMinimumDrawWidth(0);
    canvas.setMinimumDrawHeight(0);
    canvas.setMaximumDrawWidth(Integer.MAX_VALUE);
    canvas.setMaximumDrawHeight(Integer.MAX_VALUE);
    canvas.setMouseWheelEnabled(true);
    return canvas;
  }

  private JPanel plotSide() {
    JButton reset = new JButton("Reset zoom");
    reset.setToolTipText("Show all the data again after zooming by dragging or with the wheel");
    reset.addActionListener(
        e -> {
          canvas.restoreAutoBounds();
          showCaption(0);
        });
    JPanel axes = new JPanel(new GridLayout(1, 2, 6, 0));
    axes.add(across);
    axes.add(up);
    JPanel bar = new JPanel(new BorderLayout(6, 0));
    bar.add(axes);
    bar.add(reset, BorderLayout.EAST);
    return side("Plot", 400, bar, canvas, small(caption));
  }

  private static JLabel small(JLabel label) {
    label.setFont(label.getFont().deriveFont(Font.PLAIN, label.getFont().getSize2D() - 1));
    return label;
  }

  private JPanel tableSide() {
    int count = outcome.modes().size();
    String noun = outcome.model().radius().isPresent() ? " hotspot" : " cluster";
    JLabel headline = new JLabel(count + noun + (count == 1 ? "" : "s"));
    headline.setFont(headline.getFont().deriveFont(Font.BOLD, headline.getFont().getSize2D() + 3));
    agreement.setHorizontalAlignment(JLabel.RIGHT);
    agreement.setToolTipText("Adjusted Rand index: 1 is the same grouping, 0 is chance");
    JPanel head = new JPanel(new BorderLayout(12, 0));
    head.add(headline, BorderLayout.WEST);
    head.add(agreement);
    int rows = Math.min(count, MOST_ROWS_SHOWN) + 1;
    table.setPreferredScrollableViewportSize(new Dimension(0, rows * table.getRowHeight()));
    details.setEditable(false);
    details.setLineWrap(true);
    details.setWrapStyleWord(true);
    details.setBackground(table.getBackground());
    details.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    JScrollPane notes = new JScrollPane(details);
    // The table gets its rows first, however long the notes are.
    notes.setMinimumSize(new Dimension(0, 70));
    notes.setPreferredSize(notes.getMinimumSize());
    JSplitPane body =
        new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, new JScrollPane(table), notes);
    body.setBorder(null);
    JLabel hint = small(new JLabel("Click a row to pick out its cluster; double-click to zoom."));
    return side("Modes", 380, head, body, hint);
  }

  private static JPanel side(String title, int width, Component top, Component body, JLabel foot) {
    JPanel side = new JPanel(new BorderLayout(0, 5));
    side.setBorder(ModesPanel.titled(title));
    side.add(top, BorderLayout.NORTH);
    side.add(body);
    side.add(foot, BorderLayout.SOUTH);
    side.setPreferredSize(new Dimension(width, 300));
    side.setMinimumSize(new Dimension(200, 100));
    return side;
  }

  private void listen() {
    across.addActionListener(e -> redraw());
    up.addActionListener(e -> redraw());
    table.getSelectionModel().addListSelectionListener(e -> showSelection());
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            int row = table.rowAtPoint(click.getPoint());
            if (row < 0) {
              table.clearSelection();
            } else if (click.getClickCount() == 2) {
              chart.zoomTo(outcome.modes().get(row));
            }
          }
        });
  }

  private void redraw() {
    chart = new ModeChart(outcome, across.getSelectedIndex(), up.getSelectedIndex());
    chart.highlight(table.getSelectedRow());
    canvas.setChart(chart.chart());
    showCaption(chart.outOfView());
  }

  private void showCaption(int outOfView) {
    boolean oneColumn = across.getSelectedIndex() == up.getSelectedIndex();
    String text = oneColumn ? "Lines are modes" : "Diamonds are modes";
    if (chart.hasRegions()) {
      double level = outcome.model().settings().get(Settings.CONFIDENCE);
      text += ", in their " + Utils.doubleToString(100 * level, 4) + "% confidence ";
      text += oneColumn ? "intervals" : "ellipses";
    }
    text += chart.jitters() ? "; dots are jittered" : "";
    int rows = outcome.model().run().rows();
    text += chart.drawn() < rows ? "; " + chart.drawn() + " of " + rows + " instances drawn." : ".";
    if (outOfView > 0) {
      text = "Far out of view: " + outOfView + " (Reset zoom shows all). " + text;
    }
    caption.setText(text);
    caption.setToolTipText(text);
  }

  /** The selected mode in full, or else the notes and, unless that is long, every mode. */
  private void showSelection() {
    int row = table.getSelectedRow();
    chart.highlight(row);
    List<String> parts = new ArrayList<>();
    if (row >= 0) {
      parts.add(describe(outcome.modes().get(row)));
    } else {
      int columns = outcome.model().columns().size();
      if (outcome.shown().size() < columns) {
        parts.add(
            "The table has the %s of %s attributes that differ most between the clusters."
                .formatted(outcome.shown().size(), columns));
      }
      parts.add("View: " + outcome.model().run().view());
      parts.addAll(outcome.notes());
      parts.addAll(outcome.model().run().notes());
      parts.add("Kernel: " + outcome.model().run().kernel());
      if ((long) table.getRowCount() * columns <= MOST_CELLS_DESCRIBED) {
        outcome.modes().forEach(mode -> parts.add(describe(mode)));
      }
    }
    details.setText(String.join("\n\n", parts));
    details.setCaretPosition(0);
  }

  private String describe(Mode mode) {
    String heading = table.getColumnName(0) + " " + mode.cluster() + "\n";
    return heading + String.join("\n", Report.describe(outcome.model(), mode));
  }
}
