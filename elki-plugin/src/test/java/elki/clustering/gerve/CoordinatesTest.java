package elki.clustering.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.gerve.input.Settings;
import org.gerve.input.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoordinatesTest {
  @Test
  void geoTakesItsTwoColumnsFromAWiderTable(@TempDir Path out) {
    String table =
        Arrays.stream(Tables.blobs(200, new double[] {9, 40, -74}))
            .map(row -> row[0] + ",cab," + row[1] + "," + row[2])
            .collect(Collectors.joining("\n", "fare,kind,pickup_lat,pickup_lng\n", "\n"));
    Settings settings =
        Settings.defaults()
            .with(Settings.GEO, true)
            .with(Settings.TASK, Task.HOTSPOTS)
            .with(Settings.HOTSPOTS, 1)
            .with(Settings.BOOTSTRAP, 10);
    ModalClustering clustering = new GERVE(settings).withOutput(out).autorun(Tables.load(table));
    assertThat(clustering.getResult().model().columns())
        .containsExactly("pickup_lat", "pickup_lng");
    ModeModel model = (ModeModel) clustering.getAllClusters().get(0).getModel();
    assertThat(model.getMean()).containsExactly(new double[] {9, 40, -74}, within(0.7));
    assertThat(model.getCovarianceMatrix()).hasDimensions(3, 3);
    assertThat(out.resolve("modes.geojson")).content().contains("\"coordinates\":[-7");
  }
}
