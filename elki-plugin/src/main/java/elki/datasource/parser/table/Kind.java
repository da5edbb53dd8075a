package elki.datasource.parser.table;

import java.util.List;

/**
 * What a column that is known not to be numeric holds.
 *
 * @param categories those that the file declares, if any
 */
record Kind(String name, List<String> categories) {
  /** Words in a delimited file, which may be categories. */
  static final Kind TEXT = new Kind("text", List.of());

  static final Kind RELATIONAL = new Kind("relational", List.of());

  static Kind nominal(List<String> categories) {
    return new Kind("nominal", categories);
  }
}
