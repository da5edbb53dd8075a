package org.gerve.internal.report.page;

import java.util.List;
import java.util.Map;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.result.Run;

/** The part of the page that lets a reader repeat the run. */
final class Recipe {
  private Recipe() {}

  static void write(Markup html, Facts facts, String command) {
    Settings settings = facts.model.settings();
    Map<String, String> changes = settings.changes();
    html.leaf(
        "p",
        (changes.isEmpty() ? "Every setting was at its default. " : "")
            + "The same data, settings and kernel give the same result, on any number of threads.");
    if (!command.isEmpty()) {
      html.leaf("h3", "Command").leaf("pre", command, "id", "command");
    }
    StringBuilder java = new StringBuilder("Gerve.fit(data, Settings.defaults()");
    changes.forEach(
        (name, value) -> java.append("\n    .with(\"%s\", \"%s\")".formatted(name, value)));
    html.leaf("h3", "Java").leaf("pre", java + ");", "id", "java");
    html.leaf("h3", "What the fit used");
    used(html, facts);
    html.open("details").leaf("summary", "All settings");
    html.open("table", "class", "settings").open("thead").open("tr");
    for (String heading : List.of("Setting", "Value", "Meaning")) {
      html.leaf("th", heading, "scope", "col");
    }
    html.close().close().open("tbody");
    for (Setting<?> setting : Settings.all()) {
      html.open("tr", "class", changes.containsKey(setting.name()) ? "changed" : "default");
      html.leaf("th", setting.name(), "scope", "row").leaf("td", settings.text(setting));
      html.leaf("td", setting.help()).close();
    }
    html.close().close().close();
  }

  private static void used(Markup html, Facts facts) {
    Run run = facts.model.run();
    html.open("dl", "class", "used");
    List<String> columns = facts.model.columns();
    String more = columns.size() > 40 ? " and " + (columns.size() - 40) + " more" : "";
    entry(
        html,
        "Columns",
        String.join(", ", columns.subList(0, Math.min(40, columns.size()))) + more);
    entry(html, "Bandwidth", facts.bandwidth(8));
    entry(html, "Annealing", facts.annealing());
    entry(html, "Final temperature", Numbers.significant(run.temperature(), 4));
    entry(html, "Log likelihood per row", Numbers.significant(run.logLikelihood(), 5));
    entry(html, "Bootstrap replicates", Integer.toString(run.replicates()));
    entry(html, "Seed", facts.model.settings().text(Settings.SEED));
    entry(html, "Kernel", run.kernel());
    html.close();
  }

  private static void entry(Markup html, String name, String value) {
    if (!value.isEmpty()) {
      html.leaf("dt", name).leaf("dd", value);
    }
  }
}
