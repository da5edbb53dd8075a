package org.gerve.bench.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.bench.data.ModeError;
import org.gerve.bench.data.Problem;
import org.gerve.bench.data.Triangle;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Charts;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Figure;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.peers.Elki;
import org.gerve.bench.peers.MeanShift;
import org.gerve.input.Settings;
import org.jfree.chart.JFreeChart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's study of how well modes are located as the sample grows. */
@Command(name = "modes", description = "Mode recovery against Gaussian mean shift.")
final class ModeRecovery extends Experiment {
  private static final Triangle TRIANGLE = new Triangle(0.1);
  private static final double[][] TRUTH = TRIANGLE.modes();
  private static final List<Double> VARIANCES =
      List.of(0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2);
  private static final List<String> GRID =
      List.of(
          "start.variance=0.1,0.2",
          "temperature.start=10,50",
          "temperature.power=1.1,1.3,1.5",
          "step.size=0.01,0.03,0.1",
          "step.power=0.2,0.3,0.4");
  private static final int PILOT_POWER = 14;

  @Mixin private Fits fits = new Fits();
  @Mixin private PaperChanges changes = new PaperChanges();

  @Option(names = "--samples", converter = Count.class, description = "Samples of each size.")
  private int samples = 6;

  @Option(
      names = "--powers",
      split = ",",
      converter = Count.class,
      description = "Sample sizes, as powers of 2 from 4 to 24.")
  private List<Integer> powers = List.of(10, 12, 14, 16, 18, 20);

  @Option(names = "--k", split = ",", converter = Count.class, description = "From 3 to 16.")
  private List<Integer> components = List.of(3, 4, 5, 6, 7);

  @Option(names = "--steps", converter = Count.class, description = "Steps of the paper's fits.")
  private int steps = 4000;

  @Option(names = "--pilots", converter = Count.class, description = "Samples of the grid search.")
  private int pilots = 1;

  /**
   * One sample's errors: of the defaults, of the paper's fit by K, of mean shift by variance and K.
   */
  private record Errors(ModeError defaults, List<ModeError> paper, List<List<ModeError>> shift) {}

  /** One method at one size and K. */
  private record Line(int power, int k, String method, Estimate mr, Estimate hm, Estimate nn) {
    static Line of(int power, int k, String method, List<ModeError> errors) {
      return new Line(
          power,
          k,
          method,
          Estimate.mean(errors, ModeError::recovered),
          Estimate.median(errors, ModeError::matching),
          Estimate.mean(errors, ModeError::nearest));
    }
  }

  @Override
  protected void fill(Page page) {
    if (!powers.stream().allMatch(power -> power >= 4 && power <= 24)
        || !components.stream().allMatch(k -> k >= 3 && k <= 16)) {
      throw new IllegalArgumentException("Give --powers from 4 to 24, and --k from 3 to 16.");
    }
    Settings paper = searchGrid();
    List<Line> lines = new ArrayList<>();
    for (int power : powers) {
      progress("2^" + power + " rows");
      lines.addAll(summarise(power, fits.perSeed(samples, seed -> errors(power, paper, seed))));
    }
    page.text(
        """
        The paper reports that GERVE's MR rises and its HM falls as the sample grows, that its NN is
        like mean shift's at K = 3, and that K = 7 improves MR and HM. Feature Significance, its other
        baseline, is an R package and is left out.

        MR (true modes found within 0.01) and NN (distances to the nearest true mode) are means, and
        HM (least matching distance) is a median, of %s samples, with 95%% intervals. The paper's fit
        and mean shift share K starts drawn by k-means++, and each gives K estimates. Mean shift has
        the best of the kernel variances %s for each figure. The paper's fit has the one point of the
        paper's grid with the least HM on separate pilot samples. The defaults choose their own K, and
        give one estimate per cluster.
        """,
        samples, VARIANCES);
    Table table = new Table("Rows", "K", "Method", "MR", "HM", "NN");
    for (Line line : lines) {
      Object k = line.k() == 0 ? "automatic" : line.k();
      table.add(1 << line.power(), k, line.method(), line.mr(), line.hm(), line.nn());
    }
    page.table("errors", table);
    List<JFreeChart> panels = new ArrayList<>();
    for (int k : IntStream.of(Collections.min(components), mostComponents()).distinct().toArray()) {
      panels.add(chart(lines, k, "MR", Line::mr));
      panels.add(Charts.logarithmic(chart(lines, k, "HM", Line::hm), 0.001, 10));
      panels.add(Charts.logarithmic(chart(lines, k, "NN", Line::nn), 0.001, 10));
    }
    page.chart("errors", new Figure(panels, 3, 400, 310));
    page.text("The paper's settings: `%s`. %s", paper, Recipes.UNSTATED);
  }

