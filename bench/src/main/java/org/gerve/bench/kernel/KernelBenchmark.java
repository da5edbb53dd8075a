package org.gerve.bench.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gerve.input.KernelChoice;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.kernel.Kernels;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of each kernel operation for one point. Forks compile in the foreground, so that the
 * warm-up is complete however busy the machine is.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "-Xbatch"})
@Warmup(iterations = 3, time = 120, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 60, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup.
public class KernelBenchmark {
  private static final long LONGEST_WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final int WARM_UP_DIMENSION = 8;
  private static final int CALLS_TO_REACH_C2 = 1000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Param({"VECTOR", "SCALAR"})
  public KernelChoice choice;

  @Param public Operation operation;

  @Param({"2", "16", "64"})
  public int size;

  private Workload workload;

  /** Builds the input, and waits for the compiler. */
  @Setup
  public void setUp() {
    Kernel kernel = Kernels.choose(choice, 0).create();
    workload = new Workload(kernel, size);
    warmUp(new Workload(kernel, WARM_UP_DIMENSION), List.of(Operation.values()));
    for (int call = 0; call < CALLS_TO_REACH_C2; call++) {
      workload.run(operation);
    }
    warmUp(workload, List.of(operation));
  }

  /** One call over a tile. */
  @Benchmark
  @OperationsPerInvocation(Kernel.TILE)
  public double tile(Allocation allocation) {
    allocation.benchmark = this;
    return workload.run(operation);
  }

  /** Counts allocation exactly. JMH's profiler would add the bytes of JMH itself. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Allocation {
    private KernelBenchmark benchmark;

    /** The bytes of one more call; JMH asks after each iteration, with the clock stopped. */
    public long bytes() {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      benchmark.workload.run(benchmark.operation);
      return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
  }

  /**
   * Vector code allocates until C2 has compiled it, and what ran before can keep it allocating. So
   * every operation runs first, as in a fit, until a round allocates nothing or time is up.
   */
  private static void warmUp(Workload workload, List<Operation> operations) {
    long start = System.nanoTime();
    long before;
    do {
      before = THREADS.getCurrentThreadAllocatedBytes();
      for (int n = 0; n < operations.size(); n++) {
        workload.run(operations.get(n));
      }
    } while (THREADS.getCurrentThreadAllocatedBytes() > before
        && System.nanoTime() - start < LONGEST_WARM_UP_NANOS);
  }
}
