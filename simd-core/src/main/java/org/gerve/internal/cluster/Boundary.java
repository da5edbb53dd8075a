package org.gerve.internal.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the graph leads from one piece to another.
 *
 * @param edges how many edges cross it
 * @param links how many of those are short
 * @param logDensitySum over the links, of the mean at their two ends
 * @param touches whether any two points across it are mutual near neighbours
 */
record Boundary(int a, int b, int edges, int links, double logDensitySum, boolean touches) {
  /** A piece is compared with so many others, and with those that name it in turn. */
  private static final int MOST_EACH = 5;

  Boundary plus(Boundary other) {
    return new Boundary(
        a,
        b,
        edges + other.edges,
        links + other.links,
        logDensitySum + other.logDensitySum,
        touches || other.touches);
  }

  /** The mean log density at the ends of the links; negative infinity if there are none. */
  double logDensity() {
    return links == 0 ? Double.NEGATIVE_INFINITY : logDensitySum / links;
  }

  /** For each piece, the others across its {@link #longest} boundaries. */
  static List<int[]> neighbours(List<Boundary> boundaries, int pieces) {
    List<BitSet> near = Stream.generate(BitSet::new).limit(pieces).toList();
    for (Boundary boundary : longest(boundaries, pieces)) {
      near.get(boundary.a).set(boundary.b);
      near.get(boundary.b).set(boundary.a);
    }
    return near.stream().map(set -> set.stream().toArray()).toList();
  }

  /** The boundaries that are among the longest of one of their pieces, the longest first. */
  static List<Boundary> longest(List<Boundary> boundaries, int pieces) {
    int[] seen = new int[pieces];
    List<Boundary> longest = new ArrayList<>();
    for (Boundary boundary :
        boundaries.stream().sorted(Comparator.comparingInt(b -> -b.edges)).toList()) {
      if (Math.min(seen[boundary.a]++, seen[boundary.b]++) < MOST_EACH) {
        longest.add(boundary);
      }
    }
    return longest;
  }
}
