package org.gerve.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting: its name, type, default, range and help. {@link Settings} holds
 * the declarations; both hosts' options and the options page derive from them.
 *
 * @param <T> Integer, Double, Boolean, String or an enum
 */
public final class Setting<T> {
  /** The text that leaves a setting to GERVE. */
  public static final String AUTO = "auto";

  private final String name;
  private final Class<T> type;
  private final @Nullable T fallback;
  private final Range range;
  private final String help;
  private final @Nullable Grammar grammar;

  /** The numbers that a setting admits; an open range leaves out its ends. */
  @Internal
  public record Range(double min, double max, boolean open) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
    static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY, true);
    static final Range NOT_NEGATIVE = closed(0, Double.POSITIVE_INFINITY);

    static Range closed(double min, double max) {
      return new Range(min, max, false);
    }

    boolean admits(double x) {
      return Double.isFinite(x) && (open ? x > min && x < max : x >= min && x <= max);
    }

    String describe() {
      if (Double.isInfinite(min)) {
        return "";
      }
      if (Double.isInfinite(max)) {
        return open ? " above " + plain(min) : " of at least " + plain(min);
      }
      return (open ? " strictly between %s and %s" : " from %s to %s")
          .formatted(plain(min), plain(max));
    }
  }

  Setting(String name, Class<T> type, @Nullable T fallback, Range range, String help) {
    this(name, type, fallback, range, help, null);
  }

  Setting(
      String name,
      Class<T> type,
      @Nullable T fallback,
      Range range,
      String help,
      @Nullable Grammar grammar) {
    this.grammar = grammar;
    this.name = name;
    this.type = type;
    this.fallback = fallback;
    this.range = range;
    this.help = help;
  }

  /** The name, which is ELKI's option without {@code -gerve.}. */
  public String name() {
    return name;
  }

  /** The type of the value. */
  public Class<T> type() {
    return type;
  }

  /** The default, or empty if GERVE chooses the value from the data. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** One line of help. */
  public String help() {
    return help;
  }

  /** The admitted numbers, for a host's own constraints. */
  @Internal
  public Range range() {
    return range;
  }

  /** The admitted values in words, such as "a whole number from 1 to 2000". */
  public String values() {
    if (type.isEnum()) {
      return "one of " + String.join(", ", choices());
    }
    if (type == Boolean.class) {
      return "true or false";
    }
    if (grammar != null) {
      return grammar.description;
    }
    return (type == Integer.class ? "a whole number" : "a number") + range.describe();
  }

  private List<String> choices() {
    return Arrays.stream(type.getEnumConstants()).map(this::format).toList();
  }

  /** A value as {@link Settings#with(String, String)} reads it. */
  public String format(T value) {
    if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT);
    }
    return value instanceof Double number ? plain(number) : value.toString();
  }

  private static String plain(double number) {
    double size = Math.abs(number);
    boolean readable = size == 0 || (size >= 1e-6 && size < 1e10);
    return readable
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }

  T parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    try {
      if (type.isEnum() && choices().contains(word)) {
        return type.getEnumConstants()[choices().indexOf(word)];
      } else if (type == Boolean.class && (word.equals("true") || word.equals("false"))) {
        return type.cast(Boolean.valueOf(word));
      } else if (type == Integer.class) {
        return type.cast(Integer.valueOf(word));
      } else if (type == Double.class) {
        return type.cast(new BigDecimal(word).doubleValue());
      } else if (type == String.class) {
        return type.cast(text.strip());
      }
    } catch (NumberFormatException e) {
      throw new GerveException(refusal(text), e);
    }
    throw new GerveException(refusal(text));
  }

  void check(T value) {
    if (value instanceof Number number && !range.admits(number.doubleValue())) {
      throw new GerveException(refusal(format(value)));
    }
    if (value instanceof String text && grammar != null && !grammar.admits(text)) {
      throw new GerveException(refusal(text));
    }
  }

  private String refusal(String text) {
    return "The setting '%s' cannot be '%s'. Give %s.".formatted(name, text, values());
  }

  @Override
  public String toString() {
    return name;
  }
}
