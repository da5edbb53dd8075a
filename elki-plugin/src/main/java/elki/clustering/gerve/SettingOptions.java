package elki.clustering.gerve;

import elki.utilities.optionhandling.OptionID;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameterization.Parameterization;
import elki.utilities.optionhandling.parameters.AbstractParameter;
import elki.utilities.optionhandling.parameters.EnumParameter;
import elki.utilities.optionhandling.parameters.Flag;
import elki.utilities.optionhandling.parameters.Parameter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.gerve.input.GerveException;
import org.gerve.input.Setting;
import org.gerve.input.Settings;

/** One ELKI option for each of the core's settings. The core parses and checks the values. */
final class SettingOptions {
  static final String PREFIX = "gerve.";

  private SettingOptions() {}

  static OptionID id(Setting<?> setting) {
    return new OptionID(PREFIX + setting.name(), setting.help());
  }

  /** The settings so far, with the values given for some more. */
  static Settings grab(Parameterization config, List<Setting<?>> more, Settings soFar) {
    Settings settings = soFar;
    for (Setting<?> setting : more) {
      Parameter<?> option = option(setting);
      if (config.grab(option) && !option.tookDefaultValue()) {
        settings = settings.with(setting.name(), option.getValue().toString());
      }
    }
    return settings;
  }

  /** MiniGUI picks its editor by the class: a check box, a drop-down or a text field. */
  private static Parameter<?> option(Setting<?> setting) {
    if (setting.type() == Boolean.class) {
      return new Flag(id(setting)).setDefaultValue((Boolean) setting.defaultValue().orElseThrow());
    }
    return setting.type().isEnum() ? choice(setting) : new Value(setting);
  }

  @SuppressWarnings("unchecked") // Only the class object says which enum it is.
  private static <E extends Enum<E>> Parameter<?> choice(Setting<?> setting) {
    return new Choice<>((Setting<E>) setting);
  }

  private static Settings parse(Setting<?> setting, Object given) throws ParameterException {
    try {
      return Settings.defaults().with(setting.name(), given.toString());
    } catch (GerveException e) {
      String named = "The setting '" + setting.name() + "'";
      throw new ParameterException(
          String.valueOf(e.getMessage()).replace(named, "-" + PREFIX + setting.name()), e);
    }
  }

  /** A choice in any letter case, where ELKI's own wants capitals. */
  private static final class Choice<E extends Enum<E>> extends EnumParameter<E> {
    private final Setting<E> setting;

    Choice(Setting<E> setting) {
      super(id(setting), setting.type(), setting.defaultValue().orElseThrow());
      this.setting = setting;
    }

    @Override
    protected E parseValue(Object given) throws ParameterException {
      return parse(setting, given).get(setting);
    }

    @Override
    public String getSyntax() {
      return super.getSyntax().toLowerCase(Locale.ROOT);
    }

    @Override
    public Collection<String> getPossibleValues() {
      return super.getPossibleValues().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    @Override
    public String getValueAsString() {
      return setting.format(getValue());
    }

    @Override
    public String getDefaultValueAsString() {
      return setting.format(getDefaultValue());
    }
  }

  /** Numbers, or the word auto, which ELKI's number options cannot hold. */
  private static final class Value extends AbstractParameter<Value, String> {
    private final Setting<?> setting;

    Value(Setting<?> setting) {
      super(id(setting), Settings.defaults().text(setting));
      this.setting = setting;
    }

    @Override
    protected String parseValue(Object given) throws ParameterException {
      return parse(setting, given).text(setting);
    }

    @Override
    public String getSyntax() {
      if (setting.equals(Settings.CYCLIC)) {
        return "<name=period,...>";
      }
      return setting.type() == String.class
          ? "<numbers>"
          : setting.type() == Integer.class ? "<int>" : "<double>";
    }

    @Override
    public StringBuilder describeValues(StringBuilder text) {
      return text.append("Takes ")
          .append(setting.values())
          .append('.')
          .append(System.lineSeparator());
    }

    @Override
    public String getValueAsString() {
      return getValue();
    }
  }
}
