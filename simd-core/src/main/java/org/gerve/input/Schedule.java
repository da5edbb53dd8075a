package org.gerve.input;

/** How the temperature falls to the stopping temperature. */
public enum Schedule {
  /** start / t^power, plus the stopping temperature. */
  POWER,
  /** As the power schedule, but held constant within each stage. */
  STAGEWISE,
  /** The stopping temperature throughout. */
  CONSTANT,
  /** Zero throughout: no entropy term. */
  NONE
}
