package elki.clustering.gerve;

import elki.logging.Logging;
import elki.logging.statistics.DoubleStatistic;
import elki.logging.statistics.LongStatistic;
import elki.logging.statistics.StringStatistic;
import org.gerve.result.Model;
import org.gerve.result.Run;

/** A model's figures, as ELKI logs them under {@code -time}. */
final class Statistics {
  private Statistics() {}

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
