package org.gerve.bench.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.gerve.bench.data.Agreement;
import org.gerve.bench.data.Problem;
import org.gerve.bench.output.Estimate;
import org.gerve.bench.output.Table;
import org.gerve.bench.peers.Method;
import org.gerve.input.Settings;

/** Runs methods on labelled problems under a time limit, and scores them. */
public final class Trials {
  public static final String TIME_LIMIT = "time limit";

  /** One method on one problem, for seeds 1 to {@code seeds}. Only GERVE reads the settings. */
  public record Entry(String name, Method method, Settings settings, Problem problem, int seeds) {}

  /** How one run did. */
  public record Score(
      double ari, double ami, double purity, double macroF1, double clusters, double seconds) {
    public static final List<String> HEADER =
        List.of("ARI", "AMI", "Purity", "Macro-F1", "Clusters", "Seconds");
    private static final List<ToDoubleFunction<Score>> FIGURES =
        List.of(
            Score::ari, Score::ami, Score::purity, Score::macroF1, Score::clusters, Score::seconds);

    static Score of(Problem problem, Worker.Answer answer) {
      Agreement a = Agreement.of(problem.labels(), answer.clusters());
      int clusters = Agreement.clustersIn(answer.clusters());
      return new Score(a.ari(), a.ami(), a.purity(), a.macroF1(), clusters, answer.seconds());
    }

    public static Score mean(List<Score> scores) {
      double[] m = FIGURES.stream().mapToDouble(f -> Estimate.mean(scores, f).value()).toArray();
      return new Score(m[0], m[1], m[2], m[3], m[4], m[5]);
    }

    /** The cells under {@link #HEADER}: means with intervals, or blanks if there is no score. */
    public static List<?> cells(List<Score> scores) {
      return scores.isEmpty()
          ? Collections.nCopies(HEADER.size(), Table.BLANK)
          : FIGURES.stream().map(figure -> Estimate.mean(scores, figure)).toList();
    }
  }

  /** An entry's score for every seed; or no score at all, and why. */
  public record Outcome(Entry entry, List<Score> scores, String failure) {
    public boolean finished() {
      return failure.isEmpty();
    }

    public Estimate ari() {
      return Estimate.mean(scores, Score::ari);
    }
  }

  private Trials() {}

  /** One outcome per entry, in order. An entry ends with its first seed that fails. */
  public static List<Outcome> run(
      List<Entry> entries, double limitSeconds, Fits fits, Consumer<String> progress) {
    if (!(limitSeconds > 0)) {
      throw new IllegalArgumentException("The time limit must be above 0 seconds.");
    }
    Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    try {
      return fits.each(
          entries,
          entry -> {
            Worker waiting = idle.poll();
            Worker worker = waiting != null && waiting.alive() ? waiting : new Worker();
            Outcome outcome = run(entry, worker, limitSeconds);
            idle.add(worker);
            String result = outcome.finished() ? "ARI " + outcome.ari() : outcome.failure();
            progress.accept(entry.problem().name() + ", " + entry.name() + ": " + result);
            return outcome;
          });
    } finally {
      idle.forEach(Worker::close);
    }
  }

  private static Outcome run(Entry entry, Worker worker, double limitSeconds) {
    Problem problem = entry.problem();
    List<Score> scores = new ArrayList<>();
    for (int seed = 1; seed <= entry.seeds(); seed++) {
      var job =
          new Worker.Job(
              entry.method(),
              problem.rows(),
              problem.labels(),
              problem.categories(),
              seed,
              entry.settings().changes());
      Worker.Answer answer = worker.run(job, limitSeconds);
      if (!answer.failure().isEmpty()) {
        return new Outcome(entry, List.of(), answer.failure());
      }
      scores.add(Score.of(problem, answer));
    }
    return new Outcome(entry, scores, "");
  }

  /** A row of every score for each outcome. */
  public static Table table(List<Outcome> outcomes) {
    List<String> header = new ArrayList<>(List.of("Set", "Method", "Seeds"));
    header.addAll(Score.HEADER);
    header.add("Failure");
    Table table = new Table(header);
    for (Outcome outcome : outcomes) {
      Entry entry = outcome.entry();
      table.add(
          entry.problem().name(),
          entry.name(),
          outcome.scores().size(),
          Score.cells(outcome.scores()),
          outcome.failure());
    }
    return table;
  }
}
