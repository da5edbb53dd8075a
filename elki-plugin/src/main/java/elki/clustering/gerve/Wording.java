package elki.clustering.gerve;

import elki.data.ClassLabel;
import elki.data.type.TypeUtil;
import elki.database.ids.ArrayDBIDs;
import elki.database.ids.DBIDUtil;
import elki.database.relation.Relation;
import elki.datasource.parser.table.TableRowNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gerve.input.Host;
import org.gerve.report.Findings;
import org.gerve.report.Report;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import org.jspecify.annotations.Nullable;

/** The core's words for a model, with ELKI's option names and the database's labels of rows. */
final class Wording {
  private final Model model;
  private final Host host;
  private @Nullable Findings findings;

  Wording(Model model, Input input) {
    this.model = model;
    Relation<?> names = names(input.features().vectors());
    ArrayDBIDs ids = DBIDUtil.ensureArray(input.ids());
    host =
        new Host(
            "-gerve.clusters ",
            names == null ? null : row -> name(names.get(ids.iter().seek(row))));
  }

  /** A class is often a number, which would pass for an ID. */
  private static String name(@Nullable Object label) {
    return label instanceof ClassLabel ? "class " + label : Objects.toString(label, "");
  }

  /** What tells rows apart best: a name or an ID before a class. */
  private static @Nullable Relation<?> names(Relation<?> vectors) {
    Relation<?> best = null;
    int bestRank = Integer.MAX_VALUE;
    for (Relation<?> relation : Input.beside(vectors)) {
      var type = relation.getDataTypeInformation();
      int rank =
          List.of(
                  type instanceof TableRowNames,
                  TypeUtil.EXTERNALID.isAssignableFromType(type),
                  TypeUtil.LABELLIST.isAssignableFromType(type),
                  TypeUtil.GUESSED_LABEL.isAssignableFromType(type))
              .indexOf(true);
      if (rank >= 0 && rank < bestRank) {
        best = relation;
        bestRank = rank;
      }
    }
    return best;
  }

  Host host() {
    return host;
  }

  /** Made on first use, as the command line's summary does without. */
  Findings findings() {
    if (findings == null) {
      findings = Findings.of(model, host);
    }
    return findings;
  }

  /** The lines on a cluster in ELKI's text output. */
  synchronized List<String> describe(Mode mode) {
    List<String> lines = new ArrayList<>(Report.describe(model, mode));
    lines.add("Description: " + findings().description(mode.cluster()));
    String typical = findings().typicalRows(mode.cluster());
    if (!typical.isEmpty()) {
      lines.add("Typical rows: " + typical);
    }
    return lines;
  }
}
