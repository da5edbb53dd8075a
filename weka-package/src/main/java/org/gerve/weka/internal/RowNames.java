package org.gerve.weka.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gerve.input.Host;
import org.gerve.result.Mode;
import org.gerve.result.Model;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** What the user calls a model's typical rows, by their numbers from 0. */
public record RowNames(Map<Integer, String> byRow) {
  /**
   * Text that is longer on average is a document, which neither names a row nor belongs in a model.
   */
  private static final int LONGEST_NAME = 60;

  /** Reads the names from an attribute that the fit left out: a name, else an ID, else a label. */
  public static RowNames of(Input input, Model model) {
    Instances data = input.instances();
    Set<Integer> used = new HashSet<>(input.columns().attributes());
    List<Attribute> spare =
        Collections.list(data.enumerateAttributes()).stream()
            .filter(a -> !used.contains(a.index()))
            .toList();
    Optional<Attribute> id =
        spare.stream()
            .filter(a -> isName(data, a))
            .findFirst()
            .or(
                () ->
                    spare.stream()
                        .filter(a -> a.isNumeric() && RowNumbers.isId(data, a))
                        .findFirst());
    Optional<Attribute> source = id.or(() -> label(data, spare));
    Map<Integer, String> names = new TreeMap<>();
    if (source.isPresent()) {
      for (Mode mode : model.modes()) {
        for (int row : mode.typicalRows()) {
          if (!data.get(row).isMissing(source.get())) {
            String text = Input.text(data.get(row), source.get());
            // A class that is a bare number would pass for an ID.
            boolean bare = id.isEmpty() && text.chars().noneMatch(Character::isLetter);
            names.put(row, bare ? source.get().name() + " " + text : text);
          }
        }
      }
    }
    return new RowNames(names);
  }

  private static boolean isName(Instances data, Attribute attribute) {
    if (!(attribute.isString() || attribute.isNominal())
        || attribute.numValues() <= data.size() / 2
        || Misreads.ofText(data, attribute).isPresent()) {
      return false;
    }
    Set<String> values = new HashSet<>();
    for (Instance row : data) {
      values.add(Input.text(row, attribute));
    }
    return values.size() > data.size() / 2
        && values.stream().mapToInt(String::length).average().orElse(0) <= LONGEST_NAME;
  }

  private static Optional<Attribute> label(Instances data, List<Attribute> spare) {
    return data.classIndex() >= 0
            && (data.classAttribute().isNominal() || data.classAttribute().isNumeric())
        ? Optional.of(data.classAttribute())
        : spare.stream()
            .filter(a -> a.isNominal() && a.numValues() > 1 && a.numValues() <= data.size() / 2)
            .reduce((earlier, later) -> later);
  }

  /** Weka's spelling of the option for a level, with these names. */
  public Host host() {
    return new Host("-N ", row -> byRow.getOrDefault(row, ""));
  }
}
