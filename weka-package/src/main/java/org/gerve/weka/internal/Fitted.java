package org.gerve.weka.internal;

import java.util.List;
import org.gerve.report.Report;
import org.gerve.result.Model;
import weka.core.Instance;

/** All that a built clusterer knows. It holds no instances. */
public record Fitted(Model model, Columns columns, List<String> notes) {
  public Fitted {
    notes = List.copyOf(notes);
  }

  /** The cells of an instance in the model's columns. */
  public double[] row(Instance instance) {
    return columns.row(instance, model.columns());
  }

  /** The model as the Cluster tab and the command line print it. */
  public String describe() {
    StringBuilder text = new StringBuilder("\nGERVE\n=====\n\n");
    notes.forEach(note -> text.append(note).append('\n'));
    text.append(notes.isEmpty() ? "" : "\n");
    return text.append(Report.byAttribute(model)).append('\n').toString();
  }
}
