package org.gerve.bench.output;

import java.math.BigDecimal;

/** A table of targets, each with what was measured and whether that meets it. */
public final class Targets {
  private final Table table = new Table("What", "Target", "Measured", "Verdict");

  public void add(String what, String target, Object measured, boolean met) {
    table.add(what, target, measured, met ? "met" : "missed");
  }

  /** Adds a figure that is given for information. */
  public void note(String what, Object measured) {
    table.add(what, "none", measured, Table.BLANK);
  }

  public void atLeast(String what, double least, double measured) {
    add(what, "at least " + plain(least), measured, measured >= least);
  }

  public void atMost(String what, double most, double measured) {
    add(what, "at most " + plain(most), measured, measured <= most);
  }

  /** Adds a target for the share of samples in which something holds. */
  public void share(String what, int leastPercent, long hits, long samples) {
    String target = leastPercent == 100 ? "all" : "at least " + leastPercent + "%";
    add(what, target, hits + " of " + samples, 100 * hits >= leastPercent * samples);
  }

  public void addTo(Page page) {
    page.text("## Targets");
    page.table("targets", table);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
