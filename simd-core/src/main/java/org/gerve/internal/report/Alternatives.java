package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.gerve.result.ClusterTree;
import org.gerve.result.Level;
import org.gerve.result.Run;

/** What the mode tree offers beside the reported cut, in words. */
public final class Alternatives {
  /** How to read a valley's z-score. The bar for significance rises with the rows between these. */
  public static final String SCALE = "under 2 may be chance, over 4 is clear";

  /** The best of several cuts through one mode often shows a valley of this z-score. */
  private static final double CHANCE = 2;

  /** With fewer rows, even clusters four deviations apart can pass for one. */
  private static final int FEW_ROWS = 100;

  /** A level that this share of the refits finds belongs beside the headline. */
  private static final double CLOSE_RIVAL = 0.25;

  /** Describing a level compares every two of its clusters in every column. */
  private static final double MOST_COMPARISONS = 5e6;

  private static final int MOST_CHANGES = 3;
  private static final int MOST_JOINED = 6;

  private final Facts facts;
  public final ClusterTree tree;

  Alternatives(Facts facts, ClusterTree tree) {
    this.facts = facts;
    this.tree = tree;
  }

  /** The host's option for a cut. */
  public String option(int clusters) {
    return facts.host.clustersOption() + clusters;
  }

  /** A z-score; only so many digits of it mean anything. */
  public static String evidence(double z) {
    return Double.isNaN(z) ? "-" : z > 99 ? ">99" : Numbers.fixed(Math.max(0, z), 1);
  }

  /** A share of the refits. */
  public static String refits(Level level) {
    return Double.isNaN(level.refits()) ? "-" : Numbers.wholePercent(level.refits());
  }

  /** Rounded down, as a cluster's is. */
  public static String stability(double stability) {
    return Numbers.fixed(Math.floor(100 * stability + 1e-9) / 100, 2);
  }

  /** How a cut differs from the reported one, and whether it is significant. */
  public String change(Level level) {
    int clusters = level.clusters();
    String change;
    if (clusters == tree.reported()) {
      change = "as reported";
    } else {
      change = clusters < tree.reported() ? joins(clusters) : splits(clusters);
    }
    if (clusters == tree.significant() && clusters != tree.reported()) {
      return change + " (the default)";
    }
    if (level.significant()) {
      return change;
    }
    double weakest = Double.POSITIVE_INFINITY;
    for (int k = tree.significant(); k < clusters; k++) {
      weakest = Math.min(weakest, tree.branch(2 * k).evidence());
    }
    // A deep valley in one sample can still lose the fits' vote.
    return change + " (not significant" + (weakest < CHANCE ? ")" : ": few refits find it)");
  }

  /** Sentences, each after a space, on what speaks for a cut. */
  public String support(Level level) {
    String text =
        level.clusters() == 1
            ? ""
            : " The weakest dip in density between them has z = "
                + evidence(level.evidence())
                + " ("
                + SCALE
                + ").";
    if (facts.bootstrapped) {
      text += " Of the refits, " + refits(level) + " found just so many clusters.";
      if (level.clusters() > 1) {
        text += " The lowest stability is " + stability(level.stability()) + ".";
      }
    }
    if (!level.significant()) {
      text += " Read the dashed splits as segments, not as findings.";
    }
    return text;
  }

  public boolean isQuickToDescribe(int clusters) {
    return (double) clusters * clusters * facts.width <= MOST_COMPARISONS;
  }

  private String joins(int clusters) {
    if (clusters == 1) {
      return "joins all";
    }
    int[] labels = tree.labels(clusters);
    int[] own = tree.cut(tree.reported());
    List<String> joins = new ArrayList<>();
    for (int label = 0; label < clusters; label++) {
      List<String> members = new ArrayList<>();
      for (int c = 0; c < facts.modes.size(); c++) {
        if (labels[own[c]] == label) {
          members.add(Integer.toString(c));
        }
      }
      if (members.size() > MOST_JOINED) {
        joins.add(members.get(0) + " with " + (members.size() - 1) + " others");
      } else if (members.size() > 1) {
        joins.add(String.join("+", members));
      }
    }
    return "joins " + few(joins);
  }

