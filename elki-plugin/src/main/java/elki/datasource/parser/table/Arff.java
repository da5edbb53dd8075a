package elki.datasource.parser.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Weka's ARFF: dense or sparse rows, with weights. Dates count as milliseconds, as there. */
final class Arff implements TableFile {
  private static final Pattern DECLARATION =
      Pattern.compile("[\\s\\h,]*@(relation |attribute)", Pattern.CASE_INSENSITIVE);

  /**
   * @param omitted its value where a sparse row omits it
   * @param holds what it holds instead of numbers, or null
   */
  private record Attribute(
      String name, String omitted, @Nullable Kind holds, @Nullable ArffDates dates) {
    long bytes() {
      long bytes = Bytes.LIST_SLOT + 2 * Bytes.WRAPPER + Bytes.of(name);
      for (String category : holds == null ? List.<String>of() : holds.categories()) {
        bytes += Bytes.LIST_SLOT + Bytes.of(category);
      }
      return bytes;
    }
  }

  private final BufferedReader lines;
  private final List<Attribute> attributes = new ArrayList<>();
  private final Cells cells = new Cells();
  private final Hints hints;
  private final List<String> notes;
  private final Columns columns;

  /** The first row may share its line with the keyword. */
  private final ArffLine afterKeyword;

  private long number;

  /** The column of each cell of a sparse row, or null if such rows are filled in. */
  private int @Nullable [] listed;

  private boolean sparse;

  Arff(Text text, Hints hints, List<String> notes) throws IOException {
    this.hints = hints;
    this.notes = notes;
    lines = new BufferedReader(text.all(""));
    afterKeyword = readHeader();
    columns = new Columns(attributes.stream().map(Attribute::name).toList(), true, hints.roles());
  }

  /** Whether a line declares an attribute, or so far there are only ARFF's comments. */
  static boolean matches(Text text) {
    String head = text.head();
    return head.lines().anyMatch(line -> DECLARATION.matcher(line).lookingAt())
        || (head.contains("%") && head.lines().allMatch(line -> new ArffLine(line, 0).isBlank()));
  }

  @Override
  public Columns columns() {
    return columns;
  }

  @Override
  public List<Notation> notations(IntPredicate wanted) {
    return Collections.nCopies(columns.size(), Notation.PLAIN);
  }

  @Override
  public TableBuilder collect() throws IOException {
    TableBuilder table =
        new TableBuilder(
            columns, notations(columns::isRead), notNumeric(), true, rowNames(), hints, notes);
    listed = suitsSparseRows() ? new int[columns.size()] : null;
    for (ArffLine line = first(); line != null; line = next()) {
      readRow(line, table, columns.weight() == Columns.NONE);
    }
    noteDates();
    return table;
  }

  @Override
  public void stream(RowSink sink) throws IOException {
    for (ArffLine line = first(); line != null; line = next()) {
      line.read(this::readCells);
      sink.add(cells);
    }
    noteDates();
  }

  /** The first string attribute names the rows. */
  private RowNames rowNames() {
    for (int j = 0; j < attributes.size(); j++) {
      if (Kind.TEXT.equals(attributes.get(j).holds) && j != columns.label()) {
        return new RowNames(j);
      }
    }
    return new RowNames(Columns.NONE);
  }

  private void noteDates() {
    for (Attribute attribute : attributes) {
      if (attribute.dates != null) {
        attribute.dates.addNotes(attribute.name, notes);
      }
    }
  }

  private @Nullable ArffLine first() throws IOException {
    return afterKeyword.isBlank() ? next() : afterKeyword;
  }

