import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gerve.input.Setting;
import org.gerve.input.Settings;

/**
 * Writes one bean property per core setting. Weka's editor finds properties by reflection, so each
 * needs methods of its own; generating them leaves the core as the only declaration.
 */
public final class GenerateProperties {
  private static final String CLASS =
      """
      package org.gerve.weka.internal;

      import weka.core.OptionMetadata;

      /** The core's settings as bean properties. Written by GenerateProperties; do not edit. */
      public abstract class SettingProperties extends ConfiguredClusterer {
        private static final long serialVersionUID = 1L;

        protected SettingProperties() {}
      %s}
      """;

  private static final String PROPERTY =
      """

        /** {help} */
        @OptionMetadata(displayName = "{property}", displayOrder = {order}, description = "{help}")
        public {type} get{Property}() {
          return {read};
        }

        /** {help} */
        public void set{Property}({type} value) {
          setText("{name}", {write});
        }
      """;

  private GenerateProperties() {}

  public static void main(String[] args) throws IOException {
    String properties =
        Settings.all().stream().map(GenerateProperties::property).collect(Collectors.joining());
    String source = CLASS.formatted(properties);
    Path file = Path.of(args[0], "org/gerve/weka/internal/SettingProperties.java");
    // An untouched file spares the module a recompilation.
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }

  private static <T> String property(Setting<T> setting) {
    String capitalised =
        Arrays.stream(setting.name().split("\\."))
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    String help =
        "%s Give %s; the default is %s."
            .formatted(setting.help(), setting.values(), Settings.defaults().text(setting));
    Accessors accessors = accessors(setting);
    return PROPERTY
        .replace("{type}", accessors.type())
        .replace("{read}", accessors.read().formatted("getText(\"{name}\")"))
        .replace("{write}", accessors.write())
        .replace("{name}", setting.name())
        .replace("{Property}", capitalised)
        .replace("{property}", setting.name().charAt(0) + capitalised.substring(1))
        .replace("{order}", String.valueOf(Settings.all().indexOf(setting)))
        .replace("{help}", help.replace("\\", "\\\\").replace("\"", "\\\""));
  }

  /** A property's Java type, and the expressions that convert it from and to text. */
  private record Accessors(String type, String read, String write) {}

  private static Accessors accessors(Setting<?> setting) {
    Class<?> type = setting.type();
    // An automatic setting is text, so that the editor can show "auto".
    if (setting.defaultValue().isEmpty() || type == String.class) {
      return new Accessors("String", "%s", "value");
    }
    if (type.isEnum()) {
      String read = type.getName() + ".valueOf(%s.toUpperCase(java.util.Locale.ROOT))";
      return new Accessors(type.getName(), read, "value.name()");
    }
    String boxed = type.getSimpleName();
    String primitive = type == Integer.class ? "int" : boxed.toLowerCase(Locale.ROOT);
    return new Accessors(primitive, boxed + ".valueOf(%s)", "String.valueOf(value)");
  }
}