  private String splits(int clusters) {
    int[] labels = tree.labels(tree.reported());
    int[] parts = new int[tree.reported()];
    int[] firstChild = new int[parts.length];
    for (int k = clusters - 1; k >= tree.reported(); k--) {
      parts[labels[2 * k]]++;
      firstChild[labels[2 * k]] = 2 * k - 1;
    }
    List<String> splits = new ArrayList<>();
    for (int c = 0; c < parts.length; c++) {
      if (parts[c] > 1) {
        splits.add(c + " in " + (parts[c] + 1));
      } else if (parts[c] == 1) {
        String by =
            clusters - tree.reported() > 2
                ? ""
                : Descriptions.between(facts, tree, firstChild[c], firstChild[c] + 1);
        splits.add(by.isEmpty() ? Integer.toString(c) : c + " by " + by);
      }
    }
    return "splits " + few(splits);
  }

  private static String few(List<String> changes) {
    return changes.size() <= MOST_CHANGES + 1
        ? String.join(", ", changes)
        : String.join(", ", changes.subList(0, MOST_CHANGES))
            + " and "
            + (changes.size() - MOST_CHANGES)
            + " more";
  }

  /** A sentence, after a space, on the other level that most refits found; empty if few did. */
  public String rival() {
    Level rival = null;
    for (Level level : tree.plausibleLevels()) {
      if (level.clusters() != tree.reported()
          && level.refits() >= (rival == null ? CLOSE_RIVAL : rival.refits())) {
        rival = level;
      }
    }
    return rival == null
        ? ""
        : " But "
            + refits(rival)
            + " of the refits found "
            + Numbers.count(rival.clusters(), "cluster")
            + ", which "
            + option(rival.clusters())
            + " gives.";
  }

  /** A warning if the reported cut goes below the significant valleys; otherwise empty. */
  public String caution() {
    return facts.modes.size() <= tree.significant()
        ? ""
        : "Significant valleys give only "
            + Numbers.count(tree.significant(), "cluster")
            + ". The further splits were asked for: read them as segments, not as findings.";
  }

  /** That every other cut can be had too. */
  public String range() {
    String beyond =
        tree.significant() == 1
            ? "; no split is significant."
            : "; beyond " + tree.significant() + " the splits are not significant.";
    return facts.host.clustersOption()
        + "K gives any level from 1 to "
        + tree.finest()
        + (tree.finest() > tree.significant() ? beyond : ".");
  }

  /** What it means that there is one cluster, a sentence at a time. */
  List<String> oneCluster() {
    List<String> sentences = new ArrayList<>();
    Run run = facts.model.run();
    if (tree.significant() > 1) {
      sentences.add(
          "There is one cluster only because the settings ask for it: significant valleys divide the rows into "
              + tree.significant()
              + ", which "
              + option(tree.significant())
              + " gives.");
      return sentences;
    }
    sentences.add(
        "The rows form one cluster: no significant valley in their density divides them.");
    boolean few = run.rows() < FEW_ROWS;
    if (few) {
      sentences.add("With so few rows that is weak evidence: only clusters far apart would show.");
    }
    if (facts.bootstrapped) {
      int agreeing = run.clusterCounts().getOrDefault(1, 0);
      double share = (double) agreeing / run.replicates();
      String strength = share >= 0.9 ? "firm" : share >= 0.5 ? "likely, but not firm" : "doubtful";
      sentences.add(
          (few ? "" : "That is " + strength + ": ")
              + agreeing
              + " of "
              + Numbers.count(run.replicates(), "refit")
              + " found one cluster too.");
    }
    if (tree.finest() == 1) {
      sentences.add("There are too few distinct rows to propose a split.");
    } else {
      addBestSplit(sentences);
    }
    return sentences;
  }

  private void addBestSplit(List<String> sentences) {
    int[] sides = tree.cut(2);
    List<String> lines = Descriptions.of(facts, tree, sides);
    double whole = tree.branch(0).size();
    sentences.add(
        "The best split would put "
            + Numbers.wholePercent(tree.branch(sides[0]).size() / whole)
            + " ("
            + lines.get(0)
            + ") against "
            + Numbers.wholePercent(tree.branch(sides[1]).size() / whole)
            + " ("
            + lines.get(1)
            + ").");
    double z = tree.branch(1).evidence();
    sentences.add(
        "It is not significant: "
            + (z < 0.05 ? "the density has no valley there" : "its valley has z = " + evidence(z))
            + (z < 0.05 ? "" : z < CHANCE ? ", which chance often gives" : ", which is only a hint")
            + ". If you need segments anyway, "
            + option(2)
            + " gives it.");
  }
}
