package org.gerve.internal.search;

import org.gerve.internal.fit.Climber;
import org.gerve.internal.support.Moments;
import org.gerve.internal.view.Points;

/**
 * A mode and its rows.
 *
 * @param source the number that the search gave it
 * @param size the weight of its rows, far outliers included
 * @param members its rows in the frame, with far outliers weightless
 * @param reduced the same on the searched axes
 * @param moments of the members
 * @param peak on the searched axes
 * @param place of the peak in the frame
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Cluster(
    int source,
    double size,
    Points members,
    Points reduced,
    Moments moments,
    Climber.Peak peak,
    double[] place) {}
