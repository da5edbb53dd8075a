package org.gerve.input;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How the program around GERVE names things, so that a report speaks its user's language.
 *
 * @param clustersOption what stands before a number to ask for so many clusters, such as {@code "-N
 *     "}
 * @param rowNames the label or ID of a row, counted from 0; empty for a row that has none
 */
@Internal
public record Host(String clustersOption, @Nullable IntFunction<String> rowNames) {
  /** The Java API, which knows settings by name and rows by number. */
  public static final Host JAVA = new Host("clusters=", null);
}
