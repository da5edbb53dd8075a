package elki.clustering.gerve;

import elki.data.model.EMModel;
import elki.math.linearalgebra.EigenvalueDecomposition;
import elki.math.linearalgebra.VMath;
import elki.result.textwriter.TextWriterStream;
import java.util.Arrays;
import org.gerve.report.Report;
import org.gerve.result.Mode;
import org.gerve.result.Model;

/**
 * A cluster's model. Its mean is the mode and its covariance is that of the cluster's rows, so the
 * visualizer marks the peak and draws the spread around it.
 */
public final class ModeModel extends EMModel {
  private final Model model;
  private final Mode mode;
  private boolean drawable;

  ModeModel(Model model, Mode mode) {
    super(mode.location(), mode.covariance());
    this.model = model;
    this.mode = mode;
  }

  /** All that is known of the mode, its stability and confidence region included. */
  public Mode getMode() {
    return mode;
  }

  /**
   * The covariance of the cluster's rows. Where it is singular, its diagonal is raised by as little
   * as keeps ELKI's eigenvalues from falling below zero, as the visualizer takes their roots.
   */
  @Override
  public synchronized double[][] getCovarianceMatrix() {
    // On first use, as it costs d³.
    if (!drawable) {
      setCovarianceMatrix(withoutNegativeEigenvalues(super.getCovarianceMatrix()));
      drawable = true;
    }
    return super.getCovarianceMatrix();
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
    super.writeToText(out, label);
    for (String line : Report.describe(model, mode)) {
      out.commentPrintLn(line);
    }
  }
}
