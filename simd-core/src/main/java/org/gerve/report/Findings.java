package org.gerve.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gerve.input.Host;
import org.gerve.input.Internal;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Descriptions;
import org.gerve.internal.report.Facts;
import org.gerve.result.ClusterTree;
import org.gerve.result.Level;
import org.gerve.result.Model;

/**
 * What a model found, in the words of the reports, for a host's own displays. It needs no rows. One
 * thread at a time may use it.
 */
@Internal
public final class Findings {
  private final Facts facts;

  private Findings(Facts facts) {
    this.facts = facts;
  }

  public static Findings of(Model model, Host host) {
    return new Findings(new Facts(model, host));
  }

  /** What sets a cluster apart, such as "high income, low score, mostly region = north". */
  public String description(int cluster) {
    return facts.description(cluster);
  }

  /** A cluster's most typical rows, such as "12 (Oslo), 40 (Bergen)"; empty if none are known. */
  public String typicalRows(int cluster) {
    return facts.typicalRows(facts.modes.get(cluster));
  }

  /** If there is one cluster, sentences on the evidence, the best split and its option. */
  public List<String> oneCluster() {
    return facts.oneCluster();
  }

  /** The columns, first those in which the modes differ most. */
  public int[] columnsByContrast() {
    return facts.columnsByContrast();
  }

  /** The mode tree, which the methods below need. */
  public Optional<ClusterTree> tree() {
    return facts.alternatives().map(alternatives -> alternatives.tree);
  }

  /** The descriptions of the clusters of any cut, by label. */
  public List<String> descriptions(int clusters) {
    ClusterTree tree = alternatives().tree;
    int[] cut = tree.cut(clusters);
    int held = clusters == tree.reported() ? facts.modes.size() : clusters;
    return Descriptions.of(facts, tree, Arrays.copyOf(cut, held));
  }

  /** Whether {@link #descriptions} is quick enough to ask for at many levels. */
  public boolean isQuickToDescribe(int clusters) {
    return alternatives().isQuickToDescribe(clusters);
  }

  /** What sets a node apart from its sibling. */
  public String branch(int node) {
    int first = node - (node + 1) % 2;
    return node == 0
        ? "all the rows"
        : Descriptions.of(facts, alternatives().tree, first, first + 1).get(node - first);
  }

  /** How a cut differs from the reported one, such as "splits 2 by age (not significant)". */
  public String change(Level level) {
    return alternatives().change(level);
  }

  /** Sentences on what speaks for a cut and, of the reported one, on a close rival. */
  public String support(Level level) {
    boolean reported = level.clusters() == alternatives().tree.reported();
    return (alternatives().support(level) + (reported ? alternatives().rival() : "")).strip();
  }

  private Alternatives alternatives() {
    return facts.alternatives().orElseThrow();
  }
}
