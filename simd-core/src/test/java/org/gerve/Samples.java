package org.gerve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.report.Report;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.hipparchus.util.MathArrays;

/** Seeded rows with known classes. */
public final class Samples {
  public static final Settings QUICK = Settings.defaults().with(Settings.BOOTSTRAP, 0);

  private static final double COS = Math.cos(Math.PI / 6);

  private final Random random;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> classes = new ArrayList<>();
  private int next;

  public Samples(long seed) {
    random = new Random(seed);
  }

  public static double[][] corners() {
    return new double[][] {{0, 1}, {COS, -0.5}, {-COS, -0.5}};
  }

  /** The paper's three equal Gaussians. */
  public static Samples triangle(int size, double variance, long seed) {
    Samples samples = new Samples(seed);
    for (double[] corner : corners()) {
      samples.blob(size / 3, Math.sqrt(variance), corner);
    }
    return samples;
  }

  /** Three clusters of 100 rows that nothing could confuse. */
  public static Samples three() {
    return new Samples(3).blob(100, 1, 0, 0).blob(100, 1, 12, 0).blob(100, 1, 0, 12);
  }

  public Samples blob(int size, double deviation, double... center) {
    return shape(
        size, r -> Arrays.stream(center).map(c -> c + deviation * r.nextGaussian()).toArray());
  }

  public Samples shape(int size, Function<Random, double[]> draw) {
    for (int i = 0; i < size; i++) {
      rows.add(draw.apply(random));
      classes.add(next);
    }
    next++;
    return this;
  }

  /** The rows themselves, so that a test can spoil some. */
  public double[][] rows() {
    return rows.toArray(double[][]::new);
  }

  public int[] classes() {
    return classes.stream().mapToInt(Integer::intValue).toArray();
  }

  public Dataset data() {
    return Dataset.of(rows());
  }

  /** The adjusted Rand index of a result's first rows against the classes. */
  public double ari(Result result) {
    int[] truth = classes();
    return Report.adjustedRandIndex(truth, Arrays.copyOf(result.clusters(), truth.length));
  }

  public static Mode nearest(Result result, double... place) {
    return result.model().modes().stream()
        .min(Comparator.comparingDouble(m -> MathArrays.distance(m.location(), place)))
        .orElseThrow();
  }

  /** The distance from a place to the nearest mode. */
  public static double miss(Result result, double... place) {
    return MathArrays.distance(nearest(result, place).location(), place);
  }

  /** Settings from words such as {@code "k=7 refine=off"}, with no bootstrap unless named. */
  public static Settings settings(String words) {
    Settings settings = QUICK;
    for (String word : words.strip().split("\\s+", -1)) {
      int at = word.indexOf('=');
      settings = settings.with(word.substring(0, at), word.substring(at + 1));
    }
    return settings;
  }
}
