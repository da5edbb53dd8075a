package org.gerve.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.support.Algebra;
import org.gerve.internal.table.Row;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.Term;
import org.gerve.internal.view.Features;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.View;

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
    boolean known = point.length == 0 || !Arrays.stream(point).allMatch(Double::isNaN);
    return known && frame().reaches(point)
        ? partition.probabilities(point)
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
    double[] point = new double[view.dimension()];
    double logFactor = view.observe(row, new Features.Entries(), point);
    return Arrays.stream(density.logTerms(row, point)).map(log -> log + logFactor).toArray();
  }
}
