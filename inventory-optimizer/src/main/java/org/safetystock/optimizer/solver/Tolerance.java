package org.safetystock.optimizer.solver;

/** How far apart two figures may lie by floating-point error alone. */
public final class Tolerance {
  /** After a long sum or a search: ten days of 0.7 are seven units, though they add up to less. */
  public static final double ROUNDING = 1e-9;

  /** After a few operations, as a share of the figure: 0.1 + 0.2 is 0.3. */
  public static final double LAST_DIGITS = 1e-12;

  private Tolerance() {}
}
