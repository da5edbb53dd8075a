package elki.clustering.gerve;

import elki.datasource.parser.table.TableCategories;
import elki.utilities.exceptions.AbortException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gerve.Gerve;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.input.Switch;

/**
 * Which of a table's nominal columns the core would use.
 *
 * @param settings for the fit
 * @param leftOut the others' names, each with the core's reason
 */
record NominalChoice(Settings settings, Set<String> used, Map<String, String> leftOut) {
  /** The core's reason where the settings allow no nominal column at all. */
  private static final String RULED_OUT = "nominal";

  private static final String CONSTANT = "constant";
  private static final int MOST_NAMED = 10;

  /**
   * @param all the table with every nominal column
   */
  static NominalChoice of(TableCategories table, Supplier<Dataset> all, Settings given) {
    // Whoever lists a column means it, even if it is the only nominal one or is named like a class.
    boolean meant = table.listed() && given.get(Settings.NOMINAL) == Switch.AUTO;
    Settings settings = meant ? given.with(Settings.NOMINAL, Switch.ON) : given;
    List<String> names = table.columns().stream().map(TableCategories.Column::name).toList();
    Map<String, String> leftOut = new LinkedHashMap<>();
    if (settings.get(Settings.NOMINAL) == Switch.OFF) {
      names.forEach(name -> leftOut.put(name, RULED_OUT));
    } else {
      Dataset data = all.get();
      Gerve.leftOut(data, settings).forEach((j, why) -> leftOut.put(data.columns().get(j), why));
    }
    Set<String> used =
        names.stream().filter(name -> !leftOut.containsKey(name)).collect(Collectors.toSet());
    NominalChoice choice = new NominalChoice(settings, used, leftOut);
    if (table.listed()) {
      leftOut.forEach(NominalChoice::refuseUnlessConstant);
    }
    if (used.isEmpty() && table.indicated()) {
      throw choice.nothingLeft();
    }
    return choice;
  }

  private static void refuseUnlessConstant(String name, String why) {
    if (!why.equals(CONSTANT)) {
      throw new AbortException(
          "Column '"
              + name
              + (why.equals(RULED_OUT)
                  ? "' is nominal, and only the default search without -gerve.nominal off takes categories"
                  : "' cannot shape the clusters (" + why + ")")
              + ". Take it out of -table.columns.");
    }
  }

  private AbortException nothingLeft() {
    return new AbortException(
        leftOut.containsValue(RULED_OUT)
            ? "The table has only nominal columns. Cluster it with the default search, and without -gerve.nominal off."
            : "No column is left to cluster. "
                + String.join(" ", notes())
                + " Check -table.separator and -table.columns.");
  }

  /** One note for each reason that the user did not give. */
  List<String> notes() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    leftOut.forEach((name, why) -> byReason.computeIfAbsent(why, k -> new ArrayList<>()).add(name));
    byReason.remove(RULED_OUT);
    return byReason.entrySet().stream().map(e -> note(e.getValue(), e.getKey())).toList();
  }

  private static String note(List<String> names, String why) {
    int more = names.size() - MOST_NAMED;
    return "Left out "
        + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
        + (more > 0 ? " and " + more + " more: " : ": ")
        + why
        + (why.contains("class")
            ? ". Evaluate against it with -table.label, or cluster it with -gerve.nominal on."
            : ".");
  }
}
