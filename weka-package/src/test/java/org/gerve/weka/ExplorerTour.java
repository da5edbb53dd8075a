package org.gerve.weka;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.io.File;
import java.lang.reflect.Field;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.FilteredClusterer;
import weka.core.Instances;
import weka.core.PluginManager;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;
import weka.gui.explorer.Explorer;
import weka.gui.treevisualizer.TreeVisualizer;

/**
 * Walks through the real Explorer and prints what it sees, for {@link ExplorerIT}. It knows GERVE
 * only as an installed package, and leaves its screenshots in the working folder.
 */
public final class ExplorerTour {
  private static final Dimension WINDOW = new Dimension(1200, 740);

  private final JFrame frame;
  private final Explorer explorer;

  private ExplorerTour() throws Exception {
    Explorer.main(new String[] {"iris.arff"});
    explorer = Screen.await(Explorer.class, any -> true);
    frame = (JFrame) SwingUtilities.getWindowAncestor(explorer);
    SwingUtilities.invokeAndWait(() -> frame.setBounds(new Rectangle(WINDOW)));
  }

  public static void main(String[] args) {
    try {
      ExplorerTour tour = new ExplorerTour();
      tour.clusterTab();
      tour.dialog();
      tour.dialogInAWrapper();
      tour.modesTabOnIris();
      tour.modesTabOnMixedData();
      tour.modesTabOnBlobs();
      tour.stopping();
      tour.refusal();
      System.exit(0);
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private void clusterTab() throws Exception {
    open("Cluster");
    boolean offered =
        PluginManager.getPluginNamesOfType("weka.clusterers.Clusterer")
            .contains("weka.clusterers.GERVE");
    System.out.println("Offered by Choose: " + offered);
    configure("");
    Screen.click("Classes to clusters evaluation");
    Screen.click("Start");
    System.out.println(Screen.text("Incorrectly clustered"));
    Screen.shoot(frame, "cluster-tab.png");
    Screen.button("Start");
    JList<?> results = Screen.await(JList.class, any -> true);
    SwingUtilities.invokeAndWait(
        () ->
            results.dispatchEvent(
                new MouseEvent(
                    results, MouseEvent.MOUSE_CLICKED, 0, 0, 5, 5, 1, true, MouseEvent.BUTTON3)));
    Screen.click("Visualize tree");
    SwingUtilities.invokeAndWait(MenuSelectionManager.defaultManager()::clearSelectedPath);
    Window tree = SwingUtilities.getWindowAncestor(Screen.await(TreeVisualizer.class, any -> true));
    Screen.shoot(tree, "tree.png");
    SwingUtilities.invokeAndWait(tree::dispose);
  }

  /** Weka sizes a dialog to the screen only the first time, so it is opened again and again. */
  private void dialog() throws Exception {
    openDialog("options.png");
    type("detail", "2");
    Screen.click("OK");
    openDialog("options-again.png");
    JTabbedPane tabs = Screen.await(JTabbedPane.class, any -> any.indexOfTab("Method") >= 0);
    SwingUtilities.invokeAndWait(() -> tabs.setSelectedIndex(tabs.indexOfTab("Method")));
    type("stepSize", "fast");
    System.out.println(Screen.text("cannot be 'fast'"));
    Screen.shoot(frame, "options-method.png");
    type("stepSize", "0.5");
    Screen.click("OK");
    openDialog("options-cancelled.png");
    type("detail", "3");
    Screen.click("Cancel");
    Screen.button("Start");
    System.out.println("Dialog gave: " + Utils.toCommandLine(Screen.read(editor()::getValue)));
  }

  /** A wrapper holds a copy of its clusterer, which must be handed back when the dialog closes. */
  private void dialogInAWrapper() throws Exception {
    GenericObjectEditor editor = editor();
    FilteredClusterer wrapper = new FilteredClusterer();
    wrapper.setClusterer((Clusterer) Screen.read(editor::getValue));
    SwingUtilities.invokeAndWait(() -> editor.setValue(wrapper));
    SwingUtilities.invokeLater(Screen.await(PropertyPanel.class, any -> true)::showPropertyDialog);
    Screen.label("clusterer");
    SwingUtilities.invokeLater(Screen.await(PropertyPanel.class, any -> true)::showPropertyDialog);
    type("clusters", "4");
    Screen.click("OK");
    Screen.click("OK");
    System.out.println("Wrapper gave: " + Utils.toCommandLine(Screen.read(editor::getValue)));
  }

  private void openDialog(String picture) throws Exception {
    Screen.button("Start");
    PropertyPanel options = Screen.await(PropertyPanel.class, any -> true);
    SwingUtilities.invokeLater(options::showPropertyDialog);
    Screen.label("detail");
    Screen.shoot(frame, picture);
    Rectangle bounds = Screen.read(Screen.await(JDialog.class, any -> true)::getBounds);
    // A title bar and a task bar take their share of the 768 pixels.
    if (bounds.height > 680 || !frame.getGraphicsConfiguration().getBounds().contains(bounds)) {
      throw new AssertionError("The dialog does not fit the screen: " + bounds);
    }
  }

  private static void type(String name, String text) throws Exception {
    JLabel label = Screen.await(JLabel.class, any -> name.equals(any.getText()));
    SwingUtilities.invokeAndWait(() -> ((JTextField) label.getLabelFor()).setText(text));
  }

  private void modesTabOnIris() throws Exception {
    open("Modes");
    Screen.click("Start");
    System.out.println("Iris: " + Screen.label("ARI"));
    Screen.shoot(frame, "modes.png");
    SwingUtilities.invokeAndWait(() -> frame.setSize(800, 600));
    Screen.shoot(frame, "small.png");
    SwingUtilities.invokeAndWait(() -> frame.setSize(WINDOW));
  }

  private void modesTabOnMixedData() throws Exception {
    load("customers.arff");
    Screen.click("Start");
    System.out.println("Customers: " + Screen.label("ARI with segment"));
    JTable table = numbers();
    System.out.println("Typical plan: " + Screen.read(() -> table.getValueAt(0, 3)));
    JComboBox<?> up = Screen.await(JComboBox.class, box -> "Y: plan".equals(box.getItemAt(0)));
    SwingUtilities.invokeAndWait(() -> up.setSelectedIndex(0));
    Screen.label("Diamonds are modes; dots are jittered");
    Screen.shoot(frame, "nominal.png");
  }

  private void modesTabOnBlobs() throws Exception {
    load("blobs.arff");
    Screen.click("Start");
    System.out.println("Blobs: " + Screen.label("3 clusters") + ", " + Screen.label("ARI"));
    JList<?> levels = Screen.await(JList.class, list -> list.getSelectedIndex() == 2);
    SwingUtilities.invokeAndWait(() -> levels.setSelectedIndex(0));
    System.out.println(Screen.text("run with -N 1"));
    Screen.shoot(frame, "joined.png");
    SwingUtilities.invokeAndWait(() -> levels.setSelectedIndex(2));
    JTable table = numbers();
    System.out.println("Size of cluster 1: " + Screen.read(() -> table.getValueAt(1, 1)));
    Screen.shoot(frame, "blobs.png");
    int shown = Screen.read(() -> table.getVisibleRect().height / table.getRowHeight());
    System.out.println("All rows in view: " + (shown >= 3));

    int y = table.getRowHeight() * 3 / 2;
    SwingUtilities.invokeAndWait(
        () -> {
          table.setRowSelectionInterval(1, 1);
          table.dispatchEvent(
              new MouseEvent(table, MouseEvent.MOUSE_CLICKED, 0, 0, 5, y, 2, false));
        });
    System.out.println(Screen.text("Cluster 1\nSize"));
    Screen.shoot(frame, "zoomed.png");

    JComboBox<?> up = Screen.await(JComboBox.class, box -> "Y: x2".equals(box.getSelectedItem()));
    SwingUtilities.invokeAndWait(() -> up.setSelectedIndex(0));
    System.out.println(Screen.label("Lines are modes"));
    Screen.shoot(frame, "one-column.png");

    export("Report as a web page...", "page");
    export("Report and clustered table to a folder...", "out");
  }

  private static JTable numbers() throws Exception {
    JTabbedPane tabs = Screen.await(JTabbedPane.class, any -> any.indexOfTab("In numbers") >= 0);
    SwingUtilities.invokeAndWait(() -> tabs.setSelectedIndex(tabs.indexOfTab("In numbers")));
    return Screen.await(JTable.class, any -> true);
  }

  private static void export(String item, String file) throws Exception {
    Screen.click("Export...");
    Screen.click(item);
    SwingUtilities.invokeAndWait(MenuSelectionManager.defaultManager()::clearSelectedPath);
    JFileChooser chooser = Screen.await(JFileChooser.class, any -> true);
    SwingUtilities.invokeAndWait(
        () -> {
          chooser.setSelectedFile(new File(file).getAbsoluteFile());
          chooser.approveSelection();
        });
    Screen.label("Exported to " + new File(file).getAbsolutePath());
  }

  private void stopping() throws Exception {
    load("large.arff");
    configure("-bootstrap 100000");
    Screen.click("Start");
    Screen.await(JProgressBar.class, bar -> bar.getMaximum() == 100_000 && bar.getValue() > 0);
    Screen.shoot(frame, "running.png");
    stop("Modes");

    open("Cluster");
    configure("-bootstrap 100000");
    Screen.click("Use training set");
    Screen.click("Start");
    Screen.label("Building model");
    Thread.sleep(1000);
    stop("Cluster");
  }

  private static void stop(String tab) throws Exception {
    long start = System.nanoTime();
    Screen.click("Stop");
    // Weka 3.8.6 may show any clusterer's InterruptedException in a dialog.
    AbstractButton next =
        Screen.await(
            AbstractButton.class,
            b -> b.isEnabled() && ("Start".equals(b.getText()) || "OK".equals(b.getText())));
    System.out.println(tab + " tab stopped in " + (System.nanoTime() - start) / 1_000_000 + " ms");
    SwingUtilities.invokeAndWait(
        () -> {
          if (next.getText().equals("OK")) {
            next.doClick(0);
          }
        });
    Screen.button("Start");
  }

  private void refusal() throws Exception {
    open("Modes");
    load("semicolons.csv");
    Screen.click("Start");
    System.out.println("Dialog: " + Screen.text("several columns"));
    Screen.shoot(frame, "refusal.png");
    Screen.click("OK");
    Screen.button("Start");
  }

  private void open(String title) throws Exception {
    JTabbedPane tabs = explorer.getTabbedPane();
    Screen.await(Explorer.class, any -> tabs.isEnabledAt(tabs.indexOfTab(title)));
    SwingUtilities.invokeAndWait(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  /** Loads data while the Modes tab is open, and waits until that tab offers its attributes. */
  private void load(String file) throws Exception {
    Instances data = DataSource.read(file);
    String last = data.attribute(data.numAttributes() - 1).name();
    SwingUtilities.invokeAndWait(() -> explorer.getPreprocessPanel().setInstances(data));
    Screen.await(
        JComboBox.class, box -> ("" + box.getItemAt(box.getItemCount() - 1)).endsWith(") " + last));
  }

  private static GenericObjectEditor editor() throws Exception {
    Field field = PropertyPanel.class.getDeclaredField("m_Editor");
    field.setAccessible(true);
    return (GenericObjectEditor) field.get(Screen.await(PropertyPanel.class, any -> true));
  }

  /** Does what 'Enter configuration' does in the open tab's options field. */
  private static void configure(String options) throws Exception {
    GenericObjectEditor editor = editor();
    Object clusterer =
        AbstractClusterer.forName("weka.clusterers.GERVE", Utils.splitOptions(options));
    SwingUtilities.invokeAndWait(() -> editor.setValue(clusterer));
  }
}
