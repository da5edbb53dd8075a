package org.gerve.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** The running JVM, and others like it. */
public final class Jvm {
  public static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
  public static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";
  public static final Path HOME = Path.of(System.getProperty("java.home"));
  public static final String JAVA = HOME.resolve("bin").resolve("java").toString();

  private Jvm() {}

  /** The hardware and the JDK, in one line. */
  public static String description() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return String.join(
        ", ",
        processor(),
        PROCESSORS + " processors",
        Math.round(memory / (double) (1 << 30)) + " GiB",
        System.getProperty("os.name"),
        System.getProperty("java.vm.name") + " " + Runtime.version() + ".");
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }

  /** The command that runs a class of this module in a new JVM with the vector module on. */
  public static List<String> command(Class<?> main, List<String> flags, String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA, VECTOR_MODULE));
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs a process to its end, and returns the lines that it printed. */
  public static List<String> run(ProcessBuilder builder) {
    try {
      Process process = builder.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(builder.command() + " failed:\n" + output);
      }
      return output.lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + builder.command().get(0) + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
  }
}
