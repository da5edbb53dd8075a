package org.gerve.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gerve.input.Covariance;
import org.gerve.input.Settings;
import org.gerve.input.StepRule;
import org.gerve.input.Weights;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Moments;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Points;
import org.hipparchus.util.MathArrays;

/**
 * Natural-gradient ascent on L = mean q(x) + ω·H(q) while ω falls: Algorithm 1 of Le Minh et al.
 * (2026). This one loop serves every variant; the {@link Plan} supplies the parts.
 */
public final class Annealer {
  /** Under the normalised step, entropy below this share of a component's density moves nothing. */
  private static final double LOG_NEGLIGIBLE_HEAT = Math.log(1e-2);

  private static final int CALM_CHECKS = 3;

  /** Steps are recorded ever more sparsely, each this factor after the last. */
  private static final double RECORD_SPACING = 1.03;

  private final Plan plan;
  private final Settings settings;
  private final boolean normalised;
  private final boolean learnsWeights;
  private final Batches batches;
  private final Draws draws;
  private final EntropyTerm[] entropies;
  private final double[] logDensities;
  private final boolean[] calm;
  private final boolean[] resting;
  private Mixture mixture;

  private Annealer(Points points, Mixture start, Plan plan) {
    this.plan = plan;
    settings = plan.settings();
    normalised = settings.get(Settings.STEP) == StepRule.NORMALISED;
    learnsWeights = settings.get(Settings.WEIGHTS) == Weights.LEARNED;
    batches = new Batches(points, settings.get(Settings.BATCH));
    draws = new Draws(settings.get(Settings.DRAWS), points.dimension());
    entropies = new EntropyTerm[start.size()];
    Arrays.setAll(entropies, k -> new EntropyTerm(draws, plan.domain(), points.dimension()));
    logDensities = new double[start.size()];
    calm = new boolean[start.size()];
    resting = new boolean[start.size()];
    mixture = start;
  }

  public static Annealed run(Points points, Mixture start, Plan plan, Seed seed, Workers workers) {
    return new Annealer(points, start, plan).run(seed.random(), workers);
  }

  /** Roughly the multiply-adds of a run. */
  public static double work(Settings settings, int points, int d, int components, int steps) {
    int batch = settings.get(Settings.BATCH);
    double perPoint = 40 + (settings.get(Settings.COVARIANCE) == Covariance.FULL ? d + 3 : 4) * d;
    double draws = 0.5 * settings.get(Settings.DRAWS) * components;
    return perPoint * ((batch == 0 ? points : batch) + draws) * components * steps;
  }

  private Annealed run(SplittableRandom random, Workers workers) {
    List<Annealed.Snapshot> history = new ArrayList<>();
    int steps = plan.cooling().steps();
    int burnIn = settings.get(Settings.BURN_IN);
    int every = settings.get(Settings.STOP_EVERY);
    int calmChecks = 0;
    double nextRecord = 1;
    for (int t = 1; t <= steps && calmChecks < CALM_CHECKS; t++) {
      Mixture before = mixture;
      double logTemperature = plan.cooling().logTemperature(t);
      boolean checking = plan.tolerance() > 0 && t > burnIn && t % every == 0;
      step(t, logTemperature, checking, random, workers);
      if (checking) {
        calmChecks = IntStream.range(0, calm.length).allMatch(k -> calm[k]) ? calmChecks + 1 : 0;
      }
      if (t >= nextRecord || t == steps || calmChecks == CALM_CHECKS) {
        history.add(snapshot(t, logTemperature, before));
        nextRecord = Math.min(t * RECORD_SPACING, t + steps / 100.0);
        workers.report("Annealing", t, steps);
      }
    }
    List<Double> heights = Arrays.stream(logDensities).boxed().toList();
    return new Annealed(mixture, heights, calmChecks == CALM_CHECKS, history);
  }

  private void step(
      int t, double logTemperature, boolean checking, SplittableRandom random, Workers workers) {
    Points batch = batches.next(random);
    if (logTemperature > Double.NEGATIVE_INFINITY) {
      draws.refresh(random);
    }
    double logSize = plan.cooling().logStepSize(t);
    boolean frozen = t <= settings.get(Settings.BURN_IN);
    List<Gaussian> moved =
        workers.map(
            mixture.size(),
            (worker, k) -> {
              Gaussian old = mixture.component(k);
              if (resting[k]) {
                return old;
              }
              Gradient gradient = gradient(batch, k, logTemperature, worker);
              double logRate = logSize - normaliser(gradient.logDensity(), logTemperature);
              Moments step = gradient.scaled(logRate, logTemperature);
              Gaussian next = plan.family().step(old, step, frozen);
              logDensities[k] = gradient.logDensity();
              if (checking) {
                calm[k] = hasSettled(old, next);
                // With nothing random left and nothing coupling it to the rest, it stays put.
                resting[k] = calm[k] && gradient.entropy() == null && !batches.isRandom();
              }
              return next;
            });
    mixture = new Mixture(moved, nextLogits(logSize, logTemperature));
  }

  private Gradient gradient(Points batch, int k, double logTemperature, Workers worker) {
    boolean full = plan.family().needsFullMoments();
    DataTerm data = DataTerm.of(batch, mixture.component(k), full, worker);
    double logDensity = data.logSum() - batches.logWeight();
    boolean mayIgnore = normalised && !learnsWeights;
    boolean cold =
        logTemperature == Double.NEGATIVE_INFINITY
            || (mayIgnore && logTemperature < logDensity + LOG_NEGLIGIBLE_HEAT);
    Moments entropy = cold ? null : entropies[k].estimate(mixture, k, full, worker.kernel());
    return new Gradient(logDensity, data, entropy);
  }

  /** Dividing by f + ω keeps the stationary points, and makes a step of 1 a mean-shift step. */
  private double normaliser(double logDensity, double logTemperature) {
    return normalised ? Cooling.logAdd(logDensity, logTemperature) : 0;
  }

  /** v_k ← v_k + ρ·(∂L/∂π_k - ∂L/∂π_K), relative to the last component. */
  private double[] nextLogits(double logSize, double logTemperature) {
    double[] logits = new double[mixture.size()];
    Arrays.setAll(logits, mixture::logWeight);
    if (!learnsWeights) {
      return logits;
    }
    double densest = Arrays.stream(logDensities).max().orElseThrow();
    double logRate = logSize - normaliser(densest, logTemperature);
    for (int k = 0; k < logits.length; k++) {
      logits[k] +=
          Gradient.step(logRate, logDensities[k])
              - Gradient.step(logRate, logTemperature) * entropies[k].meanIntegrand();
    }
    double reference = logits[logits.length - 1];
    double bound = settings.get(Settings.LOGIT_MAX);
    Arrays.setAll(logits, k -> Math.max(-bound, Math.min(bound, logits[k] - reference)));
    return logits;
  }

  private boolean hasSettled(Gaussian old, Gaussian next) {
    return MathArrays.distance(old.mean(), next.mean()) < plan.tolerance()
        && Family.precisionChange(old, next) <= settings.get(Settings.STOP_PRECISION);
  }

  private Annealed.Snapshot snapshot(int t, double logTemperature, Mixture q) {
    double objective = 0;
    List<double[]> means = new ArrayList<>();
    for (int k = 0; k < q.size(); k++) {
      objective +=
          Gradient.step(q.logWeight(k), logDensities[k])
              - Gradient.step(q.logWeight(k), logTemperature) * entropies[k].meanLogDensity();
      means.add(q.component(k).mean());
    }
    return new Annealed.Snapshot(t, logTemperature, objective, means);
  }
}
