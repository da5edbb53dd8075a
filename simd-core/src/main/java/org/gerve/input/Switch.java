package org.gerve.input;

/** Whether a step of preparing the data is taken. */
public enum Switch {
  /** Where the data calls for it. */
  AUTO,
  /** Wherever it can be. */
  ON,
  /** Never. */
  OFF
}
