package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;

/** Recognises the traces that Weka's CSVLoader leaves when it misreads a file. */
final class Misreads {
  /** A pattern shared by this many of an attribute's values is no accident. */
  private static final double MOST = 0.9;

  private static final int ROWS_SAMPLED = 2000;

  /** So few values that recur, such as "1, 2, 3+" or "18 - 24", are true categories. */
  private static final int FEW_VALUES = 12;

  private static final List<String> SEPARATORS = List.of(";", "|", "\t", " ");
  private static final String LOADER = " (in the Explorer, tick 'Invoke options dialog').";

  private static final Predicate<String> NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?").asMatchPredicate();
  private static final Predicate<String> NUMBER_WITH_COMMA =
      Pattern.compile("[-+]?\\d[\\d. ]*,[\\d,]*\\d(\\.\\d+)?([eE][-+]?\\d+)?").asMatchPredicate();
  private static final Predicate<String> ANY_NUMBER = NUMBER.or(NUMBER_WITH_COMMA);
  private static final Predicate<String> MISSING_MARK =
      Pattern.compile("(?i)#?n/?a|n\\.a\\.|nan|null|missing|[-.?]?").asMatchPredicate();

  private Misreads() {}

  /** What went wrong and how to load the file, if a nominal or string attribute hides numbers. */
  static Optional<String> ofText(Instances data, Attribute attribute) {
    if (!attribute.isString() && !(attribute.isNominal() && mayHideNumbers(data, attribute))) {
      return Optional.empty();
    }
    int[] rows =
        IntStream.range(0, data.size()).filter(i -> !data.get(i).isMissing(attribute)).toArray();
    // A sample settles what most values look like; only an odd one out needs every row.
    int stride = Math.max(1, rows.length / ROWS_SAMPLED);
    List<String> sample =
        IntStream.iterate(0, i -> i < rows.length, i -> i + stride)
            .mapToObj(i -> text(data, rows[i], attribute))
            .toList();
    String name = attribute.name();
    Optional<String> unsplit = unsplit(name, sample);
    if (unsplit.isPresent()) {
      return unsplit;
    }
    List<String> present = sample.stream().filter(MISSING_MARK.negate()).toList();
    if (!mostly(present, ANY_NUMBER)) {
      return Optional.empty();
    }
    return Arrays.stream(rows)
        .filter(row -> !NUMBER.test(text(data, row, attribute)))
        .mapToObj(row -> notANumber(name, text(data, row, attribute), row))
        .findFirst();
  }

  /** Clears most attributes by the header alone, which spares wide data a pass for each. */
  private static boolean mayHideNumbers(Instances data, Attribute attribute) {
    List<String> values = Input.categories(attribute).stream().map(String::strip).toList();
    if (SEPARATORS.stream().anyMatch(s -> !s.equals(" ") && attribute.name().contains(s))) {
      return true;
    }
    if (values.size() > Math.min(FEW_VALUES, data.size() / 2)) {
      return !values.stream().allMatch(NUMBER);
    }
    return values.stream().anyMatch(ANY_NUMBER)
        && values.stream().anyMatch(MISSING_MARK.or(NUMBER_WITH_COMMA));
  }

  private static Optional<String> unsplit(String name, List<String> values) {
    for (String separator : SEPARATORS) {
      Pattern split = Pattern.compile(Pattern.quote(separator));
      boolean inHeader = !separator.equals(" ") && name.contains(separator);
      Predicate<String> isRow =
          value ->
              value.contains(separator)
                  && (inHeader || split.splitAsStream(value).filter(ANY_NUMBER).count() >= 2);
      if (mostly(values, isRow)) {
        String shown = separator.replace("\t", "\\t");
        return Optional.of(
            ("'%s' looks like several columns separated by \"%s\". Load the file with CSVLoader's "
                        + "fieldSeparator, -F \"%s\"")
                    .formatted(name, shown, shown)
                + LOADER);
      }
    }
    return Optional.empty();
  }

  private static String notANumber(String name, String value, int row) {
    if (!ByteOrderMark.strip(value).equals(value)) {
      return ("'%s' holds numbers but was read as text because the file starts with a byte-order "
              + "mark. Save it as UTF-8 without one.")
          .formatted(name);
    }
    if (NUMBER_WITH_COMMA.test(value)) {
      return ("'%s' holds numbers with commas, such as %s, which Weka reads as text. Save the file "
              + "with decimal points and without thousands separators.")
          .formatted(name, value);
    }
    // Weka's option parser takes neither nothing nor a lone dash as the value of -M.
    if (MISSING_MARK.test(value) && !value.isEmpty() && !value.equals("-")) {
      return ("'%s' holds numbers but was read as text because of \"%s\". Load the file with "
                  + "CSVLoader's missingValue, -M \"%s\"")
              .formatted(name, value, value)
          + LOADER;
    }
    return ("'%s' holds numbers but was read as text because of \"%s\" in instance %s. Correct "
            + "such cells, or write ? in them.")
        .formatted(name, value, row + 1);
  }

  /** Warnings about the numeric attributes that are about to be clustered. */
  static List<String> ofNumbers(Instances data, List<Attribute> used) {
    List<String> warnings = new ArrayList<>();
    List<String> names = used.stream().map(a -> ByteOrderMark.strip(a.name())).toList();
    // Whole numbers, such as years, are plausible names.
    if (names.stream().allMatch(NUMBER) && names.stream().anyMatch(name -> name.contains("."))) {
      warnings.add(
          "The attribute names are numbers, so the first row may have been taken for a header. "
              + "Load the file with CSVLoader's noHeaderRowPresent, -H"
              + LOADER);
    }
    for (Attribute attribute : used) {
      if (RowNumbers.countsUp(data, attribute)) {
        warnings.add(
            ("'%s' looks like a row ID, and was clustered with the rest. Leave it out with "
                    + "'Ignore attributes' or the filter Remove.")
                .formatted(attribute.name()));
      }
    }
    return warnings;
  }

  private static String text(Instances data, int row, Attribute attribute) {
    // A sparse row can point at the first value of a string attribute that has none.
    int index = (int) data.get(row).value(attribute);
    return index < attribute.numValues() ? attribute.value(index).strip() : "";
  }

  private static boolean mostly(List<String> values, Predicate<String> test) {
    return !values.isEmpty() && values.stream().filter(test).count() >= MOST * values.size();
  }
}
