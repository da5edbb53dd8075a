package elki.clustering.gerve.cli;

import elki.data.DoubleVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.datasource.DatabaseConnection;
import elki.datasource.bundle.MultipleObjectsBundle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gerve.input.Internal;

/** The paper's example: three overlapping Gaussians at the corners of an equilateral triangle. */
@Internal
public final class TriangleSample implements DatabaseConnection {
  static final String DESCRIPTION =
      "The paper's triangle: 6000 rows around (0, 1), (0.866, -0.5) and (-0.866, -0.5), variance 0.25.";

  private static final int ROWS = 6000;
  private static final double DEVIATION = 0.5;
  private static final double[][] MEANS = {
    {0, 1}, {Math.cos(Math.PI / 6), -0.5}, {-Math.cos(Math.PI / 6), -0.5}
  };

  /** Made by ELKI. */
  public TriangleSample() {}

  @Override
  public MultipleObjectsBundle loadData() {
    Random random = new Random(1);
    List<DoubleVector> rows = new ArrayList<>(ROWS);
    for (int i = 0; i < ROWS; i++) {
      double[] row = MEANS[i % MEANS.length].clone();
      for (int j = 0; j < row.length; j++) {
        row[j] += DEVIATION * random.nextGaussian();
      }
      rows.add(DoubleVector.wrap(row));
    }
    return MultipleObjectsBundle.makeSimple(
        new VectorFieldTypeInformation<>(DoubleVector.FACTORY, 2, new String[] {"x", "y"}), rows);
  }
}
