package org.gerve.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gerve.internal.geo.Projection;
import org.gerve.result.ClusterTree;
import org.gerve.result.Mode;

/** One line for each cluster of a cut: what sets it apart, in the user's columns. */
public final class Descriptions {
  private static final String NOTHING = "no single column sets it apart";
  private static final int COLUMNS_OF_A_LONE_CLUSTER = 3;
  private static final List<String> COMPASS =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  private Descriptions() {}

  /** Of the model's own clusters, by label. */
  static List<String> of(Facts facts) {
    List<List<Mode>> groups = new ArrayList<>();
    for (Mode mode : facts.modes) {
      groups.add(List.of(mode));
    }
    return lines(facts, groups);
  }

  /** Of some nodes of the tree, each against the others. */
  public static List<String> of(Facts facts, ClusterTree tree, int... nodes) {
    return lines(facts, groups(tree, nodes));
  }

  /** The columns that best tell two nodes apart, such as "income and age"; empty if none does. */
  static String between(Facts facts, ClusterTree tree, int first, int second) {
    List<String> names = new ArrayList<>();
    if (!facts.geo) {
      for (Trait trait : new Distinction(facts.model, groups(tree, first, second)).of(0)) {
        names.add(Facts.inProse(facts.name(trait.column())));
      }
    }
    return String.join(" and ", names.subList(0, Math.min(2, names.size())));
  }

  private static List<List<Mode>> groups(ClusterTree tree, int... nodes) {
    List<List<Mode>> groups = new ArrayList<>();
    for (int node : nodes) {
      List<Mode> group = new ArrayList<>();
      addModes(tree, node, group);
      groups.add(group);
    }
    return groups;
  }

  /** A union of modes is described by all of them, and not by the highest alone. */
  private static void addModes(ClusterTree tree, int node, List<Mode> group) {
    List<ClusterTree.Branch> children = tree.children(node);
    if (children.isEmpty()
        || (children.get(0).node() >= 2 * tree.reported() - 1 && !children.get(0).significant())) {
      group.add(tree.mode(node));
    } else {
      addModes(tree, children.get(0).node(), group);
      addModes(tree, children.get(1).node(), group);
    }
  }

  private static List<String> lines(Facts facts, List<List<Mode>> groups) {
    if (facts.geo) {
      return places(facts, groups);
    } else if (groups.size() == 1) {
      return List.of(lone(facts, groups.get(0)));
    }
    Distinction distinction = new Distinction(facts.model, groups);
    List<List<Trait>> traits = new ArrayList<>();
    List<String> brief = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      traits.add(distinction.of(g));
      brief.add(text(facts, traits.get(g), false));
    }
    List<String> lines = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      boolean shared = Collections.frequency(brief, brief.get(g)) > 1;
      lines.add(shared ? text(facts, traits.get(g), true) : brief.get(g));
    }
    return lines;
  }

  private static String text(Facts facts, List<Trait> traits, boolean precisely) {
    // In the table's order, so that the lines read alike and equal ones show as equal.
    int[] columns = new int[traits.size()];
    List<String> parts = new ArrayList<>();
    for (Trait trait : traits) {
      int at = 0;
      for (int i = 0; i < parts.size(); i++) {
        at += columns[i] < trait.column() ? 1 : 0;
      }
      columns[parts.size()] = trait.column();
      parts.add(at, trait.text(facts, precisely));
    }
    return parts.isEmpty() ? NOTHING : String.join(", ", parts);
  }

  /** With nothing to be set apart from, a cluster is told by where it peaks. */
  private static String lone(Facts facts, List<Mode> group) {
    if (group.size() > 1 || facts.width > 2 * COLUMNS_OF_A_LONE_CLUSTER) {
      return "all the rows";
    }
    double[] location = group.get(0).location();
    List<String> parts = new ArrayList<>();
    for (int j = 0; j < facts.width && parts.size() < COLUMNS_OF_A_LONE_CLUSTER; j++) {
      if (!facts.model.isCategorical(j)) {
        parts.add(Facts.inProse(facts.name(j)) + " " + facts.values.roughly(j, location[j]));
      }
    }
    return parts.isEmpty()
        ? "all the rows"
        : "all the rows, peaking at " + String.join(", ", parts);
  }

  /** Coordinates are told by their bearing from the middle of all groups, and by their place. */
  private static List<String> places(Facts facts, List<List<Mode>> groups) {
    List<Mode> all = new ArrayList<>();
    for (List<Mode> group : groups) {
      all.addAll(group);
    }
    List<String> lines = new ArrayList<>();
    for (List<Mode> group : groups) {
      double[] middle = middle(facts, all);
      double[] at = middle(facts, group);
      double[] way = new Projection(middle[0], middle[1]).forward(at[0], at[1]);
      double metres = Math.hypot(way[0], way[1]);
      String distance =
          metres < 1000
              ? Numbers.significant(metres, 2) + " m "
              : Numbers.significant(metres / 1000, 2) + " km ";
      int bearing = (int) Math.round(Math.atan2(way[0], way[1]) / (Math.PI / 4));
      String place =
          "around "
              + Numbers.fixed(Math.abs(at[1]), 3)
              + (at[1] < 0 ? " S, " : " N, ")
              + Numbers.fixed(Math.abs(at[0]), 3)
              + (at[0] < 0 ? " W" : " E");
      lines.add(
          metres < 1
              ? place
              : distance + COMPASS.get(Math.floorMod(bearing, 8)) + " of the middle, " + place);
    }
    return lines;
  }

  /** The longitude and latitude of the modes' centre of mass. */
  private static double[] middle(Facts facts, List<Mode> modes) {
    double[] first = facts.place(modes.get(0).location());
    Projection projection = new Projection(first[0], first[1]);
    double east = 0;
    double north = 0;
    double weight = Double.MIN_NORMAL;
    for (Mode mode : modes) {
      double[] place = facts.place(mode.location());
      double[] at = projection.forward(place[0], place[1]);
      east += mode.size() * at[0];
      north += mode.size() * at[1];
      weight += mode.size();
    }
    return projection.reverse(east / weight, north / weight);
  }
}
