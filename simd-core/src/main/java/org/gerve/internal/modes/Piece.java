package org.gerve.internal.modes;

import org.gerve.internal.kernel.Gaussian;

/**
 * One weighted Gaussian of a cluster, in the working space. A cluster that is skewed, curved or
 * heavy-tailed has several.
 *
 * @param cluster the owner, or {@link Partition#NONE} for the background behind hotspots
 */
public record Piece(int cluster, double weight, Gaussian shape) {}
