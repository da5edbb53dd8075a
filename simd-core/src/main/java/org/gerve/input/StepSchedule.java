package org.gerve.input;

/** How the step size changes. */
public enum StepSchedule {
  /** size / t^power. */
  POWER,
  /** size * (starting temperature / temperature)^power. */
  TIED
}
