package elki.clustering.gerve;

import elki.data.type.TypeUtil;
import elki.database.ids.DBIDIter;
import elki.database.relation.Relation;
import elki.datasource.parser.table.SpreadsheetFormat;
import elki.datasource.parser.table.TableCopy;
import elki.datasource.parser.table.TableInfo;
import elki.utilities.exceptions.AbortException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gerve.input.Dataset;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.files.LabelledCsv;
import org.gerve.internal.report.files.OutputFiles;
import org.gerve.result.Result;

/** The user's table with the clusters added: from the file if possible, or else from the fit. */
final class ClusteredCsv {
  static final String NAME = "clustered.csv";

  private final Input input;
  private final Result result;
  private final List<String> notes;

  ClusteredCsv(Input input, Result result, List<String> notes) {
    this.input = input;
    this.result = result;
    this.notes = notes;
  }

  boolean isTooLarge() {
    TableInfo table = input.table();
    Dataset data = input.data();
    long width = table == null ? data.columns().size() : table.width();
    return data.sparseReader() != null && width * data.rows() > LabelledCsv.MOST_SPARSE_CELLS;
  }

  /** The file, complete but not yet published. */
  OutputFiles draft(Path folder, Origin origin) throws IOException {
    TableInfo table = input.table();
    if (table != null && !origin.file().isEmpty()) {
      try {
        return draft(folder, out -> copy(origin, table, out));
      } catch (AbortException e) {
        notes.add(
            NAME
                + " holds only the rows and columns of the fit, as the file could not be copied. "
                + e.getMessage());
      }
    }
    return draft(folder, this::writeFitted);
  }

  private static OutputFiles draft(Path folder, OutputFiles.Content content) throws IOException {
    OutputFiles files = new OutputFiles(folder);
    boolean complete = false;
    try {
      files.add(NAME, content);
      complete = true;
      return files;
    } catch (LabelledCsv.Unwritten e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      if (!complete) {
        files.close();
      }
    }
  }

  private void copy(Origin origin, TableInfo table, OutputStream out) {
    SourceFile source = origin.source();
    if (source == null) {
      throw new AbortException("It is not one regular file, so it cannot be read again.");
    } else if (origin.rowsFiltered()) {
      throw new AbortException("A filter may have dropped or reordered its rows.");
    }
    try (InputStream in = Files.newInputStream(source.path())) {
      List<String> remarks = TableCopy.write(in, table, result, out);
      if (!source.isUnchanged()) {
        throw new AbortException("It has changed since it was read.");
      }
      notes.addAll(remarks);
    } catch (IOException e) {
      throw new AbortException("Reading it again failed: " + OutputFiles.reason(e) + ".", e);
    }
  }

  private void writeFitted(OutputStream out) {
    Dataset data = input.data();
    List<Relation<?>> labels =
        Input.beside(input.features().vectors()).stream()
            .filter(r -> TypeUtil.GUESSED_LABEL.isAssignableFromType(r.getDataTypeInformation()))
            .toList();
    List<String> names = new ArrayList<>(data.columns());
    for (int k = 1; k <= labels.size(); k++) {
      names.add(k == 1 ? "label" : "label_" + k);
    }
    LabelledCsv csv = new LabelledCsv(out, names, false, SpreadsheetFormat.CELLS);
    double[] values = new double[data.columns().size()];
    int row = 0;
    for (DBIDIter id = input.ids().iter(); id.valid(); id.advance(), row++) {
      data.read(row, values);
      List<String> cells = new ArrayList<>(names.size());
      for (int j = 0; j < values.length; j++) {
        cells.add(text(values[j], data.categories(j)));
      }
      for (Relation<?> label : labels) {
        cells.add(Objects.toString(label.get(id), ""));
      }
      csv.add(cells);
      csv.label(result.cluster(row), result.probability(row));
    }
    csv.flush();
    notes.addAll(csv.notes());
  }

  private static String text(double value, List<String> categories) {
    if (Double.isNaN(value)) {
      return "";
    }
    return categories.isEmpty() ? Numbers.exact(value) : categories.get((int) value);
  }
}
