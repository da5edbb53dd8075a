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

/** The launcher's build on demand, in an empty checkout and with tools that note their calls. */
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

  private List<String> callsWith(String flock) throws IOException, InterruptedException {
    Files.copy(Path.of("..", "gerve"), root.resolve("gerve"));
    Files.createFile(root.resolve("pom.xml"));
    tool("flock", flock);
    tool("mvn", "mkdir -p elki-plugin/target; echo build >>calls");
    tool("java", "echo run >>calls");
    Path output = root.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "gerve")
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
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
