package elki.clustering.gerve.cli;

import elki.datasource.AbstractDatabaseConnection;
import elki.datasource.FileBasedDatabaseConnection;
import elki.datasource.InputStreamDatabaseConnection;
import elki.datasource.filter.ObjectFilter;
import elki.datasource.parser.Parser;
import elki.datasource.parser.table.TableParser;
import elki.utilities.exceptions.AbortException;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.StringParameter;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gerve.input.Internal;

/** Opens a pipe or an empty file, on which ELKI's own connection fails. */
@Internal
public final class StreamedFile extends InputStreamDatabaseConnection {
  private StreamedFile(String path, List<? extends ObjectFilter> filters, Parser parser) {
    super(() -> open(path), filters, parser);
  }

  /** A copy of a pipe's content under the same name, which lasts until Java exits. */
  static Path spool(Path pipe) {
    try (InputStream in = open(pipe.toString())) {
      Path folder = Files.createTempDirectory("gerve");
      Path copy = folder.resolve(String.valueOf(pipe.getFileName()));
      folder.toFile().deleteOnExit();
      copy.toFile().deleteOnExit();
      Files.copy(in, copy);
      return copy;
    } catch (IOException e) {
      throw new AbortException(
          "Cannot keep a copy of "
              + pipe
              + " for clustered.csv ("
              + e
              + "). Save the table to a file, or name another folder in JAVA_OPTS=-Djava.io.tmpdir=DIR.",
          e);
    }
  }

  static InputStream open(String path) {
    try {
      return new FileInputStream(path);
    } catch (FileNotFoundException e) {
      throw new UncheckedIOException("Cannot open " + path, e);
    }
  }

  /** Takes the options of ELKI's own connection. */
  @Internal
  public static final class Par extends AbstractDatabaseConnection.Par {
    private String path = "";

    /** Made by ELKI. */
    public Par() {}

    @Override
    public void configure(Parameterization config) {
      new StringParameter(FileBasedDatabaseConnection.Par.INPUT_ID).grab(config, x -> path = x);
      configParser(config, Parser.class, TableParser.class);
      configFilters(config);
    }

    @Override
    public StreamedFile make() {
      return new StreamedFile(path, filters, parser);
    }
  }
}
