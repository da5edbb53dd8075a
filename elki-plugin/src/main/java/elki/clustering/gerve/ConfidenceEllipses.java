package elki.clustering.gerve;

import elki.data.DoubleVector;
import elki.result.Metadata;
import elki.result.ReferencePointsResult;
import elki.result.textwriter.TextWriteable;
import elki.result.textwriter.TextWriterStream;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.gerve.result.Ellipsoid;
import org.gerve.result.Model;
import org.gerve.result.Uncertainty;

/**
 * The modes' confidence ellipses as rings of dots, made when they are drawn. The visualizer paints
 * reference points in red above the rows, where its polygons would be grey and beneath them.
 */
final class ConfidenceEllipses extends AbstractCollection<DoubleVector> {
  /** The visualizer plots the pairs of this many columns. */
  private static final int PLOTTED_COLUMNS = 10;

  /** Every plot draws every dot, so many ellipses get fewer dots each. */
  private static final int DOTS_IN_ALL = 4000;

  private static final int FEWEST_DOTS = 8;
  private static final int MOST_DOTS = 48;

  private record Ring(Ellipsoid region, Features features, int x, int y) {
    /** In the other columns the dots lie at the mode, so other plots show the ring edge-on. */
    Stream<DoubleVector> dots(int count) {
      return Arrays.stream(region.outline(features.column(x), features.column(y), count))
          .map(
              point -> {
                double[] row = features.inDimensions(region.center());
                row[x] = point[0];
                row[y] = point[1];
                return new Dot(row);
              });
    }
  }

  private final List<Ring> rings;
  private final int dotsPerRing;

  private ConfidenceEllipses(List<Ring> rings) {
    this.rings = rings;
    dotsPerRing = Math.max(FEWEST_DOTS, Math.min(MOST_DOTS, DOTS_IN_ALL / rings.size()));
  }

  static void attach(ModalClustering clustering, Model model, Features features) {
    int columns = features.indicated() ? 0 : Math.min(features.dimensions(), PLOTTED_COLUMNS);
    List<Ring> rings = new ArrayList<>();
    for (var mode : model.modes()) {
      Ellipsoid region = mode.uncertainty().flatMap(Uncertainty::ellipsoid).orElse(null);
      for (int y = 1; region != null && y < columns; y++) {
        for (int x = 0; x < y; x++) {
          if (features.takes(x) && features.takes(y)) {
            rings.add(new Ring(region, features, x, y));
          }
        }
      }
    }
    if (!rings.isEmpty()) {
      var result =
          new ReferencePointsResult<>(
              new ConfidenceEllipses(rings),
              List.of(
                  "The visualizer draws the confidence ellipses; each cluster's text gives its own."));
      Metadata.of(result).setLongName("GERVE confidence ellipses");
      Metadata.hierarchyOf(clustering).addChild(result);
    }
  }

  @Override
  public int size() {
    return rings.size() * dotsPerRing;
  }

  @Override
  public Iterator<DoubleVector> iterator() {
    return rings.stream().flatMap(ring -> ring.dots(dotsPerRing)).iterator();
  }

  /** Stays out of the text output, where it would pass for a row of the data. */
  private static final class Dot extends DoubleVector implements TextWriteable {
    Dot(double[] row) {
      super(row);
    }

    @Override
    public void writeToText(TextWriterStream out, String label) {}
  }
}
