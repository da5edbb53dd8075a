package elki.clustering.gerve;

import elki.result.EvaluationResult;
import elki.result.Metadata;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gerve.internal.report.Numbers;
import org.gerve.report.Findings;
import org.gerve.result.Mode;
import org.gerve.result.Model;

/** What each cluster is, as the header lines of evaluations: the only text the visualizer draws. */
final class DescriptionPanes {
  /** The letters that fit across a pane. */
  private static final int WIDTH = 28;

  /** A pane of more lines shrinks the scatter plots beside it. */
  private static final int LINES = 26;

  private static final int MOST_PANES = 3;

  /** SVG drops ordinary spaces at the start of a line. */
  private static final String INDENT = "\u00A0\u00A0";

  /** Between traits; between words, but not beside an = or early on; within a long name. */
  private static final List<Pattern> BREAKS =
      Stream.of(".+, ", ".{7,}[^=] (?!=)", ".*\\w[-_](?=.)").map(Pattern::compile).toList();

  private DescriptionPanes() {}

  static void attach(Object parent, Model model, Findings findings) {
    List<List<String>> panes = new ArrayList<>();
    List<String> pane = new ArrayList<>();
    panes.add(pane);
    for (List<String> lines : paragraphs(model, findings)) {
      if (!pane.isEmpty() && pane.size() + lines.size() > LINES) {
        if (panes.size() == MOST_PANES) {
          pane.add("The log has the others.");
          break;
        }
        pane = new ArrayList<>();
        panes.add(pane);
      }
      pane.addAll(lines);
    }
    for (List<String> lines : panes) {
      EvaluationResult text = new Pane(lines.size());
      lines.forEach(text::addHeader);
      Metadata.of(text).setLongName(Evaluation.NAME + " in words");
      Metadata.hierarchyOf(parent).addChild(text);
    }
  }

  private static List<List<String>> paragraphs(Model model, Findings findings) {
    List<List<String>> paragraphs = new ArrayList<>();
    findings.oneCluster().forEach(sentence -> paragraphs.add(wrapped("", sentence)));
    if (paragraphs.isEmpty()) {
      for (Mode mode : model.modes()) {
        List<String> lines = new ArrayList<>();
        lines.add(ModalClustering.name(model, mode) + " (" + Numbers.percent(mode.share()) + ")");
        lines.addAll(wrapped(INDENT, findings.description(mode.cluster())));
        paragraphs.add(lines);
      }
    }
    return paragraphs;
  }

  private static List<String> wrapped(String indent, String text) {
    List<String> lines = new ArrayList<>();
    int room = WIDTH - indent.length();
    String rest = text;
    while (rest.length() > room) {
      int end = lineEnd(rest.substring(0, room + 1));
      lines.add(indent + rest.substring(0, end).strip());
      rest = rest.substring(end).strip();
    }
    lines.add(indent + rest);
    return lines;
  }

  /** The best place to break a line that is one letter too long. */
  private static int lineEnd(String line) {
    for (Pattern head : BREAKS) {
      Matcher match = head.matcher(line);
      if (match.lookingAt()) {
        return match.end();
      }
    }
    return line.length() - 1;
  }

  /** ELKI allots a header one line's height, and draws it in one and a half. */
  private static final class Pane extends EvaluationResult {
    private final int lines;

    Pane(int lines) {
      this.lines = lines;
    }

    @Override
    public int numLines() {
      return lines * 3 / 2;
    }
  }
}
