package org.gerve.internal.report.page;

import java.util.Arrays;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.TreeLayout;
import org.gerve.result.ClusterTree;
import org.gerve.result.ClusterTree.Branch;
import org.gerve.result.Level;

/**
 * The mode tree, drawn as a stack of levels. Each is the label of a radio button, and style rules
 * recolour the pictures by the one that is checked, so choosing a level needs no script.
 */
final class TreeFigure {
  private static final double WIDTH = 190;
  private static final double HEIGHT = 26;

  /** A fork lies so far below the top of its level. */
  private static final double ELBOW = 7;

  private final Markup html;
  private final Palette palette;
  private final Facts facts;
  private final Rungs rungs;
  private final ClusterTree tree;

  /** Each drawn node's distance from the left. */
  private final double[] places;

  TreeFigure(Markup html, Palette palette, Facts facts, Rungs rungs) {
    this.html = html;
    this.palette = palette;
    this.facts = facts;
    this.rungs = rungs;
    tree = rungs.tree();
    places = TreeLayout.places(tree, rungs.deepest(), WIDTH);
  }

  /** The rules that make the page follow the chosen level. */
  String styles() {
    StringBuilder css = new StringBuilder();
    for (int k : rungs.cuts()) {
      String chosen = "#level-" + k + ":checked~* ";
      css.append(chosen + "[for=level-" + k + "]{--chosen:1}");
      css.append("#level-" + k + ":focus-visible~* [for=level-" + k + "]{outline:auto}");
      css.append(chosen + ".at-" + k + "{display:block}");
      if (k != tree.reported()) {
        css.append(chosen + ".reported{display:none}");
        addColours(css, chosen, k);
      }
      css.append('\n');
    }
    return css.toString();
  }

  private void addColours(StringBuilder css, String chosen, int clusters) {
    int[] labels = tree.labels(clusters);
    int[] cut = tree.cut(clusters);
    StringBuilder[] leaves = new StringBuilder[Palette.COLOURS];
    Arrays.setAll(leaves, colour -> new StringBuilder());
    for (int leaf : tree.cut(rungs.deepest())) {
      leaves[palette.colourOfNode(cut[labels[leaf]])].append(",.n").append(leaf);
    }
    for (int colour = 0; colour < leaves.length; colour++) {
      if (!leaves[colour].isEmpty()) {
        css.append(chosen + ":is(" + leaves[colour].substring(1) + "){--c:var(--c" + colour + ")}");
      }
    }
  }

  /** The buttons, which must come before all that they change, and under the same parent. */
  void buttons() {
    for (int k : rungs.cuts()) {
      Object[] button = {"type", "radio", "name", "level", "id", "level-" + k, "checked", ""};
      html.empty("input", Arrays.copyOf(button, button.length - (k == tree.reported() ? 0 : 2)));
    }
  }

  void draw() {
    html.open("div", "id", "tree").open("div", "class", "rung head");
    html.leaf("span", "Clusters").leaf("span", "Choose a level");
    html.leaf("span", facts.bootstrapped ? "Refits" : "").close();
    int above = 1;
    for (int k : rungs.cuts()) {
      rung(above, tree.level(k));
      above = k;
    }
    html.leaf(
        "p",
        "Each fork divides a cluster, and a thicker branch has more rows."
            + (rungs.deepest() > tree.significant() ? " A dashed one is not significant." : "")
            + " Plausible levels are bold."
            + (facts.bootstrapped ? " Refits is the share that found just so many clusters." : ""));
    html.close();
  }

  private void rung(int above, Level level) {
    int k = level.clusters();
    String kind = rungs.plausible().contains(k) ? "rung plausible" : "rung";
    html.open("label", "class", kind, "for", "level-" + k, "title", rungs.alternatives().option(k));
    html.leaf("span", Integer.toString(k));
    html.open("svg", "width", WIDTH, "height", HEIGHT, "aria-hidden", true);
    int[] earlier = tree.cut(above);
    int[] labels = tree.labels(above);
    int[] cut = tree.cut(k);
    // The largest comes last, to cover the others where they share a trunk.
    for (int c = k - 1; c >= 0; c--) {
      stem(cut[c], earlier[labels[cut[c]]]);
    }
    if (k == tree.reported() && WIDTH / rungs.deepest() >= 15) {
      for (int c = 0; c < facts.modes.size(); c++) {
        html.open("g", "class", "label " + palette.of(c));
        html.empty("circle", "cx", places[cut[c]], "cy", HEIGHT - 9, "r", 7.5);
        html.leaf("text", Integer.toString(c), "x", places[cut[c]], "y", HEIGHT - 5.5).close();
      }
    }
    html.close().leaf("span", level.refits() > 0 ? Alternatives.refits(level) : "").close();
  }

  private void stem(int node, int ancestor) {
    Branch branch = tree.branch(node);
    double widest = Math.min(6, WIDTH / rungs.deepest());
    html.empty(
        "path",
        "class",
        palette.ofNode(node) + (branch.significant() ? "" : " faint"),
        "stroke-width",
        Math.max(1, widest * Math.sqrt(branch.size() / tree.branch(0).size())),
        "d",
        "M%s 0V%sH%sV%s"
            .formatted(
                Markup.pixels(places[ancestor]),
                Markup.pixels(ELBOW),
                Markup.pixels(places[node]),
                Markup.pixels(HEIGHT)));
  }
}
