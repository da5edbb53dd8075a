package elki.clustering.gerve;

import elki.result.EvaluationResult;
import elki.result.Metadata;
import elki.result.ResultHandler;
import elki.result.ResultUtil;
import elki.utilities.Alias;
import elki.utilities.documentation.Description;
import elki.utilities.documentation.Title;
import java.util.Locale;

/** Prints GERVE's summary and ELKI's evaluations, where ELKI's own writer prints every row. */
@Title("GERVE summary")
@Description("Prints the mode table and the evaluation, without the rows.")
@Alias("SummaryWriter")
public final class SummaryWriter implements ResultHandler {
  /** Prints to standard output. */
  public SummaryWriter() {}

  @Override
  public void processNewResult(Object result) {
    StringBuilder text = new StringBuilder();
    for (TextResult part : ResultUtil.<TextResult>filterResults(result, TextResult.class)) {
      text.append(part.text()).append("\n\n");
    }
    for (EvaluationResult evaluation :
        ResultUtil.<EvaluationResult>filterResults(result, EvaluationResult.class)) {
      String name = Metadata.of(evaluation).getLongName();
      if (!name.startsWith(Evaluation.NAME)) {
        append(text.append(name).append('\n'), evaluation);
      }
    }
    text.toString().stripTrailing().lines().forEach(System.out::println);
  }

  private static void append(StringBuilder text, EvaluationResult evaluation) {
    for (EvaluationResult.MeasurementGroup group : evaluation) {
      for (EvaluationResult.Measurement measure : group) {
        double value = measure.getVal();
        String figure =
            Double.isNaN(value) ? "undefined" : String.format(Locale.ROOT, "%.4f", value);
        text.append(
            String.format(
                Locale.ROOT, "  %-32s %9s\n", group.getName() + " " + measure.getName(), figure));
      }
    }
    text.append('\n');
  }
}
