package org.gerve.internal.tree;

import java.util.List;

/**
 * The mode tree as a model keeps it, from which the model can be cut again.
 *
 * @param recoveries per node, the number of refits in which it came back
 * @param nodes the node of each of the model's clusters
 * @param weight of all clustered rows
 */
public record Levels(ModeTree tree, List<Integer> recoveries, List<Integer> nodes, double weight) {}
