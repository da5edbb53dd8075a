package elki.clustering.gerve;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file as it was before it was read. */
record SourceFile(Path path, long size, long modified) {
  /** Null unless it is a regular file. */
  static @Nullable SourceFile of(URI uri) {
    boolean local = uri.getScheme() == null || uri.getScheme().equals("file");
    return local && uri.getPath() != null ? of(new File(uri.getPath())) : null;
  }

  private static @Nullable SourceFile of(File file) {
    return file.isFile() ? new SourceFile(file.toPath(), file.length(), file.lastModified()) : null;
  }

  boolean isUnchanged() {
    return equals(of(path.toFile()));
  }
}
