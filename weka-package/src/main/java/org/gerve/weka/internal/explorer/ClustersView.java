package org.gerve.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import org.gerve.internal.report.Numbers;
import org.gerve.report.Report;
import org.gerve.result.Model;
import org.gerve.weka.internal.explorer.Cut.Cluster;

/** A level's clusters in words and in numbers, under a verdict on the level and above the notes. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class ClustersView extends JPanel {
  private final Outcome outcome;
  private final JLabel headline = new JLabel();
  private final JLabel agreement = new JLabel("", JLabel.RIGHT);
  private final JTextArea verdict = prose();
  private final JList<Cluster> lines = ClusterLine.emptyList();
  private final JScrollPane numbers = new JScrollPane();
  private final JTextArea details = prose();
  private final MouseListener clicks;
  private Cut cut;
  private int classIndex = -1;

  /**
   * Opens on the reported level.
   *
   * @param pick told the selected cluster, or a negative number for none
   * @param zoom told a double-clicked cluster
   */
  ClustersView(Outcome outcome, IntConsumer pick, IntConsumer zoom) {
    this.outcome = outcome;
    cut = outcome.reported();
    clicks =
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            if (click.getY() > click.getComponent().getPreferredSize().height) {
              lines.clearSelection();
            } else if (click.getClickCount() == 2 && selected() >= 0) {
              zoom.accept(selected());
            }
          }
        };
    lines.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    lines.addMouseListener(clicks);
    JLabel hint = new JLabel("Click a cluster to pick it out; double-click to zoom.");
    ResultView.arrange(this, "Clusters", head(), body(), hint);
    show(cut);
    lines.addListSelectionListener(
        e -> {
          pick.accept(selected());
          showDetails();
        });
  }

  /** Text that wraps, and that unlike a label's is never read as markup. */
  static JTextArea prose() {
    JTextArea text = new JTextArea();
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    text.setBorder(BorderFactory.createEmptyBorder());
    text.setFont(UIManager.getFont("Table.font"));
    return text;
  }

  private JPanel head() {
    headline.setFont(headline.getFont().deriveFont(Font.BOLD, headline.getFont().getSize2D() + 3));
    agreement.setToolTipText("Adjusted Rand index: 1 is the same grouping, 0 is chance");
    JPanel head = new JPanel(new BorderLayout(12, 3));
    head.add(headline, BorderLayout.WEST);
    head.add(agreement);
    JScrollPane scroll =
        new JScrollPane(verdict) {
          @Override
          public Dimension getPreferredSize() {
            // In a small window the verdict must leave room for the clusters.
            int wanted = verdict.getText().isEmpty() ? 0 : verdict.getPreferredSize().height;
            return new Dimension(0, Math.min(wanted, ClustersView.this.getHeight() / 4));
          }
        };
    scroll.setBorder(BorderFactory.createEmptyBorder());
    verdict.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent e) {
            head.revalidate(); // Wrapped text knows its height only once it has its width.
          }
        });
    head.add(scroll, BorderLayout.SOUTH);
    return head;
  }

  private JSplitPane body() {
    JTabbedPane tabs = new JTabbedPane();
    tabs.add("In words", new JScrollPane(lines));
    tabs.add("In numbers", numbers);
    tabs.setMinimumSize(new Dimension(0, 80));
    tabs.setPreferredSize(tabs.getMinimumSize());
    details.setOpaque(true);
    details.setBackground(lines.getBackground());
    details.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    JScrollPane notes = new JScrollPane(details);
    notes.setMinimumSize(new Dimension(0, 40));
    notes.setPreferredSize(notes.getMinimumSize());
    JSplitPane body = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, tabs, notes);
    body.setResizeWeight(0.85);
    body.setBorder(null);
    return body;
  }

  /** The selected cluster, or a negative number. */
  int selected() {
    return lines.getSelectedIndex();
  }

  void show(Cut next) {
    lines.clearSelection();
    cut = next;
    headline.setText(
        Numbers.count(cut.clusters().size(), noun().toLowerCase(Locale.ROOT))
            + (cut.isReported() ? "" : " (preview)"));
    verdict.setText(cut.verdict());
    verdict.setCaretPosition(0);
    revalidate();
    lines.setListData(cut.clusters().toArray(Cluster[]::new));
    if (numbers.getViewport().getView() instanceof JTable earlier) {
      earlier.setSelectionModel(new DefaultListSelectionModel());
    }
    JTable table = ModeTable.of(outcome, cut);
    table.setSelectionModel(lines.getSelectionModel());
    table.addMouseListener(clicks);
    numbers.setViewportView(table);
    compareWith(classIndex);
    showDetails();
  }

  /** Shows the agreement with an attribute, or with none if the index is negative. */
  void compareWith(int attribute) {
    classIndex = attribute;
    OptionalDouble index =
        attribute < 0 ? OptionalDouble.empty() : outcome.agreement(cut, attribute);
    agreement.setText(
        index.isEmpty()
            ? ""
            : String.format(
                Locale.ROOT,
                "ARI with %s: %.3f",
                outcome.input().instances().attribute(attribute).name(),
                index.getAsDouble()));
  }

  private String noun() {
    return outcome.model().radius().isPresent() ? "Hotspot" : "Cluster";
  }

  /** The selected mode in full, which only the reported level knows, or else the notes. */
  private void showDetails() {
    Model model = outcome.model();
    List<String> parts = new ArrayList<>();
    if (selected() >= 0 && cut.isReported()) {
      parts.add(noun() + " " + selected());
      parts.addAll(Report.describe(model, model.modes().get(selected())));
    } else {
      parts.addAll(outcome.notes());
      parts.addAll(model.run().notes());
      parts.add("View: " + model.run().view());
      if (outcome.shown().size() < model.columns().size()) {
        parts.add(
            "The table has the %s of %s attributes that differ most between the clusters."
                .formatted(outcome.shown().size(), model.columns().size()));
      }
      parts.add("Kernel: " + model.run().kernel());
    }
    details.setText(String.join("\n", parts));
    details.setCaretPosition(0);
  }
}
