package org.gerve.internal.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.gerve.input.GerveException;

/**
 * Files that appear whole or not at all. Each is drafted under a hidden name beside its place, and
 * none is renamed until all are complete. Closing removes the drafts that are left.
 */
public final class OutputFiles implements AutoCloseable {
  /** Writes one file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final Map<Path, Path> drafts = new LinkedHashMap<>();

  public OutputFiles(Path folder) throws IOException {
    // createDirectories refuses a link to a folder on some JDKs.
    this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }

  /** Refuses a folder in which these files could not be written. It leaves nothing behind. */
  public static void check(Path folder, List<String> names) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(folder, new IOException(existing + " is a file, not a folder"));
    }
    for (String name : names) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw refusal(folder, new IOException(name + " is the name of a folder there"));
      }
    }
    try (OutputFiles trial = new OutputFiles(existing)) {
      trial.add("trial", "trial");
    } catch (IOException e) {
      throw refusal(folder, e);
    }
  }

  public static GerveException refusal(Path place, IOException cause) {
    return new GerveException(
        "Cannot write to %s: %s. Choose another place for the output."
            .formatted(place, reason(cause)),
        cause);
  }

  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, cause.toString());
  }

  public void add(String name, String text) throws IOException {
    add(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public void add(String name, Content content) throws IOException {
    // Not createTempFile, whose files only their owner may read.
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = folder.resolve(".gerve-" + tag + ".part");
    try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
      drafts.put(folder.resolve(name), draft);
      content.writeTo(out);
    }
  }

  public void publish() throws IOException {
    for (Map.Entry<Path, Path> file : drafts.entrySet()) {
      Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path draft : drafts.values()) {
      Files.deleteIfExists(draft);
    }
  }
}
