package elki.clustering.gerve;

import elki.clustering.ClusteringAlgorithm;
import elki.data.NumberVector;
import elki.data.type.NoSupportedDataTypeException;
import elki.data.type.TypeInformation;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.database.relation.Relation;
import elki.datasource.parser.table.TableInfo;
import elki.logging.Logging;
import elki.utilities.Alias;
import elki.utilities.documentation.Description;
import elki.utilities.documentation.Reference;
import elki.utilities.documentation.Title;
import elki.utilities.exceptions.AbortException;
import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.Parameterizer;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.FileParameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.gerve.Gerve;
import org.gerve.elki.internal.Heap;
import org.gerve.elki.internal.Spelling;
import org.gerve.input.GerveException;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import org.gerve.report.Report;
import org.gerve.result.Comparison;
import org.gerve.result.Model;
import org.gerve.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * Clusters rows around the modes of their density, without being told how many there are, and says
 * by a bootstrap how far each mode can be trusted.
 *
 * <pre>{@code
 * ModalClustering clustering = new GERVE(Settings.defaults().with(Settings.K, 7)).run(relation);
 * }</pre>
 */
@Title("GERVE: modal clustering with bootstrap stability")
@Description(
    "Anneals an entropy-regularised Gaussian mixture onto the modes of the data. Chooses the number"
        + " of clusters itself, and gives each a stability score and a confidence region.")
@Reference(
    authors = "T. Le Minh, J. Arbel, F. Forbes, H. D. Nguyen",
    title = "A variational framework for modal estimation",
    booktitle = "arXiv:2602.17956",
    url = "https://arxiv.org/abs/2602.17956",
    bibkey = "preprints/LeMinhAFN26")
@Alias("GERVE")
public final class GERVE implements ClusteringAlgorithm<ModalClustering> {
  private static final Logging LOG = Logging.getLogger(GERVE.class);

  private final Settings settings;
  private final @Nullable Path output;
  private final @Nullable Path earlier;
  private final Origin origin;

  /** With the default settings. */
  public GERVE() {
    this(Settings.defaults());
  }

  /** With the given settings. */
  public GERVE(Settings settings) {
    this(settings, null, null, Origin.UNKNOWN);
  }

  private GERVE(Settings settings, @Nullable Path output, @Nullable Path earlier, Origin origin) {
    this.settings = settings;
    this.output = output;
    this.earlier = earlier;
    this.origin = origin;
  }

  /**
   * A copy that also writes the labelled rows, the modes, the report and the model into a folder.
   */
  public GERVE withOutput(Path folder) {
    return new GERVE(settings, folder, earlier, origin);
  }

  /** The settings of the fit. */
  public Settings getSettings() {
    return settings;
  }

  @Override
  public TypeInformation[] getInputTypeRestriction() {
    return TypeUtil.array(TypeUtil.NUMBER_VECTOR_FIELD);
  }

  @Override
  public ModalClustering autorun(Database database) {
    return run(vectors(database));
  }

  private static Relation<NumberVector> vectors(Database database) {
    TypeInformation field = TypeUtil.NUMBER_VECTOR_FIELD;
    boolean hasField =
        database.getRelations().stream()
            .anyMatch(r -> field.isAssignableFromType(r.getDataTypeInformation()));
    try {
      return database.getRelation(hasField ? field : TypeUtil.SPARSE_VECTOR_VARIABLE_LENGTH);
    } catch (NoSupportedDataTypeException e) {
      throw new AbortException(
          "GERVE needs rows of numbers, all of one length, and the parser gave none. Read a table"
              + " with -dbc.parser TableParser, or sparse vectors with -dbc.parser"
              + " SparseNumberVectorLabelParser.",
          e);
    }
  }

  /**
   * Clusters a relation, in which NaN marks a missing cell. Interrupting the thread cancels the
   * fit.
   *
   * @throws AbortException with the cause and the remedy, if the data or the settings are unusable
   */
  public ModalClustering run(Relation<? extends NumberVector> relation) {
    try {
      return cluster(relation);
    } catch (GerveException e) {
      throw new AbortException(e.getMessage(), e);
    } catch (CancellationException e) {
      throw new AbortException("GERVE was cancelled.", e);
    } catch (OutOfMemoryError e) {
      throw new AbortException(Heap.exhausted("The job"), e);
    }
  }

