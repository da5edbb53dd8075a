package org.gerve.input;

/** How columns are brought to a common scale. */
public enum Scaling {
  /** Robust, unless a bandwidth, hotspots or coordinates make the columns' own unit meaningful. */
  AUTO,
  /** By a standard deviation that far outliers cannot inflate. */
  ROBUST,
  /** By mean and standard deviation. */
  ZSCORE,
  /** To the interval from 0 to 1. */
  RANGE,
  /** The data's own units. */
  NONE
}
