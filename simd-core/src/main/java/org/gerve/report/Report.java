package org.gerve.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gerve.input.Dataset;
import org.gerve.input.GerveException;
import org.gerve.input.Host;
import org.gerve.input.Internal;
import org.gerve.internal.geo.Globe;
import org.gerve.internal.report.Agreement;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.files.GeoJson;
import org.gerve.internal.report.files.LabelsCsv;
import org.gerve.internal.report.files.ModesCsv;
import org.gerve.internal.report.files.OutputFiles;
import org.gerve.internal.report.files.TreeCsv;
import org.gerve.internal.report.page.Origin;
import org.gerve.internal.report.page.Page;
import org.gerve.internal.report.text.ComparisonText;
import org.gerve.internal.report.text.Summary;
import org.gerve.internal.table.CoordinateColumns;
import org.gerve.internal.table.Geocoded;
import org.gerve.result.ClusterTree;
import org.gerve.result.Comparison;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.gerve.result.Result;

/**
 * A result for people and for other programs: as text, as one HTML page, and as a folder of files.
 * Nothing here depends on the locale or the clock, so one result always gives the same bytes.
 *
 * <pre>{@code
 * System.out.print(Report.summary(result.model()));
 * Report.of(result, data).withSource("iris.csv").write(Path.of("out"));
 * }</pre>
 */
public final class Report {
  private static final String LABELS = "labels.csv";
  private static final String MODES = "modes.csv";
  private static final String TREE = "tree.csv";
  private static final String PAGE = "report.html";
  private static final String MODEL = "model.gerve";
  private static final String MAP = "modes.geojson";

  private final Result result;
  private final Dataset data;
  private final Origin origin;

  private Report(Result result, Dataset data, Origin origin) {
    this.result = result;
    this.data = data;
    this.origin = origin;
  }

  /** What each cluster is, a table of the modes, the other levels, how the fit went, and notes. */
  public static String summary(Model model) {
    return summary(model, Host.JAVA);
  }

  /** The summary, with a host's options and names of rows. */
  @Internal
  public static String summary(Model model, Host host) {
    return new Summary(new Facts(model, host)).byMode();
  }

  /** The summary with its table turned: the attributes down, the clusters across. */
  public static String byAttribute(Model model) {
    return byAttribute(model, Host.JAVA);
  }

  /** The turned summary, with a host's options and names of rows. */
  @Internal
  public static String byAttribute(Model model, Host host) {
    return new Summary(new Facts(model, host)).byAttribute();
  }

  /** Lines that give one mode's size, stability, confidence region, location and spread. */
  public static List<String> describe(Model model, Mode mode) {
    return new Summary(new Facts(model)).describe(mode);
  }

  /** A table of the modes that persist, vanish and appear. */
  public static String comparison(Comparison comparison) {
    return new ComparisonText(comparison).text();
  }

  /**
   * Checks, before a long fit, that {@link #write} will be able to use a folder. It creates
   * nothing.
   *
   * @throws GerveException if it will not
   */
  public static void checkWritable(Path dir) {
    OutputFiles.check(dir, List.of(LABELS, MODES, TREE, PAGE, MODEL, MAP));
  }

  /**
   * Loads a saved model, from its file or from the folder that {@link #write} filled.
   *
   * @throws GerveException if it is missing, unreadable, damaged or from a newer release
   */
  public static Model readModel(Path dirOrFile) {
    Path file = Files.isDirectory(dirOrFile) ? dirOrFile.resolve(MODEL) : dirOrFile;
    try (InputStream in = Files.newInputStream(file)) {
      return Model.read(in);
    } catch (IOException e) {
      throw new GerveException(
          "Cannot read the model %s: %s. Give the output folder of an earlier run, or its %s."
              .formatted(file, OutputFiles.reason(e), MODEL),
          e);
    } catch (GerveException e) {
      throw new GerveException(file + ": " + e.getMessage(), e);
    }
  }

