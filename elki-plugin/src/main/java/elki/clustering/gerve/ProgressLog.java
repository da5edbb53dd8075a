package elki.clustering.gerve;

import elki.logging.Logging;
import elki.logging.progress.MutableProgress;
import elki.logging.statistics.LongStatistic;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.gerve.input.Progress;
import org.jspecify.annotations.Nullable;

/** Shows a fit's stages under {@code -verbose}, and times them under {@code -time}. */
final class ProgressLog implements Progress, AutoCloseable {
  private static final long PATIENCE = Duration.ofSeconds(2).toNanos();
  private static final long REDRAW = Duration.ofMillis(200).toNanos();
  private static final int LINE = 60;

  private final Logging log;
  private final Map<String, Long> nanos = new LinkedHashMap<>();

  /** The launcher sets this at a terminal, where a long run should not sit silent. */
  private final boolean watched = Boolean.getBoolean("gerve.progress");

  private long stageStart = System.nanoTime();
  private long nextDraw = stageStart + PATIENCE;
  private boolean drawn;
  private String stage = "setup";
  private @Nullable MutableProgress bar;

  ProgressLog(Logging log) {
    this.log = log;
  }

  @Override
  public void update(String name, int done, int total) {
    if (!name.equals(stage)) {
      endStage();
      stage = name;
    }
    if (log.isVerbose()) {
      if (bar == null) {
        bar = new MutableProgress("GERVE " + name, Math.max(total, 1), log);
      }
      // ELKI retires a full bar, so it stays short of its end until the stage is over.
      bar.setTotal(Math.max(total, bar.getProcessed() + 1));
      bar.setProcessed(Math.max(0, Math.min(done, total - 1)), log);
    } else if (watched && System.nanoTime() - nextDraw >= 0) {
      draw(name + ": " + done + " of " + total + " (Ctrl-C cancels)");
      nextDraw = System.nanoTime() + REDRAW;
      drawn = true;
    }
  }

  private static void draw(String text) {
    System.err.print(text + " ".repeat(Math.max(0, LINE - text.length())) + "\r");
    System.err.flush();
  }

  private void endStage() {
    long now = System.nanoTime();
    nanos.merge(stage, now - stageStart, Long::sum);
    stageStart = now;
    if (bar != null) {
      bar.setProcessed(bar.getTotal(), log);
      bar = null;
    }
  }

  @Override
  public void close() {
    endStage();
    if (drawn) {
      draw("");
    }
    if (log.isStatistics()) {
      nanos.forEach(
          (name, time) -> {
            String key = name.toLowerCase(Locale.ROOT).replace(' ', '-');
            log.statistics(
                new LongStatistic(
                    GERVE.class.getName() + "." + key + ".ms", Duration.ofNanos(time).toMillis()));
          });
    }
  }
}
