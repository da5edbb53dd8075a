package org.gerve.internal.search;

import java.util.List;
import java.util.SortedMap;
import org.gerve.internal.stability.Cloud;

/**
 * What fits to other samples of the rows say of the reported clusters.
 *
 * @param matches per cluster, the number of refits in which it came back
 * @param clouds per cluster, the refits' matches of its mode; none if the search has a tree
 * @param counts for each number of clusters, the number of refits that found so many
 */
public record Refits(
    int replicates,
    List<Integer> matches,
    List<Cloud> clouds,
    SortedMap<Integer, Integer> counts) {}
