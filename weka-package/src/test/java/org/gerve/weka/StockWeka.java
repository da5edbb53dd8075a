package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An unmodified Weka in processes of its own, offline, with the zip installed in a fresh home. */
final class StockWeka {
  static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private static final Path TARGET = Path.of("target").toAbsolutePath();

  /** The Weka that the package is built against, and the oldest that it supports. */
  enum Release {
    CURRENT("host"),
    OLDEST("oldest-host");

    private final String folder;

    Release(String folder) {
      this.folder = folder;
    }
  }

  /** How a process ended, and what it wrote to both streams. */
  record Ending(int status, String text) {}

  private final Release release;
  private final Path home;
  private final String installation;

  StockWeka(Release release, Path home) throws Exception {
    this.release = release;
    this.home = home;
    String zip = TARGET.resolve("gerve-weka.zip").toString();
    installation = java("weka.core.WekaPackageManager", "-offline", "-install-package", zip).text();
    assertThat(home.resolve("packages/GERVE/gerve-weka.jar")).as(installation).exists();
  }

  /** What the package manager printed. */
  String installation() {
    return installation;
  }

  /** Runs Java in the home folder with Weka, but not GERVE, on the class path. */
  Ending java(String... arguments) throws Exception {
    return run(List.of(), classPath(), arguments);
  }

  /** Runs one of the test classes on a virtual screen. */
  Ending onScreen(Class<?> main, String... arguments) throws Exception {
    List<String> screen = List.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24 -nolisten tcp");
    String classPath = classPath() + File.pathSeparator + TARGET.resolve("test-classes");
    String[] words =
        Stream.concat(Stream.of(main.getName()), Stream.of(arguments)).toArray(String[]::new);
    return run(screen, classPath, words);
  }

  private Ending run(List<String> wrapper, String classPath, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Dweka.packageManager.offline=true", "-Duser.home=" + home));
    command.addAll(List.of("-XX:+UseSerialGC", "-cp", classPath));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(home, "output", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("WEKA_HOME", home.toString());
    builder.environment().remove("JDK_JAVA_OPTIONS");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("Weka hung after writing:\n" + Files.readString(log));
    }
    return new Ending(process.exitValue(), Files.readString(log));
  }

  private String classPath() throws IOException {
    Path weka = Path.of("weka-stable.jar");
    try (Stream<Path> files = Files.list(TARGET.resolve("host"))) {
      Stream<Path> libraries =
          files.filter(f -> f.toString().endsWith(".jar") && !f.endsWith(weka));
      return Stream.concat(Stream.of(TARGET.resolve(release.folder).resolve(weka)), libraries)
          .map(Path::toString)
          .collect(Collectors.joining(File.pathSeparator));
    }
  }
}
