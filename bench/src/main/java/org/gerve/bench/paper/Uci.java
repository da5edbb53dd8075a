package org.gerve.bench.paper;

import java.util.ArrayList;
import java.util.List;
import org.gerve.bench.data.Problem;
import org.gerve.bench.harness.Trials.Entry;
import org.gerve.bench.peers.Method;
import org.gerve.input.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The paper's benchmark on real data. */
@Command(name = "uci", description = "Iris, Wine and Pendigits.")
final class Uci extends UciStudy {
  private static final List<Method> PEERS =
      List.of(Method.KMEANS_SILHOUETTE, Method.EM_BIC_DIAGONAL, Method.KMEANS, Method.EM_DIAGONAL);

  @Option(names = "--seeds", converter = Count.class, description = "Runs of a method on a set.")
  private int seeds = 5;

  @Override
  String introduction() {
    return """
        The paper reports that GERVE matches its baselines on Iris with two clusters, scores strongly
        on Wine just behind k-means, and leads on all four measures on Pendigits. Its k-means chooses
        k by the elbow, and the one here by the silhouette. Mean shift is in `compare`.
        """;
  }

  @Override
  List<Entry> entries(UciSet set, Settings paper, Settings defaults) {
    Problem problem = set.problem();
    Settings ranged = paper.with("scaling", "range");
    List<Entry> entries = new ArrayList<>();
    entries.add(new Entry(PAPER, Method.GERVE, paper, problem, seeds));
    entries.add(new Entry(PAPER + ", columns from 0 to 1", Method.GERVE, ranged, problem, seeds));
    entries.add(new Entry(DEFAULTS, Method.GERVE, defaults, problem, seeds));
    for (Method peer : PEERS) {
      entries.add(new Entry(peer.title(), peer, defaults, problem, peer.seeds(seeds, 2)));
    }
    return entries;
  }
}
