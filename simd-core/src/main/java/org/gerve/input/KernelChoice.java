package org.gerve.input;

/** Which implementation of the hot loops runs. */
public enum KernelChoice {
  /** The vector kernel where it is available and the job is large enough to repay its warm-up. */
  AUTO,
  /** The vector kernel, or a refusal. */
  VECTOR,
  /** The scalar kernel. */
  SCALAR
}
