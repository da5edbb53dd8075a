package elki.gui;

import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what MiniGUI's log pane would: a handler of this package on the root logger. */
public final class LogPaneStandIn extends Handler implements AutoCloseable {
  private final StringBuilder text = new StringBuilder();

  public LogPaneStandIn() {
    Logger.getLogger("").addHandler(this);
  }

  public String text() {
    return text.toString();
  }

  @Override
  public void publish(LogRecord entry) {
    text.append(entry.getMessage()).append('\n');
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    Logger.getLogger("").removeHandler(this);
  }
}
