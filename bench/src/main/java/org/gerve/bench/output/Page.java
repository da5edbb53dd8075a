package org.gerve.bench.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A command's result: printed as it grows, and saved as Markdown, CSV and PNG when it is whole. */
public final class Page {
  private final Path folder;
  private final String name;
  private final PrintWriter console;
  private final StringBuilder markdown = new StringBuilder();
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** Checks the folder at once, so that no long run is lost to it. */
  public Page(Path folder, String name, PrintWriter console) {
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, name, ".tmp"));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to " + folder + ". Give another --output.", e);
    }
    this.folder = folder;
    this.name = name;
    this.console = console;
  }

  /** Adds a paragraph or heading, in which each {@code %s} stands for a value. */
  @SuppressWarnings("AnnotateFormatMethod") // Only %s is meant.
  public void text(String template, Object... values) {
    String block = String.format(Locale.ROOT, template, values).strip() + "\n\n";
    markdown.append(block);
    console.print(block);
    console.flush();
  }

  public void table(String part, Table table) {
    text("%s", table.markdown());
    data(part, table);
  }

  /** Adds a table that is too long to read, as CSV alone. */
  public void data(String part, Table table) {
    files.put(name + "-" + part + ".csv", table.csv().getBytes(UTF_8));
  }

  public void chart(String part, Figure figure) {
    String file = name + "-" + part + ".png";
    files.put(file, figure.png());
    text("![%s](%s)", part, file);
  }

  /** Writes the files, and returns the Markdown one. */
  public Path save() throws IOException {
    files.put(name + ".md", (markdown.toString().strip() + "\n").getBytes(UTF_8));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path draft = Files.write(folder.resolve(file.getKey() + ".tmp"), file.getValue());
      Files.move(draft, folder.resolve(file.getKey()), StandardCopyOption.ATOMIC_MOVE);
    }
    return folder.resolve(name + ".md");
  }
}
