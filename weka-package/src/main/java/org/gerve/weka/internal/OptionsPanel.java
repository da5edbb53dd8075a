package org.gerve.weka.internal;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import weka.gui.beans.GOECustomizer;

/**
 * The body of the clusterer's dialog. Weka's own sheet grows with every property, beyond any
 * screen; this keeps one size, with the common settings on one tab and the method's on another.
 */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
public abstract class OptionsPanel extends JPanel implements GOECustomizer {
  /** Leaves room on a 768-pixel screen for Weka's heading and buttons, a title and a task bar. */
  private static final Dimension TABS = new Dimension(600, 350);

  private static final int COLUMNS = 2;

  private final JTextArea help = new JTextArea("Click a field to see what it does.", 3, 0);

  protected OptionsPanel() {
    super(new BorderLayout(0, 4));
    help.setEditable(false);
    help.setFocusable(false);
    help.setLineWrap(true);
    help.setWrapStyleWord(true);
    help.setOpaque(false);
  }

  @Override
  public final void setObject(Object bean) {
    ConfiguredClusterer clusterer = (ConfiguredClusterer) bean;
    List<OptionField> common = new ArrayList<>();
    List<OptionField> method = new ArrayList<>();
    for (Setting<?> setting : Settings.all()) {
      (Settings.common().contains(setting) ? common : method)
          .add(OptionField.of(clusterer, setting, help::setText));
    }
    method.addAll(OptionField.ofEveryClusterer(clusterer));
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Common", form(common));
    tabs.addTab("Method", form(method));
    tabs.setPreferredSize(TABS);
    // Wrapped text has no height of its own until it has a width.
    int lines = help.getRows() * help.getFontMetrics(help.getFont()).getHeight();
    help.setPreferredSize(new Dimension(TABS.width, lines + 4));
    removeAll();
    add(tabs);
    add(help, BorderLayout.SOUTH);
  }

  private Component form(List<OptionField> fields) {
    JPanel grid = new JPanel(new GridBagLayout());
    for (int i = 0; i < fields.size(); i++) {
      OptionField field = fields.get(i);
      JLabel label = new JLabel(field.name(), JLabel.RIGHT);
      label.setLabelFor(field.editor());
      grid.add(label, cell(2 * (i % COLUMNS), i / COLUMNS, 0));
      grid.add(field.editor(), cell(2 * (i % COLUMNS) + 1, i / COLUMNS, 1));
      explainOnFocus(field);
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(6, 2, 6, 6));
    page.add(grid, BorderLayout.NORTH);
    JScrollPane scroll = new JScrollPane(page);
    scroll.setBorder(null);
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    return scroll;
  }

  private static GridBagConstraints cell(int x, int y, double weight) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = x;
    cell.gridy = y;
    cell.weightx = weight;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(4, 6, 4, 0);
    return cell;
  }

  private void explainOnFocus(OptionField field) {
    JComponent editor = field.editor();
    editor.setToolTipText(field.help());
    editor.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            help.setText(field.help());
            // A text field would take this for a request to scroll its own text.
            Rectangle bounds = editor.getBounds();
            ((JComponent) editor.getParent()).scrollRectToVisible(bounds);
          }
        });
  }

  // Every edit goes straight to the clusterer, and Weka's Cancel restores its own copy.

  @Override
  public final void closingOK() {}

  @Override
  public final void closingCancel() {}

  @Override
  public final void dontShowOKCancelButtons() {}

  @Override
  public final void setModifiedListener(ModifyListener listener) {}
}
