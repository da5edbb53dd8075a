package org.gerve.weka.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;

/**
 * The files of -t and -T, made fit for Weka's evaluation. It scores a file row by row and stops at
 * the first that it cannot read, as if the file had ended; in a CSV file that is any nominal value
 * that the first hundred rows lack. Closing removes the copies that it is handed instead.
 */
final class DataOptions implements AutoCloseable {
  private final String[] options;
  private final List<Path> copies = new ArrayList<>();

  DataOptions(String[] given) {
    options = given.clone();
  }

  /** The options, naming only files that Weka will read to their end. */
  String[] readable() throws Exception {
    for (char flag : new char[] {'t', 'T'}) {
      DataFile file = new DataFile(value(flag));
      if (file.isCsv() || (file.isArff() && file.hasByteOrderMark())) {
        Instances data = file.load();
        if (!value('l').isEmpty()) {
          nameAsInModel(data);
        }
        Path copy = Files.createTempFile("gerve", Instances.SERIALIZED_OBJ_FILE_EXTENSION);
        copies.add(copy);
        SerializationHelper.write(copy.toString(), data);
        options[Utils.getOptionPos(flag, options) + 1] = copy.toString();
      } else if (file.isArff()) {
        file.checkArff();
      }
    }
    return options.clone();
  }

  /** A model from the Explorer may have a byte-order mark in its first name, and Weka compares. */
  private void nameAsInModel(Instances data) throws Exception {
    Object[] saved = SerializationHelper.readAll(value('l'));
    if (saved.length > 1 && saved[1] instanceof Instances header) {
      String marked = header.attribute(0).name();
      if (ByteOrderMark.strip(marked).equals(data.attribute(0).name())) {
        data.renameAttribute(0, marked);
      }
    }
  }

  private String value(char flag) {
    int at = Utils.getOptionPos(flag, options) + 1;
    return at > 0 && at < options.length ? options[at] : "";
  }

  @Override
  public void close() {
    copies.forEach(copy -> copy.toFile().delete());
  }
}
