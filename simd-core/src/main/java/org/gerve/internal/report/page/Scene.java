package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.report.page.DrawnRows.DrawnRow;
import org.gerve.internal.transform.View;
import org.gerve.result.ClusterTree;
import org.gerve.result.Ellipsoid;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The sampled rows, the modes and their ellipses, as one layout places them. */
final class Scene {
  /** The clusters that hold this share of the rows are always in view. */
  private static final double CORE = 0.8;

  /** Another cluster is left out of view if it lies this many times their span away. */
  private static final double REMOTE = 15;

  /** Beyond so many metres, north and the scale change visibly across a map. */
  static final double REGION = 300_000;

  private static final int ENOUGH_FOR_MIDDLES = 4000;

  /**
   * A sampled row's place, its leaf of the drawn tree if any, and the weight that it stands for.
   */
  record Dot(double x, double y, int cluster, int leaf, double weight) {
    double[] place() {
      return new double[] {x, y};
    }
  }

  final Facts facts;
  final PlotSpace space;
  final Layout layout;
  final @Nullable Rungs rungs;
  final @Nullable Shading shading;
  final List<Dot> dots = new ArrayList<>();
  final List<double[]> modes;

  /** Per mode, empty if it has no ellipse. */
  final List<List<double[]>> outlines = new ArrayList<>();

  /** The dots of the unclustered rows, and then of each cluster. */
  private final List<List<Dot>> groups = new ArrayList<>();

  private final Span[] extents;
  private final Dataset data;
  private int unplaced;
  private int completed;

  /**
   * Places the rows of a space.
   *
   * @param leaves per row, its node at the deepest of the rungs; none without rungs
   */
  Scene(
      Facts facts,
      PlotSpace space,
      Layout layout,
      Dataset data,
      @Nullable Rungs rungs,
      int[] leaves,
      @Nullable Shading shading) {
    this.shading = shading;
    this.data = data;
    this.rungs = rungs;
    this.space = space;
    this.facts = facts;
    this.layout = layout;
    modes = space.modes().stream().map(layout::place).toList();
    groups.add(new ArrayList<>());
    for (Optional<Ellipsoid> region : space.regions()) {
      outlines.add(region.map(layout::outline).orElse(List.of()));
      groups.add(new ArrayList<>());
    }
    for (int i = 0; i < space.rows().size(); i++) {
      DrawnRow pick = space.rows().get(i);
      int leaf = rungs == null ? ClusterTree.NONE : leaves[i];
      add(space.points().get(i), pick.cluster(), leaf, pick.rows() * data.weight(pick.row()));
    }
    extents = new Span[] {findExtent(0), findExtent(1)};
  }

  /** A map with north up at one mode, of the rows within so many metres of it. */
  Scene around(int cluster, double reach) {
    Layout local = Layout.Ground.about(space.modes().get(cluster), space.coordinates());
    int[] near =
        IntStream.range(0, space.rows().size())
            .filter(i -> MathArrays.safeNorm(local.place(space.points().get(i))) <= reach)
            .toArray();
    PlotSpace part =
        new PlotSpace(
            false,
            space.coordinates(),
            IntStream.of(near).mapToObj(space.rows()::get).toList(),
            IntStream.of(near).mapToObj(space.points()::get).toList(),
            space.modes(),
            space.regions());
    return new Scene(facts, part, local, data, null, new int[0], shading);
  }

  /** Whether a map is turned or stretched at a mode, so that a close-up needs one of its own. */
  boolean distorts(int cluster) {
    return layout instanceof Layout.World
        || (facts.geo && MathArrays.safeNorm(modes.get(cluster)) > REGION / 2);
  }

  private void add(double[] point, int cluster, int leaf, double weight) {
    double[] place = layout.place(point);
    if (Double.isNaN(place[0]) && layout instanceof Layout.Oblique && cluster >= 0) {
      // With many columns most rows may lack one, and leaving them out would empty the picture.
      double[] filled = space.modes().get(cluster).clone();
      Arrays.setAll(filled, a -> Double.isNaN(point[a]) ? filled[a] : point[a]);
      place = layout.place(filled);
      completed++;
    }
    if (Double.isFinite(place[0]) && Double.isFinite(place[1])) {
      Dot dot = new Dot(place[0], place[1], cluster, leaf, weight);
      dots.add(dot);
      groups.get(cluster + 1).add(dot);
    } else {
      unplaced++;
    }
  }

  /** The place of a row of cells, where the coordinates are the user's columns. */
  double[] place(double[] cells) {
    return layout.place(PlotSpace.point(space.coordinates(), cells));
  }

  /** What the marker of a cluster stands for. */
  String marker() {
    View view = facts.model.view();
    if (view.embedding().dimension() == 0) {
      return "mode";
    }
    return view.measured() == 0 ? "cluster's mean" : "mode (mean along a category score)";
  }

