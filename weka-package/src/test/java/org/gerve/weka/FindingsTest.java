package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.GERVE;
import weka.core.Attribute;
import weka.core.Instances;
import weka.gui.treevisualizer.Node;
import weka.gui.treevisualizer.TreeBuild;

/** What the clusterer says it found, as text and as Weka's tree viewer reads its graph. */
class FindingsTest {
  private static final int BOX = 1;

  @Test
  void theTextLeadsWithTheClustersAndTheLevels() throws Exception {
    assertThat(Samples.fit(Samples.labelledBlobs(1)).toString())
        .containsPattern("Cluster 1 \\(30%\\): high x1.*Typical rows: \\d+ \\(b\\)")
        .containsSubsequence(
            "Cluster 0 (50%)", "Plausible levels", "-N 2", "Attribute", "Left out");
  }

  @Test
  void typicalRowsGoByTheirNamesEvenAfterSaving() throws Exception {
    Instances data = Samples.labelledBlobs(1);
    data.insertAttributeAt(new Attribute("who", (List<String>) null), 0);
    for (int i = 0; i < data.size(); i++) {
      data.get(i).setValue(0, "person " + 7 * i);
    }
    GERVE clusterer = Samples.fit(data);
    int row = clusterer.model().modes().get(0).typicalRows().get(0);
    assertThat(AbstractClusterer.makeCopy(clusterer).toString())
        .contains("Typical rows: " + (row + 1) + " (person " + 7 * row + ")");
  }

  @Test
  void theReportedClustersAreTheBoxesOfTheTree() throws Exception {
    Instances data = Samples.blobs(1);
    data.renameAttribute(0, "a\"b\\");
    List<Node> nodes = nodes(Samples.fit(data));
    assertThat(nodes.stream().filter(node -> node.getShape() == BOX).map(node -> node.getLine(0)))
        .containsExactlyInAnyOrder("Cluster 0 (50%)", "Cluster 1 (30%)", "Cluster 2 (20%)");
    assertThat(nodes)
        .extracting(Node::getLabel)
        .anyMatch(label -> label.contains("high a\"b\\"))
        .anyMatch(label -> label.endsWith("at -N 2"));
  }

  @Test
  void aLoneClusterShowsItsBestSplit() throws Exception {
    GERVE clusterer =
        Samples.fit(Samples.numeric(Arrays.copyOf(Samples.blobRows(1), Samples.SIZES[0])));
    assertThat(clusterer.toString()).contains("The rows form one cluster", "-N 2 gives it");
    List<Node> nodes = nodes(clusterer);
    assertThat(nodes.get(0).getShape()).isEqualTo(BOX);
    assertThat(nodes.get(1).getLabel()).contains("at -N 2", "not significant");
  }

  @Test
  void hotspotsStandSideBySide() throws Exception {
    GERVE clusterer = Samples.fit(Samples.blobs(1), "-task hotspots -bootstrap 0");
    List<Node> nodes = nodes(clusterer);
    assertThat(nodes).hasSize(1 + clusterer.numberOfClusters());
    assertThat(nodes.get(0).getLabel()).contains("no tree");
  }

  /** Tier by tier from the root. */
  private static List<Node> nodes(GERVE clusterer) {
    List<Node> nodes =
        new ArrayList<>(List.of(new TreeBuild().create(new StringReader(clusterer.graph()))));
    for (int i = 0; i < nodes.size(); i++) {
      for (int child = 0; nodes.get(i).getChild(child) != null; child++) {
        nodes.add(nodes.get(i).getChild(child).getTarget());
      }
    }
    return nodes;
  }
}
