package org.gerve.input;

/**
 * Follows a fit and can cancel it. A cancelled fit, like one whose thread is interrupted, throws
 * {@link java.util.concurrent.CancellationException} once its worker threads have ended.
 */
@FunctionalInterface
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress NONE = (stage, done, total) -> {};

  /**
   * Called on the thread that started the fit. A stage may end before {@code done} reaches {@code
   * total}, and may come round again.
   */
  void update(String stage, int done, int total);

  /** Polled often, and from any of the fit's threads. */
  default boolean cancelled() {
    return false;
  }
}
