package org.gerve.weka.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gerve.input.GerveException;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import weka.clusterers.AbstractDensityBasedClusterer;
import weka.core.Option;
import weka.core.Utils;

/** A clusterer whose options are the core's settings. */
public abstract class ConfiguredClusterer extends AbstractDensityBasedClusterer {
  private static final long serialVersionUID = 1L;

  /**
   * The text of each setting that is off its default. The dialog calls a setter at every keystroke,
   * so half-typed text is kept here and refused only when the settings are used.
   */
  private final TreeMap<String, String> texts = new TreeMap<>();

  protected ConfiguredClusterer() {}

  /**
   * The options as the core's settings.
   *
   * @throws GerveException if a property holds a value that its setting cannot take
   */
  public final Settings settings() {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      settings = settings.with(entry.getKey(), entry.getValue());
    }
    return settings;
  }

  protected final String getText(String name) {
    String text = texts.get(name);
    return text != null ? text : Settings.defaults().text(named(name));
  }

  protected final void setText(String name, String text) {
    texts.remove(name);
    if (!text.isBlank()) {
      try {
        texts.putAll(Settings.defaults().with(name, text).changes());
      } catch (GerveException refusedWhenUsed) {
        texts.put(name, text);
      }
    }
  }

  protected final Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }

  @Override
  public Enumeration<Option> listOptions() {
    List<Option> options = new ArrayList<>();
    for (Setting<?> setting : Settings.all()) {
      String flag = flag(setting);
      String help = "\t" + setting.help();
      if (isSwitch(setting)) {
        options.add(new Option(help, flag, 0, "-" + flag));
      } else {
        help +=
            "\n\t(%s; default %s)".formatted(setting.values(), Settings.defaults().text(setting));
        options.add(new Option(help, flag, 1, "-" + flag + " <value>"));
      }
    }
    options.add(
        new Option("\tThe same as -clusters; -1 leaves the number to GERVE.", "N", 1, "-N <num>"));
    options.addAll(Collections.list(super.listOptions()));
    return Collections.enumeration(options);
  }

  /** Sets the given options and returns all others to their defaults. */
  @Override
  public void setOptions(String[] options) throws Exception {
    Settings given = Settings.defaults();
    for (Setting<?> setting : Settings.all()) {
      String text = take(setting, options);
      if (!text.isEmpty()) {
        given = given.with(setting.name(), text);
      }
    }
    String number = Utils.getOption('N', options);
    if (!number.isEmpty()) {
      Settings asked = withClusters(given, number);
      if (given.find(Settings.CLUSTERS).isPresent() && !asked.equals(given)) {
        throw new GerveException("-N and -clusters are one setting, and differ. Give only one.");
      }
      given = asked;
    }
    super.setOptions(options);
    texts.clear();
    texts.putAll(given.changes());
  }

  /** Settings with a number of clusters as Weka's clusterers take it: -1 is automatic. */
  protected static Settings withClusters(Settings settings, String number) {
    return settings.with(Settings.CLUSTERS.name(), number.equals("-1") ? Setting.AUTO : number);
  }

  /** The seed and every option that is off its default. */
  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>();
    for (Setting<?> setting : Settings.all()) {
      if (texts.containsKey(setting.name()) || setting.equals(Settings.SEED)) {
        options.add("-" + flag(setting));
        if (!isSwitch(setting)) {
          options.add(getText(setting.name()));
        }
      }
    }
    Collections.addAll(options, super.getOptions());
    return options.toArray(String[]::new);
  }

  private static String take(Setting<?> setting, String[] options) throws Exception {
    if (isSwitch(setting)) {
      return Utils.getFlag(flag(setting), options) ? "true" : "";
    }
    return Utils.getOption(flag(setting), options);
  }

  private static String flag(Setting<?> setting) {
    return setting.equals(Settings.SEED) ? "S" : setting.name().replace('.', '-');
  }

  private static boolean isSwitch(Setting<?> setting) {
    return setting.defaultValue().filter(Boolean.FALSE::equals).isPresent();
  }

  private static Setting<?> named(String name) {
    return Settings.all().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
  }
}
