package org.gerve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.internal.fit.Annealed;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.search.Cluster;
import org.gerve.internal.search.Clustering;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.search.Search;
import org.gerve.internal.search.TreeSearch;
import org.gerve.internal.tree.Levels;
import org.gerve.internal.tree.Partition;
import org.gerve.internal.tree.Term;
import org.gerve.internal.trust.Bootstrap;
import org.gerve.internal.trust.Cloud;
import org.gerve.internal.view.Frame;
import org.gerve.internal.view.Reduction;
import org.gerve.internal.view.Rows;
import org.gerve.internal.view.Units;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.gerve.result.Run;
import org.gerve.result.Trace;
import org.gerve.result.Uncertainty;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/** Puts the stages' findings together as a result in the user's units. */
final class Assembly {
  /** A covariance needs this many matches beyond the dimension, and an interval one more in all. */
  private static final int SPARE_MATCHES = 3;

  private final Rows rows;
  private final Dataset data;
  private final Frame frame;
  private final Settings settings;
  private final String kernel;
  private final double totalWeight;

  Assembly(Rows rows, Settings settings, String kernel) {
    this.rows = rows;
    this.data = rows.data();
    this.frame = rows.frame();
    this.settings = settings;
    this.kernel = kernel;
    double total = 0;
    for (int row = 0; row < data.rows(); row++) {
      total += data.weight(row);
    }
    totalWeight = total;
  }

  Result of(Search search, Clustering clustering, Bootstrap bootstrap) {
    List<Mode> modes = new ArrayList<>();
    for (int c = 0; c < clustering.clusters().size(); c++) {
      modes.add(mode(c, search, clustering, bootstrap));
    }
    Annealed annealed = search.fitted().annealed();
    Annealed.Snapshot last = annealed.last();
    boolean converged = clustering.clusters().stream().allMatch(c -> c.peak().converged());
    double floor = Math.sqrt(search.fitted().prepared().plan().family().floor());
    int[] labels = clustering.labels().clusters();
    Run run =
        new Run(
            kernel,
            new Run.Coverage(
                data.rows(),
                (int) Arrays.stream(labels).filter(c -> c == Partition.NONE).count(),
                clustering.logLikelihood()),
            new Run.Annealing(
                annealed.mixture().size(),
                last.step(),
                converged,
                density(last.logTemperature()),
                last.objective()),
            IntStream.range(0, frame.width()).mapToDouble(j -> floor * frame.scale(j)).toArray(),
            bootstrap.replicates(),
            bootstrap.counts(),
            notes(search, clustering));
    Levels levels = search instanceof TreeSearch tree ? levels(tree, clustering, bootstrap) : null;
    Model model = new Model(settings, data.columns(), modes, run, clustering.predictor(), levels);
    return new Result(model, labels, clustering.labels().probabilities(), trace(search));
  }

  private static Levels levels(TreeSearch search, Clustering clustering, Bootstrap bootstrap) {
    return new Levels(
        search.fittedTree().tree(),
        bootstrap.recoveries(),
        clustering.clusters().stream().map(cluster -> search.nodes()[cluster.source()]).toList(),
        clustering.clusters().stream().mapToDouble(Cluster::size).sum());
  }

  private Mode mode(int c, Search search, Clustering clustering, Bootstrap bootstrap) {
    Cluster cluster = clustering.clusters().get(c);
    double[] place = cluster.place();
    Reduction reduction = search.reduction();
    double[] location = frame.toRow(place);
    Units units = new Units(frame, place);
    double count =
        search.count(cluster.source()).map(w -> w * rows.weightUnit()).orElse(cluster.size());
    return new Mode(
        c,
        location,
        cluster.peak().logSum()
            + reduction.logResidualPeak()
            - Math.log(clustering.labels().weight())
            - frame.logVolume(),
        units.perLength(reduction.liftCurvature(cluster.peak().curvature())),
        new Mode.Members(
            cluster.size(),
            cluster.size() / totalWeight,
            count,
            units.inColumns(cluster.moments().covariance())),
        bootstrap.replicates() == 0
            ? null
            : uncertainty(location, units, bootstrap.clouds().get(c), bootstrap.replicates()));
  }

