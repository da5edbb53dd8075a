package elki.clustering.gerve;

import elki.data.NumberVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.database.Database;
import elki.database.ids.ArrayDBIDs;
import elki.database.ids.ArrayModifiableDBIDs;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDUtil;
import elki.database.ids.DBIDs;
import elki.database.relation.Relation;
import elki.database.relation.RelationUtil;
import elki.datasource.parser.table.TableInfo;
import elki.result.ResultUtil;
import java.util.List;
import java.util.stream.IntStream;
import org.gerve.input.Dataset;

/**
 * A relation as the core sees it, with what the table reader had to say about the file.
 *
 * @param ids of the rows, in the order of the data
 * @param columns lines on the columns used and left out
 */
record Input(Dataset data, DBIDs ids, List<String> columns, List<String> notes) {
  static Input of(Relation<? extends NumberVector> relation) {
    DBIDs ids = inRowOrder(relation.getDBIDs());
    Dataset data = view(relation, ids);
    Database database = ResultUtil.findDatabase(relation);
    if (database != null) {
      for (Relation<?> other : database.getRelations()) {
        if (other.getDataTypeInformation() instanceof TableInfo info) {
          Dataset weighted = info.weighted() ? data.withWeights(weights(ids, other)) : data;
          return new Input(weighted, ids, info.columns(), info.notes());
        }
      }
    }
    return new Input(data, ids, List.of(), List.of());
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

  /** ELKI's iterators serve one thread, so the rows are looked up once; their cells stay put. */
  private static Dataset view(Relation<? extends NumberVector> relation, DBIDs ids) {
    NumberVector[] rows = new NumberVector[ids.size()];
    int next = 0;
    for (DBIDIter id = ids.iter(); id.valid(); id.advance()) {
      rows[next++] = relation.get(id);
    }
    int width = RelationUtil.dimensionality(relation);
    return Dataset.of(
        rows.length,
        IntStream.range(0, width).mapToObj(j -> name(relation, j)).toList(),
        (row, into) -> {
          NumberVector vector = rows[row];
          for (int j = 0; j < width; j++) {
            into[j] = vector.doubleValue(j);
          }
        });
  }

  private static String name(Relation<?> relation, int column) {
    String label =
        relation.getDataTypeInformation() instanceof VectorFieldTypeInformation<?> field
            ? field.getLabel(column)
            : null;
    return label == null ? "x" + (column + 1) : label;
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
