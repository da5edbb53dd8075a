package org.gerve.internal.search;

import static org.gerve.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gerve.input.KernelChoice;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.kernel.Kernels;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.mixture.Marginal;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.mixture.TileLabeller;
import org.gerve.internal.table.Row;
import org.gerve.internal.transform.Features;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.View;

/**
 * Labels and densities of single rows. Missing coordinates are integrated out or, under a
 * reduction, take their expected values.
 */
public record Predictor(View view, Partition partition, Density density) {
  public Frame frame() {
    return view.frame();
  }

  public double[] probabilities(double[] cells) {
    double[] point = new double[view.dimension()];
    view.observe(new Row(cells), new Features.Entries(), point);
    return probabilitiesAt(point, new Marginal(point));
  }

  /** Sets each row's most probable cluster, and its probability. Complete rows go by the tile. */
  public void label(int count, IntFunction<Row> rows, int[] clusters, float[] probabilities) {
    TileLabeller labeller =
        new TileLabeller(partition, Kernels.choose(KernelChoice.SCALAR, 0).create());
    Features.Entries entries = new Features.Entries();
    double[] point = new double[view.dimension()];
    double[][] tile = new double[point.length][TILE];
    int[] tiled = new int[TILE];
    Marginal.Cache marginals = new Marginal.Cache();
    for (int row = 0; row < count; ) {
      int size = 0;
      for (; row < count && size < TILE; row++) {
        view.observe(rows.apply(row), entries, point);
        boolean complete = point.length > 0 && !partition.terms().isEmpty();
        for (int a = 0; a < point.length; a++) {
          complete &= !Double.isNaN(point[a]);
        }
        if (complete && frame().reaches(point)) {
          for (int a = 0; a < point.length; a++) {
            tile[a][size] = point[a];
          }
          tiled[size++] = row;
        } else {
          double[] shares = probabilitiesAt(point, marginals.of(point));
          clusters[row] = Partition.mostProbable(shares);
          probabilities[row] = clusters[row] == Partition.NONE ? 0 : (float) shares[clusters[row]];
        }
      }
      if (size > 0) {
        labeller.label(Kernel.padded(size), tile);
      }
      for (int i = 0; i < size; i++) {
        int cluster = labeller.cluster(i);
        clusters[tiled[i]] = cluster;
        probabilities[tiled[i]] = cluster == Partition.NONE ? 0 : (float) labeller.probability(i);
      }
    }
  }

  private double[] probabilitiesAt(double[] point, Marginal known) {
    return (point.length == 0 || known.dimension() > 0) && frame().reaches(point)
        ? partition.probabilities(known)
        : new double[partition.size()];
  }

  public double logDensity(double[] cells) {
    return Algebra.logSumExp(logTerms(cells));
  }

  public double[] logDensityPerCluster(double[] cells) {
    double[] terms = logTerms(cells);
    List<Term> all = density.terms();
    double[] logs = new double[partition.size()];
    for (int c = 0; c < logs.length; c++) {
      int cluster = c;
      int[] own =
          IntStream.range(0, terms.length).filter(t -> all.get(t).owner() == cluster).toArray();
      double weight = IntStream.of(own).mapToDouble(t -> all.get(t).weight()).sum();
      logs[c] = Algebra.logSumExp(Algebra.at(terms, own)) - Math.log(weight);
    }
    return logs;
  }

  private double[] logTerms(double[] cells) {
    Row row = new Row(cells);
    double[] point = new double[density.view().dimension()];
    double logFactor = density.view().observe(row, new Features.Entries(), point);
    return Arrays.stream(density.logTerms(row, point)).map(log -> log + logFactor).toArray();
  }
}
