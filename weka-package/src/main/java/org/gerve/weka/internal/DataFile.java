package org.gerve.weka.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import weka.core.Instances;
import weka.core.converters.ArffLoader.ArffReader;
import weka.core.converters.CSVLoader;

/** A file named on the command line, read by Weka's loaders but past any byte-order mark. */
record DataFile(String name) {
  boolean isCsv() {
    return name.endsWith(".csv") && new File(name).isFile();
  }

  boolean isArff() {
    return (name.endsWith(".arff") || name.endsWith(".arff.gz")) && new File(name).isFile();
  }

  boolean hasByteOrderMark() throws IOException {
    try (InputStream in = bytes()) {
      return ByteOrderMark.starts(in);
    }
  }

  /**
   * All the instances, with a warning on standard error if cells are lost.
   *
   * @throws IOException with the cause and the remedy
   */
  Instances load() throws IOException {
    if (isCsv()) {
      try {
        Instances data = loadCsv();
        LoadAdvice.forLoadedCsv(this).ifPresent(System.err::println);
        return data;
      } catch (IOException e) {
        throw new IOException(LoadAdvice.forCsv(this, e), e);
      }
    }
    try (BufferedReader text = text()) {
      return new Instances(text);
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(LoadAdvice.forArff(this, e), e);
    }
  }

  /** Reads an ARFF file to its end without keeping it, and fails as {@link #load} would. */
  void checkArff() throws IOException {
    try (BufferedReader text = text()) {
      ArffReader reader = new ArffReader(text, 0, false);
      Instances header = reader.getStructure();
      while (reader.readInstance(header) != null) {}
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(LoadAdvice.forArff(this, e), e);
    }
  }

  private Instances loadCsv() throws IOException {
    try (InputStream in = bytes()) {
      CSVLoader loader = new CSVLoader();
      loader.setSource(ByteOrderMark.skip(in));
      Instances data = loader.getDataSet();
      data.setRelationName(new File(name).getName().replaceFirst("\\.csv$", ""));
      return data;
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  BufferedReader text() throws IOException {
    return new BufferedReader(
        new InputStreamReader(ByteOrderMark.skip(bytes()), Charset.defaultCharset()));
  }

  private InputStream bytes() throws IOException {
    InputStream in = new FileInputStream(name);
    return new BufferedInputStream(name.endsWith(".gz") ? new GZIPInputStream(in) : in);
  }
}
