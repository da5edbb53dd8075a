package org.gerve.internal.report.page;

import java.util.Arrays;
import java.util.List;
import org.gerve.internal.report.CategoryShares;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.Typical;
import org.gerve.result.Mode;

/** The categorical columns down and the clusters across, with a bar of shares in each cell. */
final class CategoryTable {
  /** The style sheet has so many colours for categories, and one for all the others. */
  private static final int COLOURS = 6;

  private static final int MOST_DOWN = 60;
  private static final int ACROSS = 6;
  private static final int MOST_MODES = 5 * ACROSS;
  private static final double BAR = 104;

  private final Markup html;
  private final Palette palette;
  private final Facts facts;
  private final int[] columns;

  CategoryTable(Markup html, Palette palette, Facts facts) {
    this.html = html;
    this.palette = palette;
    this.facts = facts;
    columns = Arrays.stream(facts.columnsByContrast()).filter(facts.model::isCategorical).toArray();
  }

  boolean isEmpty() {
    return columns.length == 0 || facts.modes.isEmpty();
  }

  void write() {
    int modes = Math.min(facts.modes.size(), MOST_MODES);
    boolean cut = columns.length > MOST_DOWN || modes < facts.modes.size();
    html.leaf(
        "p",
        "Each bar divides the rows of a "
            + facts.noun()
            + " that have a value by their category, and the commonest is named. The columns in which the modes differ most come first."
            + (cut ? " The table is cut short; modes.csv has the commonest in every column." : ""));
    for (int from = 0; from < modes; from += ACROSS) {
      block(facts.modes.subList(from, Math.min(modes, from + ACROSS)));
    }
  }

  private void block(List<Mode> modes) {
    html.open("div", "class", "scroll tall", "tabindex", 0).open("table", "class", "categories");
    html.open("thead").open("tr").leaf("th", "Column", "scope", "col");
    for (Mode mode : modes) {
      palette.badge(html.open("th", "scope", "col"), mode.cluster());
      html.close();
    }
    html.close().close().open("tbody");
    Arrays.stream(columns).limit(MOST_DOWN).forEach(j -> row(modes, j));
    html.close().close().close();
  }

  private void row(List<Mode> modes, int j) {
    CategoryShares shares = new CategoryShares(facts.modes, j);
    // By name, so that columns with the same categories colour them alike.
    List<String> main = shares.main(COLOURS).stream().sorted().toList();
    html.open("tr").open("th", "scope", "row").leaf("bdi", facts.name(j)).open("small");
    for (int k = 0; k < main.size(); k++) {
      html.leaf("span", Facts.shortened(main.get(k)), "class", "k" + k).text(" ");
    }
    if (shares.all().size() > main.size()) {
      html.leaf("span", Numbers.count(shares.all().size() - main.size(), "other"), "class", "rest");
    }
    html.close().close();
    for (Mode mode : modes) {
      html.open("td");
      bar(mode, shares, main);
      html.leaf("small", Typical.of(facts, mode, j).text()).close();
    }
    html.close();
  }

  private void bar(Mode mode, CategoryShares shares, List<String> main) {
    html.open("svg", "width", BAR, "height", 12, "aria-hidden", true);
    double start = 0;
    for (int k = 0; k < main.size(); k++) {
      double share = shares.of(mode, main.get(k));
      segment("k" + k, main.get(k), start, share);
      start += share;
    }
    segment("rest", "others", start, shares.beyond(mode, main));
    html.close();
  }

  private void segment(String colour, String category, double start, double share) {
    if (share > 0) {
      html.open("rect", "class", colour, "x", BAR * start, "width", BAR * share, "height", 12);
      html.leaf("title", category + ": " + Numbers.percent(share)).close();
    }
  }
}