  private @Nullable ArffLine next() throws IOException {
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      ArffLine line = new ArffLine(text, ++number);
      if (!line.isBlank()) {
        return line;
      }
    }
    return null;
  }

  /** Returns the line of {@code @data}, past that keyword. */
  private ArffLine readHeader() throws IOException {
    HeapBudget budget = HeapBudget.ofThisJvm();
    long bytes = 0;
    int nesting = 0; // The attributes inside a relational one are no columns.
    for (ArffLine line = next(); line != null; line = next()) {
      switch (line.read(Arff::keyword)) {
        case "@attribute" -> {
          Attribute attribute = line.read(Arff::attribute);
          if (nesting == 0) {
            attributes.add(attribute);
            bytes += attribute.bytes();
            budget.checkHead(bytes, bytes + (long) Bytes.COLUMN * attributes.size());
          }
          nesting += Kind.RELATIONAL.equals(attribute.holds) ? 1 : 0;
        }
        case "@end" -> nesting = Math.max(0, nesting - 1);
        case "@data" -> {
          return line;
        }
        default -> {}
      }
    }
    throw new Refusal("The ARFF file ends before its @data line. Export it again.");
  }

  private static String keyword(ArffLine line) {
    String word = line.value().toLowerCase(Locale.ROOT);
    if (!List.of("@relation", "@attribute", "@end", "@data").contains(word)) {
      throw line.refusal("is not @relation, @attribute or @data. Start a comment with %.");
    }
    return word;
  }

  private static Attribute attribute(ArffLine line) {
    String name = line.value();
    if (line.take('{')) {
      List<String> categories = categories(line);
      return new Attribute(name, categories.get(0), Kind.nominal(categories), null);
    }
    String type = line.value().toLowerCase(Locale.ROOT);
    return switch (type) {
      case "numeric", "real", "integer" -> new Attribute(name, "0", null, null);
      case "date" -> new Attribute(name, "0", null, new ArffDates(line));
      case "string" -> new Attribute(name, "", Kind.TEXT, null);
      case "relational" -> new Attribute(name, "", Kind.RELATIONAL, null);
      default ->
          throw line.refusal(
              "declares the type "
                  + Refusal.quote(type)
                  + ". Use numeric, nominal, string or date attributes.");
    };
  }

  private static List<String> categories(ArffLine line) {
    List<String> categories = new ArrayList<>();
    do {
      categories.add(line.value());
      line.take(',');
    } while (!line.ended() && !line.take('}') && !line.take('{'));
    return categories;
  }

  /** Whether sparse rows are worth keeping so, and what they omit is never a missing cell. */
  private boolean suitsSparseRows() {
    return attributes.size() > NumberRows.NARROW
        && !hints.isMissing(0, Notation.PLAIN)
        && attributes.stream().noneMatch(attribute -> hints.missing().contains(attribute.omitted));
  }

  private Map<Integer, Kind> notNumeric() {
    Map<Integer, Kind> kinds = new HashMap<>();
    for (int j = 0; j < attributes.size(); j++) {
      Kind holds = attributes.get(j).holds;
      if (holds != null) {
        kinds.put(j, holds);
      }
    }
    return kinds;
  }

  private void readRow(ArffLine line, TableBuilder table, boolean weighs) {
    boolean weighted = line.read(this::readCells);
    if (listed != null && sparse) {
      table.addSparse(cells, listed, j -> attributes.get(j).omitted);
    } else {
      table.add(cells);
    }
    if (weighted && weighs) {
      String weight = line.value();
      table.weighLast(Notation.PLAIN.read(decimal(weight)), weight, line.number());
    }
  }

  /** Returns whether a weight follows. */
  private boolean readCells(ArffLine line) {
    cells.begin(line.number());
    sparse = line.take('{');
    return sparse ? readSparse(line) : readDense(line);
  }

  private boolean readDense(ArffLine line) {
    List<String> values = new ArrayList<>(attributes.size());
    boolean weighted = false;
    while (!weighted && !line.ended()) {
      if (line.take('}')) {
        throw line.refusal("has a stray brace. Quote the value that holds it.");
      }
      values.add(line.value());
      line.take(',');
      weighted = line.take('{');
    }
    if (values.size() != attributes.size()) {
      throw line.refusal(
          "has "
              + Refusal.count(values.size(), "value")
              + " for "
              + Refusal.count(attributes.size(), "attribute")
              + ". Write ? for a missing value, and quote values that hold spaces or commas.");
    }
    values.forEach(value -> add(cells.size(), value, line));
    return weighted;
  }

  private boolean readSparse(ArffLine line) {
    int next = 0;
    while (!line.take('}')) {
      double index = Notation.PLAIN.read(line.value());
      if (!(index >= next && index < attributes.size() && index % 1 == 0)) {
        throw line.refusal(
            "is a broken sparse row. Write {index value, ...}, with rising indices from 0 to "
                + (attributes.size() - 1)
                + ".");
      }
      int column = (int) index;
      omitUpTo(column);
      if (listed != null) {
        listed[cells.size()] = column;
      }
      add(column, line.value(), line);
      next = column + 1;
      line.take(',');
    }
    omitUpTo(attributes.size());
    line.take(',');
    return line.take('{');
  }

  private void omitUpTo(int column) {
    while (listed == null && cells.size() < column) {
      cells.add(attributes.get(cells.size()).omitted);
    }
  }

  private void add(int column, String value, ArffLine line) {
    Attribute attribute = attributes.get(column);
    if (attribute.holds != null || value.equals("?")) {
      cells.add(value);
    } else if (attribute.dates != null) {
      cells.add(Long.toString(attribute.dates.milliseconds(value, line)));
      cells.quoteLastAs(value);
    } else {
      cells.add(decimal(value));
    }
  }

  /** Weka takes any number that Java does, such as 2.5f or 0x1p3. */
  private static String decimal(String value) {
    boolean suffix = !value.isEmpty() && "dDfF".indexOf(value.charAt(value.length() - 1)) >= 0;
    if (!suffix && value.indexOf('x') < 0 && value.indexOf('X') < 0) {
      return value;
    }
    try {
      return Double.toString(Double.parseDouble(value));
    } catch (NumberFormatException e) {
      return value; // Its column refuses it, or knows it as a mark for a missing cell.
    }
  }
}
