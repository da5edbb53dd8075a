package elki.clustering.gerve;

import elki.result.EvaluationResult;
import elki.result.Metadata;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Run;
import org.gerve.result.Uncertainty;

/**
 * A model's figures. ELKI prints them all and finds them by name, but draws only those that it
 * iterates over: the figures of the run, and one line of stability per cluster.
 */
final class Evaluation extends EvaluationResult {
  static final String NAME = "GERVE evaluation";

  /** With the run's figures, as many as fit beside a scatter plot without shrinking it. */
  private static final int CLUSTERS_PER_PANE = 30;

  private static final int MOST_PANES = 2;

  /** Gives a number without a bar. An infinite bound would blank the visualizer's window. */
  private static final double NO_BOUND = Double.NaN;

  private final EvaluationResult firstPane = new EvaluationResult();

  private Evaluation() {}

  static void attach(ModalClustering clustering, Model model) {
    Evaluation evaluation = new Evaluation();
    Metadata.of(evaluation).setLongName(NAME);
    Metadata.hierarchyOf(clustering).addChild(evaluation);
    addRun(evaluation, model);
    addRun(evaluation.firstPane, model);
    List<Mode> modes = model.modes().stream().filter(m -> m.uncertainty().isPresent()).toList();
    int numeric =
        (int)
            IntStream.range(0, model.columns().size())
                .filter(j -> model.categories(j).isEmpty())
                .count();
    for (Mode mode : modes) {
      addCluster(evaluation.newGroup(ModalClustering.name(model, mode)), mode, numeric);
    }
    evaluation.addStabilityPanes(model, modes);
  }

  private static void addRun(EvaluationResult result, Model model) {
    Run run = model.run();
    int most = Math.max(run.components(), model.modes().size());
    result
        .newGroup("GERVE")
        .addMeasure("Effective clusters", model.modes().size(), 0, most, false)
        .addMeasure("Components", run.components(), 0, most, false)
        .addMeasure("Unclustered rows", run.unclustered(), 0, run.rows(), true)
        .addMeasure("Log likelihood", run.logLikelihood(), NO_BOUND, NO_BOUND, false)
        .addMeasure("Converged", run.converged() ? 1 : 0, 0, 1, false);
  }

  private static void addCluster(MeasurementGroup group, Mode mode, int numeric) {
    group.addMeasure("Stability", stability(mode), 0, 1, false);
    if (numeric > 0) {
      mode.uncertainty()
          .flatMap(Uncertainty::ellipsoid)
          .ifPresent(r -> addGeometry(group, r, numeric));
    }
  }

  /** The region is flat in every nominal column, so the axes beyond the numeric ones are none. */
  private static void addGeometry(MeasurementGroup group, Ellipsoid region, int numeric) {
    double[] axes = region.semiAxes();
    group.addMeasure("Semi-major axis", axes[0], NO_BOUND, NO_BOUND, true);
    if (numeric > 1) {
      group.addMeasure("Semi-minor axis", axes[numeric - 1], NO_BOUND, NO_BOUND, true);
    }
    if (axes.length == 2 && numeric == 2) {
      group.addMeasure("Angle", region.angle(), NO_BOUND, NO_BOUND, false);
    }
  }

  private void addStabilityPanes(Model model, List<Mode> modes) {
    List<Mode> shown =
        modes.stream()
            .sorted(Comparator.comparingDouble(Evaluation::stability))
            .limit(MOST_PANES * CLUSTERS_PER_PANE)
            .sorted(Comparator.comparingInt(Mode::cluster))
            .toList();
    String heading = shown.size() < modes.size() ? "Lowest stability" : "Stability";
    for (int i = 0; i < shown.size(); i++) {
      int number = i / CLUSTERS_PER_PANE + 1;
      EvaluationResult pane = number == 1 ? firstPane : findOrCreate(this, NAME + " " + number);
      Mode mode = shown.get(i);
      pane.findOrCreateGroup(heading)
          .addMeasure(ModalClustering.name(model, mode), stability(mode), 0, 1, false);
    }
  }

  private static double stability(Mode mode) {
    return mode.uncertainty().orElseThrow().stability();
  }

  @Override
  public Iterator<MeasurementGroup> iterator() {
    return firstPane.iterator();
  }

  @Override
  public int numLines() {
    return firstPane.numLines();
  }
}
