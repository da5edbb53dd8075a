package elki.datasource.parser.table;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;

/** A file whose header has been read. Its rows can then be read once, in one of two ways. */
interface TableFile {
  static TableFile open(Text text, Hints hints, List<String> notes) throws IOException {
    return Arff.matches(text) ? new Arff(text, hints, notes) : DelimitedFile.of(text, hints, notes);
  }

  Columns columns();

  /**
   * The notation of every column.
   *
   * @param wanted the columns in which a doubt is refused
   */
  List<Notation> notations(IntPredicate wanted);

  /** Collects the rows for a fit. */
  TableBuilder collect() throws IOException;

  /** Hands over one row at a time, with a cell for every column, and keeps none. */
  void stream(RowSink sink) throws IOException;
}
