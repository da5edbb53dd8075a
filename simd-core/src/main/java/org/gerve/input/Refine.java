package org.gerve.input;

/** Whether GERVE's own steps follow the paper's procedure. */
public enum Refine {
  /** On, unless a bandwidth says at which scale to look. */
  AUTO,
  /** Keep the modes that a significant valley separates. */
  ON,
  /** The paper's procedure alone: prune, merge by distance, assign by responsibility. */
  OFF
}
