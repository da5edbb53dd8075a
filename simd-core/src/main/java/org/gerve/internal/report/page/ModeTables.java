package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.report.Excesses;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.Typical;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Uncertainty;
import org.gerve.result.Uncertainty.Interval;

/** The page's tables: a line per mode, and for many columns a line per measurement. */
final class ModeTables {
  /** With more columns than this, the locations get a table of their own. */
  private static final int MOST_INLINE = 4;

  private static final int MOST_CELLS = 12_000;
  private static final int MOST_DOWN = 200;
  private static final int ACROSS = 12;
  private static final double BAR = 110;
  private static final int SHADES = 4;

  private final Markup html;
  private final Palette palette;
  private final Facts facts;

  ModeTables(Markup html, Palette palette, Facts facts) {
    this.html = html;
    this.palette = palette;
    this.facts = facts;
  }

  boolean needsProfiles() {
    return facts.width > MOST_INLINE && !facts.modes.isEmpty() && measurements().length > 0;
  }

  private int[] measurements() {
    return Arrays.stream(facts.columnsByContrast())
        .filter(j -> !facts.model.isCategorical(j))
        .toArray();
  }

  void modes() {
    int[] columns = facts.tellingColumns(MOST_INLINE);
    html.open("div", "class", "scroll").open("table", "class", "modes").open("thead").open("tr");
    html.leaf("th", facts.hotspots ? "Hotspot" : "Cluster", "scope", "col", "class", "left");
    heading("Size", "share of all");
    if (facts.model.radius().isPresent()) {
      heading("Count", "within " + facts.length(facts.model.radius().getAsDouble()));
    }
    if (Excesses.areKnown(facts)) {
      heading("Excess", "and its p");
    }
    if (facts.bootstrapped) {
      html.open("th", "scope", "col", "class", "left").text("Stability");
      html.leaf("small", "of " + Numbers.count(facts.model.run().replicates(), "refit")).close();
    }
    for (int j : columns) {
      String detail = facts.bootstrapped ? facts.level() + " interval" : "spread";
      heading(facts.name(j), facts.model.isCategorical(j) ? "share of the cluster" : detail);
    }
    if (facts.hasEllipses()) {
      heading("Ellipse", "semi-axes, angle");
    }
    html.close().close().open("tbody");
    facts.modes.forEach(mode -> row(mode, columns));
    html.close().close().close();
    if (columns.length < facts.width) {
      html.leaf("p", facts.selection(columns.length) + ".", "class", "aside");
    }
  }

  private void heading(String name, String detail) {
    html.open("th", "scope", "col").leaf("bdi", name).leaf("small", detail).close();
  }

  private void cell(String value, String detail) {
    html.open("td").text(value).leaf("small", detail).close();
  }

  private void row(Mode mode, int[] columns) {
    html.open("tr").open("th", "scope", "row", "class", "left");
    palette.badge(html, mode.cluster());
    html.close();
    cell(Numbers.grouped(mode.size()), Numbers.percent(mode.share()));
    if (facts.model.radius().isPresent()) {
      html.leaf("td", Numbers.grouped(mode.count()));
    }
    if (mode.excess().isPresent()) {
      String ratio = Excesses.ratio(mode).replace('x', '×');
      html.open("td").leaf(Excesses.isSignificant(mode) ? "b" : "span", ratio);
      html.leaf("small", Excesses.pValue(mode)).close();
    }
    mode.uncertainty().ifPresent(uncertainty -> stability(mode, uncertainty));
    for (int j : columns) {
      if (facts.model.isCategorical(j)) {
        Typical typical = Typical.of(facts, mode, j);
        cell(
            typical.name(),
            Double.isNaN(typical.share()) ? "no value" : Numbers.percent(typical.share()));
      } else {
        String spread = "sd " + facts.spread(mode, j);
        cell(facts.location(mode, j), facts.bootstrapped ? interval(mode, j) : spread);
      }
    }
    if (facts.hasEllipses()) {
      Ellipsoid region = facts.ellipse(mode);
      cell(
          region == null ? "none" : facts.semiAxes(region),
          region == null ? lack(mode) : Numbers.fixed(region.angle(), 0) + "°");
    }
    html.close();
  }

