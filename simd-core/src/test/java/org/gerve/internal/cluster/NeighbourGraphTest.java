package org.gerve.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.Samples;
import org.gerve.input.Settings;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Groups;
import org.gerve.internal.math.Seed;
import org.gerve.internal.mixture.Pieces;
import org.gerve.internal.transform.Rows;
import org.gerve.internal.transform.Stages;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeighbourGraphTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void theNeighboursAreThoseOfAFullSort(int columns) {
    Samples samples =
        new Samples(columns)
            .blob(700, 1, new double[columns])
            .blob(77, 0.1, Algebra.filled(columns, 3));
    double[][] rows = samples.rows();
    NearestNeighbours near = Graphs.of(samples).near();
    for (int i = 0; i < rows.length; i += 5) {
      double[] own = rows[i];
      double[] sorted =
          Arrays.stream(rows).mapToDouble(row -> MathArrays.distance(row, own)).sorted().toArray();
      for (int rank = 0; rank < near.k(); rank++) {
        assertThat(MathArrays.distance(own, rows[near.neighbour(i, rank)]))
            .isCloseTo(sorted[rank + 1], within(1e-6));
      }
    }
  }

  @Test
  void theDensityOfAGaussianFallsWithHalfTheSquaredDistance() {
    Samples samples = new Samples(1).blob(6000, 1, 0, 0);
    double[] logs = Graphs.of(samples).logDensities();
    double[][] rows = samples.rows();
    double[] squares = Arrays.stream(rows).mapToDouble(row -> Algebra.dot(row, row)).toArray();
    double inner =
        IntStream.range(0, logs.length)
            .filter(i -> squares[i] < 1)
            .mapToDouble(i -> logs[i] + squares[i] / 2)
            .average()
            .orElseThrow();
    double outer =
        IntStream.range(0, logs.length)
            .filter(i -> squares[i] > 3 && squares[i] < 6)
            .mapToDouble(i -> logs[i] + squares[i] / 2)
            .average()
            .orElseThrow();
    assertThat(outer).isCloseTo(inner, within(0.15));
  }

  @Test
  void theDimensionIsThatOfTheShapeAndNotOfItsColumns() {
    Samples helix =
        new Samples(1)
            .shape(
                2000,
                r -> {
                  double t = r.nextDouble(12);
                  return new double[] {Math.cos(t), Math.sin(t), t / 3};
                });
    assertThat(Graphs.of(helix).dimension()).isCloseTo(1, within(0.1));
    Samples sheet =
        new Samples(1)
            .shape(
                2000, r -> new double[] {r.nextDouble(), r.nextDouble(), r.nextGaussian(0, 0.01)});
    assertThat(Graphs.of(sheet).span()).isEqualTo(2);
    NeighbourGraph farApart =
        Graphs.of(
            new Samples(1).blob(1000, 1, new double[5]).blob(1000, 1, Algebra.filled(5, 500)));
    assertThat(farApart.span()).isEqualTo(5);
    assertThat(farApart.dimension()).isBetween(4.3, 5.0);
  }

  @Test
  void basinsPartRingsAndLeaveAFlatSquareWhole() {
    Samples rings =
        new Samples(1)
            .shape(600, r -> Stages.onArc(r, 1, 0.04))
            .shape(600, r -> Algebra.times(0.5, Stages.onArc(r, 1, 0.08)));
    assertThat(Groups.compacted(Graphs.basins(Graphs.of(rings)))).isEqualTo(rings.classes());
    Samples square = new Samples(1).shape(5000, r -> r.doubles(2).toArray());
    assertThat(Groups.compacted(Graphs.basins(Graphs.of(square)))).containsOnly(0);
  }

  @Test
  void aCellThatStraddlesAGapBecomesTwoPieces() {
    Samples stripes = new Samples(1);
    for (double y : new double[] {0, 0.3}) {
      stripes.shape(300, r -> new double[] {r.nextDouble(), y + r.nextDouble(0.15)});
    }
    Pieces one = Stages.pieces(stripes, p -> 0);
    Pieces parts =
        Cells.around(List.of(one.get(0).mean()), one.sample(), Graphs.of(one), Stages.workers());
    assertThat(parts.membership()).isEqualTo(stripes.classes());
  }

  @Test
  void aBackgroundIsFlatFillsTheBoxAndHasPeaksOnIt() {
    Samples noisy =
        new Samples(1).shape(3000, r -> r.doubles(2, 0, 100).toArray()).blob(500, 2, 30, 30);
    BitSet background = FlatBackground.of(Graphs.of(noisy), new Seed(1), Stages.workers());
    assertThat(background.get(0, 3000).cardinality()).isGreaterThan(2900);
    assertThat(background.get(3000, 3500).cardinality()).isLessThan(40);
    Samples flat = new Samples(1).shape(3000, r -> r.doubles(2).toArray());
    Samples wideAndTight = new Samples(1).blob(3000, 20, 0, 0).blob(500, 2, 30, 30);
    for (Samples none : List.of(flat, wideAndTight)) {
      assertThat(FlatBackground.of(Graphs.of(none), new Seed(1), Stages.workers()).isEmpty())
          .isTrue();
    }
  }

  @Test
  void theAnnealingFindsATightPeakThatNoStartIsOn() {
    Samples samples = new Samples(1).blob(2700, 1, new double[6]).blob(80, 0.1, 2.5, 0, 0, 0, 0, 0);
    Rows rows = Stages.rows(samples.data(), "scaling=none");
    AnnealedPeaks peaks =
        AnnealedPeaks.of(
            Graphs.of(samples),
            new int[0],
            rows,
            Settings.defaults(),
            new Seed(1),
            Stages.workers());
    assertThat(peaks.places()).hasSize(1);
    assertThat(peaks.places().get(0))
        .containsExactly(new double[] {2.5, 0, 0, 0, 0, 0}, within(0.1));
  }
}
