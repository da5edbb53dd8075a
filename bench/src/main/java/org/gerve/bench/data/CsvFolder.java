package org.gerve.bench.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads labelled problems: a header, the features, and last the class, where 0 is noise. Words are
 * categories, and an empty cell is missing.
 */
public final class CsvFolder {
  private static final Pattern ENDING = Pattern.compile("\\.csv(\\.gz)?$");

  private CsvFolder() {}

  /** Every problem in a folder, by name. */
  public static List<Problem> load(Path folder) {
    return files(folder).stream().map(CsvFolder::read).toList();
  }

  /** Every {@code .csv} or {@code .csv.gz} file in a folder, by name. */
  public static List<Path> files(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + " is not a folder. Give a folder of CSV files.");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files = entries.filter(f -> ENDING.matcher(f.toString()).find()).sorted().toList();
      if (files.isEmpty()) {
        throw new IllegalArgumentException(folder + " holds no .csv file. Give one that does.");
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot list " + folder + ".", e);
    }
  }

  /** One file. Classes are numbered from 1 in the order in which they first appear. */
  public static Problem read(Path file) {
    Csv csv = Csv.read(file);
    int last = csv.header().size() - 1;
    if (last == 0) {
      throw new IllegalArgumentException(
          file + " has one column. Give comma-separated features, then the class.");
    }
    Map<String, Integer> classes = new HashMap<>(Map.of("0", Problem.NOISE));
    int[] labels = new int[csv.size()];
    for (int i = 0; i < labels.length; i++) {
      classes.putIfAbsent(csv.cell(i, last), classes.size());
      labels[i] = classes.getOrDefault(csv.cell(i, last), Problem.NOISE);
    }
    if (classes.size() == 1) {
      throw new IllegalArgumentException(file + " has only class 0, which is noise. Count from 1.");
    }
    String name = ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    double[][] rows = new double[labels.length][last];
    Map<Integer, List<String>> categories = new HashMap<>();
    for (int j = 0; j < last; j++) {
      List<String> words = csv.words(j);
      Map<String, Integer> positions = new HashMap<>();
      words.forEach(word -> positions.put(word, positions.size()));
      for (int i = 0; i < rows.length; i++) {
        String cell = csv.cell(i, j);
        rows[i][j] =
            cell.isEmpty()
                ? Double.NaN
                : words.isEmpty() ? csv.number(i, j) : positions.getOrDefault(cell, 0);
      }
      if (!words.isEmpty()) {
        categories.put(j, words);
      }
    }
    return new Problem(name, rows, labels, categories);
  }
}
