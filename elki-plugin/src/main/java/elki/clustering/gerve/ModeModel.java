package elki.clustering.gerve;

import elki.data.model.EMModel;
import elki.result.textwriter.TextWriterStream;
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

  ModeModel(Model model, Mode mode) {
    super(mode.location(), mode.covariance());
    this.model = model;
    this.mode = mode;
  }

  /** All that is known of the mode, its stability and confidence region included. */
  public Mode getMode() {
    return mode;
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
