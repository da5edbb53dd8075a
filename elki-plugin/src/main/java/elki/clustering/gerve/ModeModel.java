package elki.clustering.gerve;

import elki.data.NumberVector;
import elki.data.SparseDoubleVector;
import elki.data.SparseNumberVector;
import elki.data.model.EMModel;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDs;
import elki.math.linearalgebra.EigenvalueDecomposition;
import elki.math.linearalgebra.VMath;
import elki.result.textwriter.TextWriterStream;
import java.util.Arrays;
import org.gerve.result.Mode;
import org.gerve.result.Model;

/**
 * A cluster's model, in the dimensions of the relation. Its mean is the mode and its covariance is
 * that of the cluster's rows, so the visualizer marks the peak and draws the spread around it.
 * Where the vectors only indicate categories, the mean holds their shares and the covariance is
 * zero.
 */
public final class ModeModel extends EMModel {
  /** Wider covariance matrices are left out of the text. */
  private static final int MOST_PRINTED = 1000;

  private final Model model;
  private final Mode mode;
  private final Features features;
  private final Wording wording;
  private boolean hasCovariance;
  private boolean drawable;

  ModeModel(Model model, Mode mode, Features features, DBIDs members, Wording wording) {
    super(
        features.indicated() ? shares(features, members) : features.inDimensions(mode.location()),
        new double[0][]);
    this.model = model;
    this.mode = mode;
    this.features = features;
    this.wording = wording;
  }

  /** From the rows, as the vectors also indicate columns that the fit left out. */
  private static double[] shares(Features features, DBIDs members) {
    double[] sums = new double[features.dimensions()];
    int[] gaps = new int[sums.length];
    for (DBIDIter id = members.iter(); id.valid(); id.advance()) {
      NumberVector row = features.vectors().get(id);
      SparseNumberVector cells =
          row instanceof SparseNumberVector sparse ? sparse : new SparseDoubleVector(row.toArray());
      for (int it = cells.iter(); cells.iterValid(it); it = cells.iterAdvance(it)) {
        if (Double.isNaN(cells.iterDoubleValue(it))) {
          gaps[cells.iterDim(it)]++;
        } else {
          sums[cells.iterDim(it)] += cells.iterDoubleValue(it);
        }
      }
    }
    Arrays.setAll(sums, j -> sums[j] / Math.max(1, members.size() - gaps[j]));
    return sums;
  }

  /** All that is known of the mode, in the columns of the fit, the nominal ones included. */
  public Mode getMode() {
    return mode;
  }

  /**
   * The covariance of the cluster's rows, made on first use. Where it is singular, its diagonal is
   * raised by as little as keeps ELKI's eigenvalues from falling below zero, as the visualizer
   * takes their roots.
   *
   * @throws org.gerve.input.GerveException above 5,000 columns
   */
  @Override
  public synchronized double[][] getCovarianceMatrix() {
    makeCovariance();
    // Apart from the making, as it costs d³.
    if (!drawable) {
      setCovarianceMatrix(withoutNegativeEigenvalues(super.getCovarianceMatrix()));
      drawable = true;
    }
    return super.getCovarianceMatrix();
  }

  @Override
  public synchronized void setCovarianceMatrix(double[][] covariance) {
    super.setCovarianceMatrix(covariance);
    hasCovariance = true;
  }

  private synchronized void makeCovariance() {
    if (hasCovariance) {
      return;
    }
    double[][] all = mode.covariance();
    double[][] matrix = new double[features.dimensions()][features.dimensions()];
    for (int j = 0; j < matrix.length; j++) {
      for (int k = 0; features.takes(j) && k < matrix.length; k++) {
        matrix[j][k] = features.takes(k) ? all[features.column(j)][features.column(k)] : 0;
      }
    }
    setCovarianceMatrix(matrix);
  }

  private static double[][] withoutNegativeEigenvalues(double[][] matrix) {
    double[][] raised = matrix;
    double ridge = 0;
    for (double least = leastEigenvalue(raised); least < 0; least = leastEigenvalue(raised)) {
      ridge = 2 * Math.max(ridge, -least);
      raised = VMath.plusTimes(matrix, VMath.unitMatrix(matrix.length), ridge);
    }
    return raised;
  }

  private static double leastEigenvalue(double[][] matrix) {
    return Arrays.stream(new EigenvalueDecomposition(matrix).getRealEigenvalues()).min().orElse(0);
  }

  @Override
  public String getPrototypeType() {
    return "Mode";
  }

  @Override
  public void writeToText(TextWriterStream out, String label) {
    if (isPrintable()) {
      makeCovariance();
      super.writeToText(out, label);
    } else {
      out.commentPrintLn("Model class: " + getClass().getName());
      out.commentPrintLn(getPrototypeType() + ": " + prototypeToString());
    }
    for (String line : wording.describe(mode)) {
      out.commentPrintLn(line);
    }
  }

  @Override
  public String toString() {
    if (!isPrintable()) {
      return "ModeModel[" + prototypeToString() + "]";
    }
    makeCovariance();
    return super.toString();
  }

  private boolean isPrintable() {
    return Math.max(features.dimensions(), model.columns().size()) <= MOST_PRINTED;
  }
}
