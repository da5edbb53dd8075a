package org.gerve.internal.report.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gerve.internal.report.Facts;
import org.gerve.internal.report.Numbers;
import org.gerve.result.ClusterTree;
import org.gerve.result.Mode;

/** tree.csv: a line per node of the mode tree, with its mode in the data's columns. */
public final class TreeCsv {
  private static final List<String> OURS =
      List.of("node", "parent", "size", "stability", "evidence", "cluster");

  private TreeCsv() {}

  public static void write(Facts facts, ClusterTree tree, OutputStream out) throws IOException {
    Writer csv = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    csv.write(String.join(",", OURS));
    for (String name : ModeFields.names(facts, ModesCsv::defuse, OURS)) {
      csv.append(',').append(ModesCsv.quote(name));
    }
    for (ClusterTree.Branch branch : tree.branches()) {
      csv.append('\n')
          .append(
              String.join(
                  ",",
                  index(branch.node()),
                  index(branch.parent()),
                  number(branch.size()),
                  number(branch.stability()),
                  number(branch.evidence()),
                  index(branch.cluster())));
      addMode(facts, tree.mode(branch.node()), csv);
    }
    csv.append('\n').flush();
  }

  private static void addMode(Facts facts, Mode mode, Writer csv) throws IOException {
    double[] location = mode.location();
    for (int j = 0; j < location.length; j++) {
      List<String> categories = facts.model.categories(j);
      csv.append(',');
      if (categories.isEmpty()) {
        csv.append(number(location[j]));
      } else if (!mode.shares(j).isEmpty()) {
        csv.append(ModesCsv.quote(ModesCsv.defuse(categories.get((int) location[j]))));
      }
    }
  }

  private static String index(int index) {
    return index == ClusterTree.NONE ? "" : Integer.toString(index);
  }

  private static String number(double x) {
    return Double.isFinite(x) ? Numbers.exact(x) : "";
  }
}
