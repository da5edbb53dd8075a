package org.gerve.weka.internal;

import java.util.Arrays;
import java.util.List;
import org.gerve.report.Report;
import org.gerve.result.Model;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** All that a built clusterer knows. It holds no instances. */
public final class Fitted {
  private final Model model;
  private final Columns columns;
  private final Constants constants;
  private final List<String> notes;
  private final RowNames rowNames;

  /** Instances come one at a time, and matching a wide header costs far more than a prediction. */
  private volatile @Nullable HeaderMatch lastMatch;

  public Fitted(
      Model model, Columns columns, Constants constants, List<String> notes, RowNames rowNames) {
    this.rowNames = rowNames;
    this.model = model;
    this.columns = columns;
    this.constants = constants;
    this.notes = List.copyOf(notes);
  }

  public Model model() {
    return model;
  }

  Columns columns() {
    return columns;
  }

  Constants constants() {
    return constants;
  }

  List<String> notes() {
    return notes;
  }

  RowNames rowNames() {
    return rowNames;
  }

  /** The cells of an instance: by name, or by position if it has no header of its own width. */
  public double[] row(Instance instance) {
    Instances header = instance.dataset();
    if (header != null && header.numAttributes() == instance.numAttributes()) {
      HeaderMatch match = lastMatch;
      if (match == null || !match.holdsFor(header)) {
        match = new HeaderMatch(header, model, columns);
        lastMatch = match;
      }
      return match.row(instance);
    }
    if (instance.numAttributes() != columns.width()) {
      throw HeaderMatch.mismatch(
          "has %s attributes, not %s".formatted(instance.numAttributes(), columns.width()));
    }
    return columns.row(instance);
  }

  /** The log density of a row over all the model's columns. */
  public double logDensity(double[] row) {
    return model.logDensity(row) + constants.logDensity(row);
  }

  /** The log density of a row given each cluster, over all the model's columns. */
  public double[] logDensityPerCluster(double[] row) {
    double constant = constants.logDensity(row);
    return Arrays.stream(model.logDensityPerCluster(row)).map(log -> log + constant).toArray();
  }

  /** The model as the Cluster tab and the command line print it. */
  public String describe() {
    StringBuilder text = new StringBuilder("\nGERVE\n=====\n\n");
    text.append(Report.byAttribute(model, rowNames.host())).append('\n');
    notes.forEach(note -> text.append(note).append('\n'));
    return text.append(notes.isEmpty() ? "" : "\n").toString();
  }

  /** The mode tree for the Cluster tab's "Visualize tree". */
  public String graph() {
    return TreeGraph.of(model, rowNames.host());
  }
}
