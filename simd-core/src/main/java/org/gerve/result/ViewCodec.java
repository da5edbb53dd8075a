package org.gerve.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.internal.geo.Chart;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.geo.Projection;
import org.gerve.internal.table.Factor;
import org.gerve.internal.table.Factors;
import org.gerve.internal.table.Geocodes;
import org.gerve.internal.transform.Embedding;
import org.gerve.internal.transform.Features;
import org.gerve.internal.transform.Frame;
import org.gerve.internal.transform.Subspace;
import org.gerve.internal.transform.View;
import org.gerve.internal.transform.Warp;

/** The saved form of a view, written and read side by side. */
final class ViewCodec {
  private ViewCodec() {}

  static void write(View view, ModelOutput out) {
    Frame frame = view.frame();
    for (int j = 0; j < frame.width(); j++) {
      out.numbers(frame.center(j), frame.scale(j));
    }
    out.flag(frame.projection() != null);
    if (frame.projection() != null) {
      write(frame.projection(), out);
    }
    out.list(IntStream.range(0, frame.dimension()).mapToObj(frame::column).toList(), out::integers);
    out.list(IntStream.range(0, frame.cycles()).mapToObj(frame::period).toList(), out::numbers);
    view.features().warps().forEach(warp -> out.numbers(warp.offset(), warp.rate(), warp.gain()));
    out.numbers(view.features().length());
    Subspace subspace = view.subspace();
    out.flag(subspace != null);
    if (subspace != null) {
      out.integers(subspace.dimension());
      out.numbers(subspace.center());
      out.matrix(subspace.loadings());
      out.numbers(subspace.variances());
      out.numbers(subspace.noise());
    }
    out.list(view.factors().all(), factor -> write(factor, out));
    Embedding embedding = view.embedding();
    out.list(embedding.factors().all(), f -> out.integers(view.factors().of(f.columns()[0])));
    out.integers(embedding.dimension());
    out.matrix(embedding.loadings());
    out.matrix(embedding.absent());
  }

  static View read(ModelInput in, int width, int version) {
    double[] center = new double[width];
    double[] scale = new double[width];
    for (int j = 0; j < width; j++) {
      center[j] = in.number();
      scale[j] = in.number();
    }
    Chart projection = in.flag() ? chart(in, version) : null;
    ModelInput.require(projection == null || width == 2);
    if (version == 1) {
      return View.plain(new Frame(center, scale, projection));
    }
    Frame frame = new Frame(center, scale, projection, in.indices(width), in.numbers(in.count()));
    int axes = frame.dimension();
    ModelInput.require(frame.cycles() <= axes);
    List<Warp> warps =
        Arrays.stream(in.matrix(axes, 3)).map(w -> new Warp(w[0], w[1], w[2])).toList();
    Features features = new Features(frame, warps, in.number());
    Subspace subspace = in.flag() ? subspace(in, axes, in.count()) : null;
    List<Factor> all = in.list(() -> factor(in, width));
    Factors shaping = new Factors(in.list(() -> all.get(in.index(0, all.size()))), width);
    int embedded = in.count();
    Embedding embedding =
        new Embedding(
            shaping, in.matrix(embedded, shaping.slots()), in.matrix(embedded, shaping.slots()));
    return new View(features, subspace, embedding, new Factors(all, width));
  }

  /** A model that was read from format 1 keeps its projection when it is saved again. */
  private static void write(Chart chart, ModelOutput out) {
    out.numbers(chart.longitude(), chart.latitude());
    out.flag(chart instanceof Globe);
    if (chart instanceof Globe globe) {
      out.integers(globe.geocodes().longitudeColumn());
      out.flag(globe.geocodes().zeroLongitudeIsMissing());
      out.flag(globe.geocodes().zeroLatitudeIsMissing());
      out.flag(globe.isSolid());
    }
  }

  private static Chart chart(ModelInput in, int version) {
    double longitude = in.number();
    double latitude = in.number();
    if (version == 1 || !in.flag()) {
      return new Projection(longitude, latitude);
    }
    Geocodes geocodes = new Geocodes(in.index(0, 2), in.flag(), in.flag());
    return new Globe(longitude, latitude, geocodes, in.flag());
  }

  private static Subspace subspace(ModelInput in, int axes, int directions) {
    return new Subspace(
        in.numbers(axes), in.matrix(axes, directions), in.numbers(directions), in.number());
  }

  private static void write(Factor factor, ModelOutput out) {
    out.list(IntStream.of(factor.columns()).boxed().toList(), out::integers);
    out.flag(factor instanceof Factor.Nominal);
    if (factor instanceof Factor.Nominal nominal) {
      out.list(nominal.categories(), out::text);
    } else if (factor instanceof Factor.Flags flags) {
      out.numbers(flags.off());
      out.numbers(flags.on());
    }
  }

  private static Factor factor(ModelInput in, int width) {
    int[] columns = in.indices(width);
    ModelInput.require(columns.length > 0);
    return in.flag()
        ? new Factor.Nominal(columns[0], in.list(in::text))
        : new Factor.Flags(columns, in.numbers(columns.length), in.numbers(columns.length));
  }
}
