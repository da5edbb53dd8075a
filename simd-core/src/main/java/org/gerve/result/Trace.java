package org.gerve.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gerve.input.Internal;

/** The course of the annealing, at up to a few hundred of its steps. */
public final class Trace {
  /** The temperature and the objective, both in scaled units, before a step counted from 1. */
  public record Step(int number, double temperature, double objective) {}

  /** How many components survive pruning, and how many modes survive merging, at a temperature. */
  public record ElbowPoint(double temperature, int components, int modes) {}

  private final List<Step> steps;
  private final List<double[][]> paths;
  private final UnaryOperator<double[]> toRow;
  private final List<ElbowPoint> elbow;

  @Internal
  public Trace(
      List<Step> steps,
      List<double[][]> paths,
      UnaryOperator<double[]> toRow,
      List<ElbowPoint> elbow) {
    this.toRow = toRow;
    this.steps = List.copyOf(steps);
    this.paths = List.copyOf(paths);
    this.elbow = List.copyOf(elbow);
  }

  /** The recorded steps. */
  public List<Step> steps() {
    return steps;
  }

  /** The number of components. */
  public int components() {
    return paths.size();
  }

  /**
   * The mean of a component at each recorded step, in the data's columns. Only those of
   * measurements move.
   */
  public double[][] path(int component) {
    return Arrays.stream(paths.get(component)).map(toRow).toArray(double[][]::new);
  }

  /** Resolved modes against falling temperature; empty unless the elbow chose the temperature. */
  public List<ElbowPoint> elbow() {
    return elbow;
  }
}
