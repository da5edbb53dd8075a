package org.gerve.internal.report.page;

import java.util.List;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Descriptions;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.result.ClusterTree;
import org.gerve.result.Level;
import org.gerve.result.Mode;

/** The clusters in words, a line each: those that are reported, and those of the other levels. */
final class ClusterLists {
  private static final int UNFOLDED = 12;

  private final Markup html;
  private final Palette palette;
  private final Facts facts;

  ClusterLists(Markup html, Palette palette, Facts facts) {
    this.html = html;
    this.palette = palette;
    this.facts = facts;
  }

  void reported() {
    // Folding away one or two lines would save nothing.
    int shown = facts.modes.size() > UNFOLDED + 2 ? UNFOLDED : facts.modes.size();
    list(facts.modes.subList(0, shown));
    if (shown < facts.modes.size()) {
      List<Mode> rest = facts.modes.subList(shown, facts.modes.size());
      String share = Numbers.wholePercent(rest.stream().mapToDouble(Mode::share).sum());
      html.open("details");
      html.leaf(
          "summary", "%s smaller clusters, with %s of the rows".formatted(rest.size(), share));
      list(rest);
      html.close();
    }
  }

  private void list(List<Mode> modes) {
    html.open("ul", "class", "clusters");
    for (Mode mode : modes) {
      palette.badge(html.open("li"), mode.cluster());
      html.open("span", "class", "share").text(Numbers.wholePercent(mode.share())).close();
      html.open("div").leaf("bdi", facts.description(mode.cluster()));
      if (!Facts.flag(mode).isEmpty()) {
        html.text(" ").leaf("em", Facts.flag(mode), "class", Facts.flag(mode));
      }
      String rows = facts.typicalRows(mode);
      html.leaf(
          "small",
          "Size "
              + Numbers.grouped(mode.size())
              + (facts.bootstrapped ? " · stability " + Facts.stability(mode) : "")
              + (rows.isEmpty() ? "" : " · typical rows " + rows));
      html.close().close();
    }
    html.close();
  }

  /** A panel per level, of which the style sheet shows the chosen one. */
  void levels(Rungs rungs) {
    Alternatives alternatives = rungs.alternatives();
    for (int k : rungs.cuts()) {
      Level level = rungs.tree().level(k);
      html.open("div", "class", "level at at-" + k).open("p");
      html.leaf("b", Numbers.count(k, "cluster") + ": " + alternatives.change(level) + ".");
      html.text(alternatives.support(level));
      if (k != rungs.tree().reported()) {
        html.text(" The rest of this page keeps to the reported level; for this one, run with ");
        html.leaf("code", alternatives.option(k)).text(".");
      }
      html.close();
      if (k != rungs.tree().reported() && alternatives.isQuickToDescribe(k)) {
        other(rungs.tree(), rungs.tree().cut(k));
      }
      html.close();
    }
  }

  private void other(ClusterTree tree, int[] cut) {
    List<String> lines = Descriptions.of(facts, tree, cut);
    html.open("ul", "class", "clusters brief");
    for (int c = 0; c < cut.length; c++) {
      html.open("li").leaf("span", Integer.toString(c), "class", "badge " + palette.ofNode(cut[c]));
      double share = tree.branch(cut[c]).size() / tree.branch(0).size();
      html.leaf("span", Numbers.wholePercent(share), "class", "share");
      html.leaf("bdi", lines.get(c)).close();
    }
    html.close();
  }
}
