package org.gerve.bench.harness;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gerve.bench.data.Problem;
import org.gerve.bench.peers.Method;
import org.gerve.input.Settings;

/** A child JVM that clusters. The peers ignore interrupts, so only a process can be stopped. */
final class Worker implements AutoCloseable {
  private static final List<String> FLAGS =
      // JVM log lines would go to the standard output, which carries the answers.
      List.of("-XX:+UseSerialGC", "-Xlog:disable");

  @SuppressWarnings("ArrayRecordComponent") // A message, read once.
  record Job(
      Method method,
      double[][] rows,
      int[] labels,
      Map<Integer, List<String>> categories,
      int seed,
      Map<String, String> settings)
      implements Serializable {}

  /** Each row's cluster, or else why there are none. */
  @SuppressWarnings("ArrayRecordComponent") // A message, read once.
  record Answer(int[] clusters, double seconds, String failure) implements Serializable {
    static Answer failed(String why) {
      return new Answer(new int[0], Double.NaN, why);
    }
  }

  private final Process process;

  Worker() {
    try {
      process =
          new ProcessBuilder(Jvm.command(Worker.class, FLAGS))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start " + Jvm.JAVA + ".", e);
    }
  }

  /** Runs a job. The process is ended if the job takes longer than the limit. */
  Answer run(Job job, double limitSeconds) {
    AtomicBoolean late = new AtomicBoolean();
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    try {
      send(job, process.getOutputStream());
      // The worker speaks once it holds the job, so its start-up does not count against the limit.
      ObjectInputStream reply = new ObjectInputStream(process.getInputStream());
      CompletableFuture<Void> watch =
          done.completeOnTimeout(false, Math.round(limitSeconds * 1000), TimeUnit.MILLISECONDS)
              .thenAccept(
                  inTime -> {
                    if (!inTime) {
                      late.set(true);
                      process.destroyForcibly();
                    }
                  });
      Answer answer = (Answer) reply.readObject();
      done.complete(true);
      watch.join();
      if (!late.get()) {
        return answer;
      }
    } catch (IOException | ClassNotFoundException e) {
      done.complete(true);
    }
    close();
    return Answer.failed(late.get() ? Trials.TIME_LIMIT : "its JVM ended");
  }

  boolean alive() {
    return process.isAlive();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static void send(Job job, OutputStream to) throws IOException {
    ObjectOutputStream stream = new ObjectOutputStream(new BufferedOutputStream(to));
    stream.writeObject(job);
    stream.flush();
  }

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    PrintStream answers = System.out;
    System.setOut(System.err);
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)).isDone());
    while (true) {
      Job job;
      try {
        job = (Job) new ObjectInputStream(System.in).readObject();
      } catch (EOFException noMoreJobs) {
        return;
      }
      ObjectOutputStream reply = new ObjectOutputStream(answers);
      reply.flush();
      reply.writeObject(answer(job));
      reply.flush();
    }
  }

  private static Answer answer(Job job) {
    Problem problem = new Problem("job", job.rows(), job.labels(), job.categories());
    Settings settings = Fits.with(Settings.defaults(), job.settings());
    long start = System.nanoTime();
    try {
      int[] clusters = job.method().cluster(problem, settings, job.seed());
      return new Answer(clusters, Experiment.secondsSince(start), "");
    } catch (RuntimeException | OutOfMemoryError e) {
      return Answer.failed(e.toString().lines().findFirst().orElseThrow());
    }
  }
}
