package org.gerve.internal.mixture;

import java.util.List;
import org.gerve.internal.kernel.Gaussian;

/**
 * One weighted Gaussian of a mixture: what a model keeps of a piece or a component.
 *
 * @param owner the group that it speaks for, or {@link Partition#NONE} for a background
 */
public record Term(int owner, double weight, Gaussian shape) {
  public Term ownedBy(int other) {
    return new Term(other, weight, shape);
  }

  /** The terms, with weights that sum to 1. */
  public static List<Term> normalised(List<Term> terms) {
    double total = terms.stream().mapToDouble(Term::weight).sum();
    return terms.stream().map(t -> new Term(t.owner, t.weight / total, t.shape)).toList();
  }
}
