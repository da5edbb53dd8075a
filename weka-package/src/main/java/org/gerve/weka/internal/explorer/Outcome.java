package org.gerve.weka.internal.explorer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gerve.input.Host;
import org.gerve.report.Findings;
import org.gerve.report.Report;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.gerve.weka.internal.Input;
import org.gerve.weka.internal.RowNames;
import weka.core.Instances;

/**
 * A finished run, with the data and the command that gave it.
 *
 * @param shown the columns of the mode table
 * @param cuts the clusterings to choose from, the coarsest first
 */
record Outcome(
    Input input,
    Result result,
    Host host,
    List<Cut> cuts,
    List<Integer> shown,
    OpeningAxes axes,
    String command) {
  private static final int MOST_COLUMNS = 40;

  /** Does all the slow work, so that the event thread has only to draw. */
  static Outcome of(Input input, Result result, String command) {
    Host host = RowNames.of(input, result.model()).host();
    Findings findings = Findings.of(result.model(), host);
    int width = input.attributes().size();
    IntStream columns =
        width <= MOST_COLUMNS
            ? IntStream.range(0, width)
            : IntStream.of(findings.columnsByContrast()).limit(MOST_COLUMNS);
    List<Integer> shown = columns.boxed().toList();
    List<Cut> cuts = Cuts.of(input.dataset(), result, findings, host);
    return new Outcome(
        input, result, host, cuts, shown, OpeningAxes.of(input, result, shown), command);
  }

  Cut reported() {
    return cuts.stream().filter(Cut::isReported).findFirst().orElseThrow();
  }

  Model model() {
    return result.model();
  }

  List<String> notes() {
    return input.notes(model());
  }

  Report report() {
    return Report.of(result, input.dataset())
        .withSource(input.instances().relationName())
        .withHost(host)
        .withNotes(notes())
        .withCommand(command);
  }

  /** The adjusted Rand index against an attribute's values, over the instances that have one. */
  OptionalDouble agreement(Cut cut, int attribute) {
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
    int[] clusters = Arrays.stream(rows).map(cut.labels()).toArray();
    return OptionalDouble.of(Report.adjustedRandIndex(classes, clusters));
  }
}
