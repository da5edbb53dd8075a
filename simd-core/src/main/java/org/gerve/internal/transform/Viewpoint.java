package org.gerve.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gerve.input.GerveException;
import org.gerve.input.Settings;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.math.Seed;
import org.gerve.internal.math.Workers;
import org.gerve.internal.table.Column;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Names;
import org.gerve.internal.table.Roles;
import org.gerve.internal.table.Table;

/**
 * The view that is chosen for a table, with what only the fit needs to know of it.
 *
 * @param hasClasses whether the categories depend on each other, or on the numbers, so strongly
 *     that the rows are of more than one kind
 * @param account what was done to the columns, in one line
 * @param notes on the columns that were left out
 */
public record Viewpoint(
    View view,
    Axes measured,
    Axes searched,
    Ties ties,
    boolean hasClasses,
    String account,
    List<String> notes) {
  /** The most columns that can be searched as they are. */
  public static final int MOST_AXES = 1000;

  /**
   * Does what a practised analyst would do first, unless the settings say otherwise.
   *
   * @param free whether the search allows more than the numeric columns as they are
   */
  static Viewpoint choose(
      Table table, Settings settings, boolean free, Seed seed, Workers workers) {
    Roles roles = Roles.of(table, settings, free);
    if (roles.measured().length == 0 && roles.shaping().size() == 0) {
      refuseIfAnyVaries(table, roles);
    }
    Framing.Scaled scaled =
        settings.get(Settings.GEO)
            ? Geography.of(table, settings)
            : Framing.choose(table, roles, settings, free, workers);
    Features features = scaled.features();
    Frame frame = features.frame();
    List<String> account = new ArrayList<>(scaled.account());
    if (frame.cycles() > 0) {
      account.add(
          Names.of(table.data(), IntStream.range(0, frame.cycles()).map(frame::column))
              + " cyclic");
    }
    Axes measured =
        frame.projection() instanceof Globe globe
            ? Geography.axes(table, frame, globe)
            : Axes.of(frame, columns(table, frame), !table.isPiles());
    int straight = frame.dimension() - frame.cycles();
    Subspace subspace = null;
    if (roles.counts() || (free && Reducer.reduces(straight, settings))) {
      subspace = Reducer.of(table, features, measured, settings, seed.of("directions"), workers);
      measured = measured.in(subspace, features);
      account.add(
          "%s numeric columns searched in %s"
              .formatted(straight, directions(subspace.dimension() - frame.cycles())));
    }
    Embedding none = Embedding.none(frame.width());
    Embedder.Embedded embedded = new Embedder.Embedded(none, Axes.NONE, Embedder.Dependence.NONE);
    if (roles.shaping().size() > 0) {
      View numeric = new View(features, subspace, none, roles.factors());
      embedded = Embedder.of(table, roles.shaping(), numeric, seed.of("categories"), workers);
      account.add(categories(roles.shaping(), embedded));
    }
    View view = new View(features, subspace, embedded.embedding(), roles.factors());
    return new Viewpoint(
        view,
        measured,
        measured.searched(view, embedded.axes()),
        new Ties(view, Axes.join(measured.steps(), embedded.axes().steps())),
        embedded.dependence() == Embedder.Dependence.STRONG,
        String.join("; ", account),
        notes(table, roles, frame));
  }

  private static List<Column> columns(Table table, Frame frame) {
    return IntStream.range(0, frame.dimension())
        .map(frame::column)
        .mapToObj(table::column)
        .toList();
  }

  /** The viewpoint that searches a globe in space. */
  Viewpoint inSpace() {
    double[] up = {Arrays.stream(measured.spreads()).max().orElseThrow()};
    Axes axes =
        new Axes(Axes.join(measured.spreads(), up), Arrays.copyOf(measured.steps(), 3), List.of());
    return new Viewpoint(view.withSolid(true), measured, axes, ties, hasClasses, account, notes);
  }

  private static String directions(int count) {
    return count + (count == 1 ? " direction" : " directions");
  }

  private static String categories(Factors factors, Embedder.Embedded embedded) {
    int count = factors.all().stream().mapToInt(factor -> factor.columns().length).sum();
    return count
        + (count == 1 ? " categorical column " : " categorical columns ")
        + (embedded.dependence() != Embedder.Dependence.NONE
            ? "searched in " + directions(embedded.embedding().dimension())
            : "found independent of the rest");
  }

  private static void refuseIfAnyVaries(Table table, Roles roles) {
    if (roles.leftOut().keySet().stream().anyMatch(table.survey()::varies)) {
      throw new GerveException(
          "No column that varies is left to cluster. "
              + String.join(" ", leftOut(table, roles))
              + " Give other columns, or set nominal to on.");
    }
  }

  private static List<String> notes(Table table, Roles roles, Frame frame) {
    List<String> notes = new ArrayList<>();
    String constant =
        Names.of(
            table.data(),
            IntStream.range(0, frame.width())
                .filter(j -> frame.scale(j) == 0 && roles.factors().of(j) < 0));
    if (!constant.isEmpty()) {
      notes.add("Constant, so left out of the fit: " + constant + ".");
    }
    notes.addAll(leftOut(table, roles));
    return notes;
  }

  private static List<String> leftOut(Table table, Roles roles) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    roles
        .leftOut()
        .forEach(
            (j, why) ->
                byReason
                    .computeIfAbsent(why, unseen -> new ArrayList<>())
                    .add(table.data().columns().get(j)));
    return byReason.entrySet().stream()
        .map(
            e -> "Left out of the search (%s): %s.".formatted(e.getKey(), Names.list(e.getValue())))
        .toList();
  }
}
