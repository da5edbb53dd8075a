package org.gerve.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.report.Report;
import org.junit.jupiter.api.Test;
import weka.clusterers.FilteredClusterer;
import weka.clusterers.GERVE;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.filters.unsupervised.attribute.StringToWordVector;

/** Documents on three topics, each with words of its own among common ones. */
class SparseTest {
  private static final int TOPIC_WORDS = 40;

  private final Random random = new Random(1);

  @Test
  void cellsAreNeverLookedUpOneByOne() throws Exception {
    int width = 20_000;
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.range(0, width).forEach(a -> attributes.add(new Attribute("w" + a)));
    Instances data = new Instances("documents", attributes, 0);
    long[] searches = new long[1];
    for (int group : Samples.groups()) {
      int[] words = words(group, width).distinct().sorted().toArray();
      double[] counts = random.ints(words.length, 1, 4).asDoubleStream().toArray();
      data.add(new Watched(new SparseInstance(1, counts, words, width), searches));
    }
    GERVE clusterer = Samples.fit(data);
    assertThat(Report.adjustedRandIndex(Samples.groups(), Samples.labels(clusterer, data)))
        .isGreaterThan(0.95);
    assertThat(searches[0]).isBetween(1L, 10L * width);
    assertThat(clusterer.toString().lines()).hasSizeLessThan(1000);
  }

  @Test
  void clustersTheOutputOfStringToWordVector() throws Exception {
    Attribute text = new Attribute("text", (List<String>) null);
    Instances data = new Instances("texts", new ArrayList<>(List.of(text)), 0);
    for (int group : Samples.groups()) {
      String words = words(group, 800).mapToObj(w -> "w" + w).collect(Collectors.joining(" "));
      data.add(new DenseInstance(1, new double[] {text.addStringValue(words)}));
    }
    FilteredClusterer clusterer = new FilteredClusterer();
    clusterer.setFilter(new StringToWordVector());
    clusterer.setClusterer(Samples.gerve("-bootstrap 0"));
    clusterer.buildClusterer(data);
    assertThat(Report.adjustedRandIndex(Samples.groups(), Samples.labels(clusterer, data)))
        .isGreaterThan(0.95);
  }

  private IntStream words(int topic, int vocabulary) {
    return IntStream.range(0, 20 + random.nextInt(40))
        .map(
            i ->
                i % 2 == 0
                    ? topic * TOPIC_WORDS + random.nextInt(TOPIC_WORDS)
                    : random.nextInt(vocabulary));
  }

  /** Counts the binary searches for a cell. */
  private static final class Watched extends SparseInstance {
    private static final long serialVersionUID = 1L;

    private final long[] searches;

    Watched(SparseInstance cells, long[] searches) {
      super(cells);
      this.searches = searches;
    }

    @Override
    public Object copy() {
      return new Watched(this, searches);
    }

    @Override
    public int locateIndex(int attribute) {
      searches[0]++;
      return super.locateIndex(attribute);
    }
  }
}
