package org.gerve.weka.internal.explorer;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import weka.core.Attribute;
import weka.core.Instances;
import weka.gui.ListSelectorDialog;

/** The class to compare with, and the attributes to keep out of the fit. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
final class AttributeChoice extends JPanel {
  private static final String IGNORE = "Ignore attributes";

  private final JComboBox<String> classes = new JComboBox<>(new String[] {"No class"});
  private final JList<String> ignored = new JList<>();
  private final JButton ignore = new JButton(IGNORE);

  AttributeChoice(Runnable whenClassChanges) {
    super(new BorderLayout(6, 0));
    classes.setPrototypeDisplayValue("Class: (Nom) a long name");
    classes.setToolTipText("Known groups to compare the clusters with; never used in the fit");
    classes.addActionListener(e -> whenClassChanges.run());
    ignore.addActionListener(e -> chooseIgnored());
    add(classes);
    add(ignore, BorderLayout.EAST);
  }

  /** Offers the attributes of new data. The class is its own, or else a last nominal attribute. */
  void setInstances(Instances data) {
    List<String> names =
        IntStream.range(0, data.numAttributes())
            .mapToObj(data::attribute)
            .map(a -> "(" + Attribute.typeToStringShort(a) + ") " + a.name())
            .toList();
    ignored.setListData(names.toArray(String[]::new));
    ignore.setText(IGNORE);
    DefaultComboBoxModel<String> choices = new DefaultComboBoxModel<>(new String[] {"No class"});
    names.forEach(name -> choices.addElement("Class: " + name));
    classes.setModel(choices);
    int last = data.numAttributes() - 1;
    boolean lastIsClass = data.classIndex() < 0 && last >= 0 && data.attribute(last).isNominal();
    classes.setSelectedIndex((lastIsClass ? last : data.classIndex()) + 1);
  }

  /** The index of the class attribute, or -1. */
  int classIndex() {
    return classes.getSelectedIndex() - 1;
  }

  /** The ignored attributes and the class, in order. */
  Set<Integer> leftOut() {
    Set<Integer> indices = new TreeSet<>();
    Arrays.stream(ignored.getSelectedIndices()).forEach(indices::add);
    if (classIndex() >= 0) {
      indices.add(classIndex());
    }
    return indices;
  }

  private void chooseIgnored() {
    new ListSelectorDialog(SwingUtilities.getWindowAncestor(this), ignored).showDialog();
    int count = ignored.getSelectedIndices().length;
    ignore.setText(count == 0 ? IGNORE : IGNORE + " (" + count + ")");
  }
}
