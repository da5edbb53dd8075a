package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gerve.internal.math.Order;
import org.gerve.result.Mode;
import org.gerve.result.Model;

/**
 * Chooses the few traits that tell a group of rows from the other groups. It is a greedy cover:
 * each further trait counts most for the groups that those before it leave alike.
 */
final class Distinction {
  private static final int USUAL_TRAITS = 3;

  /** One more is allowed while some group is still mostly alike. */
  private static final int MOST_TRAITS = 4;

  /** The aspects that are weighed afresh for each trait. */
  private static final int SHORTLIST = 60;

  /** The least gain of a first trait, which is that of a gap of a quarter of a deviation. */
  private static final double SLIGHT = 0.03;

  /**
   * A further trait needs this gain, that of 0.8 deviations, or half the first's if that is less.
   */
  private static final double CLEAR = 0.25;

  /** Once two traits tell a group from all others, a third needs this share of the first's gain. */
  private static final double AS_TELLING = 0.7;

  /** A group that is told apart already still counts for this much. */
  private static final double SETTLED = 0.05;

  /** A group is high if what lies above it weighs less than this share of what lies below. */
  private static final double EXTREME = 0.2;

  /** What a group has says more than what it lacks, or than a place in between. */
  private static final double LESS_TELLING = 0.85;

  private final Aspects aspects;
  private final double[] rows;

  Distinction(Model model, List<List<Mode>> groups) {
    aspects = new Aspects(model.view(), groups);
    rows = new double[groups.size()];
    for (int g = 0; g < rows.length; g++) {
      for (Mode mode : groups.get(g)) {
        rows[g] += mode.share() * model.run().rows();
      }
      rows[g] = Math.max(1, rows[g]);
    }
  }

  /** The traits of a group, the most telling first; none if no column sets it apart. */
  List<Trait> of(int group) {
    // The square root lets small neighbours count too.
    double[] weights = new double[rows.length];
    double[] chance = new double[rows.length];
    double luck = 2 + 2 * Math.log(1 + aspects.size());
    for (int other = 0; other < rows.length; other++) {
      weights[other] = other == group ? 0 : Math.sqrt(rows[other]);
      chance[other] = luck * (1 / rows[group] + 1 / rows[other]) / 2;
    }
    int[] shortlist = shortlist(group, weights, chance);
    double[][] gaps = new double[shortlist.length][rows.length];
    Trait.Kind[] kinds = new Trait.Kind[shortlist.length];
    for (int i = 0; i < shortlist.length; i++) {
      kinds[i] = measure(shortlist[i], group, weights, chance, gaps[i]);
    }
    double[] alike = new double[rows.length];
    Arrays.fill(alike, 1);
    alike[group] = 0;
    List<Trait> traits = new ArrayList<>();
    List<Integer> used = new ArrayList<>();
    double first = 0;
    while (traits.size() < (anyAlike(alike) ? MOST_TRAITS : USUAL_TRAITS)) {
      double[] urgency = new double[rows.length];
      for (int other = 0; other < rows.length; other++) {
        urgency[other] = weights[other] * (alike[other] + SETTLED);
      }
      int best = -1;
      double needed = Math.max(SLIGHT, Math.min(CLEAR, first / 2));
      boolean enough = traits.size() >= 2 && !anyAlike(alike);
      double most = enough ? Math.max(needed, AS_TELLING * first) : needed;
      for (int i = 0; i < shortlist.length; i++) {
        double gain = gain(shortlist[i], kinds[i], gaps[i], urgency);
        if (gain > most && !used.contains(aspects.variable(shortlist[i]))) {
          best = i;
          most = gain;
        }
      }
      if (best < 0) {
        break;
      }
      first = traits.isEmpty() ? most : first;
      traits.add(aspects.trait(shortlist[best], group, kinds[best]));
      used.add(aspects.variable(shortlist[best]));
      for (int other = 0; other < rows.length; other++) {
        alike[other] *= 1 - gaps[best][other];
      }
    }
    return traits;
  }

  private static boolean anyAlike(double[] alike) {
    boolean any = false;
    for (double likeness : alike) {
      any |= likeness > 0.5;
    }
    return any;
  }

  private int[] shortlist(int group, double[] weights, double[] chance) {
    int[] best = new int[Math.min(SHORTLIST, aspects.size())];
    double[] gains = new double[best.length];
    double[] gaps = new double[rows.length];
    int worst = 0;
    for (int aspect = 0; aspect < aspects.size(); aspect++) {
      double gain = gain(aspect, measure(aspect, group, weights, chance, gaps), gaps, weights);
      if (aspect < best.length || gain > gains[worst]) {
        int at = aspect < best.length ? aspect : worst;
        best[at] = aspect;
        gains[at] = gain;
        worst = aspect < best.length - 1 ? 0 : Order.ascending(gains)[0];
      }
    }
    Arrays.sort(best);
    return best;
  }

  /**
   * Finds the word for a group's place in an aspect.
   *
   * @param chance per other group, the squared lead that the best of all aspects shows by luck
   * @param gaps takes, per other group, how well that word tells the two apart, from 0 to 1
   */
  private Trait.Kind measure(
      int aspect, int group, double[] weights, double[] chance, double[] gaps) {
    double below = 0;
    double above = 0;
    for (int other = 0; other < gaps.length; other++) {
      double lead = aspects.lead(aspect, group, other);
      double beyondChance = Math.max(0, lead * lead - chance[other]);
      gaps[other] = Math.copySign(beyondChance / (1 + beyondChance), lead);
      below += weights[other] * Math.max(0, gaps[other]);
      above += weights[other] * Math.max(0, -gaps[other]);
    }
    Trait.Kind kind = Trait.Kind.NEAR;
    if (aspects.isCategory(aspect)) {
      kind = Trait.Kind.CATEGORY;
    } else if (!aspects.isCyclic(aspect)
        && Math.min(above, below) <= EXTREME * Math.max(above, below)) {
      kind = above < below ? Trait.Kind.HIGH : Trait.Kind.LOW;
    }
    for (int other = 0; other < gaps.length; other++) {
      double gap = kind == Trait.Kind.LOW ? -gaps[other] : gaps[other];
      gaps[other] = kind == Trait.Kind.NEAR ? Math.abs(gap) : Math.max(0, gap);
    }
    return kind;
  }

  private double gain(int aspect, Trait.Kind kind, double[] gaps, double[] weights) {
    double sum = 0;
    double total = Double.MIN_NORMAL;
    for (int other = 0; other < gaps.length; other++) {
      sum += weights[other] * gaps[other];
      total += weights[other];
    }
    boolean weak = kind == Trait.Kind.LOW || kind == Trait.Kind.NEAR || aspects.isAbsence(aspect);
    return sum / total * (weak ? LESS_TELLING : 1);
  }
}
