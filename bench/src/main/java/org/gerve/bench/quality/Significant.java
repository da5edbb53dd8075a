package org.gerve.bench.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.gerve.Gerve;
import org.gerve.bench.data.Town;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How often the hotspots' test finds one on a map that has none, and finds one that is planted. */
@Command(name = "significance", description = "False and true significant hotspots.")
public final class Significant extends Experiment {
  private static final int MOST_FALSE_PERCENT = 7;
  private static final int LEAST_TRUE_PERCENT = 90;
  private static final int SPOT_ROWS = 40;
  private static final int BACKGROUND_ROWS = 10;

  @Mixin private Fits fits = new Fits();

  @Option(names = "--maps", converter = Count.class, description = "Maps of each kind.")
  private int maps = 100;

  @Option(names = "--rows", converter = Count.class, description = "Rows of a map's background.")
  private int rows = 2000;

  @Option(names = "--data-seed", description = "Seed of the maps.")
  private long dataSeed = 6000;

  /** A map, and where a significant hotspot counts. */
  private record Drawn(List<double[]> rows, Predicate<double[]> counts) {}

  @FunctionalInterface
  private interface Kind {
    Drawn draw(SplittableRandom random);
  }

  @Override
  protected void fill(Page page) {
    Table table = new Table("Map", "Automatic bandwidth", "Given bandwidth");
    Targets targets = new Targets();
    for (Town town : Town.values()) {
      long[] hits = hits(town.title, r -> new Drawn(town.draw(rows, r), place -> true), table);
      targets.atMost(
          town.title + ": percent with a hotspot",
          MOST_FALSE_PERCENT,
          100.0 * Math.max(hits[0], hits[1]) / maps);
    }
    for (boolean added : new boolean[] {true, false}) {
      String title = added ? "40 rows added to a spot" : "A spot of 40 rows in all";
      long[] hits = hits(title, r -> planted(added, r), table);
      targets.share(title + ": found", LEAST_TRUE_PERCENT, Math.min(hits[0], hits[1]), maps);
    }
    page.text(
        """
        Maps with a significant hotspot, of %s rows in a square of 10 km. A spot is a disc of %s m,
        in which the background gives %s rows, and only a hotspot inside it counts. The given
        bandwidth is half that radius.
        """,
        Table.count(rows), Math.round(radius()), BACKGROUND_ROWS);
    page.table("maps", table);
    targets.addTo(page);
  }

  private double radius() {
    return Town.SIDE * Math.sqrt(BACKGROUND_ROWS / (Math.PI * rows));
  }

  /** The spot lies anywhere that it fits. */
  private Drawn planted(boolean added, SplittableRandom random) {
    double radius = radius();
    double east = radius + random.nextDouble() * (Town.SIDE - 2 * radius);
    double north = radius + random.nextDouble() * (Town.SIDE - 2 * radius);
    Predicate<double[]> inside = row -> Town.metres(row, Town.place(east, north)) <= radius;
    List<double[]> all = new ArrayList<>(Town.UNIFORM.draw(rows, random));
    all.removeIf(row -> !added && inside.test(row));
    for (int i = 0; i < SPOT_ROWS; i++) {
      double distance = radius * Math.sqrt(random.nextDouble());
      double angle = 2 * Math.PI * random.nextDouble();
      all.add(Town.place(east + distance * Math.cos(angle), north + distance * Math.sin(angle)));
    }
    return new Drawn(all, inside);
  }

  /** The maps with a hotspot that counts, at the automatic bandwidth and at the given one. */
  private long[] hits(String title, Kind kind, Table table) {
    progress(title);
    Settings automatic = Fits.with(fits.defaults(), "task=hotspots geo=true");
    long[] hits =
        List.of(automatic, automatic.with(Settings.BANDWIDTH, radius() / 2)).stream()
            .map(settings -> fits.perSeed(maps, map -> isHit(kind, map, settings)))
            .mapToLong(found -> found.stream().filter(hit -> hit).count())
            .toArray();
    table.add(title, hits[0] + " of " + maps, hits[1] + " of " + maps);
    return hits;
  }

  private boolean isHit(Kind kind, int map, Settings settings) {
    Drawn drawn = kind.draw(new SplittableRandom(dataSeed * 1_000_003 + map));
    return Gerve.fit(Dataset.of(drawn.rows.toArray(double[][]::new)), settings)
        .model()
        .modes()
        .stream()
        .anyMatch(
            mode ->
                mode.excess().orElseThrow().significant() && drawn.counts.test(mode.location()));
  }
}
