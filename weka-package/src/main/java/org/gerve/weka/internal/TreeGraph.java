package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.gerve.input.Host;
import org.gerve.internal.report.Numbers;
import org.gerve.report.Findings;
import org.gerve.result.ClusterTree;
import org.gerve.result.ClusterTree.Branch;
import org.gerve.result.Level;
import org.gerve.result.Mode;
import org.gerve.result.Model;

/**
 * The mode tree in the DOT dialect of Weka's tree viewer. That viewer ignores colours, so shapes
 * mark the clusters. It squeezes any tree into one small window without shrinking the text, so the
 * more nodes there are, the less each says.
 */
final class TreeGraph {
  /** The characters and the lines that fit the viewer's window, which keeps two tiers empty. */
  private static final int WINDOW_WIDTH = 104;

  private static final int WINDOW_HEIGHT = 36;

  private static final int WIDEST_LABEL = 40;

  /** A narrower label cannot hold a word of a description. */
  private static final int NARROWEST_LABEL = 14;

  /** Splits below the reported clusters are drawn only while the tree has so few leaves. */
  private static final int MOST_LEAVES_TO_SPLIT = 6;

  /** A space at which a line may end, which is none that would part a value from its sign. */
  private static final Pattern BREAK = Pattern.compile("(?<!=|near) (?!=)");

  private final Model model;
  private final Host host;
  private final Findings findings;
  private final StringBuilder dot = new StringBuilder("digraph GERVE {\n");

  /** The characters across a label and the lines down it. */
  private record Room(int width, int height) {
    static Room of(int abreast, int tiers) {
      return new Room(
          Math.min(WIDEST_LABEL, WINDOW_WIDTH / Math.max(1, abreast)), WINDOW_HEIGHT / (tiers + 2));
    }

    boolean hasWords() {
      return width >= NARROWEST_LABEL && height > 2;
    }
  }

  private TreeGraph(Model model, Host host) {
    this.model = model;
    this.host = host;
    findings = Findings.of(model, host);
  }

  static String of(Model model, Host host) {
    TreeGraph graph = new TreeGraph(model, host);
    model.tree().ifPresentOrElse(graph::addTree, graph::addModesSideBySide);
    return graph.dot + "}\n";
  }

  private void addModesSideBySide() {
    Room room = Room.of(model.modes().size(), 2);
    addNode(0, "oval", List.of("all rows", "(this model has no tree of modes)"));
    for (Mode mode : model.modes()) {
      addNode(mode.cluster() + 1, "box", cluster(mode, room));
      addEdge(0, mode.cluster() + 1);
    }
  }

  private void addTree(ClusterTree tree) {
    int leaves = leaves(tree);
    Room room = room(tree, leaves);
    for (int node = 0; node < 2 * leaves - 1; node++) {
      Branch branch = tree.branch(node);
      if (branch.cluster() != ClusterTree.NONE) {
        addNode(node, "box", cluster(model.modes().get(branch.cluster()), room));
      } else if (node < 2 * tree.reported() - 1) {
        addNode(node, "oval", union(tree, branch, room));
      } else {
        addNode(node, "oval", part(tree, branch, room));
      }
      if (node > 0) {
        addEdge(branch.parent(), node);
      }
    }
  }

  /** Down to the finest plausible level that has room. A lone cluster shows its best split. */
  private static int leaves(ClusterTree tree) {
    int leaves = Math.max(tree.reported(), Math.min(2, tree.finest()));
    for (Level level : tree.plausibleLevels()) {
      if (level.clusters() <= MOST_LEAVES_TO_SPLIT) {
        leaves = Math.max(leaves, level.clusters());
      }
    }
    return leaves;
  }

  /** The viewer tucks leaves of different tiers under each other, which leaves each more room. */
  private static Room room(ClusterTree tree, int leaves) {
    int[] tiers = new int[2 * leaves - 1];
    int[] abreast = new int[leaves];
    for (int node = 1; node < tiers.length; node++) {
      tiers[node] = tiers[tree.branch(node).parent()] + 1;
      abreast[tiers[node]]++;
    }
    int fullest = Math.max(Arrays.stream(abreast).max().orElseThrow(), leaves / 2);
    return Room.of(Math.min(leaves, fullest + 2), Arrays.stream(tiers).max().orElseThrow() + 1);
  }

  private List<String> cluster(Mode mode, Room room) {
    String share = Numbers.wholePercent(mode.share());
    String brief = "#" + mode.cluster();
    if (!room.hasWords()) {
      return room.height() > 2 ? List.of(brief, share) : List.of(brief);
    }
    String noun = model.radius().isPresent() ? "Hotspot " : "Cluster ";
    String head = noun + mode.cluster() + " (" + share + ")";
    return described(
        head.length() <= room.width() ? head : brief + " (" + share + ")",
        findings.description(mode.cluster()),
        room);
  }

  /** Several reported clusters, with the option that keeps them together. */
  private List<String> union(ClusterTree tree, Branch branch, Room room) {
    if (branch.node() == 0) {
      return List.of(room.height() > 2 ? "all rows; the boxes are the clusters" : "all rows");
    }
    return List.of(room.hasWords() ? placed(tree, branch) : share(tree, branch));
  }

  /** A part of a reported cluster, with the option that splits it off. */
  private List<String> part(ClusterTree tree, Branch branch, Room room) {
    // An oval is half as large again as its text.
    Room within = new Room(room.width() * 2 / 3, room.height() * 2 / 3 - 1);
    List<String> lines = described(placed(tree, branch), findings.branch(branch.node()), within);
    if (!branch.significant()) {
      lines.add("not significant");
    }
    return lines;
  }

  private String placed(ClusterTree tree, Branch branch) {
    return share(tree, branch) + " at " + host.clustersOption() + ((branch.node() + 1) / 2 + 1);
  }

  private static String share(ClusterTree tree, Branch branch) {
    return Numbers.wholePercent(branch.size() / tree.branch(0).size());
  }

  /** Adds a line per trait, as far as whole ones fit. */
  private static List<String> described(String head, String description, Room room) {
    List<String> lines = new ArrayList<>(List.of(head));
    for (String trait : description.split(", ", -1)) {
      List<String> more = wrap(trait, room.width());
      if (lines.size() > 1 && lines.size() + more.size() > room.height()) {
        lines.set(lines.size() - 1, lines.get(lines.size() - 1) + "...");
        break;
      }
      lines.addAll(more);
    }
    return lines;
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String whole : BREAK.split(text, -1)) {
      String word = shortened(whole, width);
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + word.length() < width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Keeps the end, where a category or a value stands. */
  private static String shortened(String word, int width) {
    return word.length() <= width
        ? word
        : word.substring(0, width / 2 - 2) + ".." + word.substring(word.length() - width / 2);
  }

  private void addNode(int node, String shape, List<String> lines) {
    List<String> escaped =
        lines.stream().map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"")).toList();
    dot.append(
        "N" + node + " [label=\"" + String.join("\\n", escaped) + "\" shape=" + shape + "]\n");
  }

  private void addEdge(int parent, int child) {
    dot.append("N" + parent + "->N" + child + "\n");
  }
}
