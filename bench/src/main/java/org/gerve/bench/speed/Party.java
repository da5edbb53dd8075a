package org.gerve.bench.speed;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gerve.Gerve;
import org.gerve.bench.data.Families;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.peers.Elki;
import org.gerve.bench.peers.Weka;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.result.Result;

/**
 * A clusterer to be timed.
 *
 * @param detail GERVE's changed settings, or the class of an ELKI k-means
 */
record Party(Kind kind, String detail) {
  static final int COLUMNS = 16;
  static final int CLUSTERS = 10;
  static final Party ELKI_EM = new Party(Kind.ELKI_EM, "diagonal");
  static final Party WEKA_EM = new Party(Kind.WEKA_EM, "diagonal");

  enum Kind {
    GERVE,
    ELKI_KMEANS,
    ELKI_EM,
    WEKA_EM
  }

  /** A finished run, whose labels are read out when the clock has stopped. */
  record Fit(Supplier<int[]> labels, boolean vector) {}

  /** The data of every timed fit. */
  static Problem problem(int rows) {
    return Families.blobs(rows, COLUMNS, CLUSTERS, 1);
  }

  static Party gerve(String changes, int threads) {
    return new Party(Kind.GERVE, (changes + " threads=" + threads).strip());
  }

  /** Loads the rows as the clusterer's host would, and returns what fits them from a seed. */
  IntFunction<Fit> prepare(double[][] rows) {
    return switch (kind) {
      case GERVE -> {
        Dataset data = Dataset.of(rows);
        Settings settings = Fits.with(Settings.defaults(), detail);
        yield seed -> {
          Result result = Gerve.fit(data, settings.with(Settings.SEED, seed));
          return new Fit(result::clusters, result.model().run().kernel().startsWith("vector"));
        };
      }
      case ELKI_KMEANS, ELKI_EM -> {
        Elki elki = new Elki(rows);
        yield seed ->
            new Fit(
                elki.run(
                    kind == Kind.ELKI_EM
                        ? Elki.emArguments(CLUSTERS, seed)
                        : Elki.kMeansArguments(detail, CLUSTERS, seed)),
                false);
      }
      case WEKA_EM -> {
        Weka weka = new Weka(rows);
        yield seed -> new Fit(weka.em(CLUSTERS, seed), false);
      }
    };
  }

  /** How many rows to warm up on. GERVE picks its kernel by the size, so it needs a large one. */
  int warmUpRows(int rows) {
    return switch (kind) {
      case GERVE -> Math.min(rows, 1_000_000);
      case ELKI_KMEANS -> Math.min(rows, 50_000);
      case ELKI_EM, WEKA_EM -> Math.min(rows, 2000);
    };
  }

  @Override
  public String toString() {
    return switch (kind) {
      case GERVE -> "GERVE, " + detail;
      case ELKI_KMEANS -> "ELKI " + detail;
      case ELKI_EM -> "ELKI EM, " + detail;
      case WEKA_EM -> "Weka EM, " + detail;
    };
  }
}
