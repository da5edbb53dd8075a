package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import weka.clusterers.GERVE;
import weka.core.Instances;

class CoordinatesTest {
  @Test
  void geoTakesItsTwoAttributesFromAWiderTable() throws Exception {
    Instances data =
        Samples.numeric(
            Arrays.stream(Samples.blobRows(1))
                .map(row -> new double[] {40 + row[1] / 100, row[0] * row[1], -74 + row[0] / 100})
                .toArray(double[][]::new));
    data.renameAttribute(0, "Breitengrad");
    data.renameAttribute(1, "Preis");
    data.renameAttribute(2, "Laengengrad");
    GERVE clusterer = Samples.fit(data, "-geo -bootstrap 0");
    assertThat(Samples.labels(clusterer, data)).isEqualTo(Samples.groups());
    assertThat(clusterer.toString())
        .contains("(not a coordinate): Preis", "as longitude: Laengengrad");
  }
}
