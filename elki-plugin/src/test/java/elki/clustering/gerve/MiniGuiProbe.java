package elki.clustering.gerve;

import elki.Algorithm;
import elki.application.KDDCLIApplication;
import elki.clustering.ClusteringAlgorithm;
import elki.datasource.parser.Parser;
import elki.result.ResultHandler;
import elki.utilities.ELKIServiceRegistry;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.workflow.OutputStep;
import java.util.List;

/** Asks of ELKI what MiniGUI asks, and prints the answers. It runs as a single source file. */
final class MiniGuiProbe {
  private MiniGuiProbe() {}

  public static void main(String[] args) {
    for (Class<?> kind :
        List.of(Algorithm.class, ClusteringAlgorithm.class, Parser.class, ResultHandler.class)) {
      for (Class<?> listed : ELKIServiceRegistry.findAllImplementations(kind)) {
        System.out.println(kind.getSimpleName() + " lists " + listed.getSimpleName());
      }
    }
    OutputStep.setDefaultHandlerWriter();
    TrackParameters tracked = new TrackParameters(new SerializedParameterization(args));
    tracked.tryInstantiate(KDDCLIApplication.class);
    tracked
        .getAllParameters()
        .forEach(p -> System.out.println("shows " + p.getParameter().getOptionID().getName()));
    System.out.println("errors " + tracked.getErrors());
  }
}
