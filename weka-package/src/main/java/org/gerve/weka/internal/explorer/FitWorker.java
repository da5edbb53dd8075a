package org.gerve.weka.internal.explorer;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import javax.swing.JProgressBar;
import javax.swing.SwingWorker;
import org.gerve.Gerve;
import org.gerve.input.Progress;
import org.gerve.input.Settings;
import org.gerve.result.Result;
import org.gerve.weka.internal.Input;
import weka.core.Instances;

/** One fit off the event thread, shown on a progress bar. */
final class FitWorker extends SwingWorker<Outcome, FitWorker.Step> {
  /** What to fit. The instances are the worker's own copy. */
  record Job(Instances data, Set<Integer> ignored, Settings settings, String command) {}

  record Step(String stage, int done, int total) {}

  private final Job job;
  private final JProgressBar bar;
  private final Consumer<FitWorker> whenDone;
  private volatile boolean stopped;

  FitWorker(Job job, JProgressBar bar, Consumer<FitWorker> whenDone) {
    this.job = job;
    this.bar = bar;
    this.whenDone = whenDone;
  }

  /** Unlike {@link #cancel}, this reports the end only once the fit's threads have ended. */
  void stop() {
    stopped = true;
  }

  /**
   * The outcome of the finished fit.
   *
   * @throws CancellationException if it was stopped
   * @throws ExecutionException if it was refused or failed
   */
  Outcome outcome() throws ExecutionException, InterruptedException {
    if (stopped) {
      throw new CancellationException();
    }
    return get();
  }

  @Override
  protected Outcome doInBackground() {
    Progress progress =
        new Progress() {
          @Override
          public void update(String stage, int done, int total) {
            publish(new Step(stage, done, total));
          }

          @Override
          public boolean cancelled() {
            return stopped;
          }
        };
    Input input = Input.of(job.data(), job.ignored(), job.settings());
    Result result = Gerve.fit(input.dataset(), job.settings(), progress);
    return Outcome.of(input, result, job.command());
  }

  @Override
  protected void process(List<Step> steps) {
    if (!isDone()) {
      Step step = steps.get(steps.size() - 1);
      bar.setMaximum(step.total());
      bar.setValue(step.done());
      bar.setString(step.stage() + " " + step.done() + " / " + step.total());
    }
  }

  @Override
  protected void done() {
    whenDone.accept(this);
  }
}
