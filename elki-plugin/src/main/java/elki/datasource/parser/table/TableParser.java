package elki.datasource.parser.table;

import elki.datasource.bundle.MultipleObjectsBundle;
import elki.datasource.parser.Parser;
import elki.logging.Logging;
import elki.utilities.Alias;
import elki.utilities.documentation.Description;
import elki.utilities.documentation.Title;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.Parameterizer;
import elki.utilities.optionhandling.WrongParameterValueException;
import elki.utilities.optionhandling.constraints.CommonConstraints;
import elki.utilities.optionhandling.parameterization.ListParameterization;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.IntParameter;
import elki.utilities.optionhandling.parameters.StringParameter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gerve.elki.internal.Heap;
import org.gerve.elki.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV, other delimited text and ARFF as people save them, for any ELKI algorithm. It works
 * out the encoding, the separator, the header and the decimal mark, and refuses a file that it
 * would have to guess at. Missing cells become NaN. The vectors hold the numeric columns, and GERVE
 * finds the nominal ones beside them.
 */
@Title("Table reader")
@Description("Reads CSV, other delimited text and ARFF as people and spreadsheets save them.")
@Alias("TableParser")
public final class TableParser implements Parser {
  private static final Logging LOG = Logging.getLogger(TableParser.class);

  private final Hints hints;

  /** A reader that works everything out from the file. {@link Par} makes one with options. */
  public TableParser() {
    this(Par.hints(new ListParameterization()));
  }

  private TableParser(Hints hints) {
    this.hints = hints;
  }

  @Override
  public MultipleObjectsBundle parse(InputStream in) {
    try {
      MultipleObjectsBundle bundle = read(in);
      remarks(bundle).forEach(LOG::warning);
      return bundle;
    } catch (IOException e) {
      throw Refusal.unreadable(e);
    } catch (OutOfMemoryError e) {
      // The budget sees only whole lines, and a single one may be too long for the heap.
      throw new Refusal(Heap.exhausted("The table"), e);
    }
  }

  private MultipleObjectsBundle read(InputStream in) throws IOException {
    List<String> notes = new ArrayList<>();
    Text text = new Text(new Decoder(in, hints.format().encoding(), notes));
    return TableFile.open(text, hints, notes).collect().build();
  }

  Hints hints() {
    return hints;
  }

  private static <T> Optional<T> find(MultipleObjectsBundle bundle, Class<T> type) {
    return bundle.meta().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** What the reader has to say of a table, whichever algorithm takes it. */
  static List<String> remarks(MultipleObjectsBundle bundle) {
    TableCategories categories = find(bundle, TableCategories.class).orElse(null);
    TableInfo info = find(bundle, TableInfo.class).orElseThrow();
    Set<String> inVectors = new HashSet<>();
    if (categories != null && categories.indicated()) {
      categories.columns().forEach(column -> inVectors.add(column.name()));
    }
    List<String> lines = new ArrayList<>(info.columns(inVectors));
    if (categories != null) {
      lines.add(categories.remark());
    }
    lines.addAll(info.notes());
    return lines;
  }

  @Override
  public void cleanup() {}

  /** The {@code -table.*} options. */
  public static final class Par implements Parameterizer {
    private static final OptionID LABEL =
        new OptionID(
            "table.label", "The column of known classes, to evaluate against; never a feature.");
    private static final OptionID COLUMNS =
        new OptionID(
            "table.columns", "The feature columns, as names, numbers from 1 or ranges: a,b,4-7.");
    private static final OptionID IGNORE = new OptionID("table.ignore", "Columns to leave out.");
    private static final OptionID WEIGHT =
        new OptionID("table.weight", "The column of row weights; never a feature.");
    private static final OptionID MISSING =
        new OptionID(
            "table.missing", "Further words or numbers that mark a missing cell: n.d.,-999.");
    private static final OptionID SEPARATOR =
        new OptionID("table.separator", "comma, semicolon, tab, space, or one character.");
    private static final OptionID DECIMAL =
        new OptionID("table.decimal", "The decimal mark: point or comma.");
    private static final OptionID HEADER =
        new OptionID(
            "table.header", "Whether the first line read holds the column names: yes or no.");
    private static final OptionID SKIP =
        new OptionID("table.skip", "Lines to pass over at the start.");
    private static final OptionID ENCODING =
        new OptionID(
            "table.encoding", "The encoding of a file that is not Unicode, such as windows-1251.");

    private TableParser parser = new TableParser();

    /** Made by ELKI. */
    public Par() {}

    @Override
    public void configure(Parameterization config) {
      parser = new TableParser(hints(config));
      Spelling.check(
          config,
          "table.",
          List.of(
              LABEL, COLUMNS, IGNORE, WEIGHT, MISSING, SEPARATOR, DECIMAL, HEADER, SKIP, ENCODING));
    }

    private static Hints hints(Parameterization config) {
      String label = grab(config, LABEL, text -> text);
      Hints.Roles roles =
          new Hints.Roles(
              list(config, COLUMNS),
              list(config, IGNORE),
              label,
              grab(config, WEIGHT, text -> text));
      List<String> missing = list(config, MISSING);
      Character separator = grab(config, SEPARATOR, Par::separator);
      Notation notation = grab(config, DECIMAL, Par::notation);
      Boolean header = grab(config, HEADER, Par::yes);
      IntParameter skip =
          new IntParameter(SKIP, 0).addConstraint(CommonConstraints.GREATER_EQUAL_ZERO_INT);
      int skipped = config.grab(skip) ? skip.intValue() : 0;
      Charset encoding = grab(config, ENCODING, Charset::forName);
      return new Hints(
          roles, new Hints.Format(encoding, separator, notation, header, skipped), missing);
    }

    private static <T> @Nullable T grab(
        Parameterization config, OptionID id, Function<String, T> parse) {
      StringParameter option = new StringParameter(id).setOptional(true);
      try {
        return config.grab(option) ? parse.apply(option.getValue()) : null;
      } catch (IllegalArgumentException e) {
        config.reportError(
            new WrongParameterValueException(
                "-"
                    + id.getName()
                    + " cannot be "
                    + Refusal.quote(option.getValue())
                    + ". "
                    + id.getDescription()));
        return null;
      }
    }

    private static List<String> list(Parameterization config, OptionID id) {
      List<String> items =
          grab(config, id, text -> Arrays.stream(text.split(",")).map(String::strip).toList());
      return items == null ? List.of() : items;
    }

    private static char separator(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "comma" -> ',';
        case "semicolon" -> ';';
        case "tab", "\\t" -> '\t';
        case "space" -> Delimited.SPACES;
        default -> {
          if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw new IllegalArgumentException(text);
          }
          yield text.charAt(0);
        }
      };
    }

    private static Notation notation(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "point", "." -> Notation.POINT;
        case "comma", "," -> Notation.COMMA;
        default -> throw new IllegalArgumentException(text);
      };
    }

    private static boolean yes(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "yes", "true" -> true;
        case "no", "false" -> false;
        default -> throw new IllegalArgumentException(text);
      };
    }

    @Override
    public TableParser make() {
      return parser;
    }
  }
}
