package elki.datasource.parser.table;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** CSV and its kin, with the separator and the header that the first rows show. */
record DelimitedFile(Sample sample, Layout layout, Columns columns, Hints hints, List<String> notes)
    implements TableFile {
  static DelimitedFile of(Text text, Hints hints, List<String> notes) {
    Sample sample = Sample.best(text, hints);
    Layout layout = Layout.of(sample, hints, notes);
    Columns columns = new Columns(layout.names(), layout.named(), hints.roles());
    return new DelimitedFile(sample, layout, columns, hints, notes);
  }

  @Override
  public List<Notation> notations(IntPredicate wanted) {
    Notation given = hints.format().notation();
    return given == null
        ? Decimals.of(sample, layout, columns, wanted)
        : Collections.nCopies(columns.size(), given);
  }

  @Override
  public TableBuilder collect() throws IOException {
    Map<Integer, Kind> known = new HashMap<>();
    for (int j = 0; j < columns.size(); j++) {
      if (sample.isText(j)) {
        known.put(j, Kind.TEXT);
      }
    }
    TableBuilder table =
        new TableBuilder(
            columns,
            notations(columns::isRead),
            known,
            false,
            RowNames.of(sample, layout, columns),
            hints,
            notes);
    new Body(sample, layout, table, table, notes).read();
    return table;
  }

  @Override
  public void stream(RowSink sink) throws IOException {
    new Body(sample, layout, sink, null, notes).read();
  }
}
