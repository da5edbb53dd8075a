package org.gerve.input;

/** What the rows' weights mean. */
public enum Weighting {
  /** Counts if all are whole numbers, and otherwise relative. */
  AUTO,
  /** A row of weight w stands for w observations, as in a histogram. */
  COUNTS,
  /** Only the ratios matter, as with survey weights. */
  RELATIVE
}
