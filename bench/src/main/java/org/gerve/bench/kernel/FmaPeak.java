package org.gerve.bench.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The rate of a core that does nothing but vector multiply-adds. Twelve independent chains fill two
 * units with a latency of up to six cycles, and fit in sixteen registers.
 *
 * <p>The Vector API is reached through constant method handles, which C2 inlines, so that this
 * module compiles without an incubating one.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 20, time = 60, timeUnit = TimeUnit.MILLISECONDS)
public class FmaPeak {
  private static final int CHAINS = 12;
  private static final int STEPS = 2000;
  private static final int WIDEST = 32;

  private final double[] data = new double[CHAINS + WIDEST];

  /** Runs the chains, and counts the floating-point operations of all lanes. */
  @Benchmark
  public void chains(Count count) throws Throwable {
    Object x = Api.LOAD.invokeExact(data, CHAINS);
    Object s0 = Api.LOAD.invokeExact(data, 0);
    Object s1 = Api.LOAD.invokeExact(data, 1);
    Object s2 = Api.LOAD.invokeExact(data, 2);
    Object s3 = Api.LOAD.invokeExact(data, 3);
    Object s4 = Api.LOAD.invokeExact(data, 4);
    Object s5 = Api.LOAD.invokeExact(data, 5);
    Object s6 = Api.LOAD.invokeExact(data, 6);
    Object s7 = Api.LOAD.invokeExact(data, 7);
    Object s8 = Api.LOAD.invokeExact(data, 8);
    Object s9 = Api.LOAD.invokeExact(data, 9);
    Object s10 = Api.LOAD.invokeExact(data, 10);
    Object s11 = Api.LOAD.invokeExact(data, 11);
    for (int step = 0; step < STEPS; step++) {
      s0 = Api.FMA.invokeExact(x, x, s0);
      s1 = Api.FMA.invokeExact(x, x, s1);
      s2 = Api.FMA.invokeExact(x, x, s2);
      s3 = Api.FMA.invokeExact(x, x, s3);
      s4 = Api.FMA.invokeExact(x, x, s4);
      s5 = Api.FMA.invokeExact(x, x, s5);
      s6 = Api.FMA.invokeExact(x, x, s6);
      s7 = Api.FMA.invokeExact(x, x, s7);
      s8 = Api.FMA.invokeExact(x, x, s8);
      s9 = Api.FMA.invokeExact(x, x, s9);
      s10 = Api.FMA.invokeExact(x, x, s10);
      s11 = Api.FMA.invokeExact(x, x, s11);
    }
    Api.STORE.invokeExact(s0, data, 0);
    Api.STORE.invokeExact(s1, data, 1);
    Api.STORE.invokeExact(s2, data, 2);
    Api.STORE.invokeExact(s3, data, 3);
    Api.STORE.invokeExact(s4, data, 4);
    Api.STORE.invokeExact(s5, data, 5);
    Api.STORE.invokeExact(s6, data, 6);
    Api.STORE.invokeExact(s7, data, 7);
    Api.STORE.invokeExact(s8, data, 8);
    Api.STORE.invokeExact(s9, data, 9);
    Api.STORE.invokeExact(s10, data, 10);
    Api.STORE.invokeExact(s11, data, 11);
    count.flops += 2L * CHAINS * STEPS * Api.WIDTH;
  }

  /** JMH reports this counter as a rate. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Count {
    public long flops;
  }

  /** Loaded only in the fork, which has the module. */
  private static final class Api {
    static final int WIDTH;
    static final MethodHandle LOAD;
    static final MethodHandle FMA;
    static final MethodHandle STORE;

    static {
      try {
        Class<?> doubles = Class.forName("jdk.incubator.vector.DoubleVector");
        Class<?> vector = Class.forName("jdk.incubator.vector.Vector");
        var preferred = doubles.getField("SPECIES_PREFERRED");
        WIDTH = (int) preferred.getType().getMethod("length").invoke(preferred.get(null));
        var lookup = MethodHandles.publicLookup();
        var load = doubles.getMethod("fromArray", preferred.getType(), double[].class, int.class);
        LOAD =
            lookup
                .unreflect(load)
                .bindTo(preferred.get(null))
                .asType(MethodType.methodType(Object.class, double[].class, int.class));
        FMA =
            lookup
                .unreflect(doubles.getMethod("fma", vector, vector))
                .asType(MethodType.genericMethodType(3));
        STORE =
            lookup
                .unreflect(doubles.getMethod("intoArray", double[].class, int.class))
                .asType(MethodType.methodType(void.class, Object.class, double[].class, int.class));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Start Java with --add-modules=jdk.incubator.vector", e);
      }
    }
  }
}
