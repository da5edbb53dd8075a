package org.gerve.internal.report.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gerve.internal.report.Excesses;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.Typical;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Uncertainty;

/** The fields of a mode: the columns of modes.csv, and the properties in modes.geojson. */
final class ModeFields {
  /** A named value of each mode, empty where it is unknown. */
  record Field(String name, boolean numeric, Function<Mode, String> value) {}

  /** Reserved in every file, so that a column's header does not depend on the settings. */
  private static final List<String> OURS =
      List.of(
          "cluster",
          "size",
          "stability",
          "semi_major",
          "semi_minor",
          "angle",
          "share",
          "count",
          "log_height",
          "verdict",
          "matches",
          "feature");

  private static final String SIGNIFICANT = "significant";

  private final List<Field> fields = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(OURS);

  private final Facts facts;
  private final UnaryOperator<String> guard;

  private ModeFields(Facts facts, UnaryOperator<String> guard) {
    this.facts = facts;
    this.guard = guard;
  }

  /**
   * @param guard rewrites the user's text as the file format needs, before names are made unique
   */
  static List<Field> of(Facts facts, UnaryOperator<String> guard) {
    ModeFields table = new ModeFields(facts, guard);
    int[] numeric = facts.numericColumns();
    String[] names = new String[facts.width];
    if (Excesses.areKnown(facts)) {
      table.taken.add(SIGNIFICANT);
    }
    table.claim(numeric, names);
    table.ofNumbers(numeric, names);
    // Categories come last, in place and in the choice of names, so that the other fields are the
    // same with and without them.
    int[] categorical =
        IntStream.range(0, facts.width).filter(facts.model::isCategorical).toArray();
    table.claim(IntStream.of(categorical).filter(table::isNominal).toArray(), names);
    for (int j : categorical) {
      table.ofCategories(j, names[j]);
    }
    if (Excesses.areKnown(facts)) {
      table.ofExcess();
    }
    return table.fields;
  }

  /** The columns' names as among the fields, but clear of some further names. */
  static List<String> names(Facts facts, UnaryOperator<String> guard, List<String> reserved) {
    ModeFields table = new ModeFields(facts, guard);
    table.taken.addAll(reserved);
    String[] names = new String[facts.width];
    table.claim(facts.numericColumns(), names);
    table.claim(IntStream.range(0, facts.width).filter(table::isNominal).toArray(), names);
    return List.of(names);
  }

  private void ofNumbers(int[] columns, String[] names) {
    number("cluster", Mode::cluster);
    number("size", Mode::size);
    number("stability", m -> m.uncertainty().map(Uncertainty::stability).orElse(Double.NaN));
    for (int j : columns) {
      number(names[j], mode -> facts.values.location(mode, j));
    }
    if (facts.bootstrapped && columns.length == 2) {
      ofEllipse("semi_major", region -> region.semiAxes()[0]);
      ofEllipse("semi_minor", region -> region.semiAxes()[1]);
      ofEllipse("angle", Ellipsoid::angle);
    }
    number("share", Mode::share);
    if (facts.hotspots) {
      number("count", Mode::count);
    }
    number("log_height", Mode::logHeight);
    if (facts.bootstrapped) {
      fields.add(new Field("verdict", false, ModeFields::verdict));
      number("matches", mode -> mode.uncertainty().map(Uncertainty::matches).orElse(0));
    }
    for (int j : columns) {
      number(unique(names[j] + "_sd"), mode -> facts.values.spread(mode, j));
      if (facts.bootstrapped) {
        ofInterval(names[j] + "_lower", j, Uncertainty.Interval::lower);
        ofInterval(names[j] + "_upper", j, Uncertainty.Interval::upper);
      }
    }
  }

  private void ofCategories(int j, String name) {
    if (isNominal(j)) {
      fields.add(new Field(name, false, m -> guard.apply(Typical.of(facts, m, j).category())));
    }
    number(unique(name + "_share"), mode -> Typical.of(facts, mode, j).share());
  }

  private void ofExcess() {
    number(unique("expected"), mode -> mode.excess().orElseThrow().expected());
    number(unique("excess"), mode -> mode.excess().orElseThrow().ratio());
    number(unique("p_value"), mode -> mode.excess().orElseThrow().pValue());
    fields.add(new Field(SIGNIFICANT, true, mode -> String.valueOf(Excesses.isSignificant(mode))));
  }

  private boolean isNominal(int column) {
    return !facts.model.categories(column).isEmpty();
  }

  private static String verdict(Mode mode) {
    return mode.uncertainty().map(u -> u.verdict().name().toLowerCase(Locale.ROOT)).orElse("");
  }

  /** Names that are free keep their spelling; only then do the others get a suffix. */
  private void claim(int[] columns, String[] names) {
    List<Integer> clashing = new ArrayList<>();
    for (int j : columns) {
      names[j] = guard.apply(facts.model.columns().get(j));
      if (!taken.add(names[j])) {
        clashing.add(j);
      }
    }
    clashing.forEach(j -> names[j] = unique(names[j]));
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int suffix = 1; !taken.add(name); suffix++) {
      name = wanted + "." + suffix;
    }
    return name;
  }

  private void ofEllipse(String name, ToDoubleFunction<Ellipsoid> part) {
    number(
        name,
        mode -> {
          Ellipsoid region = facts.ellipse(mode);
          return region == null ? Double.NaN : part.applyAsDouble(region);
        });
  }

  private void ofInterval(String name, int column, ToDoubleFunction<Uncertainty.Interval> end) {
    number(
        unique(name),
        mode -> {
          List<Uncertainty.Interval> intervals = Facts.intervals(mode);
          return intervals.isEmpty() ? Double.NaN : end.applyAsDouble(intervals.get(column));
        });
  }

  private void number(String name, ToDoubleFunction<Mode> value) {
    fields.add(
        new Field(
            name,
            true,
            mode -> {
              double number = value.applyAsDouble(mode);
              return Double.isFinite(number) ? Numbers.exact(number) : "";
            }));
  }
}
