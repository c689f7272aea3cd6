package org.safetystock.api;

/** The first and second derivatives of the residual R and the deficit E at one point. Immutable. */
public final class Slopes {
  private final double residual;
  private final double deficit;
  private final double residualCurvature;
  private final double deficitCurvature;

  private Slopes(
      double residual, double deficit, double residualCurvature, double deficitCurvature) {
    this.residual = residual;
    this.deficit = deficit;
    this.residualCurvature = residualCurvature;
    this.deficitCurvature = deficitCurvature;
  }

  /**
   * Returns R′, E′, R″ and E″. At a kink, give the slopes on its right. Curvatures of zero are
   * always allowed, and only make the solver slower.
   */
  public static Slopes of(
      double residual, double deficit, double residualCurvature, double deficitCurvature) {
    return new Slopes(residual, deficit, residualCurvature, deficitCurvature);
  }

  /** Returns R′, zero or more. */
  public double residualSlope() {
    return residual;
  }

  /** Returns E′, zero or less. */
  public double deficitSlope() {
    return deficit;
  }

  /** Returns R″. */
  public double residualCurvature() {
    return residualCurvature;
  }

  /** Returns E″. */
  public double deficitCurvature() {
    return deficitCurvature;
  }
}
