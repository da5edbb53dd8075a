package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The launcher's build and its options, in an empty checkout and with tools that note their calls.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Bash script.")
class LauncherIT {
  @TempDir Path root;

  @Test
  void locksWhereOnlyAFileOpenForWritingCanBeLocked() throws Exception {
    assertThat(callsWith("echo >&\"$1\" || exit 65; echo lock >>calls"))
        .startsWith("lock", "build", "run");
  }

  @Test
  void buildsWhereNothingCanBeLocked() throws Exception {
    assertThat(callsWith("exit 71")).startsWith("build", "run");
  }

  @ParameterizedTest
  @CsvSource({
    "1000, '', /vector-kernel.json, -XX:+UseSerialGC",
    "1000000, '', /kernels.json, -XX:+UseSerialGC",
    "1000000, -XX:+UseParallelGC, /kernels.json, -XX:+UseParallelGC",
    "9000000, '', '', -XX:+UseParallelGC"
  })
  void tunesTheJvmByTheSizeOfTheFileAndKeepsAGivenCollector(
      int bytes, String given, String directives, String collector) throws Exception {
    Files.write(root.resolve("table.csv"), new byte[bytes]);
    tool("getconf", "echo 2");
    calls("true", given, "table.csv");
    List<String> options = Files.readAllLines(root.resolve("options"));
    assertThat(options).filteredOn(option -> option.endsWith("GC")).containsExactly(collector);
    assertThat(options)
        .filteredOn(option -> option.endsWith(".json"))
        .hasSize(directives.isEmpty() ? 0 : 1)
        .allMatch(option -> option.endsWith(directives));
  }

  private List<String> callsWith(String flock) throws IOException, InterruptedException {
    return calls(flock, "", "-gerve.geo");
  }

  private List<String> calls(String flock, String javaOptions, String argument)
      throws IOException, InterruptedException {
    Files.copy(Path.of("..", "gerve"), root.resolve("gerve"));
    Files.createFile(root.resolve("pom.xml"));
    tool("flock", flock);
    tool("mvn", "mkdir -p elki-plugin/target; echo build >>calls");
    tool("java", "echo run >>calls; printf '%s\\n' \"$@\" >options");
    Path output = root.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "gerve", argument)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("JAVA_HOME", root.toString());
    builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("The launcher ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    return Files.readAllLines(root.resolve("calls"));
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.createDirectories(root.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/usr/bin/env bash\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
