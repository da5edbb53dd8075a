package org.gerve.weka.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.gerve.input.GerveException;
import org.gerve.input.Setting;
import org.gerve.input.Settings;
import weka.core.OptionMetadata;

/** One field of the dialog. Its editor writes every change to the clusterer. */
record OptionField(String name, JComponent editor, String help) {
  private static final Color REFUSED = new Color(0xd03030);

  /**
   * The field of one of the core's settings.
   *
   * @param explain is told the help or the refusal as text is typed
   */
  static <T> OptionField of(
      ConfiguredClusterer clusterer, Setting<T> setting, Consumer<String> explain) {
    String text = clusterer.getText(setting.name());
    Consumer<String> write = value -> clusterer.setText(setting.name(), value);
    OptionMetadata property = property(setting);
    String help = property.description();
    boolean automatic = setting.defaultValue().isEmpty();
    JComponent editor;
    if (!automatic && setting.type() == Boolean.class) {
      editor = box(Boolean.parseBoolean(text), on -> write.accept(on.toString()));
    } else if (!automatic && setting.type().isEnum()) {
      editor = choice(setting, text, write);
    } else {
      editor = line(setting, text, write, refusal -> explain.accept(refusal.orElse(help)));
    }
    return new OptionField(property.displayName(), editor, help);
  }

  /** The fields of the two properties that Weka gives all its clusterers. */
  static List<OptionField> ofEveryClusterer(ConfiguredClusterer clusterer) {
    return List.of(
        new OptionField(
            "debug", box(clusterer.getDebug(), clusterer::setDebug), clusterer.debugTipText()),
        new OptionField(
            "doNotCheckCapabilities",
            box(clusterer.getDoNotCheckCapabilities(), clusterer::setDoNotCheckCapabilities),
            clusterer.doNotCheckCapabilitiesTipText()));
  }

  /** The name and the help of a setting's bean property, which Weka's More button shows too. */
  private static OptionMetadata property(Setting<?> setting) {
    int order = Settings.all().indexOf(setting);
    return Arrays.stream(SettingProperties.class.getDeclaredMethods())
        .flatMap(method -> Stream.ofNullable(method.getAnnotation(OptionMetadata.class)))
        .filter(property -> property.displayOrder() == order)
        .findFirst()
        .orElseThrow();
  }

  private static JCheckBox box(boolean on, Consumer<Boolean> write) {
    JCheckBox box = new JCheckBox("", on);
    box.addItemListener(e -> write.accept(box.isSelected()));
    return box;
  }

  private static <T> JComboBox<String> choice(
      Setting<T> setting, String text, Consumer<String> write) {
    String[] choices =
        Arrays.stream(setting.type().getEnumConstants())
            .map(setting::format)
            .toArray(String[]::new);
    JComboBox<String> box = new JComboBox<>(choices);
    box.setSelectedItem(text);
    box.addActionListener(e -> write.accept(choices[box.getSelectedIndex()]));
    return box;
  }

  /** Text that the setting cannot take is red, and is kept so that typing can go on. */
  private static JTextField line(
      Setting<?> setting, String text, Consumer<String> write, Consumer<Optional<String>> tell) {
    JTextField field = new JTextField(text, 8);
    Color ink = field.getForeground();
    field.setForeground(refusal(setting, text).isPresent() ? REFUSED : ink);
    onEdit(
        field,
        () -> {
          write.accept(field.getText());
          Optional<String> refusal = refusal(setting, field.getText());
          field.setForeground(refusal.isPresent() ? REFUSED : ink);
          tell.accept(refusal);
        });
    return field;
  }

  private static Optional<String> refusal(Setting<?> setting, String text) {
    try {
      Settings.defaults().with(setting.name(), text.isBlank() ? Setting.AUTO : text);
      return Optional.empty();
    } catch (GerveException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  private static void onEdit(JTextField field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }
}
