package org.safetystock.optimizer.decide;

import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.api.InputException;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.solver.Targets;

/**
 * A policy whose terms give no lot. When an order is due, it buys what lasts until the next one can
 * arrive, as surely as the level promises.
 */
record LotForLot(Problem problem, double z, Policy usual) implements AmendedPolicy {
  /** No finite stock is certain to last. */
  private static final double SUREST = 0.9999;

  @Override
  public double order(long period, double position) {
    try {
      return usual.order(period, position);
    } catch (InputException sizeUnknown) {
      return problem.packing().roundUp(upTo() - position);
    }
  }

  private double upTo() {
    Timing timing = problem.timing();
    boolean whole = problem.packing().wholeUnits();
    Demand demand = problem.terms().demand();
    double span = timing.untilNextPlansOrder() + problem.terms().delay();
    Distribution wanted = demand.over(span, timing.leadTimeSd());
    TradeOff lasting = TradeOff.covering(span, any -> wanted).build(level -> usual);
    double service = Math.min(SUREST, problem.tradeOff().serviceLevel(z));
    double enough =
        lasting.level(
            Targets.meet(lasting, lasting::serviceLevel, service, whole).orElse(lasting.maxZ()));
    return Math.max(enough, problem.tradeOff().level(z) + (whole ? 1 : 0));
  }
}
