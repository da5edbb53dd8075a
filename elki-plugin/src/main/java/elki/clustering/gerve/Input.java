package elki.clustering.gerve;

import elki.data.NumberVector;
import elki.database.Database;
import elki.database.ids.ArrayDBIDs;
import elki.database.ids.ArrayModifiableDBIDs;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDUtil;
import elki.database.ids.DBIDs;
import elki.database.relation.Relation;
import elki.datasource.parser.table.TableCategories;
import elki.datasource.parser.table.TableInfo;
import elki.result.ResultUtil;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gerve.Gerve;
import org.gerve.input.Dataset;
import org.gerve.input.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A relation as the core sees it, with what the table reader had to say about the file.
 *
 * @param ids of the rows, in the order of the data
 * @param settings for the fit
 * @param table null unless the table reader read the rows
 * @param columns lines on the columns used and left out
 */
record Input(
    Dataset data,
    DBIDs ids,
    Features features,
    Settings settings,
    @Nullable TableInfo table,
    List<String> columns,
    List<String> notes) {
  static Input of(Relation<? extends NumberVector> relation, Settings settings) {
    DBIDs ids = inRowOrder(relation.getDBIDs());
    Relation<?> weights = beside(relation, TableInfo.class);
    if (weights == null) {
      Features features = numeric(relation, ids, settings);
      return new Input(features.view(ids), ids, features, settings, null, List.of(), List.of());
    }
    TableInfo info = (TableInfo) weights.getDataTypeInformation();
    Function<Features, Dataset> view =
        features ->
            info.weighted()
                ? features.view(ids).withWeights(weights(ids, weights))
                : features.view(ids);
    if (settings.get(Settings.GEO)) {
      Features features = numeric(relation, ids, settings);
      Dataset data = view.apply(features);
      List<String> columns = List.of("Columns used: " + String.join(", ", data.columns()));
      return new Input(data, ids, features, settings, info, columns, info.notes());
    }
    Relation<?> nominals = beside(relation, TableCategories.class);
    NominalChoice choice =
        nominals == null
            ? new NominalChoice(settings, Set.of(), Map.of())
            : NominalChoice.of(
                (TableCategories) nominals.getDataTypeInformation(),
                () -> view.apply(new Features(relation, nominals, name -> true)),
                settings);
    Features features = new Features(relation, nominals, choice.used()::contains);
    return new Input(
        view.apply(features),
        ids,
        features,
        choice.settings(),
        info,
        info.columns(choice.used()),
        Stream.concat(choice.notes().stream(), info.notes().stream()).toList());
  }

  /** All the dimensions or, with geo, the two that the core takes for the coordinates. */
  private static Features numeric(
      Relation<? extends NumberVector> relation, DBIDs ids, Settings settings) {
    Features all = new Features(relation, null, name -> false);
    return settings.get(Settings.GEO) && all.dimensions() > 2
        ? new Features(
            relation, null, name -> false, Gerve.leftOut(all.view(ids), settings).keySet())
        : all;
  }

  /** The relations of the same database. */
  static Collection<Relation<?>> beside(Relation<?> relation) {
    Database database = ResultUtil.findDatabase(relation);
    return database == null ? List.of() : database.getRelations();
  }

  /** The one of them that has the given type, if there is one. */
  private static @Nullable Relation<?> beside(Relation<?> relation, Class<?> type) {
    return beside(relation).stream()
        .filter(other -> type.isInstance(other.getDataTypeInformation()))
        .findFirst()
        .orElse(null);
  }

  /** Whether any column is nominal. */
  boolean hasCategories() {
    return IntStream.range(0, data.columns().size()).anyMatch(j -> !data.categories(j).isEmpty());
  }

  /**
   * A set iterates in hash order. ELKI hands out IDs as rows arrive, so sorting restores theirs.
   */
  private static DBIDs inRowOrder(DBIDs ids) {
    if (ids instanceof ArrayDBIDs) {
      return ids;
    }
    ArrayModifiableDBIDs sorted = DBIDUtil.newArray(ids);
    sorted.sort();
    return sorted;
  }

  private static double[] weights(DBIDs rows, Relation<?> column) {
    double[] weights = new double[rows.size()];
    int next = 0;
    for (DBIDIter id = rows.iter(); id.valid(); id.advance()) {
      weights[next++] = ((Number) column.get(id)).doubleValue();
    }
    return weights;
  }
}
