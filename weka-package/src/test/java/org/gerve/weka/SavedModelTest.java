package org.gerve.weka;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import weka.clusterers.GERVE;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;

class SavedModelTest {
  private static final Instances DATA = Samples.labelledBlobs(1);
  private static GERVE original;
  private static byte[] saved;

  /** Where the version starts: after Java's class description and a block header. */
  private static int start;

  @BeforeAll
  static void save() throws Exception {
    original = Samples.fit(DATA, "-bootstrap 30 -S 5 -output-debug-info");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SerializationHelper.write(out, original);
    saved = out.toByteArray();
    start = new String(saved, ISO_8859_1).indexOf("xpz") + 7;
  }

  @Test
  void loadsAsItWasSaved() throws Exception {
    GERVE loaded = load(saved);
    assertThat(loaded.toString()).isEqualTo(original.toString());
    assertThat(loaded.getOptions()).isEqualTo(original.getOptions());
    for (Instance row : Samples.labelledBlobs(2)) {
      assertThat(loaded.distributionForInstance(row))
          .isEqualTo(original.distributionForInstance(row));
      assertThat(loaded.logDensityForInstance(row)).isEqualTo(original.logDensityForInstance(row));
    }
  }

  @Test
  void holdsNoRowsAndNamesOneClass() {
    String bytes = new String(saved, ISO_8859_1);
    assertThat(bytes).contains("weka.clusterers.GERVE$Saved").doesNotContain("org.", "java.");
    // A column's median or extreme may be stored, and happens to be some row's cell.
    assertThat(
            DATA.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.value(0), row.value(1)))
                .filter(cell -> bytes.contains(bytesOf(cell)))
                .count())
        .isLessThanOrEqualTo(6);
  }

  private static String bytesOf(double cell) {
    return new String(ByteBuffer.allocate(Double.BYTES).putDouble(cell).array(), ISO_8859_1);
  }

  /** The file was saved by -d from labelledBlobs(1). Users hold such files: never replace it. */
  @Test
  void readsVersion1() throws Exception {
    try (InputStream file = getClass().getResourceAsStream("/version-1.model")) {
      GERVE loaded = load(file.readAllBytes());
      assertThat(loaded.getOptions()).containsExactly("-bootstrap", "30", "-S", "5");
      assertThat(Samples.labels(loaded, Samples.labelledBlobs(2))).isEqualTo(Samples.groups());
      assertThat(loaded.model().modes().get(1).location())
          .containsExactly(Samples.CENTRES[1], within(0.6));
      assertThat(loaded.toString()).contains("Left out (nominal): kind.", "30 replicates");
      assertThat(loaded.graph()).contains("has no tree", "Cluster 2 (20%)");
    }
  }

  /** The first release saved the file from the blobs with a third attribute that is always 7. */
  @Test
  void aModelOfTheFirstReleaseKeepsItsDensityOverTheVaryingAttributes() throws Exception {
    try (InputStream file = getClass().getResourceAsStream("/version-1-constant.model")) {
      GERVE loaded = load(file.readAllBytes());
      double[] row = {0, 0, 7};
      assertThat(loaded.logDensityForInstance(new DenseInstance(1, row)))
          .isEqualTo(loaded.model().logDensity(row))
          .isBetween(-4.0, -2.0);
    }
  }

  @Test
  void refusesANewerVersion() {
    byte[] newer = saved.clone();
    assertThat(ByteBuffer.wrap(newer).getInt(start)).isEqualTo(1);
    ByteBuffer.wrap(newer).putInt(start, 2);
    assertThatThrownBy(() -> load(newer)).hasMessageContainingAll("newer GERVE", "Update");
  }

  @Test
  void refusesAnyChangedByte() {
    for (int at = start + Integer.BYTES; at < saved.length - 1; at += 7) {
      byte[] damaged = saved.clone();
      damaged[at] ^= 0x10;
      assertThatThrownBy(() -> load(damaged)).as("byte %d", at).isInstanceOf(IOException.class);
    }
    byte[] damaged = saved.clone();
    damaged[start + 100] ^= 1;
    assertDamaged(damaged);
  }

  @Test
  void refusesACutFile() {
    for (int length = start; length < saved.length - 1; length += 101) {
      assertDamaged(Arrays.copyOf(saved, length));
    }
  }

  private static void assertDamaged(byte[] bytes) {
    assertThatThrownBy(() -> load(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("damaged or incomplete");
  }

  private static GERVE load(byte[] bytes) throws Exception {
    return (GERVE) SerializationHelper.read(new ByteArrayInputStream(bytes));
  }
}
