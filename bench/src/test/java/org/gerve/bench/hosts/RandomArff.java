package org.gerve.bench.hosts;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;

/** Writes an ARFF file with all the liberties that Weka allows. The last attribute is nominal. */
final class RandomArff {
  private static final String[] WORDS = {
    "a",
    "B-2",
    "é",
    "x\u00A0y",
    "'two words'",
    "\"it's\"",
    "'he\\'s'",
    "'5%'",
    "'a,b'",
    "'{c}'",
    "'tab\\there'",
    "'\\101\\61z'",
    "'back\\\\slash'"
  };

  private final Random random;
  private final String newline;
  private final StringBuilder text = new StringBuilder();

  /** For each attribute, what writes one of its values. */
  private final List<Supplier<String>> values = new ArrayList<>();

  RandomArff(Random random) {
    this.random = random;
    newline = pick("\n", "\r\n", "\r");
  }

  String text() {
    line(anyCase("@relation"), pick(WORDS));
    declare(this::number, "numeric");
    for (int more = random.nextInt(5); more > 0; more--) {
      switch (random.nextInt(6)) {
        case 0, 1 -> declareDate();
        case 2 -> declare(() -> pick(WORDS), anyCase("string"));
        case 3 -> declareRelational();
        default ->
            declare(this::number, anyCase(pick("real", "integer")), pick("", "[0,9]", "{2}"));
      }
    }
    declare(() -> pick(WORDS), "{" + pick("", gap()) + String.join(gap(), WORDS) + "}");
    // One full row, since a column without any value is refused.
    String first = String.join(gap(), values.stream().map(Supplier::get).toList());
    if (random.nextInt(10) == 0) {
      line(anyCase("@data"), first);
    } else {
      line(anyCase("@data"));
      line(first);
    }
    for (int rows = random.nextInt(6); rows > 0; rows--) {
      line(row(random.nextInt(3) == 0), pick("", "", "{0.5}", "{ 3, }"));
    }
    return random.nextBoolean() ? text.toString() : text.toString().stripTrailing();
  }

  private void declare(Supplier<String> value, String... type) {
    String name = pick("c#", "'column #'", "\"c#, in %\"").replace("#", "" + values.size());
    line(anyCase("@attribute"), name, String.join(gap(), type));
    values.add(value);
  }

  private void declareDate() {
    String pattern = pick("", "yyyy-MM-dd", "dd MMMM yyyy HH:mm", "yyyy-MM-dd'T'HH:mm:ssXXX");
    var format = new SimpleDateFormat(pattern.isEmpty() ? "yyyy-MM-dd'T'HH:mm:ss" : pattern);
    Supplier<String> date =
        () -> {
          Instant instant = Instant.ofEpochSecond(random.nextInt(2_000_000_000));
          String written = format.format(Date.from(instant)) + pick("", "", "Z", ".250Z");
          return written.contains(" ") || random.nextBoolean() ? '"' + written + '"' : written;
        };
    declare(date, anyCase("date"), pattern.isEmpty() ? "" : '"' + pattern + '"', pick("", "{2}"));
  }

  private void declareRelational() {
    String name = "bag" + values.size();
    line("@attribute", name, anyCase("relational"));
    line("@attribute", "inner", "numeric");
    line(anyCase("@end"), name);
    values.add(() -> "'1\\n2'");
  }

  private String row(boolean sparse) {
    List<String> cells = new ArrayList<>();
    for (int j = 0; j < values.size(); j++) {
      String value = random.nextInt(8) == 0 ? "?" : values.get(j).get();
      if (!sparse || random.nextBoolean()) {
        cells.add(sparse ? j + gap() + value : value);
      }
    }
    return sparse ? "{" + String.join(gap(), cells) + pick("}", ",}") : String.join(gap(), cells);
  }

  private String number() {
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9));
    String whole = "" + random.nextInt(1000);
    return pick(
        "" + value,
        "'" + value + "'",
        value + "f",
        Double.toHexString(value),
        whole,
        "+" + whole,
        whole + ".",
        "-." + whole,
        whole + "E2",
        "007");
  }

  private void line(String... parts) {
    if (random.nextInt(5) == 0) {
      text.append(pick("", ",,,", " \t", "% it's {a} remark", ",% @data")).append(newline);
    }
    text.append(pick("", "", " ", ",")).append(String.join(gap(), parts));
    text.append(pick("", "", ",,", " ", "%5,6", " % don't", ",%")).append(newline);
  }

  private String gap() {
    return pick(" ", ",", ",", ", ", "\t", ",,", " , , ");
  }

  private String anyCase(String word) {
    return pick(word, word.toUpperCase(Locale.ROOT));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
