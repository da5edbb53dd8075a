package org.gerve.internal.cluster;

/**
 * Compares the counts in a window on a histogram's valley with those in windows on its two peaks.
 * Peaks are given as the first bin and the end of each of their windows, which stop at the valley.
 */
final class Windows {

  private final double[] all = new double[Profile.BINS + 1];
  private final double[] squares = new double[Profile.BINS + 1];

  /** Windows on the weights in each bin, and on their squares. */
  Windows(double[] allBins, double[] squareBins) {
    for (int bin = 0; bin < Profile.BINS; bin++) {

      all[bin + 1] = all[bin] + allBins[bin];
      squares[bin + 1] = squares[bin] + squareBins[bin];
    }
  }

  /**
   * Where between two bins a valley of some width is clearest, or -1. The score test ranks the
   * places much as the likelihood ratio does, and takes no logarithm.
   */
  int clearest(int[] lefts, int[] rights, int first, int last, int span) {
    int clearest = -1;
    double best = 0;
    for (int from = first; from + span <= last; from++) {
      double score = rise(lefts, 0, from, from, from + span, false);
      if (score > best) {
        score = Math.min(score, rise(rights, from + span, Profile.BINS, from, from + span, false));
        clearest = score > best ? from : clearest;
        best = score > best ? score : best;
      }
    }
    return clearest;
  }

  /** The root of the likelihood ratio for two Poisson rates, on the side where it is lower. */
  double z(int[] lefts, int[] rights, int from, int to) {
    return Math.sqrt(
        Math.min(
            rise(lefts, 0, from, from, to, true), rise(rights, to, Profile.BINS, from, to, true)));
  }

  /** The largest squared z-score by which a window of a peak is higher than the valley. */
  private double rise(int[] peaks, int least, int most, int from, int to, boolean byLikelihood) {
    double valley = all[to] - all[from];
    double best = 0;
    for (int w = 0; w < peaks.length; w += 2) {
      int start = Math.max(least, peaks[w]);
      int end = Math.min(most, peaks[w + 1]);
      double peak = all[end] - all[start];
      double variance = squares[end] - squares[start] + squares[to] - squares[from];
      double lead = peak * (to - from) - valley * (end - start);
      if (lead > 0 && variance > 0) {
        double score =
            byLikelihood
                ? deviance(peak, valley, (double) (end - start) / (end - start + to - from))
                    / variance
                : lead * lead / (variance * (end - start) * (to - from));
        best = score > best ? score : best;
      }
    }
    return best;
  }

  /** Times the total, so that a division by the squared weights leaves no unit. */
  private static double deviance(double peak, double valley, double share) {
    double total = peak + valley;
    return 2 * total * (surprise(peak, total * share) + surprise(valley, total * (1 - share)));
  }

  private static double surprise(double seen, double expected) {
    return seen > 0 ? seen * Math.log(seen / expected) : 0;
  }
}
