package org.gerve.internal.anneal;

import org.gerve.input.Settings;

/**
 * One annealing run with nothing left to choose.
 *
 * @param settings those that are never automatic
 * @param domain the box of the entropy
 * @param tolerance a mean that moves less than this in a step has settled
 */
public record Plan(
    Settings settings, Family family, Cooling cooling, Box domain, double tolerance) {

  /** The same run under another temperature schedule. */
  public Plan with(Cooling other) {
    return new Plan(settings, family, other, domain, tolerance);
  }
}
