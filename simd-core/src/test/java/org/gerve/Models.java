package org.gerve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.gerve.result.Model;
import org.gerve.result.Result;

/** What must hold of any fitted model. */
final class Models {
  private Models() {}

  static Model savedAndRead(Model model) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      model.write(out);
      return Model.read(new ByteArrayInputStream(out.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The model, and a saved copy, give the fit's own labels and likelihood. */
  static void assertPredictsItsFit(Result result, double[][] rows) {
    for (Model model : List.of(result.model(), savedAndRead(result.model()))) {
      assertThat(Arrays.stream(rows).mapToInt(model::predict).toArray())
          .isEqualTo(result.clusters());
      double mean = Arrays.stream(rows).mapToDouble(model::logDensity).average().orElseThrow();
      assertThat(mean).isCloseTo(model.run().logLikelihood(), within(1e-6 * (1 + Math.abs(mean))));
    }
  }

  /** One coordinate of every mode, ascending. */
  static double[] modesIn(Result result, int column) {
    return result.model().modes().stream()
        .mapToDouble(m -> m.location()[column])
        .sorted()
        .toArray();
  }
}
