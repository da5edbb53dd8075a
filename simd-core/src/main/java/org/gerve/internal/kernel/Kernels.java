package org.gerve.internal.kernel;

import org.gerve.input.GerveException;
import org.gerve.input.KernelChoice;

/** The kernel implementation chosen for one job, and the reason for it. */
public final class Kernels {
  private final String description;

  private Kernels(String description) {
    this.description = description;
  }

  /**
   * Chooses by the size of the job and never by the clock, so that a seed gives one result.
   *
   * @param work the job in multiply-adds over points, components and coordinates
   */
  public static Kernels choose(KernelChoice choice, double work) {
    if (choice == KernelChoice.VECTOR) {
      throw new GerveException("This build has no vector kernel. Set kernel to auto or scalar.");
    }
    return new Kernels("scalar (this build has no vector kernel)");
  }

  /** A new kernel, for one thread. */
  public Kernel create() {
    return new ScalarKernel();
  }

  /** One line that names the kernel and says why it was chosen. */
  public String description() {
    return description;
  }

  /** Whether the kernel uses the Vector API. */
  public boolean isVector() {
    return false;
  }
}
