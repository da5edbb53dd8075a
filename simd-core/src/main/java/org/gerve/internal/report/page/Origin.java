package org.gerve.internal.report.page;

import java.util.List;

/** What only the caller knows about a run; a text is empty if it was not given. */
public record Origin(String source, List<String> notes, String command) {}
