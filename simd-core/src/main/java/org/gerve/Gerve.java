package org.gerve;

import org.gerve.input.Dataset;
import org.gerve.input.Progress;
import org.gerve.input.Settings;
import org.gerve.result.Result;

/** Finds the modes of a table's density, and the clusters around them. */
public final class Gerve {
  private Gerve() {}

  /** Fits with the default settings. */
  public static Result fit(Dataset data) {
    return fit(data, Settings.defaults());
  }

  /** Fits with the given settings. */
  public static Result fit(Dataset data, Settings settings) {
    return fit(data, settings, Progress.NONE);
  }

  /** Fits with the given settings, reporting progress. */
  public static Result fit(Dataset data, Settings settings, Progress progress) {
    throw new UnsupportedOperationException("The fit is not built yet");
  }
}
