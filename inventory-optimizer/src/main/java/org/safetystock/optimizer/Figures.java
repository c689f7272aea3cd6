package org.safetystock.optimizer;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.item.Term;

/** Works out every {@link Figure} of one level. NaN marks one that the terms leave open. */
final class Figures {
  private static final double[] NONE = new double[Figure.values().length];

  static {
    Arrays.fill(NONE, Double.NaN);
  }

  private final double[] values = NONE.clone();
  private final Problem problem;

  /** Fills in what the level itself promises and costs. */
  Figures(Problem problem, double z) {
    this.problem = problem;
    service(z);
    costs(z);
  }

  double get(Figure figure) {
    return values[figure.ordinal()];
  }

  void set(Figure figure, double value) {
    if (Double.isInfinite(value)) {
      throw new ArithmeticException(figure + " is infinite");
    }
    values[figure.ordinal()] = value + 0.0;
  }

  /** Returns a value that the model gave, which must be a number. */
  static double fromModel(Object name, double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("it gave " + value + " for " + name);
    }
    return value;
  }

  private void require(Figure figure, double value) {
    set(figure, fromModel(figure, value));
  }

  private void service(double z) {
    TradeOff tradeOff = problem.tradeOff;
    double unitsPerZ = tradeOff.unitsPerZ();
    set(Figure.MEAN, problem.estimate.demand().mean());
    set(Figure.SD, problem.estimate.demand().sd());
    require(Figure.Z, z);
    require(Figure.LEVEL, tradeOff.level(z));
    require(Figure.SAFETY_STOCK, z * unitsPerZ);
    require(Figure.EXPECTED_SERVICE_LEVEL, tradeOff.serviceLevel(z));
    require(Figure.EXPECTED_SHORTAGE, unitsPerZ * tradeOff.deficit(z));
    require(Figure.EXPECTED_RESIDUAL, unitsPerZ * tradeOff.residual(z));
    OptionalDouble fillRate = problem.hasDemand() ? tradeOff.fillRate(z) : OptionalDouble.of(1);
    if (fillRate.isPresent()) {
      require(Figure.EXPECTED_FILL_RATE, fillRate.getAsDouble());
    }
    if (problem.estimate.draws() > 0) {
      double service = get(Figure.EXPECTED_SERVICE_LEVEL);
      set(
          Figure.SERVICE_STANDARD_ERROR,
          Math.sqrt(service * (1 - service) / problem.estimate.draws()));
    }
  }

  private void costs(double z) {
    TradeOff tradeOff = problem.tradeOff;
    Prices prices = problem.prices;
    double residual = get(Figure.EXPECTED_RESIDUAL);
    set(Figure.CYCLE_COST_HOLDING, prices.holding() * residual);
    set(Figure.CYCLE_COST_SHORTAGE, prices.shortage() * get(Figure.EXPECTED_SHORTAGE));
    set(Figure.CYCLE_COST, get(Figure.CYCLE_COST_HOLDING) + get(Figure.CYCLE_COST_SHORTAGE));
    double annualDemand = get(Figure.MEAN) * problem.item.period().perYear();
    set(Figure.ANNUAL_DEMAND_VALUE, annualDemand * prices.unit());
    double cycles = prices.cyclesPerYear();
    if (Double.isNaN(cycles)) {
      return;
    }
    set(Figure.CYCLE_LENGTH, tradeOff.cycleLength().orElse(Double.NaN));
    require(Figure.AVERAGE_STOCK, tradeOff.cycleStock() + residual);
    set(Figure.STOCK_VALUE, prices.unit() * get(Figure.AVERAGE_STOCK));
    // The fill rate counts a backlog once, where the shortage of each cycle would count it again.
    double unitsShort = annualDemand * (1 - get(Figure.EXPECTED_FILL_RATE));
    if (Double.isNaN(unitsShort)) {
      unitsShort = cycles * fromModel("the units short", tradeOff.unitsShort(z));
    }
    double orders = problem.hasDemand() ? cycles * tradeOff.ordersPerCycle() : 0;
    set(Figure.ANNUAL_COST_HOLDING, prices.annualHolding() * get(Figure.AVERAGE_STOCK));
    set(Figure.ANNUAL_COST_SHORTAGE, prices.shortage() * unitsShort);
    set(Figure.ANNUAL_COST_ORDERING, prices.order() * fromModel("the orders a year", orders));
    set(
        Figure.ANNUAL_COST,
        get(Figure.ANNUAL_COST_HOLDING)
            + orZero(get(Figure.ANNUAL_COST_SHORTAGE))
            + orZero(get(Figure.ANNUAL_COST_ORDERING)));
  }

  static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  /** Adds the policy's named levels. */
  void addLevels(Map<String, Double> levels) {
    levels.forEach(Figures::fromModel);
    set(Figure.REORDER_POINT, levels.getOrDefault(Policy.REORDER_POINT, Double.NaN));
    set(Figure.ORDER_UP_TO, levels.getOrDefault(Policy.ORDER_UP_TO, Double.NaN));
    set(Figure.ORDER_QUANTITY, levels.getOrDefault(Policy.ORDER_QUANTITY, Double.NaN));
  }

  /** Adds how this level compares with the one in use, and a target with the cost optimum. */
  void addComparisons() {
    double currentLevel = problem.terms.given(Term.CURRENT_LEVEL);
    if (!Double.isNaN(currentLevel)) {
      Figures current = new Figures(problem, problem.tradeOff.z(currentLevel));
      set(Figure.CURRENT_LEVEL, currentLevel);
      set(Figure.CURRENT_SERVICE_LEVEL, current.get(Figure.EXPECTED_SERVICE_LEVEL));
      set(Figure.CYCLE_SAVING, current.over(this, Figure.CYCLE_COST));
      set(Figure.ANNUAL_SAVING, current.over(this, Figure.ANNUAL_COST));
    }
    if (problem.objective != Objective.COST && problem.prices.canDecide()) {
      Figures optimum = new Figures(problem, problem.cheapest(/* stockPrice= */ 0));
      set(Figure.TARGET_EXTRA_CYCLE_COST, over(optimum, Figure.CYCLE_COST));
      set(Figure.TARGET_EXTRA_ANNUAL_COST, over(optimum, Figure.ANNUAL_COST));
    }
  }

  private double over(Figures other, Figure figure) {
    return get(figure) - other.get(figure);
  }
}
