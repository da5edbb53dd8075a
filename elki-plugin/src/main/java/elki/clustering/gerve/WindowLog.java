package elki.clustering.gerve;

import elki.logging.ELKILogRecord;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The log pane of ELKI's windows, whose default result handler draws and prints no text. A logger
 * would need {@code -verbose}, and on the command line would repeat what the handlers print.
 */
final class WindowLog {
  private WindowLog() {}

  /** Does nothing unless such a window is open. */
  static void show(String text) {
    for (Handler handler : Logger.getLogger("").getHandlers()) {
      if (handler.getClass().getName().startsWith("elki.gui.")) {
        handler.publish(new ELKILogRecord(Level.INFO, aligned(text)));
      }
    }
  }

  /** The pane's font is proportional, so tables are padded with spaces as wide as its digits. */
  private static String aligned(String text) {
    return text.replaceAll("(?<= ) | (?= )", "\u2007");
  }
}
