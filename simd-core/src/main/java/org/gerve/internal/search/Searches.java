package org.gerve.internal.search;

import java.util.List;
import java.util.stream.Stream;
import org.gerve.input.GerveException;
import org.gerve.input.Refine;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.transform.Rows;

/** Picks the search that the settings ask for. */
public final class Searches {
  private Searches() {}

  /** Refuses settings that contradict each other, before any work is done. */
  public static void check(Settings settings) {
    if (settings.find(Settings.BANDWIDTH).isPresent()
        && settings.find(Settings.VARIANCE_MIN).isPresent()) {
      throw new GerveException("bandwidth and variance.min set the same floor. Give only one.");
    }
    if (steersClusters(settings) && isHotspots(settings)) {
      throw new GerveException(
          "clusters and detail apply to the clusters task. For hotspots, give hotspots and bandwidth.");
    }
    if (steersClusters(settings) && !refines(settings)) {
      throw new GerveException("clusters and detail need the refinement. Leave refine on auto.");
    }
    if (!choosesView(settings)) {
      refuseViews(settings);
    }
    int k = settings.find(Settings.K).orElse(Integer.MAX_VALUE);
    if (settings.find(Settings.CLUSTERS).orElse(1) > k) {
      throw new GerveException("clusters exceeds k, its upper bound. Raise k or leave it on auto.");
    }
  }

  private static void refuseViews(Settings settings) {
    Stream.of(
            Settings.NOMINAL,
            Settings.TRANSFORM,
            Settings.NORMALISE,
            Settings.DIRECTIONS,
            Settings.CYCLIC)
        .filter(setting -> !List.of(Setting.AUTO, "off").contains(settings.text(setting)))
        .findFirst()
        .ifPresent(
            setting -> {
              throw new GerveException(
                  "%s '%s' needs the default search. Hotspots, geo, a bandwidth, refine off, and given starts or boxes take the numeric columns as they are. Give one or the other."
                      .formatted(setting, settings.text(setting)));
            });
  }

  /** Whether the search is free to see more than the numeric columns as they are. */
  public static boolean choosesView(Settings settings) {
    return samples(settings)
        && !settings.get(Settings.GEO)
        && Stream.of(Settings.START_MEANS, Settings.START_BOX, Settings.BOX)
            .allMatch(setting -> settings.find(setting).isEmpty());
  }

  /** Runs the search, labels the rows, and refits. */
  public static Outcome run(Rows rows, Settings settings, Seed seed, Workers workers) {
    if (samples(settings)) {
      return TreeSearch.run(rows, settings, seed.of("search"), workers);
    }
    Rows isometric = rows.isometric(settings);
    PeakSearch search =
        isHotspots(settings)
            ? HotspotSearch.run(isometric, settings, seed.of("search"), workers)
            : PaperSearch.run(isometric, settings, seed.of("search"), workers);
    return search.finish(rows, settings, seed.of("bootstrap"), workers);
  }

  /** Whether the search runs on a sample, and not on a copy of every row. */
  public static boolean samples(Settings settings) {
    return !isHotspots(settings) && refines(settings);
  }

  private static boolean isHotspots(Settings settings) {
    return settings.get(Settings.TASK) == Task.HOTSPOTS;
  }

  private static boolean refines(Settings settings) {
    Refine refine = settings.get(Settings.REFINE);
    boolean hasScale = settings.find(Settings.BANDWIDTH).isPresent() && !steersClusters(settings);
    return refine == Refine.ON || (refine == Refine.AUTO && !hasScale);
  }

  private static boolean steersClusters(Settings settings) {
    return settings.find(Settings.CLUSTERS).isPresent() || settings.get(Settings.DETAIL) != 1;
  }
}
