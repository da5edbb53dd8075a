package elki.clustering.gerve;

import elki.logging.Logging;
import elki.logging.statistics.DoubleStatistic;
import elki.logging.statistics.LongStatistic;
import elki.logging.statistics.StringStatistic;
import elki.result.EvaluationResult;
import elki.result.EvaluationResult.MeasurementGroup;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Run;
import org.gerve.result.Uncertainty;

/** A model's figures, in the forms that ELKI prints and draws. */
final class Measures {
  static final String NAME = "GERVE evaluation";

  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private Measures() {}

  static void attach(ModalClustering clustering, Model model) {
    EvaluationResult evaluation = EvaluationResult.findOrCreate(clustering, NAME);
    Run run = model.run();
    int most = Math.max(run.components(), model.modes().size());
    evaluation
        .findOrCreateGroup("GERVE")
        .addMeasure("Effective clusters", model.modes().size(), 0, most, false)
        .addMeasure("Components", run.components(), 0, most, false)
        .addMeasure("Unclustered rows", run.unclustered(), 0, run.rows(), true)
        .addMeasure("Log likelihood", run.logLikelihood(), -UNBOUNDED, UNBOUNDED, false)
        .addMeasure("Converged", run.converged() ? 1 : 0, 0, 1, false);
    for (Mode mode : model.modes()) {
      String name = ModalClustering.name(model, mode);
      mode.uncertainty().ifPresent(sure -> add(evaluation.findOrCreateGroup(name), sure));
    }
  }

  private static void add(MeasurementGroup group, Uncertainty uncertainty) {
    group.addMeasure("Stability", uncertainty.stability(), 0, 1, false);
    uncertainty.ellipsoid().ifPresent(region -> add(group, region));
  }

  private static void add(MeasurementGroup group, Ellipsoid region) {
    double[] axes = region.semiAxes();
    group.addMeasure("Semi-major axis", axes[0], 0, UNBOUNDED, true);
    if (axes.length > 1) {
      group.addMeasure("Semi-minor axis", axes[axes.length - 1], 0, UNBOUNDED, true);
    }
    if (axes.length == 2) {
      group.addMeasure("Angle", region.angle(), -UNBOUNDED, UNBOUNDED, false);
    }
  }

  static void log(Logging log, Model model) {
    String key = GERVE.class.getName() + ".";
    Run run = model.run();
    log.statistics(new StringStatistic(key + "kernel", run.kernel()));
    log.statistics(new LongStatistic(key + "clusters", model.modes().size()));
    log.statistics(new LongStatistic(key + "components", run.components()));
    log.statistics(new LongStatistic(key + "iterations", run.steps()));
    log.statistics(new LongStatistic(key + "replicates", run.replicates()));
    log.statistics(new DoubleStatistic(key + "objective", run.objective()));
    log.statistics(new DoubleStatistic(key + "temperature", run.temperature()));
    log.statistics(new DoubleStatistic(key + "loglikelihood", run.logLikelihood()));
  }
}
