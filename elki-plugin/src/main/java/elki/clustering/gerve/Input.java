package elki.clustering.gerve;

import elki.data.NumberVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.database.Database;
import elki.database.ids.DBIDIter;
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
 * @param columns lines on the columns used and left out
 */
record Input(Dataset data, List<String> columns, List<String> notes) {
  static Input of(Relation<? extends NumberVector> relation) {
    Dataset data = view(relation);
    Database database = ResultUtil.findDatabase(relation);
    if (database != null) {
      for (Relation<?> other : database.getRelations()) {
        if (other.getDataTypeInformation() instanceof TableInfo info) {
          Dataset weighted = info.weighted() ? data.withWeights(weights(relation, other)) : data;
          return new Input(weighted, info.columns(), info.notes());
        }
      }
    }
    return new Input(data, List.of(), List.of());
  }

  /** ELKI's iterators serve one thread, so the rows are looked up once; their cells stay put. */
  private static Dataset view(Relation<? extends NumberVector> relation) {
    NumberVector[] rows = new NumberVector[relation.size()];
    int next = 0;
    for (DBIDIter id = relation.iterDBIDs(); id.valid(); id.advance()) {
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

  private static double[] weights(Relation<?> rows, Relation<?> column) {
    double[] weights = new double[rows.size()];
    int next = 0;
    for (DBIDIter id = rows.iterDBIDs(); id.valid(); id.advance()) {
      weights[next++] = ((Number) column.get(id)).doubleValue();
    }
    return weights;
  }
}
