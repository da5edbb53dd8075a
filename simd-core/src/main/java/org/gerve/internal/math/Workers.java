package org.gerve.internal.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.gerve.input.Progress;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one fit, each with its own kernel. Work is cut into numbered tasks whose bounds
 * never depend on the number of threads, and results come back in task order, so threads cannot
 * change a result.
 */
public final class Workers implements AutoCloseable {
  /** One numbered task. It runs on the single thread that {@code worker} stands for. */
  @FunctionalInterface
  public interface Producer<T> {
    T run(Workers worker, int index);
  }

  /** One numbered task that returns nothing. */
  @FunctionalInterface
  public interface Action {
    void run(Workers worker, int index);
  }

  /** A step of the fit is often shorter than waking a thread, so wait this long before sleeping. */
  private static final int SPINS = 2000;

  private final Kernels kernels;
  private final Kernel kernel;
  private final Progress progress;
  private final Thread owner;
  private final int threads;
  private final boolean nested;
  private final List<Thread> helpers = new ArrayList<>();
  private final BlockingQueue<Job> offers = new LinkedBlockingQueue<>();
  private @Nullable Workers alone;

  /** Workers led by the calling thread, which is the one whose interruption cancels them. */
  public Workers(Kernels kernels, int threads, Progress progress) {
    this(kernels, threads, progress, Thread.currentThread(), false);
  }

  private Workers(Kernels kernels, int threads, Progress progress, Thread owner, boolean nested) {
    this.kernels = kernels;
    this.kernel = kernels.create();
    this.threads = threads;
    this.progress = progress;
    this.owner = owner;
    this.nested = nested;
  }

  /** The calling thread's kernel. */
  public Kernel kernel() {
    return kernel;
  }

  public int threads() {
    return threads;
  }

  /** Reports progress, unless this is the inside of a task. */
  public void report(String stage, int done, int total) {
    checkCancelled();
    if (!nested) {
      progress.update(stage, done, total);
    }
  }

  public void checkCancelled() {
    if (owner.isInterrupted() || progress.cancelled()) {
      throw new CancellationException("The fit was cancelled.");
    }
  }

  /** Runs the tasks and returns their results in task order. */
  public <T> List<T> map(int count, Producer<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    run(count, (worker, index) -> results.set(index, task.run(worker, index)));
    return results;
  }

  /** Runs the tasks, each of which writes to its own part of some output. */
  public void run(int count, Action action) {
    if (nested || count == 1) {
      for (int index = 0; index < count; index++) {
        checkCancelled();
        action.run(this, index);
      }
      return;
    }
    Job job = new Job(count, action);
    for (int t = 0; t < Math.min(threads, count) - 1; t++) {
      if (t == helpers.size()) {
        startHelper();
      }
      offers.add(job);
    }
    if (alone == null) {
      alone = newWorker();
    }
    job.work(alone);
    job.await();
  }

  private Workers newWorker() {
    return new Workers(kernels, 1, progress, owner, true);
  }

  private void startHelper() {
    Thread helper = new Thread(this::help, "gerve-worker-" + (helpers.size() + 1));
    helper.setDaemon(true);
    helpers.add(helper);
    helper.start();
  }

  private void help() {
    Workers worker = newWorker();
    try {
      while (true) {
        for (int spin = 0; spin < SPINS && offers.isEmpty(); spin++) {
          Thread.onSpinWait();
        }
        offers.take().work(worker);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends every helper thread before returning, and keeps the caller's interrupt status. */
  @Override
  public void close() {
    helpers.forEach(Thread::interrupt);
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Job {
    private final int count;
    private final Action action;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

    Job(int count, Action action) {
      this.count = count;
      this.action = action;
    }

    void work(Workers worker) {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            checkCancelled();
            action.run(worker, index);
          }
        } catch (RuntimeException | Error e) {
          // The earliest task's failure wins, so that a message does not depend on the threads.
          Failure own = new Failure(index, e);
          failure.updateAndGet(old -> old == null || own.index < old.index ? own : old);
        }
        if (finished.incrementAndGet() == count) {
          LockSupport.unpark(owner);
        }
      }
    }

    void await() {
      for (int spin = 0; finished.get() < count; spin++) {
        if (spin < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park(this);
        }
      }
      Failure first = failure.get();
      if (first != null && first.cause instanceof Error error) {
        throw error;
      } else if (first != null) {
        throw (RuntimeException) first.cause;
      }
    }
  }

  private record Failure(int index, Throwable cause) {}
}