  /** The adjusted Rand index of two labellings. Every value is a group, negative ones too. */
  @Internal
  public static double adjustedRandIndex(int[] first, int[] second) {
    return Agreement.adjustedRandIndex(first, second);
  }

  /**
   * The report of a result.
   *
   * @param table the rows that were fitted, which the page plots
   * @throws GerveException if the data has another shape than the data of the fit
   */
  public static Report of(Result result, Dataset table) {
    Model model = result.model();
    Dataset data = asFitted(model, table);
    if (data.rows() != model.run().rows() || data.columns().size() != model.columns().size()) {
      throw new GerveException(
          "The data has %s rows and %s columns, but the fit had %s and %s. Give the data that was fitted."
              .formatted(
                  data.rows(), data.columns().size(), model.run().rows(), model.columns().size()));
    }
    return new Report(result, data, Origin.UNKNOWN);
  }

  /** Of a table of coordinates, the two columns that the fit took, without the placeholders. */
  private static Dataset asFitted(Model model, Dataset table) {
    if (model.view().frame().projection() instanceof Globe globe && table.columns().size() >= 2) {
      int[] both =
          table.columns().size() > 2 ? CoordinateColumns.of(table).both() : new int[] {0, 1};
      return Geocoded.placed(Geocoded.pair(table, both), globe.geocodes());
    }
    return table;
  }

  /** This report with the name of its data, such as a file name, for the page's title. */
  public Report withSource(String source) {
    return new Report(
        result, data, new Origin(source, origin.notes(), origin.command(), origin.host()));
  }

  /** This report with the caller's own notes, which the page shows before those of the fit. */
  public Report withNotes(List<String> notes) {
    return new Report(
        result,
        data,
        new Origin(origin.source(), List.copyOf(notes), origin.command(), origin.host()));
  }

  /** This report with the command that repeats the run, which the page shows. */
  public Report withCommand(String command) {
    return new Report(
        result, data, new Origin(origin.source(), origin.notes(), command, origin.host()));
  }

  /** This report with a host's options and names of rows. */
  @Internal
  public Report withHost(Host host) {
    return new Report(
        result, data, new Origin(origin.source(), origin.notes(), origin.command(), host));
  }

  /**
   * Writes the self-contained page alone. It appears whole or not at all.
   *
   * @throws GerveException if it cannot be written
   */
  public void writeHtml(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new GerveException(file + " is a folder. Give a file name, such as " + PAGE + ".");
    }
    OutputFiles.check(folder, List.of());
    try (OutputFiles files = new OutputFiles(folder)) {
      files.add(String.valueOf(file.getFileName()), Page.html(result, data, origin));
      files.publish();
    } catch (IOException e) {
      throw OutputFiles.refusal(file, e);
    }
  }

  /**
   * Writes labels.csv, modes.csv, report.html, model.gerve, for the default search tree.csv, and
   * for coordinates modes.geojson into a folder, which is made if need be. The files of an earlier
   * run are replaced only once all the new ones are complete.
   *
   * @throws GerveException if they cannot be written
   */
  public void write(Path dir) {
    checkWritable(dir);
    Facts facts = new Facts(result.model());
    try (OutputFiles files = new OutputFiles(dir)) {
      files.add(LABELS, out -> LabelsCsv.write(result, out));
      files.add(MODES, ModesCsv.text(facts));
      ClusterTree tree = result.model().tree().orElse(null);
      if (tree == null) {
        Files.deleteIfExists(dir.resolve(TREE));
      } else {
        files.add(TREE, out -> TreeCsv.write(facts, tree, out));
      }
      files.add(MODEL, result.model()::write);
      files.add(PAGE, Page.html(result, data, origin));
      if (facts.geo) {
        files.add(MAP, GeoJson.text(facts));
      } else {
        Files.deleteIfExists(dir.resolve(MAP));
      }
      files.publish();
    } catch (IOException e) {
      throw OutputFiles.refusal(dir, e);
    }
  }
}
