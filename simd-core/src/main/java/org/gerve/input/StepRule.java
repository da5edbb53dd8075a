package org.gerve.input;

/** How a step size becomes each component's learning rate. */
public enum StepRule {
  /** Divided by the component's density plus the temperature, so that it is free of units. */
  NORMALISED,
  /** Used as it is, as in the paper. */
  PLAIN
}
