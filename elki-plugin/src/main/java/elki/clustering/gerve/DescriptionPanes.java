package elki.clustering.gerve;

import elki.result.EvaluationResult;
import elki.result.Metadata;
import java.util.ArrayList;
import java.util.List;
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
    findings.oneCluster().forEach(sentence -> paragraphs.add(wrapped("", words(sentence))));
    if (paragraphs.isEmpty()) {
      for (Mode mode : model.modes()) {
        List<String> lines = new ArrayList<>();
        lines.add(ModalClustering.name(model, mode) + " (" + Numbers.percent(mode.share()) + ")");
        // A line ends between two traits if it can.
        lines.addAll(wrapped(INDENT, findings.description(mode.cluster()).split("(?<=,) ", -1)));
        paragraphs.add(lines);
      }
    }
    return paragraphs;
  }

  /** A column stays on one line with its category. */
  private static String[] words(String text) {
    return text.split("(?<!=) (?!=)", -1);
  }

  private static List<String> wrapped(String indent, String[] phrases) {
    List<String> lines = new ArrayList<>();
    for (String phrase : phrases) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + phrase.length() <= WIDTH) {
        lines.set(last, lines.get(last) + " " + phrase);
      } else if (indent.length() + phrase.length() > WIDTH && words(phrase).length > 1) {
        lines.addAll(wrapped(indent, words(phrase)));
      } else {
        lines.add(indent + phrase);
      }
    }
    return lines;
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
