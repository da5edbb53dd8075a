package org.gerve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.internal.anneal.Annealed;
import org.gerve.internal.hotspots.Finding;
import org.gerve.internal.kernel.Gaussian;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Partition;
import org.gerve.internal.mixture.Term;
import org.gerve.internal.modes.Estimate;
import org.gerve.internal.modes.Portrait;
import org.gerve.internal.modes.Units;
import org.gerve.internal.search.Cluster;
import org.gerve.internal.search.Clustering;
import org.gerve.internal.search.Density;
import org.gerve.internal.search.Outcome;
import org.gerve.internal.search.Predictor;
import org.gerve.internal.search.Refits;
import org.gerve.internal.table.Counts;
import org.gerve.internal.table.Geocoded;
import org.gerve.internal.table.Row;
import org.gerve.internal.table.Tally;
import org.gerve.internal.transform.Features;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.View;
import org.gerve.result.Excess;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.gerve.result.Run;
import org.gerve.result.Trace;
import org.gerve.result.Uncertainty;

/** Puts the stages' findings together as a result in the user's units. */
final class Assembly {
  private final Dataset data;
  private final List<String> placeNotes;
  private final IntUnaryOperator copyOf;
  private final Rows rows;
  private final View view;
  private final Settings settings;
  private final String kernel;
  private final double totalWeight;

  /**
   * An assembly for the user's data.
   *
   * @param copyOf gives for each of its rows the one among {@code rows} that stands for it
   */
  Assembly(Geocoded places, IntUnaryOperator copyOf, Rows rows, Settings settings, String kernel) {
    data = places.data();
    placeNotes = places.notes();
    this.copyOf = copyOf;
    this.rows = rows;
    this.view = rows.view();
    this.settings = settings;
    this.kernel = kernel;
    totalWeight = IntStream.range(0, data.rows()).mapToDouble(data::weight).sum();
  }

