package org.gerve.internal.modes;

import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.mixture.Points;

/**
 * A cluster, as the estimate of its mode needs it.
 *
 * @param shape that of its highest piece, about a place near the mode
 * @param copies how many rows there are to an observation
 */
public record Body(Points members, Gaussian shape, double copies) {}
