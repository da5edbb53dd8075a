package org.gerve.internal.view;

import java.util.List;

/**
 * What is known of a space's axes before any fit.
 *
 * @param spreads per axis, a robust standard deviation
 * @param steps per axis, the step to which its values were rounded, or 0
 * @param limits the ends of axes at which values pile up
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never written to.
public record Axes(double[] spreads, double[] steps, List<Limit> limits) {}