  private ModalClustering cluster(Relation<? extends NumberVector> relation) {
    Input input = Input.of(relation, settings);
    Model before = earlier == null ? null : comparable(Report.readModel(earlier), input);
    if (output != null) {
      OutputFolder.check(output);
    }
    Result result;
    try (ProgressLog progress = new ProgressLog(LOG)) {
      result = Gerve.fit(input.data(), input.settings(), progress);
    }
    if (LOG.isStatistics()) {
      Statistics.log(LOG, result.model());
    }
    Wording wording = new Wording(result.model(), input);
    String written =
        output == null
            ? ""
            : "\n\n" + OutputFolder.write(output, origin, input, result, wording.host());
    ModalClustering clustering = ModalClustering.of(result, input, wording);
    String outcome = Report.summary(result.model(), wording.host()).stripTrailing() + written;
    TextResult.attach(
        clustering, "GERVE summary", remarks(input.columns(), input.notes()) + outcome);
    WindowLog.show(unlogged(input) + outcome);
    if (before != null) {
      String comparison = Report.comparison(Comparison.of(before, result.model()));
      TextResult.attach(clustering, "GERVE comparison", comparison);
      WindowLog.show("\n" + comparison);
    }
    return clustering;
  }

  /** Refuses now what the comparison would refuse only after the fit. */
  private Model comparable(Model before, Input input) {
    if (before.run().replicates() == 0 || settings.find(Settings.BOOTSTRAP).orElse(1) == 0) {
      throw new AbortException(
          "-gerve.compare needs confidence regions on both sides. Run both without -gerve.bootstrap 0.");
    } else if (before.columns().size() != input.data().columns().size()) {
      throw new AbortException(
          "The earlier run has the columns "
              + before.columns()
              + " but this one has "
              + input.data().columns()
              + ". Choose the same with -table.columns or -gerve.nominal.");
    }
    return before;
  }

  /** The reader has logged its remarks itself, but could not know which nominal columns count. */
  private static String unlogged(Input input) {
    TableInfo table = input.table();
    List<String> notes = new ArrayList<>(input.notes());
    notes.removeAll(table == null ? List.of() : table.notes());
    boolean asLogged = !input.hasCategories() || (input.features().indicated() && notes.isEmpty());
    return remarks(asLogged ? List.of() : input.columns(), notes);
  }

  private static String remarks(List<String> columns, List<String> notes) {
    List<String> lines = new ArrayList<>(columns);
    notes.forEach(note -> lines.add("Note: " + note));
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n\n";
  }

  /** The {@code -gerve.*} options: one for each of {@link Settings#all()}, and two folders. */
  public static final class Par implements Parameterizer {
    private static final OptionID OUTPUT =
        new OptionID(
            "gerve.output",
            "Folder for clustered.csv, labels.csv, modes.csv, report.html, model.gerve and, with geo, modes.geojson.");
    private static final OptionID COMPARE =
        new OptionID(
            "gerve.compare",
            "Output folder of an earlier run; says which modes persist, appear or vanish.");

    private GERVE algorithm = new GERVE();

    /** Made by ELKI. */
    public Par() {}

    @Override
    public void configure(Parameterization config) {
      // MiniGUI lists the options in the order in which they are taken.
      Path output = folder(config, OUTPUT, FileParameter.FileType.OUTPUT_FILE);
      Settings common = SettingOptions.grab(config, Settings.common(), Settings.defaults());
      Path earlier = folder(config, COMPARE, FileParameter.FileType.INPUT_FILE);
      List<Setting<?>> others =
          Settings.all().stream().filter(s -> !Settings.common().contains(s)).toList();
      Settings settings = SettingOptions.grab(config, others, common);
      Stream<OptionID> ids = Settings.all().stream().map(SettingOptions::id);
      Spelling.check(
          config, SettingOptions.PREFIX, Stream.concat(ids, Stream.of(OUTPUT, COMPARE)).toList());
      algorithm =
          new GERVE(settings, output, earlier, output == null ? Origin.UNKNOWN : Origin.of(config));
    }

    private static @Nullable Path folder(
        Parameterization config, OptionID id, FileParameter.FileType type) {
      FileParameter option = new PathParameter(id, type).setOptional(true);
      return config.grab(option) ? Path.of(option.getValue()) : null;
    }

    @Override
    public GERVE make() {
      return algorithm;
    }
  }
}
