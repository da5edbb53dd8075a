package org.gerve.internal.transform;

/**
 * A monotone map of an axis of the frame that keeps its origin: {@code gain * asinh(offset + rate *
 * x)}, less its value at 0. That is a logarithm for large values of the column, and a straight line
 * through zero and below (Burbidge, Magee and Robb 1988, JASA 83:123-127). With a rate of 0 it is
 * {@code gain * x}.
 */
public final class Warp {
  public static final Warp NONE = new Warp(0, 0, 1);

  private final double offset;
  private final double rate;
  private final double gain;
  private final double origin;

  public Warp(double offset, double rate, double gain) {
    this.offset = offset;
    this.rate = rate;
    this.gain = gain;
    origin = asinh(offset);
  }

  static double asinh(double z) {
    double size = Math.abs(z);
    return Math.copySign(Math.log(size + Math.sqrt(1 + size * size)), z);
  }

  public double offset() {
    return offset;
  }

  public double rate() {
    return rate;
  }

  public double gain() {
    return gain;
  }

  boolean isLog() {
    return rate > 0;
  }

  public double apply(double x) {
    return gain * (isLog() ? asinh(offset + rate * x) - origin : x);
  }

  public double invert(double t) {
    return isLog() ? (Math.sinh(t / gain + origin) - offset) / rate : t / gain;
  }

  /** The derivative at x. */
  public double slope(double x) {
    double z = offset + rate * x;
    return isLog() ? gain * rate / Math.sqrt(1 + z * z) : gain;
  }
}
