package org.gerve.input;

/** Where the components' means start. */
public enum Start {
  /** The given means if there are any, dense points for hotspots, and otherwise k-means. */
  AUTO,
  /** At k-means centroids. */
  KMEANS,
  /** At rows drawn as k-means++ draws them. */
  KMEANSPP,
  /** Uniformly in a box. */
  UNIFORM,
  /** At the densest rows, kept apart. */
  DENSE
}
