package org.gerve.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.geo.Projection;
import org.gerve.internal.table.Geocodes;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.Viewpoint;

/**
 * Which modes of two fits persist, appear or vanish. A mode persists if its confidence region
 * overlaps that of a mode of the other fit.
 *
 * <p>A mode that too few refits matched has no region. It persists if it lies inside a region of
 * the other fit, since any region around it would overlap that one. Otherwise it is undecided, and
 * so is a mode of the other fit without a partner, if each is the other's nearest.
 */
public final class Comparison {
  /** What became of a mode. */
  public enum Fate {
    /** It is in both fits. */
    PERSISTS,
    /** It is only in the earlier fit. */
    VANISHES,
    /** It is only in the later fit. */
    APPEARS,
    /** A missing confidence region leaves the question open. */
    UNDECIDED
  }

  /**
   * One finding. Only a persisting mode has both sides. A mode that split or merged is in several
   * findings, one per partner.
   */
  public record Change(Fate fate, Optional<Mode> before, Optional<Mode> after) {}

  private final Model before;
  private final Model after;
  private final List<Change> changes;

  private Comparison(Model before, Model after) {
    this.before = before;
    this.after = after;
    List<Change> found = new ArrayList<>();
    List<Mode> earlier = new ArrayList<>(before.modes());
    List<Mode> later = new ArrayList<>(after.modes());
    for (Mode old : before.modes()) {
      for (Mode young : after.modes()) {
        if (meet(old, young)) {
          found.add(new Change(Fate.PERSISTS, Optional.of(old), Optional.of(young)));
          earlier.remove(old);
          later.remove(young);
        }
      }
    }
    for (Mode old : earlier) {
      Fate fate = isOpen(old, before, after) ? Fate.UNDECIDED : Fate.VANISHES;
      found.add(new Change(fate, Optional.of(old), Optional.empty()));
    }
    for (Mode young : later) {
      Fate fate = isOpen(young, after, before) ? Fate.UNDECIDED : Fate.APPEARS;
      found.add(new Change(fate, Optional.empty(), Optional.of(young)));
    }
    found.sort(Comparator.comparing(Change::fate));
    this.changes = List.copyOf(found);
  }

  /**
   * Compares an earlier fit with a later one.
   *
   * @throws GerveException if their columns differ, or either has no confidence regions
   */
  public static Comparison of(Model before, Model after) {
    boolean geo = before.settings().get(Settings.GEO);
    if (geo != after.settings().get(Settings.GEO)) {
      throw new GerveException(
          "Only the %s fit treats its columns as longitude and latitude. Fit both with the same geo setting."
              .formatted(geo ? "earlier" : "later"));
    }
    // Coordinates are longitude and latitude, whatever a file calls them.
    if (!geo && !before.columns().equals(after.columns())) {
      throw new GerveException(
          "The earlier fit has the columns %s and the later one %s. Fit both to the same columns, in the same order."
              .formatted(before.columns(), after.columns()));
    }
    requireRegions(before, "earlier");
    requireRegions(after, "later");
    return new Comparison(before, after);
  }

  private static void requireRegions(Model model, String which) {
    int replicates = model.run().replicates();
    int enough = Math.max(100, 2 * (model.columns().size() + 3));
    if (model.predictor().view().measured() == 0) {
      throw new GerveException(
          "The %s fit has no numeric column that varies, so its modes have no confidence regions to compare. Compare their categories instead."
              .formatted(which));
    }
    if (replicates == 0) {
      throw new GerveException(
          "The %s fit ran no bootstrap, so it has no confidence regions to compare. Fit it again with the setting 'bootstrap' at %s or more."
              .formatted(which, enough));
    }
    if (!model.modes().isEmpty() && model.modes().stream().allMatch(m -> region(m).isEmpty())) {
      if (model.columns().size() > Viewpoint.MOST_AXES) {
        throw new GerveException(
            "The %s fit has over %s columns, too many for confidence regions in all at once. Compare fits of fewer columns."
                .formatted(which, Viewpoint.MOST_AXES));
      }
      throw new GerveException(
          "No mode of the %s fit has a confidence region: its %s replicates gave too few matches for a covariance. Fit it again with the setting 'bootstrap' at %s or more."
              .formatted(which, replicates, Math.max(enough, 2 * replicates)));
    }
  }

  /** The earlier fit. */
  public Model before() {
    return before;
  }

  /** The later fit. */
  public Model after() {
    return after;
  }

  /** Every finding, in the order of {@link Fate} and then of the clusters. */
  public List<Change> changes() {
    return changes;
  }

  /** The findings of one kind. */
  public List<Change> changes(Fate fate) {
    return changes.stream().filter(change -> change.fate() == fate).toList();
  }

  private static Optional<Ellipsoid> region(Mode mode) {
    return mode.uncertainty().flatMap(Uncertainty::ellipsoid);
  }

  private static boolean meet(Mode one, Mode other) {
    Optional<Ellipsoid> first = region(one);
    Optional<Ellipsoid> second = region(other);
    if (first.isPresent() && second.isPresent()) {
      return first.get().overlaps(second.get());
    }
    return first.filter(region -> region.contains(other.location())).isPresent()
        || second.filter(region -> region.contains(one.location())).isPresent();
  }

  private boolean isOpen(Mode mode, Model own, Model other) {
    return region(mode).isEmpty()
        || nearest(mode, other)
            .filter(rival -> region(rival).isEmpty())
            .flatMap(rival -> nearest(rival, own))
            .filter(mode::equals)
            .isPresent();
  }

  private Optional<Mode> nearest(Mode mode, Model among) {
    return among.modes().stream()
        .min(Comparator.comparingDouble(other -> squaredDistance(mode, other)));
  }

  /** A mode's location, with the longitude first if it has one: the two fits may differ in that. */
  private double[] place(Mode mode) {
    Geocodes geocodes = (before.modes().contains(mode) ? before : after).view().frame().geocodes();
    return geocodes == null ? mode.location() : geocodes.place(mode.location());
  }

  /** In metres, or in the earlier fit's scaled units. */
  private double squaredDistance(Mode one, Mode other) {
    double[] from = place(one);
    double[] to = place(other);
    if (before.settings().get(Settings.GEO)) {
      double[] metres = new Projection(from[0], from[1]).forward(to[0], to[1]);
      return Spectrum.dot(metres, metres);
    }
    Frame frame = before.predictor().frame();
    double total = 0;
    for (int axis = 0; axis < frame.dimension(); axis++) {
      int j = frame.column(axis);
      total += Math.pow((to[j] - from[j]) / frame.scale(j), 2);
    }
    return total;
  }
}
