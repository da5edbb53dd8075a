package org.gerve.internal.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gerve.input.Dataset;
import org.gerve.internal.report.Alternatives;
import org.gerve.internal.report.Excesses;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.internal.transform.View;
import org.gerve.result.Mode;
import org.gerve.result.Result;
import org.gerve.result.Run;
import org.gerve.result.Trace;
import org.jspecify.annotations.Nullable;

/** report.html: one page with inline SVG, which has no script and loads nothing. */
public final class Page {
  /** A longer table of modes is folded. */
  private static final int UNFOLDED_MODES = 8;

  private final Markup html = new Markup();
  private final Facts facts;
  private final Trace trace;
  private final Origin origin;
  private final List<Scene> scenes;
  private final Palette palette;
  private final @Nullable TreeFigure tree;

  private Page(Result result, Dataset data, Origin origin) {
    this.origin = origin;
    facts = new Facts(result.model(), origin.host());
    trace = result.trace();
    PlotSpace space = PlotSpaces.choose(facts, result, data);
    Rungs rungs = Rungs.of(facts);
    int[] leaves = rungs == null ? new int[0] : rungs.leavesOf(data, space.rows());
    Shading shading =
        facts.geo && facts.hotspots && facts.varying() > 0 ? Shading.of(facts, data) : null;
    scenes =
        Layouts.choose(facts, space).stream()
            .map(layout -> new Scene(facts, space, layout, data, rungs, leaves, shading))
            .toList();
    palette = new Palette(scenes.get(0));
    tree = rungs == null ? null : new TreeFigure(html, palette, facts, rungs);
  }

  public static String html(Result result, Dataset data, Origin origin) throws IOException {
    return "<!DOCTYPE html>\n" + new Page(result, data, origin).build() + "\n";
  }

