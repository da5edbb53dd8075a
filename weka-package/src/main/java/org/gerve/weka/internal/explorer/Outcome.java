package org.gerve.weka.internal.explorer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gerve.report.Report;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.gerve.weka.internal.Input;
import weka.core.Instances;

/**
 * A finished run, with the data and the command that gave it.
 *
 * @param shown the columns of the mode table
 */
record Outcome(Input input, Result result, List<Integer> shown, OpeningAxes axes, String command) {
  Model model() {
    return result.model();
  }

  List<Mode> modes() {
    return model().modes();
  }

  List<String> notes() {
    return input.notes(model());
  }

  Report report() {
    return Report.of(result, input.dataset())
        .withSource(input.instances().relationName())
        .withNotes(notes())
        .withCommand(command);
  }

  /** The adjusted Rand index against an attribute's values, over the instances that have one. */
  OptionalDouble agreement(int attribute) {
    Instances data = input.instances();
    int[] rows =
        IntStream.range(0, data.size()).filter(i -> !data.get(i).isMissing(attribute)).toArray();
    if (rows.length < 2) {
      return OptionalDouble.empty();
    }
    Map<Double, Integer> codes = new HashMap<>();
    int[] classes = new int[rows.length];
    Arrays.setAll(
        classes,
        i -> codes.computeIfAbsent(data.get(rows[i]).value(attribute), value -> codes.size()));
    int[] clusters = Arrays.stream(rows).map(result::cluster).toArray();
    return OptionalDouble.of(Report.adjustedRandIndex(classes, clusters));
  }
}
