package org.gerve.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import org.gerve.internal.report.Numbers;
import org.gerve.weka.internal.explorer.Cut.Cluster;

/** A cluster in words, as a row of a list: its number, what sets it apart, and its typical rows. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class ClusterLine extends JPanel implements ListCellRenderer<Cluster> {
  private static final int BADGE = 26;
  private static final int GAP = 6;

  private final JLabel badge = new JLabel("", JLabel.CENTER);
  private final JTextArea description = ClustersView.prose();
  private final JTextArea facts = ClustersView.prose();

  private ClusterLine() {
    super(new BorderLayout(GAP, 0));
    setBorder(BorderFactory.createEmptyBorder(3, GAP, 3, GAP));
    badge.setOpaque(true);
    badge.setForeground(Color.WHITE);
    badge.setFont(badge.getFont().deriveFont(Font.BOLD));
    badge.setPreferredSize(new Dimension(BADGE, 0));
    facts.setFont(facts.getFont().deriveFont(facts.getFont().getSize2D() - 1));
    JPanel text = new JPanel(new BorderLayout());
    text.setOpaque(false);
    text.add(description);
    text.add(facts, BorderLayout.SOUTH);
    add(badge, BorderLayout.WEST);
    add(text);
  }

  /** An empty list whose rows wrap at its width. */
  static JList<Cluster> emptyList() {
    JList<Cluster> list =
        new JList<>() {
          @Override
          public boolean getScrollableTracksViewportWidth() {
            return true;
          }
        };
    list.setCellRenderer(new ClusterLine());
    list.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent e) {
            // A list keeps its rows' heights until a property of its layout changes.
            list.setFixedCellHeight(1);
            list.setFixedCellHeight(-1);
          }
        });
    return list;
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends Cluster> list,
      Cluster cluster,
      int index,
      boolean selected,
      boolean focused) {
    setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    badge.setText(Integer.toString(cluster.label()));
    badge.setBackground(cluster.colour());
    description.setText(cluster.description());
    facts.setText(
        Numbers.wholePercent(cluster.mode().share())
            + " of the rows"
            + cluster.mode().uncertainty().map(u -> "; stability " + ModeTable.score(u)).orElse("")
            + (cluster.typicalRows().isEmpty() ? "" : "; typical rows " + cluster.typicalRows()));
    int width = Math.max(100, list.getWidth() - BADGE - 3 * GAP);
    for (JTextArea text : new JTextArea[] {description, facts}) {
      text.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
      text.setSize(width, Short.MAX_VALUE);
      text.invalidate();
    }
    return this;
  }
}
