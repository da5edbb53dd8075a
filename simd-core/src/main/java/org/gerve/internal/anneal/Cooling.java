package org.gerve.internal.anneal;

import org.gerve.input.Schedule;
import org.gerve.input.Settings;
import org.gerve.input.StepSchedule;

/**
 * The temperature and the step size at each step, counted from 1. Temperatures are densities, so
 * they are kept as logarithms.
 */
public record Cooling(
    Settings settings, Schedule schedule, int steps, double logStart, double logStop) {

  /** The log temperature, which is negative infinity without entropy. */
  public double logTemperature(int t) {
    return switch (schedule) {
      case NONE -> Double.NEGATIVE_INFINITY;
      case CONSTANT -> logStop;
      case POWER -> decayed(t);
      case STAGEWISE -> {
        int length = (steps - 1) / settings.get(Settings.TEMPERATURE_STAGES) + 1;
        yield decayed((t - 1) / length * length + 1);
      }
    };
  }

  private double decayed(int t) {
    return logAdd(logStart - settings.get(Settings.TEMPERATURE_POWER) * Math.log(t), logStop);
  }

  double logStepSize(int t) {
    double clock = -Math.log(t);
    if (settings.get(Settings.STEP_SCHEDULE) == StepSchedule.TIED) {
      double logTemperature = logTemperature(t);
      boolean cools = schedule == Schedule.POWER || schedule == Schedule.STAGEWISE;
      clock = cools ? logStart - logTemperature : 0;
    }
    return Math.log(settings.get(Settings.STEP_SIZE)) + settings.get(Settings.STEP_POWER) * clock;
  }

  /** log(e^a + e^b). */
  static double logAdd(double a, double b) {
    double top = Math.max(a, b);
    return Double.isInfinite(top) ? top : top + Math.log1p(Math.exp(Math.min(a, b) - top));
  }
}
