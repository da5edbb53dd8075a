package elki.datasource.parser.table;

import java.util.Set;

/**
 * What it takes to find the same rows in a file again.
 *
 * @param totals the lines below the table that were found to sum it up
 */
record Reading(Hints hints, int rows, int width, Set<Long> totals) {}
