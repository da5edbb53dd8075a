package org.gerve.bench.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.harness.Trials;
import org.gerve.bench.harness.Trials.Entry;
import org.gerve.bench.harness.Trials.Outcome;
import org.gerve.bench.output.Charts;
import org.gerve.bench.output.Figure;
import org.gerve.bench.output.Page;
import org.gerve.input.Settings;
import org.jfree.chart.JFreeChart;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores a list of methods on Iris, Wine and Pendigits. */
abstract class UciStudy extends Experiment {
  static final String PAPER = "Paper";
  static final String DEFAULTS = "Defaults";

  @Mixin private Fits fits = new Fits();
  @Mixin private PaperChanges changes = new PaperChanges();

  @Parameters(paramLabel = "FOLDER", description = "Holds the Iris, Wine and Pendigits files.")
  private Path folder = Path.of("");

  @Option(names = "--steps", converter = Count.class, description = "Steps of the paper's fits.")
  private int steps = UciSet.STEPS;

  @Option(names = "--limit", paramLabel = "SECONDS", description = "Time limit of one run.")
  private double limit = 120;

  /** What the paper reports, and how to read the table. */
  abstract String introduction();

  /** What to run on one set. The name of a GERVE entry starts with the settings that it varies. */
  abstract List<Entry> entries(UciSet set, Settings paper, Settings defaults);

  @Override
  protected final void fill(Page page) {
    List<UciSet> sets = UciSet.in(folder);
    List<Entry> entries =
        sets.stream().flatMap(set -> entries(set, paper(set), fits.defaults()).stream()).toList();
    List<Outcome> outcomes = Trials.run(entries, limit, fits, this::progress);
    page.text("%s", introduction());
    page.text(
        """
        The paper does not say how it scaled the columns; its settings get z-scores unless a row says
        otherwise. Figures are means with 95%% intervals over seeds.
        """);
    page.table("scores", Trials.table(outcomes));
    List<JFreeChart> panels = sets.stream().map(set -> chart(set, outcomes)).toList();
    int height = 130 + 17 * entries.size() / sets.size();
    page.chart("ari", new Figure(panels, panels.size(), 440, height));
    for (UciSet set : sets) {
      page.text("The paper's settings for %s: `%s`", set.problem().name(), paper(set));
    }
  }

  private Settings paper(UciSet set) {
    return changes.applyTo(set.settings(steps));
  }

  private static JFreeChart chart(UciSet set, List<Outcome> outcomes) {
    List<Charts.Point> bars =
        outcomes.stream()
            .filter(
                outcome -> outcome.finished() && outcome.entry().problem().equals(set.problem()))
            .map(
                outcome -> new Charts.Point(series(outcome), outcome.entry().name(), outcome.ari()))
            .toList();
    return Charts.bars(set.problem().name(), "Adjusted Rand index", bars);
  }

  private static String series(Outcome outcome) {
    return Stream.of(PAPER, DEFAULTS)
        .filter(outcome.entry().name()::startsWith)
        .findFirst()
        .orElse("Peers");
  }
}
