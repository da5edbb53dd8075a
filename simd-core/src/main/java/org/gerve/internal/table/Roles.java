package org.gerve.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Grammar;
import org.gerve.input.Scaling;
import org.gerve.input.Settings;
import org.gerve.input.Switch;

/**
 * The part that each column plays.
 *
 * @param measured the numeric columns that vary, the cyclic ones first
 * @param periods of the cyclic ones
 * @param counts whether rows are compared by direction in the others, as counts of words are
 * @param factors all the categorical variables, which describe the clusters
 * @param shaping those that also shape them
 * @param leftOut for each column of another factor, why it does not
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Roles(
    int[] measured,
    double[] periods,
    boolean counts,
    Factors factors,
    Factors shaping,
    SortedMap<Integer, String> leftOut) {
  /** Why a column is left out when the search takes no categories. */
  public static final String NOMINAL = "nominal";

  /** Why a column of one value is left out. */
  public static final String CONSTANT = "constant";

  private static final Pattern CLASS_NAME = Pattern.compile("(?i)class(es)?|label|target|outcome");

  /** A column of more values than this names its rows, if fewer than two share each on average. */
  private static final int FEW_VALUES = 8;

  /** Sparse counts have more columns than this, and at most this share of their cells filled. */
  private static final int MANY_COLUMNS = 100;

  private static final double SPARSE = 0.15;

  /** One-hot blocks fill as many cells in every row. Counts vary by more than this share. */
  private static final double UNEVEN = 0.15;

  /**
   * Chooses the roles.
   *
   * @param free whether the search allows more than the numeric columns as they are
   */
  public static Roles of(Table table, Settings settings, boolean free) {
    Dataset data = table.data();
    Survey survey = table.survey();
    Switch nominal = free ? settings.get(Settings.NOMINAL) : Switch.OFF;
    Map<Integer, Double> periods = periods(data, settings);
    int[] order = survey.order();
    int[] cyclic = IntStream.of(order).filter(periods::containsKey).toArray();
    int[] numeric =
        IntStream.of(order)
            .filter(j -> data.categories(j).isEmpty() && !periods.containsKey(j))
            .toArray();
    boolean counts =
        free && (areCounts(table, numeric, settings) || differInLength(table, numeric, settings));
    // Among many genes or pixels, a column of two values is one that was rarely active.
    long graded = IntStream.of(numeric).filter(j -> !survey.hasTwoValues(j)).count();
    boolean amongMany = graded > MANY_COLUMNS && 2 * graded > numeric.length;
    boolean hasFlags = nominal != Switch.OFF && !counts && !amongMany && !table.isPiles();
    IntPredicate isFlag = j -> hasFlags && survey.hasTwoValues(j);
    int[] measured =
        IntStream.concat(IntStream.of(cyclic), IntStream.of(numeric).filter(isFlag.negate()))
            .toArray();

    List<Factor> all =
        new ArrayList<>(OneHot.factors(table, IntStream.of(numeric).filter(isFlag).toArray()));
    int width = data.columns().size();
    IntStream.concat(IntStream.of(order), IntStream.range(0, width).filter(j -> !survey.varies(j)))
        .filter(j -> !data.categories(j).isEmpty())
        .forEach(j -> all.add(new Factor.Nominal(j, data.categories(j))));
    SortedMap<Integer, String> leftOut = new TreeMap<>();
    List<Factor> shaping = new ArrayList<>();
    for (Factor factor : all) {
      objection(table, factor, nominal)
          .ifPresentOrElse(why -> leaveOut(factor, why, leftOut), () -> shaping.add(factor));
    }
    if (shaping.size() == 1 && measured.length > 0 && nominal == Switch.AUTO) {
      leaveOut(shaping.remove(0), "the only categorical column, so perhaps a class", leftOut);
    }
    return new Roles(
        measured,
        IntStream.of(cyclic).mapToDouble(j -> periods.getOrDefault(j, 0.0)).toArray(),
        counts,
        new Factors(all, width),
        new Factors(shaping, width),
        leftOut);
  }

  private static void leaveOut(Factor factor, String why, Map<Integer, String> leftOut) {
    IntStream.of(factor.columns()).forEach(j -> leftOut.put(j, why));
  }

  private static Optional<String> objection(Table table, Factor factor, Switch nominal) {
    int j = factor.columns()[0];
    Column column = table.column(j);
    if (nominal == Switch.OFF) {
      return Optional.of(NOMINAL);
    } else if (!table.survey().varies(j)) {
      return Optional.of(CONSTANT);
    } else if (column.distinct() > Math.max(FEW_VALUES, column.size() / 2)) {
      return Optional.of("an ID or free text");
    }
    boolean isClass = CLASS_NAME.matcher(table.data().columns().get(j).strip()).matches();
    return isClass && nominal == Switch.AUTO ? Optional.of("the class") : Optional.empty();
  }

  private static Map<Integer, Double> periods(Dataset data, Settings settings) {
    Map<Integer, Double> periods = new HashMap<>();
    settings
        .find(Settings.CYCLIC)
        .map(Grammar::periods)
        .orElse(Map.of())
        .forEach((name, period) -> periods.put(numericColumn(data, name), period));
    return periods;
  }

  private static int numericColumn(Dataset data, String name) {
    List<String> names = data.columns();
    List<Integer> numeric =
        IntStream.range(0, names.size()).filter(j -> data.categories(j).isEmpty()).boxed().toList();
    return Stream.concat(
            numeric.stream().filter(j -> names.get(j).equals(name)),
            numeric.stream().filter(j -> names.get(j).strip().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new GerveException(
                    "cyclic names '%s', which is no numeric column of the fit. Give one of: %s."
                        .formatted(name, Names.list(numeric.stream().map(names::get).toList()))));
  }

  private static boolean areCounts(Table table, int[] numeric, Settings settings) {
    Survey survey = table.survey();
    if (settings.get(Settings.NORMALISE) != Switch.AUTO) {
      return settings.get(Settings.NORMALISE) == Switch.ON && numeric.length > 1;
    }
    int[] graded = IntStream.of(numeric).filter(j -> !survey.hasTwoValues(j)).toArray();
    return numeric.length > MANY_COLUMNS
        && settings.get(Settings.SCALING) == Scaling.AUTO
        && settings.find(Settings.BANDWIDTH).isEmpty()
        && IntStream.of(numeric).allMatch(j -> survey.low(j) >= 0)
        && IntStream.of(numeric).mapToDouble(survey::density).sum() < SPARSE * numeric.length
        // Measurements beside many flags are a mixed table.
        && 2 * IntStream.of(graded).filter(j -> survey.density(j) > 0.5).count() <= graded.length
        && rowsAreUneven(table);
  }

  private static boolean differInLength(Table table, int[] numeric, Settings settings) {
    return settings.get(Settings.NORMALISE) == Switch.AUTO
        && settings.get(Settings.SCALING) == Scaling.AUTO
        && RowLengths.dominate(table, numeric);
  }

  private static boolean rowsAreUneven(Table table) {
    Row row = new Row(table.data());
    double[] filled = new double[table.pilot().length];
    for (int i = 0; i < filled.length; i++) {
      row.read(table.data(), table.pilot()[i]);
      for (int k = 0; k < row.size(); k++) {
        filled[i] += row.cells()[row.column(k)] > 0 ? 1 : 0;
      }
    }
    Column sizes = new Column(filled, 0);
    return sizes.deviation() > UNEVEN * sizes.median();
  }
}
