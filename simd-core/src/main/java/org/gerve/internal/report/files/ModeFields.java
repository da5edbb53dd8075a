package org.gerve.internal.report.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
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

  private final List<Field> fields = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(OURS);

  private ModeFields() {}

  /**
   * @param guard rewrites a column's name as the file format needs, before names are made unique
   */
  static List<Field> of(Facts facts, UnaryOperator<String> guard) {
    ModeFields table = new ModeFields();
    List<String> names = table.claim(facts.model.columns().stream().map(guard).toList());
    table.number("cluster", Mode::cluster);
    table.number("size", Mode::size);
    table.number("stability", m -> m.uncertainty().map(Uncertainty::stability).orElse(Double.NaN));
    for (int j = 0; j < facts.width; j++) {
      int column = j;
      table.number(names.get(j), mode -> mode.location()[column]);
    }
    if (facts.hasEllipses()) {
      table.ofEllipse("semi_major", region -> region.semiAxes()[0]);
      table.ofEllipse("semi_minor", region -> region.semiAxes()[1]);
      table.ofEllipse("angle", Ellipsoid::angle);
    }
    table.number("share", Mode::share);
    if (facts.hotspots) {
      table.number("count", Mode::count);
    }
    table.number("log_height", Mode::logHeight);
    if (facts.bootstrapped) {
      table.fields.add(new Field("verdict", false, ModeFields::verdict));
      table.number("matches", mode -> mode.uncertainty().map(Uncertainty::matches).orElse(0));
    }
    for (int j = 0; j < facts.width; j++) {
      int column = j;
      table.number(table.unique(names.get(j) + "_sd"), mode -> mode.spread()[column]);
      if (facts.bootstrapped) {
        table.ofInterval(names.get(j) + "_lower", j, Uncertainty.Interval::lower);
        table.ofInterval(names.get(j) + "_upper", j, Uncertainty.Interval::upper);
      }
    }
    return table.fields;
  }

  private static String verdict(Mode mode) {
    return mode.uncertainty().map(u -> u.verdict().name().toLowerCase(Locale.ROOT)).orElse("");
  }

  /** Names that are free keep their spelling; only then do the others get a suffix. */
  private List<String> claim(List<String> wanted) {
    List<Boolean> free = wanted.stream().map(taken::add).toList();
    List<String> names = new ArrayList<>();
    for (int j = 0; j < wanted.size(); j++) {
      names.add(free.get(j) ? wanted.get(j) : unique(wanted.get(j)));
    }
    return names;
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
          Ellipsoid region = Facts.region(mode);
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
