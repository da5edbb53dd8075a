package elki.datasource.parser.table;

import elki.datasource.bundle.MultipleObjectsBundle;
import java.io.BufferedReader;
import java.io.IOException;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Reads Weka's ARFF: dense or sparse rows, with weights. Dates count as milliseconds, as there. */
final class Arff {
  private final BufferedReader lines;
  private final List<String> names = new ArrayList<>();

  /** What each attribute is where a sparse row omits it. */
  private final List<String> omitted = new ArrayList<>();

  private final Map<Integer, String> notNumeric = new HashMap<>();
  private final Map<Integer, SimpleDateFormat> dates = new HashMap<>();
  private final Cells cells = new Cells();
  private long number;

  private Arff(Text text) {
    lines = new BufferedReader(text.all(""));
  }

  /** Whether a line declares an attribute, or so far there are only ARFF's comments. */
  static boolean matches(Text text) {
    List<ArffLine> lines = text.head().lines().map(line -> new ArffLine(line, 0)).toList();
    return lines.stream()
            .anyMatch(line -> line.startsWith("@relation ") || line.startsWith("@attribute"))
        || (text.head().contains("%") && lines.stream().allMatch(ArffLine::ended));
  }

  static MultipleObjectsBundle read(Text text, Hints hints, List<String> notes) throws IOException {
    Arff file = new Arff(text);
    file.readHeader();
    Columns columns = new Columns(file.names, true, hints.roles());
    TableBuilder table =
        new TableBuilder(
            columns,
            Collections.nCopies(columns.size(), Notation.PLAIN),
            file.notNumeric,
            hints,
            notes);
    for (ArffLine line = file.next(); line != null; line = file.next()) {
      file.readRow(line, table, columns.weight() == Columns.NONE);
    }
    return table.build(true);
  }

  private @Nullable ArffLine next() throws IOException {
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      ArffLine line = new ArffLine(text, ++number);
      if (!line.ended()) {
        return line;
      }
    }
    return null;
  }

  private void readHeader() throws IOException {
    for (ArffLine line = next(); line != null; line = next()) {
      switch (line.value().toLowerCase(Locale.ROOT)) {
        case "@relation" -> {}
        case "@attribute" -> declare(line);
        case "@data" -> {
          return;
        }
        default ->
            throw line.refusal("is not @relation, @attribute or @data. Start a comment with %.");
      }
    }
    throw new Refusal("The ARFF file ends before its @data line. Export it again.");
  }

  private void declare(ArffLine line) {
    int column = names.size();
    names.add(line.value());
    if (line.take('{')) {
      notNumeric.put(column, "nominal");
      omitted.add(line.value());
      return;
    }
    String type = line.value().toLowerCase(Locale.ROOT);
    omitted.add(type.equals("string") ? "" : "0");
    switch (type) {
      case "numeric", "real", "integer" -> {}
      case "string" -> notNumeric.put(column, "text");
      case "date" -> dates.put(column, dateFormat(line));
      default ->
          throw line.refusal(
              "declares the type "
                  + Refusal.quote(type)
                  + ". Use numeric, nominal, string or date attributes.");
    }
  }

  private static SimpleDateFormat dateFormat(ArffLine line) {
    String pattern = line.ended() ? "yyyy-MM-dd'T'HH:mm:ss" : line.value();
    try {
      SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.ENGLISH);
      format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
      format.setLenient(false);
      return format;
    } catch (IllegalArgumentException e) {
      throw line.refusal("has the unknown date format " + Refusal.quote(pattern) + ". Correct it.");
    }
  }

  private void readRow(ArffLine line, TableBuilder table, boolean weighs) {
    cells.begin(line.number());
    boolean weighted = line.take('{') ? readSparse(line) : readDense(line);
    table.add(cells);
    if (weighted && weighs) {
      String weight = line.value();
      table.weighLast(Notation.PLAIN.read(weight), weight, line.number());
    }
  }

  /** Returns whether a weight follows. */
  private boolean readDense(ArffLine line) {
    boolean weighted = false;
    while (!weighted && !line.ended()) {
      if (line.take('}')) {
        throw line.refusal("has a stray brace. Quote the value that holds it.");
      }
      add(line.value(), line);
      line.take(',');
      weighted = line.take('{');
    }
    if (cells.size() != names.size()) {
      throw line.refusal(
          "has "
              + Refusal.count(cells.size(), "value")
              + " for "
              + Refusal.count(names.size(), "attribute")
              + ". Write ? for a missing value, and quote values that hold spaces or commas.");
    }
    return weighted;
  }

  private boolean readSparse(ArffLine line) {
    while (!line.take('}')) {
      double index = Notation.PLAIN.read(line.value());
      if (!(index >= cells.size() && index < names.size() && index % 1 == 0)) {
        throw line.refusal(
            "is a broken sparse row. Write {index value, ...}, with rising indices from 0 to "
                + (names.size() - 1)
                + ".");
      }
      omitUpTo((int) index);
      add(line.value(), line);
      line.take(',');
    }
    omitUpTo(names.size());
    line.take(',');
    return line.take('{');
  }

  private void omitUpTo(int column) {
    while (cells.size() < column) {
      cells.add(omitted.get(cells.size()));
    }
  }

  @SuppressWarnings("JavaUtilDate") // ARFF defines its date formats as SimpleDateFormat's.
  private void add(String value, ArffLine line) {
    SimpleDateFormat format = dates.get(cells.size());
    if (format == null || value.equals("?")) {
      cells.add(value);
      return;
    }
    ParsePosition end = new ParsePosition(0);
    var date = format.parse(value, end);
    if (date == null || end.getIndex() < value.length()) {
      throw line.refusal(
          "has the date " + Refusal.quote(value) + ". Write it as " + format.toPattern() + ".");
    }
    cells.add(Long.toString(date.getTime()));
  }
}
