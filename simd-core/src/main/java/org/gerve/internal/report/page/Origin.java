package org.gerve.internal.report.page;

import java.util.List;
import org.gerve.input.Host;

/** What only the caller knows about a run; a text is empty if it was not given. */
public record Origin(String source, List<String> notes, String command, Host host) {
  public static final Origin UNKNOWN = new Origin("", List.of(), "", Host.JAVA);
}
