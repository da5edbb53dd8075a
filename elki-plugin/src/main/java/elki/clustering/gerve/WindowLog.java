package elki.clustering.gerve;

import elki.logging.ELKILogRecord;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Frame;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JTextPane;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;

/**
 * The log pane of ELKI's windows, whose default result handler draws and prints no text. A logger
 * would need {@code -verbose}, and on the command line would repeat what the handlers print.
 */
final class WindowLog {
  private WindowLog() {}

  /** Does nothing unless such a window is open. */
  static void show(String text) {
    for (Handler handler : Logger.getLogger("").getHandlers()) {
      if (belongsToElkisWindows(handler)) {
        handler.publish(new ELKILogRecord(Level.INFO, text));
        FixedWidth.applyLater();
      }
    }
  }

  private static boolean belongsToElkisWindows(Object part) {
    return part.getClass().getName().startsWith("elki.gui.");
  }

  /**
   * In the pane's own font a table's figures slip under the wrong headings. A class apart, so that
   * a run without windows loads no Swing.
   */
  private static final class FixedWidth {
    static void applyLater() {
      for (Frame frame : Frame.getFrames()) {
        EventQueue.invokeLater(() -> applyWithin(frame));
      }
    }

    private static void applyWithin(Component part) {
      if (part instanceof JTextPane pane && belongsToElkisWindows(pane)) {
        SimpleAttributeSet font = new SimpleAttributeSet();
        StyleConstants.setFontFamily(font, Font.MONOSPACED);
        StyledDocument log = pane.getStyledDocument();
        log.setCharacterAttributes(0, log.getLength(), font, false);
      } else if (part instanceof Container container) {
        for (Component child : container.getComponents()) {
          applyWithin(child);
        }
      }
    }
  }
}
