package org.gerve.internal.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.internal.kernel.Kernel;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Workers;
import org.gerve.internal.mixture.Piece;
import org.gerve.internal.mixture.Pieces;

/** The pieces' density as a landscape: how high each piece stands, and the saddles between them. */
final class Saddles {
  private static final int PROBES = 8;

  /** Two pieces touch if they make up this share of the density at the saddle between them. */
  private static final double LOG_OWN_SHARE = Math.log(0.3);

  /** The way between two pieces: its lowest log density, and the evidence for a valley on it. */
  record Saddle(int a, int b, double height, double evidence) {}

  private final Pieces pieces;
  private final List<int[]> neighbours;

  Saddles(Pieces pieces) {
    this.pieces = pieces;
    neighbours = pieces.neighbours();
  }

  /** The log density at a piece's mean. */
  double height(int piece) {
    return logDensity(around(piece, piece), pieces.get(piece).mean());
  }

  /** The saddles on the ridges between neighbours, where no other piece lies in the way. */
  List<Saddle> touching(Workers workers) {
    return workers
        .map(
            pieces.size(),
            (worker, a) ->
                IntStream.of(neighbours.get(a))
                    .filter(b -> a < b)
                    .boxed()
                    .flatMap(b -> ridge(a, b, worker.kernel()).stream())
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private Optional<Saddle> ridge(int a, int b, Kernel kernel) {
    Piece from = pieces.get(a);
    Piece to = pieces.get(b);
    List<Piece> pair = List.of(from, to);
    double[] low = lowest(pair, List.of(from.mean(), from.junction(to), to.mean()));
    double height = logDensity(around(a, b), low);
    double own = logDensity(pair, low);
    boolean atEnd = own >= Math.min(logDensity(pair, from.mean()), logDensity(pair, to.mean()));
    return atEnd || own > height + LOG_OWN_SHARE
        ? Optional.of(new Saddle(a, b, height, Valley.evidence(pieces, from, to, kernel)))
        : Optional.empty();
  }

  /** The saddle on the straight line between any two pieces. */
  Saddle straight(int a, int b, Kernel kernel) {
    List<Piece> around = around(a, b);
    double[] low = lowest(around, List.of(pieces.get(a).mean(), pieces.get(b).mean()));
    double evidence = Valley.evidence(pieces, pieces.get(a), pieces.get(b), kernel);
    return new Saddle(a, b, logDensity(around, low), evidence);
  }

  private List<Piece> around(int a, int b) {
    return Stream.of(new int[] {a, b}, neighbours.get(a), neighbours.get(b))
        .flatMapToInt(IntStream::of)
        .distinct()
        .mapToObj(pieces::get)
        .toList();
  }

  private static double logDensity(List<Piece> mixture, double[] place) {
    double[] terms = new double[mixture.size()];
    Arrays.setAll(terms, p -> mixture.get(p).logTerm(place));
    return Algebra.logSumExp(terms);
  }

  /** The place of least density along a path. */
  private static double[] lowest(List<Piece> mixture, List<double[]> path) {
    double[] lowest = path.get(0);
    double least = logDensity(mixture, lowest);
    for (int leg = 1; leg < path.size(); leg++) {
      double[] step = Algebra.minus(path.get(leg), path.get(leg - 1));
      for (int probe = 0; probe < PROBES; probe++) {
        double[] place = Algebra.plus(path.get(leg), -(double) probe / PROBES, step);
        double height = logDensity(mixture, place);
        lowest = height < least ? place : lowest;
        least = Math.min(height, least);
      }
    }
    return lowest;
  }
}
