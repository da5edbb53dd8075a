package org.gerve.elki.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A fit's {@code -table.missing}, kept beside its model lest a prediction take -999 for a number.
 */
public final class MissingMarks {
  /** The name of the file, which holds one mark a line. */
  public static final String FILE = "missing-marks.txt";

  private MissingMarks() {}

  /** The content of the file. */
  public static String text(List<String> marks) {
    return String.join("\n", marks) + "\n";
  }

  /** The marks in an output folder, or beside a model's file. */
  public static List<String> read(Path model) {
    Path file = Files.isDirectory(model) ? model.resolve(FILE) : model.resolveSibling(FILE);
    try {
      return Files.exists(file) ? Files.readAllLines(file) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }
}