  private String lack(Mode mode) {
    return facts.regionsFromRows() ? facts.whyBare(mode) : "too few matches";
  }

  private String interval(Mode mode, int j) {
    List<Interval> intervals = Facts.intervals(mode);
    return intervals.isEmpty()
        ? lack(mode)
        : facts.values.text(j, intervals.get(j).lower())
            + " to "
            + facts.values.text(j, intervals.get(j).upper());
  }

  private void stability(Mode mode, Uncertainty uncertainty) {
    String found =
        "Found again in %s of %s refits".formatted(uncertainty.matches(), uncertainty.replicates());
    html.open("td", "class", ("left stability " + Facts.flag(mode)).strip());
    html.open(
        "svg", "class", "meter", "width", BAR, "height", 14, "role", "img", "aria-label", found);
    html.leaf("title", found);
    html.empty("rect", "class", "track", "y", 2, "width", BAR, "height", 10);
    html.empty(
        "rect", "class", "score", "y", 2, "width", BAR * uncertainty.stability(), "height", 10);
    html.empty(
        "path",
        "d",
        "M" + Markup.pixels(0.3 * BAR) + " 0v14M" + Markup.pixels(0.5 * BAR) + " 0v14");
    html.close().text(Facts.stability(mode));
    if (!Facts.flag(mode).isEmpty()) {
      html.text(" ").leaf("em", Facts.flag(mode));
    }
    html.close();
  }

  /** The measurements down, the modes across, in blocks that fit the page. */
  void profiles() {
    List<Mode> modes = facts.modes.subList(0, Math.min(facts.modes.size(), 5 * ACROSS));
    int[] all = measurements();
    int shown = Math.min(all.length, Math.min(MOST_DOWN, MOST_CELLS / modes.size()));
    int[] columns = Arrays.copyOf(all, shown);
    String cut =
        shown < all.length || modes.size() < facts.modes.size()
            ? " The table is cut short; modes.csv has all."
            : "";
    html.leaf(
        "p",
        "Each mode's location, with the columns in which the modes differ most first. Orange lies above the modes' average and blue below; the deeper, the farther for the column's spread."
            + (facts.bootstrapped ? " Point at a value for its confidence interval." : "")
            + cut);
    for (int from = 0; from < modes.size(); from += ACROSS) {
      List<Mode> block = modes.subList(from, Math.min(modes.size(), from + ACROSS));
      html.open("div", "class", "scroll tall", "tabindex", 0).open("table", "class", "profiles");
      html.open("thead").open("tr").leaf("th", "Column", "scope", "col", "class", "left");
      for (Mode mode : block) {
        palette.badge(html.open("th", "scope", "col"), mode.cluster());
        html.close();
      }
      html.close().close().open("tbody");
      for (int j : columns) {
        profile(block, j);
      }
      html.close().close().close();
    }
  }

  private void profile(List<Mode> block, int j) {
    double[] values =
        facts.modes.stream().mapToDouble(mode -> facts.values.location(mode, j)).toArray();
    double mean = Arrays.stream(values).map(x -> x / values.length).sum();
    double spread =
        Numbers.median(
            facts.modes.stream().mapToDouble(mode -> facts.values.spread(mode, j)).toArray());
    double deepest = Math.max(Span.of(values).length() / 2, 1.5 * spread);
    html.open("tr").open("th", "scope", "row", "class", "left").leaf("bdi", facts.name(j)).close();
    for (Mode mode : block) {
      double value = values[mode.cluster()];
      boolean varies = Span.of(values).length() > 0;
      long shade =
          varies ? Math.min(SHADES, Math.round(SHADES * Math.abs(value - mean) / deepest)) : 0;
      String detail =
          "sd "
              + facts.spread(mode, j)
              + (facts.bootstrapped ? "; interval " + interval(mode, j) : "");
      html.leaf(
          "td",
          facts.values.text(j, value),
          "class",
          (value > mean ? "up" : "down") + shade,
          "title",
          detail);
    }
    html.close();
  }
}
