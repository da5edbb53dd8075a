package org.gerve.bench.quality;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.gerve.Gerve;
import org.gerve.bench.data.Csv;
import org.gerve.bench.harness.Experiment;
import org.gerve.bench.harness.Fits;
import org.gerve.bench.output.Page;
import org.gerve.bench.output.Table;
import org.gerve.bench.output.Targets;
import org.gerve.bench.peers.Weka;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.gerve.result.Mode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The paper's road-collision study, against its published hotspots. */
@Command(name = "hotspots", description = "Hotspots found against published ones.")
public final class Hotspots extends Experiment {
  private static final List<String> COORDINATES = List.of("longitude", "latitude");
  private static final String SETTINGS =
      "task=hotspots geo=true hotspots=20 bandwidth=170 bootstrap=500";
  private static final double METRES = 200;

  /** The target is 12 of the paper's 17. */
  private static final int LEAST_PERCENT = 70;

  @Mixin private Fits fits = new Fits();

  @Parameters(index = "0", paramLabel = "FILE", description = "CSV with longitude and latitude.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "REFERENCE",
      description = "CSV of hotspots with period, name, longitude, latitude and stability.")
  private Path referenceFile = Path.of("");

  @Option(names = "--period", description = "Period of the reference; by default its first.")
  private @Nullable String period;

  private record Published(String name, double longitude, double latitude, double stability) {
    double metresTo(Mode mode) {
      double[] at = mode.location();
      return Geodesic.WGS84.Inverse(latitude, longitude, at[1], at[0]).s12;
    }
  }

  @Override
  protected void fill(Page page) {
    double[][] rows = Csv.read(file).numbers(COORDINATES);
    Csv reference = Csv.read(referenceFile);
    String chosen = period == null ? reference.cell(0, reference.column("period")) : period;
    List<Published> published = published(reference, chosen);
    Settings settings = fits.changed(Fits.with(Settings.defaults(), SETTINGS));

    long start = System.nanoTime();
    List<Mode> modes = Gerve.fit(Dataset.of(rows), settings).model().modes();
    double seconds = secondsSince(start);
    progress("Running Weka's EM");
    Weka weka = new Weka(rows);
    start = System.nanoTime();
    weka.em(settings.get(Settings.HOTSPOTS), 1);
    double wekaSeconds = secondsSince(start);

    Table table =
        new Table("Published hotspot", "Its stability", "Metres to ours", "Rank", "Our stability");
    int found = 0;
    for (Published spot : published) {
      Mode nearest = Collections.min(modes, Comparator.comparingDouble(spot::metresTo));
      boolean near = spot.metresTo(nearest) <= METRES;
      found += near ? 1 : 0;
      table.add(
          spot.name(),
          spot.stability(),
          (int) Math.round(spot.metresTo(nearest)),
          near ? List.of(nearest.cluster() + 1, stability(nearest)) : List.of("", ""));
    }
    page.text(
        """
        %s rows against the hotspots of %s, with the settings %s. GERVE and Weka's EM each run
        once in this JVM, without warm-up; EM has one thread.
        """,
        Table.count(rows.length), chosen, settings);
    page.table("published", table);

    var scores = modes.stream().mapToDouble(Hotspots::stability).summaryStatistics();
    Targets targets = new Targets();
    targets.share("Published hotspots found within 200 m", LEAST_PERCENT, found, published.size());
    targets.atLeast("Highest stability", 0.9, scores.getMax());
    targets.atMost("Lowest stability", 0.6, scores.getMin());
    targets.note("Seconds, GERVE with its bootstrap", seconds);
    targets.note("Seconds, one Weka EM with as many clusters", wekaSeconds);
    targets.atMost("GERVE's time over EM's", 2, seconds / wekaSeconds);
    targets.addTo(page);
  }

  private static double stability(Mode mode) {
    return Coverage.uncertainty(mode).stability();
  }

  private List<Published> published(Csv reference, String chosen) {
    double[][] figures = reference.numbers(List.of("longitude", "latitude", "stability"));
    int name = reference.column("name");
    List<Published> published =
        IntStream.range(0, reference.size())
            .filter(i -> reference.cell(i, reference.column("period")).equals(chosen))
            .mapToObj(
                i ->
                    new Published(
                        reference.cell(i, name), figures[i][0], figures[i][1], figures[i][2]))
            .toList();
    if (published.isEmpty()) {
      throw new IllegalArgumentException(
          referenceFile + " has no period '" + chosen + "'. Give one from its period column.");
    }
    return published;
  }
}
