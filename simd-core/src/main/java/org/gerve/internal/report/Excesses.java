package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.gerve.input.Settings;
import org.gerve.internal.table.Names;
import org.gerve.result.Excess;
import org.gerve.result.Mode;

/** What every form of report says of the hotspots' excess over their background. */
public final class Excesses {
  private static final double LEAST_P = 0.001;

  private Excesses() {}

  /** Whether the modes were tested. Clusters are not, nor the hotspots of a model of format 1. */
  public static boolean areKnown(Facts facts) {
    return !facts.modes.isEmpty() && facts.modes.get(0).excess().isPresent();
  }

  public static boolean isSignificant(Mode mode) {
    return mode.excess().isPresent() && mode.excess().get().significant();
  }

  /** The labels of the significant hotspots. */
  public static List<String> significant(Facts facts) {
    List<String> labels = new ArrayList<>();
    for (Mode mode : facts.modes) {
      if (isSignificant(mode)) {
        labels.add(Integer.toString(mode.cluster()));
      }
    }
    return labels;
  }

  /** The finding for the whole map, in a sentence or two. */
  public static String verdict(Facts facts) {
    List<String> labels = significant(facts);
    if (labels.isEmpty()) {
      return "No hotspot is significant: chance and a smooth background could make peaks like these.";
    }
    String start =
        labels.size() < facts.modes.size()
            ? labels.size() + " of the " + facts.modes.size() + " hotspots "
            : labels.size() == 1 ? "The hotspot " : "All " + labels.size() + " hotspots ";
    return start
        + (labels.size() == 1 ? "is" : "are")
        + " significant at "
        + level(facts)
        + (labels.size() < facts.modes.size() ? " (" + Names.list(labels) + ")." : ".");
  }

  /** Such as "5%". */
  private static String level(Facts facts) {
    double confidence = facts.model.settings().get(Settings.CONFIDENCE);
    return Numbers.level(Math.rint(1e12 * (1 - confidence)) / 1e12);
  }

  public static String ratio(Mode mode) {
    return Numbers.significant(mode.excess().orElseThrow().ratio(), 2) + "x";
  }

  public static String expected(Mode mode) {
    return Numbers.significant(mode.excess().orElseThrow().expected(), 2);
  }

  public static String pValue(Mode mode) {
    Excess excess = mode.excess().orElseThrow();
    return excess.pValue() < LEAST_P ? "<" + LEAST_P : Numbers.fixed(excess.pValue(), 3);
  }

  public static String answer(Mode mode) {
    return isSignificant(mode) ? "yes" : "no";
  }
}
