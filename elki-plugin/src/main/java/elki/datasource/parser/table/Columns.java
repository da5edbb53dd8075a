package elki.datasource.parser.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names of a file's columns, and the part that the user gave to each. */
final class Columns {
  static final int NONE = -1;

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
  private static final int MOST_LISTED = 20;

  private final List<String> names = new ArrayList<>();
  private final List<String> written;
  private final boolean named;
  private final boolean chosen;
  private final List<Integer> features;
  private final Set<Integer> read;
  private final int label;
  private final int weight;

  /**
   * @param written the names in the file, empty where there is none
   * @param named whether the file has a header
   */
  Columns(List<String> written, boolean named, Hints.Roles roles) {
    this.written = written;
    this.named = named;
    Set<String> taken = new HashSet<>();
    for (String cell : written) {
      String text =
          Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\s\\p{Cc}]+", " ");
      String base = text.isEmpty() ? "x" + (names.size() + 1) : text;
      String name = base;
      for (int copy = 2; !taken.add(name); copy++) {
        name = base + "_" + copy;
      }
      names.add(name);
    }
    label = one(roles.label(), "label");
    weight = one(roles.weight(), "weight");
    chosen = !roles.columns().isEmpty();
    Set<Integer> others = new HashSet<>(all(roles.ignore(), "ignore"));
    others.add(label);
    others.add(weight);
    features =
        (chosen ? all(roles.columns(), "columns").stream() : IntStream.range(0, size()).boxed())
            .distinct()
            .filter(j -> !others.contains(j))
            .toList();
    read = new HashSet<>(features);
    read.add(weight);
  }

  private int one(@Nullable String name, String option) {
    if (name == null) {
      return NONE;
    }
    List<Integer> found = find(name, option);
    if (found.size() != 1) {
      throw new Refusal("-table." + option + " takes one column, not " + Refusal.quote(name) + ".");
    }
    return found.get(0);
  }

  private List<Integer> all(List<String> wanted, String option) {
    return wanted.stream().flatMap(name -> find(name, option).stream()).toList();
  }

  /** By name, then by name apart from case, spaces and underscores, then by number or range. */
  private List<Integer> find(String wanted, String option) {
    for (UnaryOperator<String> key :
        List.<UnaryOperator<String>>of(String::strip, Columns::loose)) {
      String sought = key.apply(wanted);
      List<Integer> found =
          IntStream.range(0, size())
              .filter(j -> key.apply(name(j)).equals(sought))
              .boxed()
              .toList();
      if (found.size() == 1) {
        return found;
      }
    }
    Matcher range = RANGE.matcher(wanted.strip());
    if (range.matches()) {
      int from = Integer.parseInt(range.group(1));
      int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
      if (from >= 1 && from <= to && to <= size()) {
        return IntStream.range(from - 1, to).boxed().toList();
      }
    }
    throw new Refusal(
        "There is no column "
            + Refusal.quote(wanted)
            + " for -table."
            + option
            + ". Give a number from 1 to "
            + size()
            + " or one of: "
            + list(names)
            + ".");
  }

  /** A name apart from its case, spaces and underscores. */
  static String loose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_]", "");
  }

  /** Items with commas between them, cut short if there are very many. */
  static String list(List<String> items) {
    return items.size() <= MOST_LISTED
        ? String.join(", ", items)
        : list(items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
  }

  int size() {
    return names.size();
  }

  /** A column's name, made unique and never empty. */
  String name(int column) {
    return names.get(column);
  }

  /** The names as the file has them or, if it has no header, as they were made up. */
  List<String> header() {
    return named ? written : names;
  }

  /** Whether the file has a header. */
  boolean named() {
    return named;
  }

  /** Whether the file has a header that leaves this column's name blank. */
  boolean isUnnamed(int column) {
    return named && written.get(column).isEmpty();
  }

  /** Whether the user listed the features, so that none may be left out. */
  boolean chosen() {
    return chosen;
  }

  /** The columns that may become features, in order. */
  List<Integer> features() {
    return features;
  }

  /** Whether a column's numbers are wanted. */
  boolean isRead(int column) {
    return read.contains(column);
  }

  int label() {
    return label;
  }

  int weight() {
    return weight;
  }
}
