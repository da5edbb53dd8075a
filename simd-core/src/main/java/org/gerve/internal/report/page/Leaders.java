package org.gerve.internal.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.gerve.internal.math.Algebra;
import org.gerve.internal.math.Order;
import org.gerve.internal.report.Facts;
import org.gerve.internal.transform.View;

/** Names a weighted sum by its heaviest terms, such as "led by +income, −age". */
final class Leaders {
  private Leaders() {}

  static String of(double[] weights, IntFunction<String> name) {
    int[] heaviest = Order.descending(Arrays.stream(weights).map(Math::abs).toArray());
    List<String> names = new ArrayList<>();
    for (int i : Arrays.copyOf(heaviest, Math.min(3, heaviest.length))) {
      boolean matters = Math.abs(weights[i]) >= 0.3 * Math.abs(weights[heaviest[0]]);
      if (matters && String.join("", names).length() < 24) {
        names.add((weights[i] < 0 ? "−" : "+") + name.apply(i));
      }
    }
    return "led by " + String.join(", ", names);
  }

  /** Of a sum of the directions in which wide data was searched, by the user's columns. */
  static String ofDirection(Facts facts, double[] along) {
    View view = facts.model.view();
    double[][] loadings = Objects.requireNonNull(view.subspace()).loadings();
    return of(Algebra.times(loadings, along), a -> facts.shortName(view.frame().column(a)));
  }
}