  private Uncertainty uncertainty(double[] location, Units units, Cloud cloud, int replicates) {
    int matches = cloud.matches();
    double level = settings.get(Settings.CONFIDENCE);
    List<Uncertainty.Interval> intervals = new ArrayList<>();
    @Nullable Ellipsoid ellipsoid = null;
    if (matches > SPARE_MATCHES) {
      double t = new TDistribution(matches - 1).inverseCumulativeProbability((1 + level) / 2);
      double[][] covariance = units.inColumns(cloud.covariance());
      for (int j = 0; j < location.length; j++) {
        double half = t * Math.sqrt(covariance[j][j]);
        intervals.add(new Uncertainty.Interval(location[j] - half, location[j] + half));
      }
    }
    if (matches >= frame.dimension() + SPARE_MATCHES) {
      double[][] covariance = units.inLengths(cloud.covariance());
      ellipsoid = new Ellipsoid(location, covariance, matches, level, frame.projection() != null);
    }
    return new Uncertainty(replicates, matches, intervals, ellipsoid);
  }

  private List<String> notes(Search search, Clustering clustering) {
    List<String> notes = new ArrayList<>(rows.notes());
    int unplaced = data.rows() - clustering.labels().placed();
    if (unplaced > 0) {
      String why =
          frame.projection() == null
              ? "no usable value, or one too far from the rest to compute with"
              : "a missing coordinate, or over 2,000 km from the rest";
      notes.add("Rows left unclustered (%s): %s.".formatted(why, unplaced));
    }
    if (clustering.strays() > 0) {
      notes.add(
          "Far outliers: %s. They are labelled, but shape no mode or spread. If they stand for missing values, mark them as missing."
              .formatted(clustering.strays()));
    }
    int found = clustering.clusters().size();
    if (settings.find(Settings.CLUSTERS).orElse(found) > found) {
      notes.add(
          "Only %s of the clusters asked for won any row. The data has no more to tell apart."
              .formatted(found));
    }
    notes.addAll(search.notes());
    return notes;
  }

  private Trace trace(Search search) {
    List<Annealed.Snapshot> history = search.fitted().annealed().history();
    List<Trace.Step> steps =
        history.stream()
            .map(s -> new Trace.Step(s.step(), density(s.logTemperature()), s.objective()))
            .toList();
    List<double[][]> paths =
        IntStream.range(0, history.get(0).means().size())
            .mapToObj(
                k ->
                    history.stream()
                        .map(s -> frame.toRow(search.reduction().lift(s.means().get(k))))
                        .toArray(double[][]::new))
            .toList();
    List<Trace.ElbowPoint> elbow =
        search.elbow().stream()
            .map(e -> new Trace.ElbowPoint(density(e.logTemperature()), e.components(), e.modes()))
            .toList();
    return new Trace(steps, paths, elbow);
  }

  private static double density(double log) {
    return Math.min(Double.MAX_VALUE, Math.exp(log));
  }

  /** With no column varying there is nothing to fit: the one place is the one mode. */
  Result ofOnePoint() {
    int width = frame.width();
    var members = new Mode.Members(totalWeight, 1, totalWeight, new double[width][width]);
    Mode mode = new Mode(0, frame.toRow(new double[0]), 0, new double[width][width], members, null);
    Run run =
        new Run(
            kernel,
            new Run.Coverage(data.rows(), 0, 0),
            new Run.Annealing(1, 0, true, 0, 0),
            new double[width],
            0,
            new TreeMap<>(),
            List.of("No column varies, so all rows form one cluster."));
    List<Term> terms = List.of(new Term(0, 1, Gaussian.isotropic(new double[0], 1)));
    Partition partition = Partition.flat(terms, OptionalDouble.empty());
    Predictor predictor = new Predictor(frame, Reduction.NONE, partition, terms);
    float[] certain = new float[data.rows()];
    Arrays.fill(certain, 1);
    return new Result(
        new Model(settings, data.columns(), List.of(mode), run, predictor, null),
        new int[data.rows()],
        certain,
        new Trace(List.of(), List.of(), List.of()));
  }
}
