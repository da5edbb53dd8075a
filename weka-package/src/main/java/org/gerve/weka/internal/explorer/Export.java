package org.gerve.weka.internal.explorer;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import weka.gui.WekaFileChooser;

/** Asks where the report should go. */
final class Export {
  private @Nullable File lastFolder;

  /** A file for the page alone, unless the user backs out. */
  Optional<Path> askForPage(Component parent) {
    JFileChooser chooser = chooser("Export the report");
    chooser.setFileFilter(new FileNameExtensionFilter("Web page (*.html)", "html", "htm"));
    chooser.setSelectedFile(new File("report.html"));
    return ask(chooser, parent).map(Export::asPage).filter(page -> mayWrite(page, parent));
  }

  /** A folder for the page and the tables, unless the user backs out. */
  Optional<Path> askForFolder(Component parent) {
    JFileChooser chooser = chooser("Export the report and tables to a folder");
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    return ask(chooser, parent).filter(folder -> mayFill(folder, parent));
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser =
        new WekaFileChooser(lastFolder != null ? lastFolder : new File("").getAbsoluteFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  private Optional<Path> ask(JFileChooser chooser, Component parent) {
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    lastFolder = chooser.getCurrentDirectory();
    return Optional.of(chooser.getSelectedFile().toPath());
  }

  private static Path asPage(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".html") || name.endsWith(".htm") ? file : Path.of(file + ".html");
  }

  private static boolean mayFill(Path folder, Component parent) {
    return Stream.of(
            "report.html",
            ExportedFolder.CLUSTERED,
            "labels.csv",
            "modes.csv",
            "tree.csv",
            "model.gerve")
        .map(folder::resolve)
        .filter(Files::exists)
        .limit(1)
        .allMatch(file -> mayWrite(file, parent));
  }

  private static boolean mayWrite(Path file, Component parent) {
    return !Files.exists(file)
        || JOptionPane.showConfirmDialog(
                parent, "Replace " + file + "?", "Export", JOptionPane.YES_NO_OPTION)
            == JOptionPane.YES_OPTION;
  }
}
