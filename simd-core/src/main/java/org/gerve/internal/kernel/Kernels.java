package org.gerve.internal.kernel;

import java.lang.reflect.Constructor;
import java.util.Optional;
import org.gerve.input.GerveException;
import org.gerve.input.KernelChoice;
import org.jspecify.annotations.Nullable;

/** The kernel implementation chosen for one job, and the reason for it. */
public final class Kernels {
  /**
   * The work at which the vector kernel has made up for its slow start under the launcher. A host's
   * first fit of this size loses up to a second by it.
   */
  static final double BREAK_EVEN = 2e9;

  /** Vectors of two lanes gain so little that they need this multiple of that work. */
  private static final double TWO_LANES = 5;

  private static final String SMALL = "quicker for a job this small";
  private static final String SMALL_AND_HOW = SMALL + "; set kernel to vector to override";

  private final @Nullable Constructor<? extends AbstractKernel> vector;
  private final String description;

  private Kernels(@Nullable Constructor<? extends AbstractKernel> vector, String description) {
    this.vector = vector;
    this.description = description;
  }

  /**
   * Chooses by the size of the job and never by the clock, so that a seed gives one result.
   *
   * @param work the job in multiply-adds over points, components and coordinates
   * @throws GerveException if the vector kernel is demanded and this JVM cannot run it well
   */
  public static Kernels choose(KernelChoice choice, double work) {
    boolean demanded = choice == KernelChoice.VECTOR;
    boolean moduleOn = ModuleLayer.boot().findModule(ModuleAdvice.MODULE).isPresent();
    // The first two answers load no further class, so that small jobs start quickly.
    if (choice == KernelChoice.SCALAR) {
      return scalar(
          moduleOn ? "as asked; set kernel to auto or vector for the vector path" : "as asked");
    }
    if (!demanded && work < BREAK_EVEN) {
      return scalar(moduleOn ? SMALL_AND_HOW : SMALL);
    }
    // The module is advised last, since it gains nothing while anything else stands in the way.
    Optional<String> obstacle = JitCheck.obstacle();
    if (obstacle.isPresent()) {
      return unavailable(demanded, obstacle.get());
    }
    if (!moduleOn) {
      return unavailable(demanded, ModuleAdvice.forThisJvm());
    }
    try {
      return vector(demanded, work);
    } catch (ReflectiveOperationException | LinkageError e) {
      // The API is incubating, so a later Java may change it.
      return unavailable(demanded, "its classes did not load, " + e + "; use Java 17 to 25");
    }
  }

  private static Kernels unavailable(boolean demanded, String causeAndRemedy) {
    if (demanded) {
      throw new GerveException(
          "The vector kernel is unavailable: " + causeAndRemedy + " or set kernel to auto.");
    }
    return scalar(causeAndRemedy);
  }

  private static Kernels scalar(String why) {
    // A JVM's first + on strings takes milliseconds to link.
    return new Kernels(null, "scalar (".concat(why).concat(")"));
  }

  private static Kernels vector(boolean demanded, double work) throws ReflectiveOperationException {
    Constructor<? extends AbstractKernel> constructor =
        Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
            .asSubclass(AbstractKernel.class)
            .getDeclaredConstructor();
    int width = constructor.newInstance().width();
    if (!demanded && width == 2 && work < TWO_LANES * BREAK_EVEN) {
      return scalar(SMALL_AND_HOW);
    }
    String why = demanded ? "as asked" : "the job is large enough to repay its warm-up";
    return new Kernels(
        constructor,
        "vector (" + width * Double.SIZE + "-bit, " + width + " doubles at a time; " + why + ")");
  }

  /** A new kernel, for one thread. */
  public Kernel create() {
    try {
      return vector == null ? new ScalarKernel() : vector.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The vector kernel could not be created", e);
    }
  }

  /** One line that names the kernel and says why it was chosen. */
  public String description() {
    return description;
  }

  /** Whether the kernel uses the Vector API. */
  public boolean isVector() {
    return vector != null;
  }
}
