package org.gerve.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gerve.input.KernelChoice.AUTO;
import static org.gerve.input.KernelChoice.SCALAR;
import static org.gerve.input.KernelChoice.VECTOR;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of kernel, its guards, and the kernels in fresh JVMs. */
class KernelsTest {
  private static final String MODULE_ON = "--add-modules=jdk.incubator.vector ";

  @TempDir Path folder;

  @Test
  void theVectorKernelLoads() {
    Kernels kernels = Kernels.choose(VECTOR, 0);
    assertThat(kernels.isVector()).isTrue();
    assertThat(kernels.create().getClass().getSimpleName()).isEqualTo("VectorKernel");
    assertThat(kernels.create()).isNotSameAs(kernels.create());
    assertThat(kernels.description()).matches("vector \\(\\d+-bit, \\d+ doubles.*\\)");
  }

  @Test
  void autoGoesByTheSizeOfTheJob() {
    int lanes = ((AbstractKernel) Kernels.choose(VECTOR, 0).create()).width();
    double even = (lanes == 2 ? 5 : 1) * Kernels.BREAK_EVEN;
    assertThat(Kernels.choose(AUTO, even).isVector()).isTrue();
    Kernels small = Kernels.choose(AUTO, Math.nextDown(even));
    assertThat(small.create()).isInstanceOf(ScalarKernel.class);
    assertThat(small.description()).startsWith("scalar (").contains("small", "kernel to vector");
  }

  @Test
  void vectorsOfTwoLanesNeedALargerJob() throws Exception {
    assertThat(probe(MODULE_ON + "-XX:MaxVectorSize=16", "even")).contains("scalar (quicker");
    assertThat(probe(MODULE_ON + "-XX:MaxVectorSize=16", "choose")).contains("vector (128-bit");
  }

  @Test
  void scalarIsObeyedAtAnySize() {
    assertThat(Kernels.choose(SCALAR, 1e18).isVector()).isFalse();
  }

  @Test
  void aSmallJobLoadsNeitherVectorNorManagementClasses() throws Exception {
    assertThat(probe(MODULE_ON + "-verbose:class", "small"))
        .contains("ScalarKernel")
        .doesNotContain("jdk.incubator.vector.", "kernel.Vector", "ManagementFactory");
  }

  @ParameterizedTest
  @CsvSource({
    "-Xshare:auto, JDK_JAVA_OPTIONS=--add-modules=jdk.incubator.vector",
    "-Djpackage.app-path=/apps/weka, start /apps/weka from a shell with JAVA_TOOL_OPTIONS=",
    "-Xint, C2 compiler is off",
    MODULE_ON + "-Xint, C2 compiler is off",
    MODULE_ON + "-XX:TieredStopAtLevel=1, C2 compiler is off",
    MODULE_ON + "-XX:CompilationMode=quick-only, C2 compiler is off",
    MODULE_ON + "-XX:-UseFMA, no fused multiply-add",
    "'--limit-modules=java.base,jdk.incubator.vector " + MODULE_ON + "', use a 64-bit HotSpot",
  })
  void anUnfitJvmFallsBackOrRefuses(String options, String reason) throws Exception {
    assertThat(probe(options, "choose").lines())
        .satisfiesExactly(
            auto -> assertThat(auto).startsWith("scalar (").contains(reason),
            demanded -> assertThat(demanded).contains("unavailable", reason, "kernel to auto"));
  }

  @Test
  void theModuleIsNotAdvisedForAJobThatWouldNotGain() throws Exception {
    assertThat(probe("-Xshare:auto", "no-gain").lines())
        .containsExactly("scalar (quicker for a job this small)", "scalar (as asked)");
  }

  @Test
  void anEmbeddedJvmIsAdvisedTheVariableThatItReads() {
    assertThat(ModuleAdvice.remedy(new Properties()))
        .contains("JAVA_TOOL_OPTIONS=" + MODULE_ON.strip());
  }

  @Test
  void wekaFromTheStartMenuIsAdvisedItsSettingsFile() throws Exception {
    Properties system = new Properties();
    system.setProperty("sun.java.launcher", "SUN_STANDARD");
    system.setProperty("os.name", "Windows 11");
    system.setProperty("java.class.path", folder.resolve("weka.jar").toString());
    system.setProperty("sun.java.command", "weka.gui.GUIChooser");
    assertThat(ModuleAdvice.remedy(system)).contains("JDK_JAVA_OPTIONS");
    Files.createFile(folder.resolve("RunWeka.ini"));
    assertThat(ModuleAdvice.remedy(system)).contains("javaOpts in RunWeka.ini");
    system.setProperty("sun.java.command", "weka.Run .GERVE");
    assertThat(ModuleAdvice.remedy(system)).contains("JDK_JAVA_OPTIONS");
  }

  @Test
  void narrowVectorsAreRefused() throws Exception {
    assertThat(probe(MODULE_ON + "-XX:MaxVectorSize=8", "choose"))
        .containsAnyOf("under 128 bits", "vector (128-bit"); // ARM raises the option to 16.
  }

  /**
   * Compilation is made early and in the foreground, so every loop passes from the interpreter
   * through C1 to C2 within the rounds. The JVM lowers a vector size that the processor lacks.
   */
  @ParameterizedTest
  @CsvSource({"16", "32", "64"})
  void resultsKeepTheirBitsFromColdToHotAtEveryWidth(int bytes) throws Exception {
    String options = "-Xbatch -XX:CompileThresholdScaling=0.1 -XX:MaxVectorSize=" + bytes;
    int bits =
        Math.min(8 * bytes, 64 * ((AbstractKernel) Kernels.choose(VECTOR, 0).create()).width());
    assertThat(probe(MODULE_ON + options, "repeat", "300"))
        .contains("vector (" + bits + "-bit", "Rounds that changed: 0", "The kernels agree");
  }

  private String probe(String options, String... args) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options.trim().split(" ")));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(KernelProbe.class.getName());
    command.addAll(List.of(args));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("finished").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(err)).isZero();
    return Files.readString(out);
  }
}
