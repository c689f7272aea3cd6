package org.safetystock.api;

/** The two costs that a level balances. Their ratio is the article's ϰ = h/g. Immutable. */
public final class Costs {
  private final double holding;
  private final double shortage;

  private Costs(double holding, double shortage) {
    this.holding = holding;
    this.shortage = shortage;
  }

  /**
   * Returns the given costs, each finite and zero or more.
   *
   * @param holding h, the cost of one unit left at the end of a cycle
   * @param shortage g, the cost of one unit short
   */
  public static Costs of(double holding, double shortage) {
    if (!(holding >= 0 && shortage >= 0 && Double.isFinite(holding + shortage))) {
      throw new IllegalArgumentException(
          "Costs must be finite and at least 0: holding " + holding + ", shortage " + shortage);
    }
    return new Costs(holding, shortage);
  }

  /** Returns h, in money per unit per cycle. */
  public double holding() {
    return holding;
  }

  /** Returns g, in money per unit short. */
  public double shortage() {
    return shortage;
  }
}
