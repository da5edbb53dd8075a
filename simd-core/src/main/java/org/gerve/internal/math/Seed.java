package org.gerve.internal.math;

import java.util.SplittableRandom;

/**
 * A source of randomness that is addressed rather than advanced: each use derives its own seed, so
 * neither threads nor the order of calls can change what it draws.
 */
public record Seed(long value) {
  /** The seed of a named use. */
  public Seed of(String use) {
    return of(use.hashCode());
  }

  /** The seed of a numbered use. */
  public Seed of(long index) {
    return new Seed(bits(index));
  }

  /** A uniform number in [0, 1) that depends only on this seed and the index. */
  public double uniform(long index) {
    return (bits(index) >>> 11) * 0x1p-53;
  }

  /** A fresh generator. */
  public SplittableRandom random() {
    return new SplittableRandom(value);
  }

  // SplitMix64, evaluated at any position without making a generator.
  private long bits(long index) {
    long z = value + (index + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
