package org.gerve.elki.internal;

import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Makes a misspelt option an error. ELKI only warns, and then runs without it. */
public final class Spelling {
  private static final int MOST_SLIPS = 2;

  private Spelling() {}

  /** Reports the first option that starts with the prefix and is not among the known ones. */
  public static void check(Parameterization config, String prefix, List<OptionID> known) {
    List<String> names = known.stream().map(id -> "-" + id.getName()).toList();
    remaining(config).stream()
        .filter(word -> word.startsWith("-" + prefix) && !names.contains(word))
        .findFirst()
        .ifPresent(word -> config.reportError(new ParameterException(unknown(word, names))));
  }

  /** ELKI has no accessor for the command line behind its tracking wrappers. */
  private static List<String> remaining(Parameterization config) {
    if (config instanceof SerializedParameterization commandLine) {
      return commandLine.getRemainingParameters();
    } else if (!(config instanceof TrackParameters)) {
      return List.of();
    }
    try {
      Field inner = TrackParameters.class.getDeclaredField("inner");
      inner.setAccessible(true);
      return remaining((Parameterization) inner.get(config));
    } catch (ReflectiveOperationException e) {
      return List.of(); // Another version of ELKI, whose own warning must then do.
    }
  }

  /** One line on an unknown option, with the known one that was probably meant. */
  public static String unknown(String option, List<String> known) {
    String word = option.toLowerCase(Locale.ROOT).replaceFirst("^-+", "-").replaceFirst("=.*", "");
    return "There is no option "
        + option
        + ". "
        + known.stream()
            .filter(
                name ->
                    distance(word, name) <= MOST_SLIPS || name.endsWith("." + word.substring(1)))
            .min(Comparator.comparingInt(name -> distance(word, name)))
            .map(name -> "Did you mean " + name + "?")
            .orElse("-help lists the options.");
  }

  /** The number of letters to insert, delete or replace. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
