package org.gerve.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape, and slots in which vectors are summed across their lanes in a fixed order. */
final class VectorLanes {
  /**
   * The widest shape of this machine, up to 512 bits. C2 emits vector code only for a constant
   * species.
   */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Kernel.STRIP / 4
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  /** The class of vectors of that shape. A cast to it costs nothing, and tells C2 their type. */
  static final Class<? extends DoubleVector> EXACT = DoubleVector.zero(SPECIES).getClass();

  /** The same for their bits. */
  static final Class<? extends LongVector> BITS =
      DoubleVector.zero(SPECIES).reinterpretAsLongs().getClass();

  static final int WIDTH = SPECIES.length();

  private final double[] slots;

  VectorLanes(int count) {
    slots = new double[count * WIDTH];
  }

  /** Room for the vectors; slot s begins at {@code s * WIDTH}. */
  double[] slots() {
    return slots;
  }

  /** Adds the sums of {@code count} slots to as many entries of {@code sums}. */
  void addTo(double[] sums, int firstSum, int firstSlot, int count) {
    for (int n = 0; n < count; n++) {
      sums[firstSum + n] += sum(firstSlot + n);
    }
  }

  /** The sum of one slot. The width is a constant, so this compiles to straight code. */
  double sum(int slot) {
    int at = slot * WIDTH;
    if (WIDTH == 2) {
      return slots[at] + slots[at + 1];
    }
    double sum = sumOfFour(at);
    for (int lane = 4; lane < WIDTH; lane += 4) {
      sum += sumOfFour(at + lane);
    }
    return sum;
  }

  private double sumOfFour(int at) {
    return (slots[at] + slots[at + 1]) + (slots[at + 2] + slots[at + 3]);
  }
}
