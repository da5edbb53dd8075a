package elki.datasource.parser.table;

import java.util.List;

/**
 * A column of categories, read to its end. A row that is not listed has the first category.
 *
 * @param index of the column in the file
 * @param positions for each of {@code rows}, that of its category, or {@link #MISSING}
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
record Nominal(int index, String name, List<String> categories, int[] rows, int[] positions) {
  static final int MISSING = -1;
}
