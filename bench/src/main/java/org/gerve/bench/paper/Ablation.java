package org.gerve.bench.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.harness.Trials.Entry;
import org.gerve.bench.peers.Method;
import org.gerve.input.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Changes one factor at a time, from the paper's settings and from the defaults. */
@Command(name = "ablation", description = "Weights, components, annealing, covariance and burn-in.")
final class Ablation extends UciStudy {
  @Option(names = "--seeds", converter = Count.class, description = "Runs of a variant on a set.")
  private int seeds = 3;

  @Override
  String introduction() {
    return """
        The paper reports that k-means weights help on Wine; that five spare components help on
        Pendigits; that fast annealing helps, and no entropy does worse on overlapping classes; that
        full covariances gain nothing over diagonal ones; and that a short burn-in can help. Each row
        changes one factor of the row Paper or Defaults. J is the number of classes.
        """;
  }

  @Override
  List<Entry> entries(UciSet set, Settings paper, Settings defaults) {
    int classes = set.problem().classes();
    Map<String, String> shared = new LinkedHashMap<>();
    shared.put("equal weights", "weights=equal");
    shared.put("K = J", "k=" + classes);
    shared.put("no entropy", "schedule=none");
    for (String power : List.of("0.5", "1", "3")) {
      shared.put("annealing power " + power, "temperature.power=" + power);
    }
    shared.put("full covariance", "covariance=full");

    Map<String, String> ofPaper = new LinkedHashMap<>(shared);
    ofPaper.put(
        "fixed at the floor",
        "covariance=fixed start.variance=" + paper.text(Settings.VARIANCE_MIN));
    ofPaper.put("fixed at the ceiling", "covariance=fixed");
    ofPaper.put("K = J, equal weights", "weights=equal k=" + classes);
    ofPaper.put("constant temperature", "temperature.power=0");
    for (int burnIn : new int[] {0, 50, 200, 500}) {
      int scaled = burnIn * paper.get(Settings.ITERATIONS) / UciSet.STEPS;
      ofPaper.put("burn-in " + scaled, "burnin=" + scaled);
    }

    Map<String, String> ofDefaults = new LinkedHashMap<>(shared);
    ofDefaults.put("fixed covariance", "covariance=fixed");
    ofDefaults.put("K = J + 5", "k=" + (classes + UciSet.SPARE_COMPONENTS));
    ofDefaults.put("burn-in 10", "burnin=10");
    ofDefaults.put("no refinement", "refine=off");

    List<Entry> entries = variants(PAPER, paper, ofPaper, set);
    entries.addAll(variants(DEFAULTS, defaults, ofDefaults, set));
    return entries;
  }

  private List<Entry> variants(
      String name, Settings base, Map<String, String> changes, UciSet set) {
    List<Entry> entries = new ArrayList<>();
    entries.add(new Entry(name, Method.GERVE, base, set.problem(), seeds));
    changes.forEach(
        (variant, change) ->
            entries.add(
                new Entry(
                    name + ", " + variant,
                    Method.GERVE,
                    Fits.with(base, change),
                    set.problem(),
                    seeds)));
    return entries;
  }
}
