/**
 * Reads tables as people save them. Bytes become text ({@code Decoder}), text becomes rows of cells
 * ({@code Delimited} under the {@code Layout} that the file's first lines show, or {@code Arff}),
 * and cells become numbers ({@code TableBuilder}).
 */
@NullMarked
package elki.datasource.parser.table;

import org.jspecify.annotations.NullMarked;
