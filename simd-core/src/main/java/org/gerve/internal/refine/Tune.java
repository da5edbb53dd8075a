package org.gerve.internal.refine;

public final class Tune {
  public static final boolean DEBUG = Boolean.getBoolean("debug");

  public static double get(String name, double fallback) {
    String s = System.getProperty(name);
    return s == null ? fallback : Double.parseDouble(s);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public static void log(String format, Object... args) {
    if (DEBUG) System.out.println(String.format(format, args));
  }
}
