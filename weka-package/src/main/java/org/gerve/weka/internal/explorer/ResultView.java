package org.gerve.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.gerve.input.Settings;
import org.jfree.chart.ChartPanel;
import weka.core.Utils;

/** An outcome on show: the tree of levels, the plot, and the chosen level's clusters. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class ResultView extends JPanel {
  private final Outcome outcome;
  private final JComboBox<String> across = new JComboBox<>();
  private final JComboBox<String> up = new JComboBox<>();
  private final ChartPanel canvas;
  private final JLabel caption = new JLabel();
  private final ClustersView clusters;
  private Cut cut;
  private ModeChart chart;
  private int outOfView;

  ResultView(Outcome outcome) {
    super(new BorderLayout());
    this.outcome = outcome;
    cut = outcome.reported();
    offer(across, "X: ", outcome.axes().x());
    offer(up, "Y: ", outcome.axes().y());
    chart = new ModeChart(outcome, cut, across.getSelectedIndex(), up.getSelectedIndex());
    canvas = canvas(chart);
    clusters = new ClustersView(outcome, this::highlight, this::zoomTo);
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, plotSide(), clusters);
    split.setResizeWeight(0.5);
    split.setBorder(null);
    if (outcome.cuts().size() > 1) {
      JPanel tree = TreeView.framed(outcome, this::choose);
      split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, tree, split);
      split.setOneTouchExpandable(true);
      split.setBorder(null);
    }
    add(split);
    across.addActionListener(e -> changeAxes());
    up.addActionListener(e -> changeAxes());
    showCaption(chart.outOfView());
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
    clusters.compareWith(attribute);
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
    JPanel side = new JPanel();
    arrange(side, "Plot", bar, canvas, caption);
    return side;
  }

  /** Lays out one of the view's titled sides. */
  static void arrange(JPanel side, String title, Component top, Component body, JLabel foot) {
    foot.setFont(foot.getFont().deriveFont(Font.PLAIN, foot.getFont().getSize2D() - 1));
    side.setLayout(new BorderLayout(0, 5));
    side.setBorder(ModesPanel.titled(title));
    side.add(top, BorderLayout.NORTH);
    side.add(body);
    side.add(foot, BorderLayout.SOUTH);
    side.setPreferredSize(new Dimension(280, 300));
    side.setMinimumSize(new Dimension(200, 100));
  }

  private void highlight(int cluster) {
    chart.highlight(cluster);
  }

  private void zoomTo(int cluster) {
    chart.zoomTo(cut.clusters().get(cluster));
  }

  private void choose(Cut chosen) {
    ModeChart before = chart;
    clusters.show(chosen);
    cut = chosen;
    redraw();
    chart.zoomAs(before);
    showCaption(outOfView);
  }

  private void changeAxes() {
    redraw();
    showCaption(chart.outOfView());
  }

  private void redraw() {
    chart = new ModeChart(outcome, cut, across.getSelectedIndex(), up.getSelectedIndex());
    chart.highlight(clusters.selected());
    canvas.setChart(chart.chart());
  }

  private void showCaption(int hidden) {
    outOfView = hidden;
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
}
