package org.safetystock.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** R and E of a level H = mean + Z·sd that covers a distribution of demand. */
record CoveringTradeOff(
    double periods,
    DoubleFunction<Distribution> demand,
    Distribution cover,
    double mean,
    double unitsPerZ,
    OptionalDouble cycleLength,
    double cycleStock,
    double ordersPerCycle,
    Optional<Costs> costs,
    @Nullable DoubleUnaryOperator fillRateAt,
    @Nullable Supplier<Distribution> drawdownLaw,
    DoubleFunction<Policy> policyAt)
    implements TradeOff {

  @Override
  public double level(double z) {
    double level = mean + z * unitsPerZ;
    // A whole level must survive the trip through Z: one bit less is a whole step of service less.
    double nearest = Math.rint(level) + 0.0;
    double error = 4 * Math.ulp(Math.abs(mean) + Math.abs(level));
    return Math.abs(level - nearest) <= error ? nearest : level;
  }

  @Override
  public double z(double level) {
    return (level - mean) / unitsPerZ;
  }

  @Override
  public double minZ() {
    return z(0);
  }

  @Override
  public double maxZ() {
    return z(Math.max(0, cover.ceiling()));
  }

  @Override
  public double residual(double z) {
    return cover.leftover(level(z)) / unitsPerZ;
  }

  @Override
  public double deficit(double z) {
    return cover.shortage(level(z)) / unitsPerZ;
  }

  @Override
  public double unitsShort(double z) {
    return cover.excess(level(z));
  }

  @Override
  public double serviceLevel(double z) {
    return cover.cumulative(level(z));
  }

  @Override
  public OptionalDouble fillRate(double z) {
    // The normal law's negative demand can carry the formula a little past either end.
    return fillRateAt == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.min(1, Math.max(0, fillRateAt.applyAsDouble(level(z)))));
  }

  @Override
  public Optional<Slopes> slopes(double z) {
    Slopes byLevel = cover.slopes(level(z));
    return Optional.of(
        Slopes.of(
            byLevel.residualSlope(),
            byLevel.deficitSlope(),
            byLevel.residualCurvature() * unitsPerZ,
            byLevel.deficitCurvature() * unitsPerZ));
  }

  /**
   * The article's (6) and (8): a shortage lasts over k periods if T − k periods empty the level.
   */
  @Override
  public double[] periodsShort(double z) {
    double level = level(z);
    double[] exactly = new double[(int) Math.max(1, Math.ceil(periods)) + 1];
    double atLeast = 1;
    int k = 0;
    for (; k < exactly.length && atLeast > 1e-12; k++) {
      Distribution earlier = k == 0 ? cover : k < periods ? demand.apply(periods - k) : null;
      double longer = earlier == null ? 0 : Math.min(atLeast, earlier.tail(level));
      exactly[k] = atLeast - longer;
      atLeast = longer;
    }
    return Arrays.copyOf(exactly, k);
  }

  @Override
  public Policy policy(double z) {
    return policyAt.apply(level(z));
  }

  @Override
  public Optional<Distribution> drawdown() {
    return drawdownLaw == null ? Optional.empty() : Optional.of(drawdownLaw.get());
  }
}
