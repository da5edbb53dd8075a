package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import weka.clusterers.CheckClusterer;
import weka.clusterers.GERVE;
import weka.core.CheckGOE;
import weka.core.CheckOptionHandler;
import weka.core.Utils;

class WekaChecksTest {
  @Test
  void checkClustererFindsNoFault() {
    StringBuilder transcript = new StringBuilder();
    CheckClusterer check =
        new CheckClusterer() {
          @Override
          protected void print(Object message) {
            transcript.append(message);
          }
        };
    check.setClusterer(new GERVE());
    check.doTests();

    List<String> verdicts = transcript.toString().lines().filter(l -> l.contains("...")).toList();
    assertThat(verdicts).hasSizeGreaterThan(12);
    assertThat(verdicts.stream().filter(line -> !line.endsWith("...yes")))
        .containsExactly(
            "updateable clusterer...no",
            "multi-instance clusterer...no",
            "basic predict (string predictors)...no (OK error message)",
            "basic predict (relational predictors)...no (OK error message)",
            "handle zero training instances (numeric & nominal & date predictors)...no (OK error message)",
            "100% missing predictor values (numeric & nominal & date predictors)...no (OK error message)");
  }

  @Test
  void checkOptionHandlerPasses() throws Exception {
    CheckOptionHandler check = new CheckOptionHandler();
    check.setSilent(true);
    check.setOptionHandler(new GERVE());
    check.setUserOptions(Utils.splitOptions("-k 7 -geo -covariance full -box -3,3 -S -4"));
    check.doTests();
    assertThat(check.getSuccess()).isTrue();
  }

  @Test
  void checkGoePasses() {
    CheckGOE check = new CheckGOE();
    check.setSilent(true);
    check.setObject(new GERVE());
    check.doTests();
    assertThat(check.getSuccess()).isTrue();
  }
}
