package org.gerve.weka.internal.explorer;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.TreeLayout;
import org.gerve.result.ClusterTree;
import org.gerve.result.ClusterTree.Branch;
import org.gerve.result.Level;

/** The mode tree, drawn as a list with a row per level, so that mouse and keys both choose one. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class TreeView extends JComponent implements ListCellRenderer<Cut> {
  private static final int LEFT = 50;
  private static final int BRANCHES = 130;
  private static final int RIGHT = 42;
  private static final int ROW = 23;

  /** A fork lies so far below the top of its row. */
  private static final int ELBOW = 6;

  private static final Color CHOSEN = new Color(0xdce9f7);
  private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Font BOLD = PLAIN.deriveFont(Font.BOLD);

  private final Outcome outcome;
  private final ClusterTree tree;
  private final int deepest;
  private final double[] places;
  private final Color[] colours;
  private final List<Integer> plausible;
  private int row;
  private boolean chosen;

  private TreeView(Outcome outcome) {
    this.outcome = outcome;
    tree = outcome.model().tree().orElseThrow();
    deepest = outcome.cuts().get(outcome.cuts().size() - 1).level();
    places = TreeLayout.places(tree, deepest, BRANCHES);
    colours = Palette.ofNodes(tree, deepest);
    plausible = tree.plausibleLevels().stream().map(Level::clusters).toList();
    setPreferredSize(new Dimension(LEFT + BRANCHES + RIGHT, ROW));
  }

  /** The tree of an outcome that has one, with its heading and key. */
  static JPanel framed(Outcome outcome, Consumer<Cut> choose) {
    JList<Cut> levels = new JList<>(outcome.cuts().toArray(Cut[]::new));
    levels.setCellRenderer(new TreeView(outcome));
    levels.setBackground(Color.WHITE);
    levels.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    levels.setSelectedValue(outcome.reported(), false);
    levels.addListSelectionListener(
        e -> {
          if (!e.getValueIsAdjusting() && !levels.isSelectionEmpty()) {
            choose.accept(levels.getSelectedValue());
          }
        });
    boolean refitted = outcome.model().run().replicates() > 0;
    JPanel head = new JPanel(new BorderLayout());
    head.add(new JLabel("Choose a level"));
    head.add(new JLabel(refitted ? "Refits" : ""), BorderLayout.EAST);
    JScrollPane scroll = new JScrollPane(levels);
    scroll.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    JLabel key =
        new JLabel(
            "<html>Boxed: reported. Bold: plausible.<br>Dashed: not significant."
                + (refitted
                    ? "<br>Refits: how often a fit to part of<br>the rows found so many clusters."
                    : ""));
    JPanel side = new JPanel();
    ResultView.arrange(side, "Tree", head, scroll, key);
    int frame = side.getInsets().left + side.getInsets().right;
    int bar = scroll.getVerticalScrollBar().getPreferredSize().width;
    side.setPreferredSize(new Dimension(LEFT + BRANCHES + RIGHT + frame + bar, 0));
    return side;
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends Cut> list, Cut cut, int index, boolean selected, boolean focused) {
    row = index;
    chosen = selected;
    setBorder(cut.isReported() ? BorderFactory.createLineBorder(Color.GRAY) : null);
    String refits = refits(cut.level());
    setToolTipText(
        Numbers.count(cut.level(), "cluster")
            + (refits.isEmpty() ? "" : ", as " + refits + " of the refits found"));
    return this;
  }

  private String refits(int level) {
    double share = tree.level(level).refits();
    return share > 0 ? Numbers.wholePercent(share) : "";
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(chosen ? CHOSEN : Color.WHITE);
    g.fillRect(0, 0, getWidth(), getHeight());
    int level = outcome.cuts().get(row).level();
    g.setColor(plausible.contains(level) ? Palette.INK : Color.GRAY);
    g.setFont(plausible.contains(level) ? BOLD : PLAIN);
    int baseline = (ROW + g.getFontMetrics().getAscent()) / 2 - 1;
    g.drawString(outcome.host().clustersOption() + level, 5, baseline);
    String refits = refits(level);
    g.drawString(refits, getWidth() - 5 - g.getFontMetrics().stringWidth(refits), baseline);
    int above = row == 0 ? 1 : outcome.cuts().get(row - 1).level();
    int[] earlier = tree.cut(above);
    int[] labels = tree.labels(above);
    int[] nodes = tree.cut(level);
    // The largest comes last, to cover the others where they share a trunk.
    for (int c = level - 1; c >= 0; c--) {
      drawStem(g, tree.branch(nodes[c]), earlier[labels[nodes[c]]]);
    }
    g.dispose();
  }

  private void drawStem(Graphics2D g, Branch branch, int ancestor) {
    double widest = Math.min(7, (double) BRANCHES / deepest);
    float width = (float) Math.max(1.2, widest * Math.sqrt(branch.size() / tree.branch(0).size()));
    float[] dashes = branch.significant() ? null : new float[] {3.5f, 2.25f};
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    g.setColor(colours[branch.node()]);
    Path2D stem = new Path2D.Double();
    stem.moveTo(LEFT + places[ancestor], 0);
    stem.lineTo(LEFT + places[ancestor], ELBOW);
    stem.lineTo(LEFT + places[branch.node()], ELBOW);
    stem.lineTo(LEFT + places[branch.node()], ROW);
    g.draw(stem);
  }
}
