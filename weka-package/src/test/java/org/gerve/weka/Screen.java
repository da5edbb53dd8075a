package org.gerve.weka;

import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Finds and operates whatever is showing, as a user would. */
final class Screen {
  private static final long PATIENCE_NANOS = 60_000_000_000L;

  private Screen() {}

  static <T> T read(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  /** Waits for a component to show. Of several, the first in the newest window is taken. */
  static <T extends Component> T await(Class<T> type, Predicate<T> wanted) throws Exception {
    long start = System.nanoTime();
    while (System.nanoTime() - start < PATIENCE_NANOS) {
      List<T> found =
          read(() -> showing().filter(type::isInstance).map(type::cast).filter(wanted).toList());
      if (!found.isEmpty()) {
        return found.get(0);
      }
      Thread.sleep(20);
    }
    shoot(Window.getWindows()[0], "stuck.png");
    throw new AssertionError("The expected " + type.getSimpleName() + " never showed");
  }

  static AbstractButton button(String text) throws Exception {
    return await(AbstractButton.class, b -> b.isEnabled() && text.equals(b.getText()));
  }

  /** Returns once the click has begun, since it may open a modal dialog. */
  static void click(String text) throws Exception {
    AbstractButton button = button(text);
    SwingUtilities.invokeLater(() -> button.doClick(0));
    read(() -> true);
  }

  static String label(String start) throws Exception {
    return read(await(JLabel.class, l -> String.valueOf(l.getText()).startsWith(start))::getText);
  }

  static String text(String part) throws Exception {
    return read(await(JTextComponent.class, text -> text.getText().contains(part))::getText);
  }

  static void shoot(Window window, String file) throws Exception {
    Robot robot = new Robot();
    robot.waitForIdle();
    robot.delay(300);
    Rectangle bounds = read(window::getBounds);
    ImageIO.write(robot.createScreenCapture(bounds), "png", new File(file));
  }

  private static Stream<Component> showing() {
    List<Window> windows = Arrays.asList(Window.getWindows());
    Collections.reverse(windows);
    return windows.stream().flatMap(Screen::within).filter(Component::isShowing);
  }

  private static Stream<Component> within(Component component) {
    Component[] children = component instanceof Container c ? c.getComponents() : new Component[0];
    return Stream.concat(Stream.of(component), Arrays.stream(children).flatMap(Screen::within));
  }
}
