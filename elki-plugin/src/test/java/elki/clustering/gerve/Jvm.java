package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A finished run of a fresh JVM, with only the packaged jar and stock ELKI on its class path. */
record Jvm(int exit, String out, String err) {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  /**
   * @param line JVM options, main class and arguments, with single spaces between them
   * @param more arguments that may hold spaces
   */
  static Jvm run(Path folder, String line, String... more)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-cp");
    command.add(
        TARGET.resolve("gerve-elki.jar")
            + File.pathSeparator
            + TARGET.resolve("host")
            + File.separator
            + "*");
    command.addAll(List.of(line.split(" ", -1)));
    command.addAll(List.of(more));
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", line).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Jvm(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** The output of a run that must have succeeded. */
  String success() {
    assertThat(exit).as(out + err).isZero();
    return out;
  }

  /** The output of a run that must have failed, without a stack trace. */
  String failure() {
    assertThat(exit).as(out + err).isEqualTo(1);
    assertThat(out + err).doesNotContain("\tat ");
    return out + err;
  }
}