  /** The median place of each cluster of another level; NaN if none of its rows is drawn. */
  List<double[]> middles(ClusterTree tree, int clusters) {
    int[] labels = tree.labels(clusters);
    Map<Integer, List<Dot>> own =
        dots.stream()
            .limit(ENOUGH_FOR_MIDDLES)
            .filter(dot -> dot.leaf() != ClusterTree.NONE)
            .collect(Collectors.groupingBy(dot -> labels[dot.leaf()]));
    List<double[]> middles = new ArrayList<>();
    for (int c = 0; c < clusters; c++) {
      List<Dot> members = own.getOrDefault(c, List.of());
      double x = Numbers.median(members.stream().mapToDouble(Dot::x).toArray());
      double y = Numbers.median(members.stream().mapToDouble(Dot::y).toArray());
      // The middle of a union may lie between its parts, so the nearest row stands in.
      middles.add(
          members.stream()
              .min(
                  Comparator.comparingDouble(
                      dot ->
                          Math.hypot(
                              (dot.x() - x) / extent(0).length(),
                              (dot.y() - y) / extent(1).length())))
              .map(Dot::place)
              .orElse(new double[] {x, y}));
    }
    return middles;
  }

  /** Whether there is only one coordinate to show. */
  boolean isLine() {
    return layout instanceof Layout.AxisPair columns && columns.x() == columns.y();
  }

  /** Whether a length means the same along both axes. */
  boolean isTrueToScale() {
    return facts.geo
        || (facts.hotspots && layout instanceof Layout.AxisPair columns && sharesUnit(columns));
  }

  private boolean sharesUnit(Layout.AxisPair columns) {
    double[] bandwidth = facts.model.run().bandwidth();
    return Math.abs(bandwidth[columns.along(0).column()] / bandwidth[columns.along(1).column()] - 1)
        < 0.01;
  }

  /** Whether to draw both axes alike: where that is true, or where it wastes little room. */
  boolean keepsProportions() {
    double ratio = extent(0).length() / extent(1).length();
    boolean straight =
        space.coordinates().stream().allMatch(c -> c.ruler() instanceof Ruler.Straight);
    return isTrueToScale()
        || (layout instanceof Layout.AxisPair && straight && ratio > 0.8 && ratio < 2);
  }

  /** What an axis must span to show the data, without far outliers and remote small clusters. */
  Span extent(int axis) {
    return extents[axis];
  }

  private Span findExtent(int axis) {
    if (layout instanceof Layout.World) {
      return Span.around(0, 1.02 * EqualEarth.at(180, 90 * axis)[axis]);
    }
    List<Integer> order = new ArrayList<>();
    Span[] spans = new Span[groups.size()];
    for (int g = 0; g < spans.length; g++) {
      spans[g] = extent(g - 1, axis);
      order.add(g);
    }
    double middle = Numbers.median(dots.stream().mapToDouble(dot -> dot.place()[axis]).toArray());
    order.sort(Comparator.comparingDouble(g -> Math.abs(spans[g].center() - middle)));
    Span extent = Span.EMPTY;
    int held = 0;
    for (int g : order) {
      boolean remote = extent.length() > 0 && !extent.widened(REMOTE).holds(spans[g].center());
      if (held < CORE * dots.size() || !remote) {
        extent = extent.union(spans[g]);
        held += groups.get(g).size();
      }
    }
    return extent.padded();
  }

  /** The span of one cluster's mode and rows, without far outliers. */
  Span extent(int cluster, int axis) {
    double[] values =
        groups.get(cluster + 1).stream().mapToDouble(dot -> dot.place()[axis]).toArray();
    Span rows = Span.ofBulk(values);
    return cluster < 0 ? rows : rows.union(Span.of(modes.get(cluster)[axis]));
  }

  /** How far a mode's ellipse reaches from it along an axis; 0 if there is none. */
  double reach(int cluster, int axis) {
    Span span = Span.of(outlines.get(cluster).stream().mapToDouble(at -> at[axis]).toArray());
    return Math.max(0, span.length() / 2);
  }

  /** What a picture of the whole scene leaves out, as sentences for its caption. */
  String omissions(int drawn, Plot plot) {
    int rows = facts.model.run().rows();
    long outside = dots.stream().filter(dot -> !plot.spans(dot.place(), isLine())).count();
    String noun = dots.size() + unplaced < rows ? "sampled row" : "row";
    StringBuilder text = new StringBuilder();
    if (drawn + outside + unplaced < rows) {
      text.append(" Drawn from a sample of ").append(Numbers.grouped(drawn)).append(" of the ");
      text.append(Numbers.grouped(rows)).append(" rows that keeps every ").append(facts.noun());
      text.append('.');
    }
    if (outside > 0) {
      text.append(" Outside the view: ").append(Numbers.count(outside, "far " + noun)).append('.');
    }
    if (unplaced > 0) {
      text.append(" Not drawn: ").append(Numbers.count(unplaced, noun));
      text.append(facts.geo ? " with no place." : " with a missing cell.");
    }
    if (completed > 0) {
      text.append(" In this picture only, missing cells in ")
          .append(Numbers.count(completed, noun));
      text.append(" take the value of the row's mode.");
    }
    if (modes.stream().anyMatch(mode -> !plot.spans(mode, isLine()))) {
      text.append(" A dashed badge at the edge stands for a mode far outside the view.");
    }
    return text.toString();
  }
}
