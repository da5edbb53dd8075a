package org.gerve.weka.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.gerve.result.Model;
import org.gerve.result.Uncertainty;
import weka.core.Utils;

/** The additional measures that the Experimenter records. */
public enum Measure {
  EFFECTIVE_CLUSTERS("measureEffectiveClusters"),
  MEAN_STABILITY("measureMeanStability"),
  MIN_STABILITY("measureMinStability");

  private final String key;

  Measure(String key) {
    this.key = key;
  }

  /** The measure that Weka knows by this name, in any case. */
  public static Measure named(String name) {
    return Arrays.stream(values())
        .filter(measure -> measure.key.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " is not a measure of GERVE."));
  }

  public String key() {
    return key;
  }

  /** The value for a model; a stability is Weka's missing value if no bootstrap ran. */
  public double of(Model model) {
    return switch (this) {
      case EFFECTIVE_CLUSTERS -> model.modes().size();
      case MEAN_STABILITY -> stability(model, DoubleSummaryStatistics::getAverage);
      case MIN_STABILITY -> stability(model, DoubleSummaryStatistics::getMin);
    };
  }

  private static double stability(Model model, ToDoubleFunction<DoubleSummaryStatistics> figure) {
    DoubleSummaryStatistics scores =
        model.modes().stream()
            .flatMap(mode -> mode.uncertainty().stream())
            .mapToDouble(Uncertainty::stability)
            .summaryStatistics();
    return scores.getCount() == 0 ? Utils.missingValue() : figure.applyAsDouble(scores);
  }
}
