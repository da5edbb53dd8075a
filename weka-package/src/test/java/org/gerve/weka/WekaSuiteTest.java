package org.gerve.weka;

import java.io.File;
import weka.clusterers.AbstractClustererTest;
import weka.clusterers.Clusterer;
import weka.clusterers.GERVE;
import weka.test.Regression;

/**
 * Weka's own suite for clusterers. After a deliberate change of the defaults, delete
 * src/test/resources/wekarefs and run this class: it fails once, and writes the new reference.
 */
public class WekaSuiteTest extends AbstractClustererTest {
  public WekaSuiteTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    return new GERVE();
  }

  /** Weka's version passes when there is no reference to compare with. */
  @Override
  public void testRegression() throws Exception {
    File reference =
        new File(Regression.getRoot(), getClass().getName().replace('.', '/') + ".ref");
    boolean existed = reference.exists();
    super.testRegression();
    assertTrue("There was no reference. Review and commit " + reference, existed);
  }
}
