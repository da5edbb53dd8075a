package org.gerve.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.gerve.input.GerveException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static byte[] bytes(Model model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.write(out);
    return out.toByteArray();
  }

  private static Model read(byte[] bytes) throws IOException {
    return Model.read(new ByteArrayInputStream(bytes));
  }

  private static byte[] versionOne() throws IOException {
    return kept("version-1.gerve");
  }

  private static byte[] kept(String name) throws IOException {
    try (InputStream in = ModelFileTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** The bytes with a checksum that fits them again. */
  private static byte[] resealed(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  static Stream<Planted> models() {
    return Stream.of(
        Planted.three("größe", "身長 \uD83D\uDCCF").with("covariance", "full").with("detail", "0.3"),
        Planted.three("x", "y").replicates(0),
        new Planted("a".repeat(70_000)).unit(1e-150).mode(5, 100, 1e-149),
        Planted.map(180, -17).noise(40).mode(9, 90, 179.99, -17).mode(8, 40, -179.99, -17));
  }

  @ParameterizedTest
  @MethodSource("models")
  void comesBackExactly(Planted planted) throws IOException {
    Model model = planted.model();
    Model copy = read(bytes(model));
    assertThat(copy.settings()).isEqualTo(model.settings());
    assertThat(copy)
        .usingRecursiveComparison()
        .ignoringFields("settings", "predictor.density.levels")
        .isEqualTo(model);
    double[] row = model.modes().get(0).location();
    assertThat(copy.probabilities(row)).isEqualTo(model.probabilities(row));
    assertThat(copy.logDensity(row)).isEqualTo(model.logDensity(row));
  }

  @Test
  void readsTheKeptFileOfVersionOne() throws IOException {
    Model model = read(versionOne());
    assertThat(model.columns()).containsExactly("lon", "lat");
    assertThat(model.settings().changes())
        .isEqualTo(Map.of("task", "hotspots", "geo", "true", "seed", "7"));
    assertThat(model.run().rows()).isEqualTo(100);
    assertThat(model.run().unclustered()).isEqualTo(50);
    assertThat(model.run().notes()).isEqualTo(List.of("A note about lon."));
    assertThat(model.radius()).hasValue(400);
    Mode first = model.modes().get(0);
    assertThat(first.location()).containsExactly(179.99, -17);
    assertThat(first.count()).isEqualTo(37);
    assertThat(first.uncertainty().orElseThrow().stability()).isEqualTo(0.9);
    assertThat(first.uncertainty().orElseThrow().ellipsoid().orElseThrow().semiAxes())
        .containsExactly(new double[] {50.09, 50.09}, within(0.01));
    assertThat(model.modes().get(1).uncertainty().orElseThrow().ellipsoid()).isEmpty();
    assertThat(model.predict(new double[] {-179.991, -17})).isEqualTo(1);
    assertThat(model.predict(new double[] {180, -17})).isEqualTo(Model.UNCLUSTERED);
    // The background alone: half the weight, in a round Gaussian of 6 km.
    assertThat(model.logDensity(new double[] {180, -17}))
        .isCloseTo(Math.log(0.5 / (2 * Math.PI * 6000 * 6000)), within(0.001));
  }

  /** Each line holds a row, then the probabilities and the log density that its writer gave. */
  @ParameterizedTest
  @ValueSource(strings = {"version-1-clusters", "version-2-clusters", "version-3-background"})
  void aKeptModelPredictsAsItDidEvenOnceSavedAgain(String name) throws IOException {
    Model model = read(kept(name + ".gerve"));
    int width = model.columns().size();
    List<String> lines = new String(kept(name + ".csv"), StandardCharsets.UTF_8).lines().toList();
    assertThat(lines).hasSizeGreaterThan(5);
    for (Model same : List.of(model, read(bytes(model)))) {
      for (String line : lines) {
        double[] cells = Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        double[] row = Arrays.copyOf(cells, width);
        assertThat(same.probabilities(row))
            .containsExactly(Arrays.copyOfRange(cells, width, cells.length - 1), within(1e-13));
        assertThat(same.logDensity(row)).isCloseTo(cells[cells.length - 1], within(1e-11));
      }
    }
  }

  @Test
  void versionOneHasNoTreeToCut() throws IOException {
    assertThat(read(kept("version-2-clusters.gerve")).cut(2).modes()).hasSize(2);
    assertThatThrownBy(() -> read(kept("version-1-clusters.gerve")).cut(2))
        .hasMessageContaining("format 1");
  }

  @Test
  void leavesWhatFollowsInTheStream() throws IOException {
    byte[] model = versionOne();
    InputStream in = new ByteArrayInputStream(Arrays.copyOf(model, model.length + 3));
    Model.read(in);
    assertThat(in.available()).isEqualTo(3);
  }

  @Test
  void refusesEveryTruncationAndEveryDamagedByte() throws IOException {
    byte[] whole = versionOne();
    for (int at = 0; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThatThrownBy(() -> read(cut))
          .isInstanceOf(GerveException.class)
          .hasMessageContaining("truncated");
      byte[] damaged = whole.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      assertThatThrownBy(() -> read(damaged))
          .isInstanceOf(GerveException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void refusesPartsThatDisagreeUnderAValidChecksum() throws IOException {
    byte[] bytes = ByteBuffer.wrap(versionOne()).putInt(16, Integer.MAX_VALUE).array();
    assertThatThrownBy(() -> read(resealed(bytes))).hasMessageContaining("do not agree");
  }

  @Test
  void refusesNewerAndForeignFiles() throws IOException {
    byte[] newer = resealed(ByteBuffer.wrap(versionOne()).putInt(8, 4).array());
    assertThatThrownBy(() -> read(newer)).hasMessageContainingAll("version 4", "newer", "Update");
    String text = new String(versionOne(), StandardCharsets.ISO_8859_1).replace("seed", "soil");
    assertThatThrownBy(() -> read(resealed(text.getBytes(StandardCharsets.ISO_8859_1))))
        .hasMessageContainingAll("'soil'", "newer");
    assertThatThrownBy(() -> read("row,cluster".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("not a saved GERVE model");
  }
}
