package org.gerve.weka.internal.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.gerve.Gerve;
import org.gerve.input.Settings;
import org.gerve.weka.internal.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

class ExportedFolderTest {
  @TempDir Path folder;

  @Test
  void theTableKeepsEveryAttributeAndItsTextStaysText() throws Exception {
    export(
        """
        @relation r
        @attribute note string
        @attribute x numeric
        @attribute day date yyyy-MM-dd
        @data
        '=1+1', -1.23456789012, 2020-02-29
        '007', 2, ?
        'a, "b"', 3, 2020-03-01
        '-4', ?, ?
        """);
    assertThat(Files.readAllLines(folder.resolve("clustered.csv")))
        .containsExactly(
            "note,x,day,cluster,probability",
            "\"'=1+1\",-1.23456789012,2020-02-29,0,1",
            "\"007\",2,,0,1",
            "\"a, \"\"b\"\"\",3,2020-03-01,0,1",
            "-4,,,,0");
    assertThat(folder.resolve("tree.csv")).exists();
  }

  @Test
  void aColumnOfTheSameNameIsKeptAndExcelIsToldOfOtherAlphabets() throws Exception {
    List<String> remarks =
        export(
            "@relation r\n@attribute cluster string\n@attribute x real\n@data\nÅ,1\nb,2.5\nc,3\n");
    assertThat(Files.readString(folder.resolve("clustered.csv")))
        .startsWith("\uFEFFcluster,x,cluster_2,probability_2\nÅ,1,0,");
    assertThat(remarks).singleElement().asString().contains("cluster_2");
  }

  private List<String> export(String arff) throws Exception {
    Settings settings = Settings.defaults().with(Settings.BOOTSTRAP, 0).with(Settings.CLUSTERS, 1);
    Input input = Input.of(new Instances(new StringReader(arff)), Set.of(), settings);
    return ExportedFolder.write(
        Outcome.of(input, Gerve.fit(input.dataset(), settings), ""), folder);
  }
}