  private int mostComponents() {
    return Collections.max(components);
  }

  private Settings searchGrid() {
    List<Settings> grid = List.of(Recipes.modes(steps));
    for (String axis : GRID) {
      String[] parts = axis.split("[=,]", -1);
      grid =
          grid.stream()
              .flatMap(s -> Arrays.stream(parts).skip(1).map(value -> s.with(parts[0], value)))
              .toList();
    }
    grid = grid.stream().map(changes::applyTo).distinct().toList();
    progress("Searching " + grid.size() + " settings");
    int rows = 1 << Math.min(PILOT_POWER, Collections.max(powers));
    List<Problem> pilotSamples = fits.perSeed(pilots, seed -> TRIANGLE.sample(rows, -seed));
    List<Double> errors =
        fits.each(
            grid,
            settings ->
                pilotSamples.stream()
                    .map(sample -> anneal(sample, settings, starts(0), 0))
                    .mapToDouble(ModeError::matching)
                    .sum());
    return grid.get(errors.indexOf(Collections.min(errors)));
  }

  /** The same at every size, so that the luck of the start does not pass for an effect of size. */
  private double[][] starts(int seed) {
    return new Elki(TRIANGLE.sample(1000, seed).rows()).spreadRows(mostComponents(), seed);
  }

  private static ModeError anneal(Problem sample, Settings settings, double[][] starts, int seed) {
    String means =
        Arrays.stream(starts).map(row -> row[0] + "," + row[1]).collect(Collectors.joining(";"));
    Settings started = settings.with(Settings.START_MEANS, means).with(Settings.K, starts.length);
    return ModeError.of(TRUTH, Recipes.finalMeans(Fits.fit(sample, started, seed)));
  }

  private Errors errors(int power, Settings paper, int seed) {
    Problem sample = TRIANGLE.sample(1 << power, seed);
    double[][] starts = starts(seed);
    return new Errors(
        ModeError.of(TRUTH, Fits.locations(Fits.fit(sample, fits.defaults(), seed))),
        byK(starts, first -> anneal(sample, paper, first, seed)),
        VARIANCES.stream()
            .map(variance -> new MeanShift(sample.rows(), variance).climb(starts))
            .map(peaks -> byK(peaks, first -> ModeError.of(TRUTH, first)))
            .toList());
  }

  private List<ModeError> byK(double[][] points, Function<double[][], ModeError> judge) {
    return components.stream().map(k -> judge.apply(Arrays.copyOf(points, k))).toList();
  }

  private List<Line> summarise(int power, List<Errors> errors) {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.of(power, 0, "GERVE, defaults", errors.stream().map(Errors::defaults).toList()));
    for (int k : components) {
      int c = components.indexOf(k);
      lines.add(
          Line.of(power, k, "GERVE, paper", errors.stream().map(e -> e.paper().get(c)).toList()));
      List<Line> shifts =
          IntStream.range(0, VARIANCES.size())
              .mapToObj(v -> errors.stream().map(e -> e.shift().get(v).get(c)).toList())
              .map(ofVariance -> Line.of(power, k, "", ofVariance))
              .toList();
      Comparator<Estimate> rising = Comparator.comparingDouble(Estimate::value);
      lines.add(
          new Line(
              power,
              k,
              "Mean shift",
              shifts.stream().map(Line::mr).max(rising).orElseThrow(),
              shifts.stream().map(Line::hm).min(rising).orElseThrow(),
              shifts.stream().map(Line::nn).min(rising).orElseThrow()));
    }
    return lines;
  }

  private static JFreeChart chart(
      List<Line> lines, int k, String name, Function<Line, Estimate> figure) {
    List<Charts.Point> points =
        lines.stream()
            .filter(line -> line.k() == k || line.k() == 0)
            .map(line -> new Charts.Point(line.method(), "2^" + line.power(), figure.apply(line)))
            .toList();
    return Charts.lines(name + ", K = " + k, "Rows", name, points);
  }
}
