package org.gerve.internal.search;

import org.gerve.internal.anneal.Climber;
import org.gerve.internal.hotspots.Finding;
import org.gerve.internal.math.Moments;
import org.gerve.internal.mixture.Points;
import org.gerve.internal.modes.Estimate;
import org.gerve.internal.modes.Portrait;
import org.gerve.internal.table.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A mode and its rows.
 *
 * @param source the number that the search gave it
 * @param size the weight of its rows, far outliers included
 * @param members its rows on the measured axes, with far outliers weightless
 * @param moments of the members
 * @param peak of the smoothed density, on the measured axes
 * @param estimate of the mode itself, unless the smoothed peak is what was asked for
 * @param finding how it stands out from its surroundings, if it is a hotspot
 */
public record Cluster(
    int source,
    double size,
    Points members,
    Moments moments,
    Climber.Peak peak,
    @Nullable Estimate estimate,
    @Nullable Finding finding,
    Portrait portrait,
    Tally tally) {}
