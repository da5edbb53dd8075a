package org.gerve.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;
import javax.swing.border.Border;
import org.gerve.input.GerveException;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.clusterers.GERVE;
import weka.core.Instances;
import weka.core.Utils;
import weka.gui.GenericObjectEditor;
import weka.gui.Logger;
import weka.gui.PropertyPanel;
import weka.gui.SysErrLog;
import weka.gui.TaskLogger;
import weka.gui.explorer.Explorer;

/** The Explorer's Modes tab: runs GERVE on the loaded data and shows what it found. */
@SuppressWarnings("serial") // The Explorer's components are never serialised.
public final class ModesPanel extends JPanel
    implements Explorer.ExplorerPanel, Explorer.LogHandler {
  private final JLabel invitation =
      new JLabel(
          "Press Start to find the clusters. There is no need to say how many.", JLabel.CENTER);
  private final GenericObjectEditor editor = new GenericObjectEditor(false);
  private final AttributeChoice attributes = new AttributeChoice(this::compare);
  private final JButton start = new JButton("Start");
  private final JButton stop = new JButton("Stop");
  private final JButton export = new JButton("Export...");
  private final JProgressBar progress = new JProgressBar();
  private final JPanel stage = new JPanel(new BorderLayout());
  private final Export destinations = new Export();

  private Logger log = new SysErrLog();
  private @Nullable Explorer explorer;
  private @Nullable Instances data;
  private @Nullable FitWorker running;
  private @Nullable ResultView view;

  public ModesPanel() {
    super(new BorderLayout());
    editor.setClassType(Clusterer.class);
    editor.setValue(new GERVE());
    start.addActionListener(e -> start());
    stop.addActionListener(e -> stop());
    export.addActionListener(e -> showExportMenu());
    progress.setStringPainted(true);
    add(controls(), BorderLayout.NORTH);
    add(stage);
    showView(null);
    showState("");
  }

  static Border titled(String title) {
    return BorderFactory.createCompoundBorder(
        BorderFactory.createTitledBorder(title), BorderFactory.createEmptyBorder(0, 5, 5, 5));
  }

  private JPanel controls() {
    PropertyPanel options = new PropertyPanel(editor, true);
    options.setToolTipText("Click to change GERVE's options");
    JPanel buttons = new JPanel(new GridLayout(1, 2, 6, 0));
    buttons.add(start);
    buttons.add(stop);
    JPanel controls = new JPanel(new GridLayout(2, 1, 0, 6));
    controls.setBorder(titled("Clusterer"));
    controls.add(row(new JLabel("Options:"), options, attributes));
    controls.add(row(buttons, progress, export));
    return controls;
  }

  private static JPanel row(Component left, Component middle, Component right) {
    JPanel row = new JPanel(new BorderLayout(6, 0));
    row.add(left, BorderLayout.WEST);
    row.add(middle);
    row.add(right, BorderLayout.EAST);
    return row;
  }

  @Override
  public void setInstances(Instances instances) {
    // The Preprocess tab calls from its loading thread.
    SwingUtilities.invokeLater(
        () -> {
          stop();
          data = instances;
          showView(null);
          attributes.setInstances(instances);
          showState("");
        });
  }

  private void start() {
    GERVE options = (GERVE) editor.getValue();
    Set<Integer> leftOut = attributes.leftOut();
    String command = command(options, leftOut);
    try {
      // The copy shares the rows, and shields the fit from edits in the Preprocess tab.
      Instances snapshot = new Instances(Objects.requireNonNull(data));
      snapshot.setClassIndex(attributes.classIndex());
      FitWorker.Job job = new FitWorker.Job(snapshot, leftOut, options.settings(), command);
      running = new FitWorker(job, progress, this::finish);
    } catch (GerveException e) {
      complain(e);
      return;
    }
    running.execute();
    log.logMessage("Started " + command);
    log.statusMessage("Finding modes...");
    if (log instanceof TaskLogger tasks) {
      tasks.taskStarted();
    }
    showState("Reading the data");
  }

  /** The scheme that repeats a run from the command line or the Cluster tab. */
  private static String command(GERVE options, Set<Integer> leftOut) {
    String flags = Utils.joinOptions(options.getOptions());
    if (leftOut.isEmpty()) {
      return GERVE.class.getName() + " " + flags;
    }
    String range = leftOut.stream().map(a -> "" + (a + 1)).collect(Collectors.joining(","));
    return "weka.clusterers.FilteredClusterer -F \"weka.filters.unsupervised.attribute.Remove -R %s\" -W %s -- %s"
        .formatted(range, GERVE.class.getName(), flags);
  }

  private void stop() {
    if (running != null) {
      running.stop();
    }
  }

  private void finish(FitWorker worker) {
    running = null;
    if (log instanceof TaskLogger tasks) {
      tasks.taskFinished();
    }
    try {
      showView(new ResultView(worker.outcome()));
      showState("Finished");
      log.logMessage("Finished " + GERVE.class.getName());
      log.statusMessage("OK");
    } catch (CancellationException | InterruptedException e) {
      showState("Stopped");
      log.logMessage("Interrupted " + GERVE.class.getName());
      log.statusMessage("Stopped");
    } catch (ExecutionException e) {
      showView(null);
      showState("");
      complain(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private void showView(@Nullable ResultView next) {
    view = next;
    stage.removeAll();
    stage.add(next != null ? next : invitation);
    compare();
    stage.revalidate();
    stage.repaint();
  }

  private void showState(String text) {
    progress.setValue(0);
    invitation.setVisible(running == null);
    progress.setString(text);
    start.setEnabled(data != null && running == null);
    stop.setEnabled(running != null);
    export.setEnabled(view != null);
  }

  private void compare() {
    if (view != null) {
      view.compareWith(attributes.classIndex());
    }
  }

  private void showExportMenu() {
    JPopupMenu menu = new JPopupMenu();
    menu.add("Report as a web page...")
        .addActionListener(e -> export(destinations.askForPage(this), ModesPanel::writePage));
    menu.add("Report and clustered table to a folder...")
        .addActionListener(e -> export(destinations.askForFolder(this), ExportedFolder::write));
    menu.show(export, export.getWidth() - menu.getPreferredSize().width, export.getHeight());
  }

  private static List<String> writePage(Outcome outcome, Path file) {
    outcome.report().writeHtml(file);
    return List.of();
  }

  /** Writes off the event thread. The writer returns its remarks. */
  private void export(Optional<Path> destination, BiFunction<Outcome, Path, List<String>> write) {
    if (view == null || destination.isEmpty()) {
      return;
    }
    Outcome outcome = view.outcome();
    log.statusMessage("Exporting...");
    new SwingWorker<List<String>, Void>() {
      @Override
      protected List<String> doInBackground() {
        return write.apply(outcome, destination.get());
      }

      @Override
      protected void done() {
        try {
          List<String> remarks = get();
          remarks.forEach(log::logMessage);
          log.statusMessage(
              "Exported to "
                  + destination.get()
                  + (remarks.isEmpty() ? "" : ". " + String.join(" ", remarks)));
        } catch (ExecutionException | InterruptedException e) {
          complain(Objects.requireNonNullElse(e.getCause(), e));
        }
      }
    }.execute();
  }

  private void complain(Throwable problem) {
    boolean refusal = problem instanceof GerveException;
    String message = refusal ? problem.getMessage() : problem.toString();
    if (!refusal) {
      problem.printStackTrace(); // Weka copies standard error to weka.log.
    }
    log.logMessage(message);
    log.statusMessage("GERVE could not finish; see the log");
    JTextArea text = new JTextArea(message, 5, 50);
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    JOptionPane.showMessageDialog(this, text, "GERVE", JOptionPane.ERROR_MESSAGE);
  }

  @Override
  public void setLog(Logger newLog) {
    log = newLog;
  }

  @Override
  public void setExplorer(Explorer parent) {
    explorer = parent;
  }

  @Override
  public @Nullable Explorer getExplorer() {
    return explorer;
  }

  @Override
  public String getTabTitle() {
    return "Modes";
  }

  @Override
  public String getTabTitleToolTip() {
    return "Find clusters with GERVE, and see how far each can be trusted";
  }
}