  Result of(Outcome outcome, Workers workers) {
    Clustering clustering = outcome.clustering();
    List<Mode> modes = new ArrayList<>();
    for (int c = 0; c < clustering.clusters().size(); c++) {
      modes.add(mode(c, clustering, outcome.refits()));
    }
    double[][] points = new double[modes.size()][];
    for (int c = 0; c < points.length; c++) {
      points[c] = point(modes.get(c), clustering.clusters().get(c));
    }
    List<List<Integer>> typical =
        new TypicalRows(rows, copyOf, clustering, points).among(data.rows(), workers);
    for (int c = 0; c < modes.size(); c++) {
      modes.set(c, modes.get(c).withTypicalRows(typical.get(c)));
    }
    Annealed annealed = outcome.annealing().annealed();
    Annealed.Snapshot last = annealed.last();
    boolean converged = clustering.clusters().stream().allMatch(c -> c.peak().converged());
    double floor = Math.sqrt(outcome.annealing().prepared().plan().family().floor());
    int[] labels = clustering.labels().clusters();
    float[] probabilities = clustering.labels().probabilities();
    if (labels.length > data.rows()) {
      labels =
          IntStream.range(0, data.rows())
              .map(copyOf)
              .map(i -> clustering.labels().clusters()[i])
              .toArray();
      probabilities = new float[labels.length];
      for (int row = 0; row < labels.length; row++) {
        probabilities[row] = clustering.labels().probabilities()[copyOf.applyAsInt(row)];
      }
    }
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
                temperature(outcome, last.logTemperature()),
                last.objective()),
            bandwidths(floor),
            outcome.refits().replicates(),
            outcome.refits().counts(),
            new Run.Remarks(rows.viewpoint().account(), notes(outcome)));

    Model model =
        new Model(settings, data.columns(), modes, run, clustering.predictor(), outcome.levels());
    return new Result(model, labels, probabilities, trace(outcome), List.of(points));
  }

  /** A mode on the searched axes. */
  private double[] point(Mode mode, Cluster cluster) {
    double[] point = new double[view.dimension()];
    view.observe(new Row(mode.location()), new Features.Entries(), point);
    if (view.subspace() != null) {
      // A row of typical words is more extreme than real ones, so its point is not the mode.
      Estimate estimate = cluster.estimate();
      double[] place = estimate == null ? cluster.peak().location() : estimate.location();
      int cycles = view.frame().cycles();
      System.arraycopy(place, cycles, point, cycles, place.length - cycles);
    }
    return point;
  }

  /** A length on the searched axes in each column's unit, at its median. */
  private double[] bandwidths(double length) {
    Frame frame = view.frame();
    double[] bandwidths = new double[frame.width()];
    for (int a = 0; a < frame.dimension(); a++) {
      int j = frame.column(a);
      bandwidths[j] = length * frame.scale(j) / view.features().slope(a, 0);
    }
    return bandwidths;
  }

  private Mode mode(int c, Clustering clustering, Refits refits) {
    Cluster cluster = clustering.clusters().get(c);
    Portrait portrait = cluster.portrait();
    Units units = new Units(view, portrait.place());
    double unit = rows.table().survey().heaviest();
    Optional<Finding> finding = Optional.ofNullable(cluster.finding());
    double count = finding.map(own -> own.count() * unit).orElse(cluster.size());
    Excess excess =
        finding
            .map(f -> new Excess(f.expected() * unit, f.ratio(), f.pValue(), f.significant()))
            .orElse(null);
    return new Mode(
        c,
        units.location(cluster.tally()),
        units.logHeight(cluster.peak().logSum() - Math.log(clustering.labels().weight())),
        new Mode.Members(cluster.size(), cluster.size() / totalWeight, count, excess),
        units.shape(
            portrait, cluster.tally(), cluster.moments().covariance(), cluster.peak().curvature()),
        cluster.tally(),
        refits.replicates() == 0 ? null : uncertainty(c, cluster, units, refits));
  }

  private Uncertainty uncertainty(int c, Cluster cluster, Units units, Refits refits) {
    double level = settings.get(Settings.CONFIDENCE);
    Regions regions =
        new Regions(
            rows.table().survey(),
            units,
            cluster.portrait(),
            cluster.tally(),
            level,
            refits.replicates());
    Estimate estimate = cluster.estimate();
    return estimate == null
        ? regions.of(refits.clouds().get(c))
        : regions.of(estimate, rows.table().copies().perObservation(), refits.matches().get(c));
  }

  private List<String> notes(Outcome outcome) {
    Clustering clustering = outcome.clustering();
    List<String> notes = new ArrayList<>(placeNotes);
    notes.addAll(rows.notes());
    Counts.note(data, settings).ifPresent(notes::add);
    int unplaced = rows.size() - clustering.labels().placed();
    if (unplaced > 0 && view.frame().projection() == null) {
      notes.add(
          "Rows left unclustered (no usable value, or one too far from the rest to compute with): %s."
              .formatted(unplaced));
    }
    if (clustering.predictor().partition().hasBackground()) {
      double clustered = clustering.clusters().stream().mapToDouble(Cluster::size).sum();
      notes.add(
          "About %s%% of the rows are flat background: they are spread evenly and have no mode, so they are left unclustered."
              .formatted(Math.round(100 * (1 - clustered / totalWeight))));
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
    notes.addAll(outcome.notes());
    return notes;
  }

  private Trace trace(Outcome outcome) {
    List<Annealed.Snapshot> history = outcome.annealing().annealed().history();
    List<Trace.Step> steps =
        history.stream()
            .map(
                s ->
                    new Trace.Step(
                        s.step(), temperature(outcome, s.logTemperature()), s.objective()))
            .toList();
    List<double[][]> paths =
        IntStream.range(0, history.get(0).means().size())
            .mapToObj(k -> history.stream().map(s -> s.means().get(k)).toArray(double[][]::new))
            .toList();
    List<Trace.ElbowPoint> elbow =
        outcome.elbow().stream()
            .map(
                e ->
                    new Trace.ElbowPoint(
                        temperature(outcome, e.logTemperature()), e.components(), e.modes()))
            .toList();
    return new Trace(steps, paths, outcome.searched()::toRow, elbow);
  }

  /** A temperature is a density, and on a globe one per square metre. */
  private double temperature(Outcome outcome, double log) {
    double floor = outcome.annealing().prepared().plan().family().floor();
    return Math.min(
        Double.MAX_VALUE, Math.exp(log + outcome.searched().frame().logThickness(floor)));
  }

  /** With no column varying there is nothing to fit: the one place is the one mode. */
  Result ofOnePoint() {
    int width = view.frame().width();
    Tally tally = Tally.of(rows.table(), view.factors(), rows.table().pilot());
    Units units = new Units(view, new double[0]);
    double[][] none = new double[0][];
    Row cells = new Row(data);
    int[] placed =
        IntStream.range(0, data.rows())
            .filter(
                i ->
                    view.frame().projection() == null
                        || !Double.isNaN(cells.read(data, i).cells()[0]))
            .toArray();
    double size = IntStream.of(placed).mapToDouble(data::weight).sum();
    Mode mode =
        new Mode(
            0,
            units.location(tally),
            0,
            new Mode.Members(size, size / totalWeight, size),
            units.shape(Portrait.exact(units.place(), none), tally, none, none),
            tally,
            null);
    List<String> notes = new ArrayList<>(placeNotes);
    notes.add("No column varies, so all rows form one cluster.");
    Run run =
        new Run(
            kernel,
            new Run.Coverage(data.rows(), data.rows() - placed.length, 0),
            new Run.Annealing(1, 0, true, 0, 0),
            new double[width],
            0,
            new TreeMap<>(),
            new Run.Remarks("", notes));
    List<Term> terms = List.of(new Term(0, 1, Gaussian.isotropic(new double[0], 1)));
    Partition partition = Partition.flat(terms, OptionalDouble.empty());
    Predictor predictor = new Predictor(view, partition, new Density(view, terms, List.of(tally)));
    float[] certain = new float[data.rows()];
    int[] labels = new int[data.rows()];
    Arrays.fill(labels, Partition.NONE);
    for (int row : placed) {
      labels[row] = 0;
      certain[row] = 1;
    }
    return new Result(
        new Model(settings, data.columns(), List.of(mode), run, predictor, null),
        labels,
        certain,
        new Trace(List.of(), List.of(), view::toRow, List.of()));
  }
}
