package org.gerve.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Asks the JVM whether it will turn the Vector API into vector instructions. Where it will not, the
 * API still works, but tens to thousands of times slower than plain Java.
 */
final class JitCheck {
  private static final String USE_C2 = "use a 64-bit HotSpot JVM with its C2 compiler";
  private static final int C2_LEVEL = 4;
  private static final int SMALLEST_VECTOR_BYTES = 16;

  private final HotSpotDiagnosticMXBean vm;

  private JitCheck(HotSpotDiagnosticMXBean vm) {
    this.vm = vm;
  }

  /** What stands in the way of the vector kernel, with its remedy, if anything does. */
  static Optional<String> obstacle() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      if (vm != null) {
        return new JitCheck(vm).inspect();
      }
    } catch (IllegalArgumentException | SecurityException | LinkageError e) {
      return Optional.of("this JVM does not describe its compiler, " + e + "; " + USE_C2);
    }
    return Optional.of("this JVM is not HotSpot; " + USE_C2);
  }

  private Optional<String> inspect() {
    if (!usesC2()) {
      return Optional.of(
          "the JVM's C2 compiler is off; start Java without -Xint, -XX:TieredStopAtLevel and other"
              + " options that limit or replace its compiler");
    }
    if (!is("UseFMA", "true")) {
      return Optional.of(
          "the JVM has no fused multiply-add; use a processor with FMA and leave -XX:+UseFMA on");
    }
    if (number("MaxVectorSize") < SMALLEST_VECTOR_BYTES) {
      return Optional.of(
          "the JVM's vectors are under 128 bits; use a processor with wider ones and leave"
              + " -XX:MaxVectorSize unset");
    }
    return Optional.empty();
  }

  private boolean usesC2() {
    return is("UseCompiler", "true")
        && (is("TieredCompilation", "false") || number("TieredStopAtLevel") >= C2_LEVEL)
        && !is("CompilationMode", "quick-only")
        && !is("NeverActAsServerClassMachine", "true")
        && !is("UseJVMCICompiler", "true");
  }

  private boolean is(String option, String value) {
    try {
      return vm.getVMOption(option).getValue().equals(value);
    } catch (IllegalArgumentException noSuchOption) {
      return false;
    }
  }

  private int number(String option) {
    return Integer.parseInt(vm.getVMOption(option).getValue());
  }
}
