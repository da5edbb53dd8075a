package org.gerve.input;

/** What a fit looks for. */
public enum Task {
  /** A partition of all rows. */
  CLUSTERS,
  /** The highest peaks over a background. */
  HOTSPOTS
}
