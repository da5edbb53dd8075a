package org.gerve.internal.modes;

import org.gerve.internal.fit.Climber;
import org.gerve.internal.points.Points;
import org.gerve.internal.support.Moments;

/**
 * A mode and its rows.
 *
 * @param source the number that the search gave it
 * @param size the weight of its rows, far outliers included
 * @param members its rows, with far outliers weightless
 * @param moments of the members
 */
public record Cluster(
    int source, double size, Points members, Moments moments, Climber.Peak peak) {}
