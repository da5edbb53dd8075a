package org.gerve.report;

import org.gerve.input.Dataset;
import org.gerve.result.Result;

/** report.html. */
final class Page {
  private Page() {}

  static String html(Result result, Dataset data, Report.Origin origin) {
    String text =
        String.join(
            "\n",
            origin.source() + " (" + Numbers.count(data.rows(), "row") + ")",
            Report.summary(result.model()),
            String.join("\n", origin.notes()),
            origin.command());
    return "<!DOCTYPE html><meta charset=\"utf-8\"><title>GERVE report</title><pre>"
        + text.replace("&", "&amp;").replace("<", "&lt;")
        + "</pre>\n";
  }
}
