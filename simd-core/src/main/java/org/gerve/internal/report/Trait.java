package org.gerve.internal.report;

/**
 * One thing that sets a group of rows apart.
 *
 * @param category the name of the category, for a trait of that kind
 * @param value the group's place in the column, or its share of the category
 */
record Trait(Kind kind, int column, String category, double value) {
  enum Kind {
    HIGH,
    LOW,
    /** Above some groups and below others, or somewhere on a circle. */
    NEAR,
    CATEGORY
  }

  /**
   * Such as "high income" or "mostly region = north".
   *
   * @param precisely whether to give the value even where a word would do
   */
  String text(Facts facts, boolean precisely) {
    String name = Facts.inProse(facts.name(column));
    if (kind == Kind.CATEGORY) {
      String often = value > 1 - 1e-12 ? "always " : value > 0.5 ? "mostly " : "often ";
      String share = precisely && value < 1 - 1e-12 ? " (" + Numbers.wholePercent(value) + ")" : "";
      return often + name + " = " + Facts.inProse(category) + share;
    } else if (kind == Kind.NEAR || precisely) {
      return name + " near " + facts.values.roughly(column, value);
    }
    return (kind == Kind.HIGH ? "high " : "low ") + name;
  }
}
