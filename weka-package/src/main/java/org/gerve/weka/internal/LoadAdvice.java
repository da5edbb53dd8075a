package org.gerve.weka.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why one of Weka's loaders cannot read a file, and what to do about it. */
final class LoadAdvice {
  private static final Pattern CSV_QUOTING = quoting(",;\\t");
  private static final Pattern ARFF_QUOTING = quoting(",\\s{}");
  private static final Pattern LINE_NUMBER = Pattern.compile("line (\\d{1,9})$");
  private static final int LONGEST_EXCERPT = 60;

  private LoadAdvice() {}

  /** A quote mark in the midst of a line's text. */
  private record Stray(int number, String line, int at) {
    boolean isApostrophe() {
      return line.charAt(at) == '\'';
    }

    /** CSVLoader drops the rest of the line, and may take the last cell for a missing one. */
    boolean costsCells() {
      return line.indexOf(',', at) >= 0;
    }

    String cause() {
      int start = Math.max(0, at - LONGEST_EXCERPT / 2);
      return "the %s in line %s is taken for the start of a quoted value: %s"
          .formatted(
              isApostrophe() ? "apostrophe (')" : "double quote (\")",
              number,
              line.substring(start, Math.min(line.length(), start + LONGEST_EXCERPT)));
    }

    /** CSVLoader's -E is none: it then fails on every value that holds a space. */
    String remedy() {
      return "Put every such value in %s quotes, or remove the mark."
          .formatted(isApostrophe() ? "double" : "single");
    }
  }

  /** Finds a cell in either kind of quotes, or else a quote mark that encloses no cell. */
  private static Pattern quoting(String separators) {
    return Pattern.compile(
        "(?<![^%s])([\"'])(?:\\\\.|(?!\\1).)*+\\1(?![^%s])|(?<stray>[\"'])"
            .formatted(separators, separators));
  }

  static String forCsv(DataFile file, Exception failure) throws IOException {
    Optional<Stray> stray = firstStray(file, any -> true);
    if (stray.isPresent()) {
      return refusal(file, stray.get().cause(), stray.get().remedy());
    }
    return refusal(
        file,
        String.valueOf(failure.getMessage()),
        "It needs commas between columns, points in numbers, and a cell for every column in every"
            + " line. For another separator, convert the file to ARFF with"
            + " weka.core.converters.CSVLoader -F \";\" -B 1000000.");
  }

  /** A warning for a CSV file that loaded, if a quote mark has made some cells missing. */
  static Optional<String> forLoadedCsv(DataFile file) throws IOException {
    return firstStray(file, Stray::costsCells)
        .map(
            stray ->
                "Weka loses cells of %s: %s\n%s"
                    .formatted(file.name(), stray.cause(), stray.remedy()));
  }

  static String forArff(DataFile file, Exception failure) throws IOException {
    String message = String.valueOf(failure.getMessage());
    Matcher number = LINE_NUMBER.matcher(message);
    int line = number.find() ? Integer.parseInt(number.group(1)) : 0;
    // A quote that runs to the end of its line may be reported on the next.
    return firstStray(file, stray -> stray.number() == line || stray.number() == line - 1)
        .map(stray -> refusal(file, stray.cause(), stray.remedy()))
        .orElse(refusal(file, message, "Correct the file there, or save it again as ARFF."));
  }

  private static String refusal(DataFile file, String cause, String remedy) {
    return "Weka cannot read %s: %s\n%s".formatted(file.name(), cause, remedy);
  }

  private static Optional<Stray> firstStray(DataFile file, Predicate<Stray> wanted)
      throws IOException {
    boolean arff = file.isArff();
    try (BufferedReader text = file.text()) {
      int number = 1;
      for (String line; (line = text.readLine()) != null; number++) {
        Stray stray = new Stray(number, line, strayIn(line, arff));
        if (stray.at() >= 0 && wanted.test(stray)) {
          return Optional.of(stray);
        }
      }
    }
    return Optional.empty();
  }

  private static int strayIn(String line, boolean arff) {
    if (line.indexOf('\'') < 0 && line.indexOf('"') < 0) {
      return -1;
    }
    Matcher quote = (arff ? ARFF_QUOTING : CSV_QUOTING).matcher(line);
    for (int end = 0; quote.find(); end = quote.end()) {
      if (arff && line.substring(end, quote.start()).contains("%")) {
        break;
      }
      if (quote.group("stray") != null) {
        return quote.start();
      }
    }
    return -1;
  }
}
