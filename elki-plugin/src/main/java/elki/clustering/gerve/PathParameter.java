package elki.clustering.gerve;

import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameters.FileParameter;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A local path. ELKI's own option would take run:1 for a URI. */
final class PathParameter extends FileParameter {
  PathParameter(OptionID id, FileType type) {
    super(id, type);
  }

  @Override
  protected URI parseValue(Object given) throws ParameterException {
    try {
      return super.parseValue(given instanceof String text ? Path.of(text) : given);
    } catch (InvalidPathException e) {
      throw new ParameterException(this, "is not a usable path: " + e.getMessage(), e);
    }
  }
}