  private Markup build() throws IOException {
    String title =
        Numbers.count(facts.modes.size(), facts.noun())
            + " in "
            + (origin.source().isEmpty()
                ? Numbers.grouped(facts.model.run().rows()) + " rows"
                : origin.source());
    html.open("html", "lang", "en").open("head").empty("meta", "charset", "utf-8");
    html.empty(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; style-src 'unsafe-inline'");
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.leaf("title", title + " · GERVE")
        .style(styleSheet() + (tree == null ? "" : tree.styles()))
        .close();
    html.open("body").open("main").open("header");
    html.leaf("p", "GERVE report", "class", "eyebrow").leaf("h1", title);
    List<String> oneCluster = facts.oneCluster();
    html.leaf("p", oneCluster.isEmpty() ? lede() : oneCluster.get(0), "class", "lede");
    if (oneCluster.size() > 1) {
      html.leaf("p", String.join(" ", oneCluster.subList(1, oneCluster.size())), "id", "one");
    }
    if (facts.hotspots) {
      tiles();
    } else {
      new ClusterLists(html, palette, facts).reported();
    }
    html.close();
    sections();
    html.leaf(
        "footer",
        "Made with GERVE, Gibbs-measure entropy-regularised variational estimation of modes (Le Minh et al. 2026).");
    return html.close().close().close();
  }

  private void sections() {
    Scene scene = scenes.get(0);
    ModeTables tables = new ModeTables(html, palette, facts);
    CategoryTable categories = new CategoryTable(html, palette, facts);
    // What the clusters are is followed at once by their picture.
    if (facts.hotspots) {
      notes();
    }
    if (facts.model.view().dimension() > 0 || !facts.model.isCategorical(0)) {
      section("data", facts.geo ? "Map" : "The data", this::data);
    }
    if (!facts.hotspots) {
      notes();
    }
    fold(
        facts.modes.size() > UNFOLDED_MODES,
        "modes",
        "Modes",
        () -> {
          html.leaf("p", modesLead());
          if (!facts.hotspots) {
            tiles();
          }
          tables.modes();
        });
    if (tables.needsProfiles()) {
      fold(true, "profiles", "What sets the modes apart", tables::profiles);
    }
    if (!categories.isEmpty()) {
      fold(true, "categories", "Categories", categories::write);
    }
    if (CloseUps.areWorthwhile(scene)) {
      fold(true, "close-ups", "Each mode up close", new CloseUps(html, palette, scene)::draw);
    }
    if (!trace.steps().isEmpty() || !trace.elbow().isEmpty()) {
      fold(
          true,
          "annealing",
          "How the fit went",
          new AnnealingFigures(html, palette, scene, trace)::draw);
    }
    fold(true, "settings", "Repeating this run", () -> Recipe.write(html, facts, origin.command()));
  }

  private void section(String id, String heading, Runnable content) {
    html.open("section", "id", id).leaf("h2", heading);
    content.run();
    html.close();
  }

  /** A section that, if long, waits behind its heading. A page of hotspots shows everything. */
  private void fold(boolean isLong, String id, String heading, Runnable content) {
    if (!isLong || facts.hotspots) {
      section(id, heading, content);
      return;
    }
    html.open("section", "id", id, "class", "fold").open("details");
    html.open("summary").leaf("h2", heading).close();
    content.run();
    html.close().close();
  }

  private void data() {
    Scene scene = scenes.get(0);
    if (!facts.model.run().view().isEmpty()) {
      html.leaf("p", "View: " + facts.model.run().view() + "." + glossary(), "id", "view");
    }
    if (tree == null || scene.rungs == null) {
      picture(scene);
    } else {
      tree.buttons();
      html.open("div", "class", "beside");
      tree.draw();
      picture(scene);
      html.close().open("div");
      new ClusterLists(html, palette, facts).levels(scene.rungs);
      html.close();
    }
    if (scenes.size() > 1) {
      boolean pair = scenes.size() > 2;
      html.open("div", "class", pair ? "pair" : "single");
      for (Scene further : scenes.subList(1, scenes.size())) {
        new DataFigures(html, palette, further).further(pair ? DataFigures.HALF : DataFigures.WIDE);
      }
      html.close();
    }
  }

  private void picture(Scene scene) {
    if (scene.isLine()) {
      Histogram.draw(html, palette, scene);
    } else {
      new DataFigures(html, palette, scene).main();
    }
  }

  /** What the coordinates of the search are, for a reader who meets them on an axis. */
  private String glossary() {
    View view = facts.model.view();
    return (view.subspace() == null ? "" : " A direction is a weighted sum of the numeric columns.")
        + (view.embedding().dimension() == 0
            ? ""
            : " A category score is alike for rows whose categories tend to go together.");
  }

  private String modesLead() {
    return (facts.hotspots
            ? "A hotspot is a peak of the rows' density; the highest comes first."
            : "A mode is a peak of the rows' density, and a cluster is the rows around one; the largest comes first.")
        + (Excesses.areKnown(facts)
            ? " Its excess is its count over what the surroundings would give, in bold if significant; p is the chance of one so clear anywhere on a map with only a smooth background."
            : "")
        + (facts.bootstrapped
            ? " Stability is the share of refits that found the mode again. The marks on its bar are at 0.3 and 0.5."
            : "")
        + (facts.expectsRegions() && facts.regionsFromRows()
            ? " An interval tells where the peak itself lies. It comes from the cluster's own rows, and allows for the shift that smoothing causes."
            : "");
  }

  private long stable() {
    return facts.modes.stream().filter(mode -> Facts.flag(mode).isEmpty()).count();
  }

  /** The verdict, and for the default search what a refit is and which level rivals this one. */
  private String lede() {
    Alternatives alternatives = facts.alternatives().orElse(null);
    if (Excesses.areKnown(facts)) {
      boolean any = !Excesses.significant(facts).isEmpty();
      return Excesses.verdict(facts) + (any ? " " + verdict() : "");
    } else if (alternatives == null) {
      return verdict();
    } else if (!alternatives.caution().isEmpty()) {
      return alternatives.caution();
    } else if (!facts.bootstrapped) {
      return verdict();
    }
    return verdict()
        + alternatives.rival()
        + " A refit is a fresh search on four fifths of the sampled rows.";
  }

  /** The finding in a sentence, for a reader who goes no further. */
  private String verdict() {
    if (!facts.bootstrapped || facts.modes.isEmpty()) {
      return "No bootstrap ran, so this page cannot say how far the modes can be trusted.";
    }
    int refits = facts.model.run().replicates();
    int least = facts.modes.stream().mapToInt(Page::matches).min().orElse(0);
    String all = Numbers.count(refits, "refit");
    int modes = facts.modes.size();
    String noun = facts.hotspots ? "mode" : "cluster";
    if (stable() < modes) {
      return "%s of the %s came back in at least half of %s. Treat the %s with care."
          .formatted(
              stable(),
              Numbers.count(modes, noun),
              all,
              modes - stable() == 1 ? "flagged one" : "flagged ones");
    }
    return (modes == 1 ? "The " : "Every ")
        + noun
        + " came back in "
        + (least == refits ? "each" : (modes == 1 ? "" : "at least ") + least)
        + " of "
        + all
        + ".";
  }

  private static int matches(Mode mode) {
    return mode.uncertainty().map(uncertainty -> uncertainty.matches()).orElse(0);
  }

  private void tiles() {
    Run run = facts.model.run();
    html.open("dl", "class", "tiles");
    double share = 1 - (double) run.unclustered() / Math.max(1, run.rows());
    tile(
        facts.hotspots ? "Hotspots" : "Clusters",
        Integer.toString(facts.modes.size()),
        run.unclustered() == 0
            ? "holding every row"
            : "holding " + Numbers.percent(share) + " of the rows");
    tile("Rows", Numbers.grouped(run.rows()), "in " + Numbers.count(facts.width, "column"));
    if (facts.bootstrapped) {
      tile("Stable modes", stable() + " of " + facts.modes.size(), "stability of 0.5 or more");
    }
    if (!facts.refitCounts().isEmpty()) {
      tile("Refits", Numbers.grouped(run.replicates()), "found " + facts.refitCounts());
    }
    if (facts.hotspots && !facts.bandwidth(0).isEmpty()) {
      tile("Bandwidth", facts.bandwidth(0), "the finest detail resolved");
    }
    tile(
        "Modes",
        run.converged() ? "Converged" : "Not converged",
        run.converged() ? "each had stopped moving" : "some were still moving");
    html.close();
  }

  private void tile(String name, String value, String detail) {
    html.open("div").leaf("dt", name).open("dd").text(value).leaf("small", detail).close().close();
  }

  private void notes() {
    List<String> notes = new ArrayList<>(origin.notes());
    notes.addAll(facts.model.run().notes());
    notes.addAll(facts.caveats());
    if (!notes.isEmpty()) {
      html.open("aside", "id", "notes").leaf("h2", "Notes").open("ul");
      notes.stream().distinct().forEach(note -> html.leaf("li", note));
      html.close().close();
    }
  }

  private static String styleSheet() throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
