package org.gerve.weka.internal;

import java.util.Arrays;
import java.util.List;
import org.gerve.report.Report;
import org.gerve.result.Model;
import weka.core.Instance;

/** All that a built clusterer knows. It holds no instances. */
public record Fitted(Model model, Columns columns, Constants constants, List<String> notes) {
  public Fitted {
    notes = List.copyOf(notes);
  }

  /** The cells of an instance in the model's columns. */
  public double[] row(Instance instance) {
    return columns.row(instance, model.columns());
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
    notes.forEach(note -> text.append(note).append('\n'));
    text.append(notes.isEmpty() ? "" : "\n");
    return text.append(Report.byAttribute(model)).append('\n').toString();
  }
}
