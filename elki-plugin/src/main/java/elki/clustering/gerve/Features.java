package elki.clustering.gerve;

import elki.data.NumberVector;
import elki.data.SparseNumberVector;
import elki.data.type.VectorFieldTypeInformation;
import elki.database.ids.DBIDIter;
import elki.database.ids.DBIDRef;
import elki.database.ids.DBIDs;
import elki.database.relation.Relation;
import elki.datasource.parser.table.TableCategories;
import elki.utilities.exceptions.AbortException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gerve.input.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a fit: a relation's dimensions, with some of a table's nominal columns between.
 */
final class Features {
  private static final int UNUSED = -1;

  private final Relation<? extends NumberVector> vectors;
  private final @Nullable Relation<?> nominals;
  private final int dimensions;
  private final List<String> names = new ArrayList<>();
  private final Map<Integer, List<String>> categories = new HashMap<>();

  /** The column of each dimension; empty if the vectors only indicate categories. */
  private final int[] ofDimension;

  private final int[] ofNominal;

  /** The mean of each dimension that the fit leaves out. */
  private final double[] means;

  Features(
      Relation<? extends NumberVector> vectors,
      @Nullable Relation<?> nominals,
      Predicate<String> used) {
    this(vectors, nominals, used, Set.of());
  }

  /**
   * @param nominals a relation of the type {@link TableCategories}, if there is one
   * @param used which of its columns to take, by name
   * @param leftOut the dimensions not to take
   */
  Features(
      Relation<? extends NumberVector> vectors,
      @Nullable Relation<?> nominals,
      Predicate<String> used,
      Set<Integer> leftOut) {
    this.vectors = vectors;
    this.nominals = nominals;
    TableCategories table =
        nominals == null ? null : (TableCategories) nominals.getDataTypeInformation();
    List<TableCategories.Column> columns = table == null ? List.of() : table.columns();
    dimensions = dimensions(vectors);
    ofDimension = new int[table != null && table.indicated() ? 0 : dimensions];
    ofNominal = new int[columns.size()];
    int dimension = 0;
    for (int j = 0; j < ofNominal.length; j++) {
      TableCategories.Column column = columns.get(j);
      // A filter may have left fewer dimensions than the file had numeric columns.
      while (dimension < Math.min(column.place() - j, ofDimension.length)) {
        addDimension(dimension++, leftOut);
      }
      ofNominal[j] = used.test(column.name()) ? names.size() : UNUSED;
      if (ofNominal[j] != UNUSED) {
        categories.put(names.size(), column.categories());
        names.add(column.name());
      }
    }
    while (dimension < ofDimension.length) {
      addDimension(dimension++, leftOut);
    }
    means = new double[ofDimension.length];
    leftOut.forEach(j -> means[j] = mean(vectors, j));
  }

  private static double mean(Relation<? extends NumberVector> vectors, int dimension) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (DBIDIter id = vectors.iterDBIDs(); id.valid(); id.advance()) {
      double value = vectors.get(id).doubleValue(dimension);
      if (Double.isFinite(value)) {
        values.accept(value);
      }
    }
    return values.getAverage();
  }

  /** Sparse vectors need not be of one length, as what they lack is zero. */
  private static int dimensions(Relation<? extends NumberVector> vectors) {
    if (vectors.getDataTypeInformation() instanceof VectorFieldTypeInformation<?> field) {
      return field.getDimensionality();
    }
    int longest = 0;
    for (DBIDIter id = vectors.iterDBIDs(); id.valid(); id.advance()) {
      if (!(vectors.get(id) instanceof SparseNumberVector vector)) {
        throw new AbortException(
            "The rows are not declared to be of one length. Give a vector field, or sparse vectors.");
      }
      longest = Math.max(longest, vector.getDimensionality());
    }
    return longest;
  }

  private void addDimension(int dimension, Set<Integer> leftOut) {
    if (leftOut.contains(dimension)) {
      ofDimension[dimension] = UNUSED;
      return;
    }
    String label =
        vectors.getDataTypeInformation() instanceof VectorFieldTypeInformation<?> field
            ? field.getLabel(dimension)
            : null;
    ofDimension[dimension] = names.size();
    names.add(label == null ? "x" + (dimension + 1) : label);
  }

  Relation<? extends NumberVector> vectors() {
    return vectors;
  }

  /** The length of the vectors. */
  int dimensions() {
    return dimensions;
  }

  /** Whether the vectors only indicate categories, so that no dimension is a column of the fit. */
  boolean indicated() {
    return ofDimension.length < dimensions;
  }

  /** The column of the fit that a dimension is. */
  int column(int dimension) {
    return ofDimension[dimension];
  }

  /** Whether a dimension is a column of the fit. */
  boolean takes(int dimension) {
    return !indicated() && ofDimension[dimension] != UNUSED;
  }

  /** Of a value for each column of the fit, those of the dimensions; one left out has its mean. */
  double[] inDimensions(double[] row) {
    double[] values = means.clone();
    Arrays.setAll(values, j -> takes(j) ? row[ofDimension[j]] : values[j]);
    return values;
  }

  /** ELKI's iterators serve one thread, so the rows are looked up once; their cells stay put. */
  Dataset view(DBIDs ids) {
    NumberVector[] numbers = new NumberVector[ids.size()];
    TableCategories.@Nullable Row[] words =
        new TableCategories.Row[categories.isEmpty() ? 0 : numbers.length];
    int next = 0;
    for (DBIDIter id = ids.iter(); id.valid(); id.advance(), next++) {
      numbers[next] = vectors.get(id);
      if (words.length > 0) {
        words[next] = words(id);
      }
    }
    Dataset data =
        next > 0 && numbers[0] instanceof SparseNumberVector
            ? Dataset.ofSparse(
                next,
                names,
                (i, into) -> read(numbers[i], words.length > 0 ? words[i] : null, into))
            : Dataset.of(
                next,
                names,
                (i, into) -> fill(numbers[i], words.length > 0 ? words[i] : null, into));
    return data.withCategories(categories);
  }

  /** One row, as the model takes it. */
  double[] row(DBIDRef id) {
    double[] row = new double[names.size()];
    read(vectors.get(id), words(id), (column, value) -> row[column] = value);
    return row;
  }

  private TableCategories.@Nullable Row words(DBIDRef id) {
    return nominals == null ? null : (TableCategories.Row) nominals.get(id);
  }

  private void fill(NumberVector numbers, TableCategories.@Nullable Row words, double[] into) {
    if (words == null) {
      for (int j = 0; j < ofDimension.length; j++) {
        if (ofDimension[j] != UNUSED) {
          into[ofDimension[j]] = numbers.doubleValue(j);
        }
      }
    } else {
      Arrays.fill(into, 0);
      read(numbers, words, (column, value) -> into[column] = value);
    }
  }

  private void read(
      NumberVector numbers, TableCategories.@Nullable Row words, Dataset.CellSink into) {
    if (numbers instanceof SparseNumberVector sparse && !indicated()) {
      for (int it = sparse.iter(); sparse.iterValid(it); it = sparse.iterAdvance(it)) {
        if (takes(sparse.iterDim(it))) {
          into.set(ofDimension[sparse.iterDim(it)], sparse.iterDoubleValue(it));
        }
      }
    } else {
      for (int j = 0; j < ofDimension.length; j++) {
        if (takes(j)) {
          into.set(ofDimension[j], numbers.doubleValue(j));
        }
      }
    }
    if (words != null) {
      words.read(
          (j, position) -> {
            if (ofNominal[j] != UNUSED) {
              into.set(ofNominal[j], position);
            }
          });
    }
  }
}
