package org.gerve.input;

/** The weights of the mixture's components. */
public enum Weights {
  /** Fixed at the share of rows nearest to each starting mean. */
  CELLS,
  /** Fixed and equal. */
  EQUAL,
  /** Equal at first, then updated with the rest. */
  LEARNED
}
