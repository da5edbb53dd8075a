/**
 * Reads tables as people save them. Bytes become text ({@code Decoder}), text becomes rows of cells
 * ({@code Delimited} under the {@code Layout} that the file's first lines show, or {@code Arff}),
 * and cells become numbers ({@code TableBuilder}). {@code TableCopy} and {@code Prediction} stream
 * the same rows back out, with their clusters.
 */
@NullMarked
package elki.datasource.parser.table;

import org.jspecify.annotations.NullMarked;
