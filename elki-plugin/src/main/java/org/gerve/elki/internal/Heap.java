package org.gerve.elki.internal;

/** Words for running out of memory. */
public final class Heap {
  private Heap() {}

  /** One line that says what did not fit, and what to change. */
  public static String exhausted(String what) {
    return what
        + " does not fit in Java's heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. Raise -Xmx (in JAVA_OPTS for ./gerve), or take fewer rows or columns.";
  }
}
