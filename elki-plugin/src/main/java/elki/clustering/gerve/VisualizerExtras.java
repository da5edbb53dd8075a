package elki.clustering.gerve;

import elki.database.Database;
import elki.result.Metadata;
import elki.result.ResultListener;
import elki.result.ResultUtil;
import elki.result.SelectionResult;
import org.gerve.report.Findings;

/**
 * Adds the mode tree and the descriptions when a visualizer opens, which it shows by giving the
 * database a selection. Any sooner, and evaluators and writers would take the tree for a second
 * answer, in every run.
 */
final class VisualizerExtras implements ResultListener {
  private final Database database;
  private final ModalClustering clustering;
  private final Input input;
  private final Wording wording;

  private VisualizerExtras(
      Database database, ModalClustering clustering, Input input, Wording wording) {
    this.database = database;
    this.clustering = clustering;
    this.input = input;
    this.wording = wording;
  }

  static void await(ModalClustering clustering, Input input, Wording wording) {
    Database database = ResultUtil.findDatabase(input.features().vectors());
    if (database != null) {
      Metadata.of(database)
          .addResultListener(new VisualizerExtras(database, clustering, input, wording));
    }
  }

  @Override
  public void resultAdded(Object child, Object parent) {
    if (!(child instanceof SelectionResult)
        || !Metadata.hierarchyOf(database).iterDescendants().find(clustering)) {
      return;
    }
    Findings findings = wording.findings();
    DescriptionPanes.attach(clustering, clustering.getResult().model(), findings);
    // Beside the flat clustering and after it, so that the plots and their evaluation stay its own.
    findings
        .tree()
        .filter(tree -> tree.finest() > 1)
        .map(tree -> TreeClustering.of(clustering, input, findings, tree))
        .ifPresent(
            tree -> {
              Metadata.hierarchyOf(database).addChild(tree);
              WindowLog.show("\n" + TreeClustering.GUIDE);
            });
  }
}
