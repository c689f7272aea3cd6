package org.safetystock.optimizer.simulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;
import org.safetystock.optimizer.Figure;

/** One figure as a plan computes it and as a simulation measured it. Immutable. */
public final class Comparison {
  /** A run is cut into this many batches, which are long enough to count as independent. */
  static final int BATCHES = 40;

  private static final double STANDARD_ERRORS =
      TDistribution.of(BATCHES - 1).inverseCumulativeProbability(0.975);

  private final Figure figure;
  private final boolean ofSingleCycles;
  private final OptionalDouble computed;
  private final double simulated;
  private final double margin;

  /** Measures Σamounts / Σbases over the batches; the bases must not sum to zero. */
  Comparison(
      Figure figure,
      boolean ofSingleCycles,
      OptionalDouble computed,
      double[] amounts,
      double[] bases) {
    this.figure = figure;
    this.ofSingleCycles = ofSingleCycles;
    this.computed = computed;
    double base = Arrays.stream(bases).sum();
    this.simulated = Arrays.stream(amounts).sum() / base;
    double squares = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
      squares += Math.pow(amounts[batch] - simulated * bases[batch], 2);
    }
    this.margin = STANDARD_ERRORS * Math.sqrt(squares * BATCHES / (BATCHES - 1)) / base;
  }

  /** Returns what is compared, which also gives the unit. */
  public Figure figure() {
    return figure;
  }

  /**
   * Returns whether this was measured on single cycles that start exactly at the level, as in the
   * article, rather than in the run from period to period.
   */
  public boolean isOfSingleCycles() {
    return ofSingleCycles;
  }

  /** Returns the plan's figure; empty if the model does not compute it. */
  public OptionalDouble computed() {
    return computed;
  }

  /** Returns the measured figure. */
  public double simulated() {
    return simulated;
  }

  /** Returns half the width of the 95% confidence interval of {@link #simulated()}, 0 or more. */
  public double margin() {
    return margin;
  }

  @Override
  public String toString() {
    String plan = computed.isPresent() ? "computed " + computed.getAsDouble() + ", " : "";
    return figure + ": " + plan + "simulated " + simulated + " ± " + margin;
  }
}
