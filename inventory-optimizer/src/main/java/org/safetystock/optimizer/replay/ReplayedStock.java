package org.safetystock.optimizer.replay;

import java.util.function.DoubleBinaryOperator;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Correction;
import org.safetystock.optimizer.decide.Criterion;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.order.OneOffPolicy;
import org.safetystock.optimizer.project.ServedDemand;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/** The stock of a buyer who follows the orders under one correction. Time is in periods. */
final class ReplayedStock {
  private final ReplayScore score = new ReplayScore();
  private final StockLedger counted = new StockLedger();
  private final StockLedger uncounted = new StockLedger();
  private final StockEngine engine;

  private final Correction correction;
  private final ItemReplay.Rates rates;
  private final boolean losesSales;

  private final double start;
  private final double countedFrom;
  private Problem problem;
  private Policy policy;
  private double fillRate;

  /** Starts with the stock that the first plan asks for. Counting starts when its order arrives. */
  ReplayedStock(Problem first, Correction correction, ItemReplay.Rates rates, double start) {
    this.correction = correction;
    this.rates = rates;
    losesSales = first.item().stock().losesSales();
    this.start = start;
    countedFrom = first.timing().leadTime();
    problem = first.corrected(correction);
    policy = decide();
    double lot = policy.levels().getOrDefault(Policy.ORDER_QUANTITY, 0.0);
    engine =
        new StockEngine(
            Math.max(0, problem.tradeOff().level(Criterion.AS_ASKED.z(problem)))
                + Math.ceil(lot / 2),
            losesSales);
  }

  void replan(Problem posed) {
    problem = posed.corrected(correction);
    policy = decide();
  }

  private Policy decide() {
    double z = Criterion.AS_ASKED.z(problem);
    fillRate = problem.hasDemand() ? problem.tradeOff().fillRate(z).orElse(Double.NaN) : Double.NaN;
    return problem.policy(z);
  }

  /** Places the order that the plan gives for this stock. */
  void order(double leadTime) {
    if (!Double.isNaN(fillRate)) {
      score.promise(
          fillRate,
          rates.value() * problem.forecast().demand().mean() * problem.timing().untilNextChance());
    }
    engine.scrap(0, policy, ledger());
    engine.receive(ledger());
    double position = engine.position();
    double units = policy.order(0, position);
    ServedDemand served =
        losesSales && units > 0
            ? ServedDemand.of(problem.forecast().demand(), stock(), problem.timing())
            : null;
    if (served != null) {
      Policy today = OneOffPolicy.of(problem, Criterion.AS_ASKED, served, position);
      units = Math.min(units, today.order(0, position));
    }
    if (units > 0 || policy.startsCycle(0)) {
      engine.order(units, leadTime, leadTime, ledger());
    }
  }

  private Stock stock() {
    return Stock.losingSales(
        engine.stock(),
        engine.openOrders().stream()
            .map(open -> new Stock.Arrival(open.arrives() - engine.now(), open.units()))
            .toList());
  }

  /** Sells until a later time. Within a period, demand is spread evenly; NaN is not known. */
  void runUntil(double end, double[] history) {
    for (int period = (int) (start + engine.now()); period < end; period++) {
      double rate = Double.isNaN(history[period]) ? 0 : history[period];
      DoubleBinaryOperator demand = (from, to) -> rate * (to - from);
      double until = Math.min(end, period + 1) - start;
      engine.sellUntil(Math.min(until, countedFrom), demand, policy, uncounted);
      if (engine.now() < until) {
        engine.receive(ledger());
      }
      engine.sellUntil(until, demand, policy, Double.isNaN(history[period]) ? uncounted : counted);
    }
  }

  private StockLedger ledger() {
    return engine.now() > countedFrom ? counted : uncounted;
  }

  /** Ends the replay. */
  ReplayScore score() {
    engine.receive(ledger());
    score.cost =
        rates.holding() * counted.get(Entry.CLOSING_STOCK)
            + rates.shortage() * counted.get(Entry.SHORT);
    score.wanted = rates.value() * counted.get(Entry.DEMAND);
    score.missed = rates.value() * counted.get(Entry.SHORT);
    score.shortages = counted.get(Entry.SHORTAGES_BEGUN);
    score.cycles = counted.get(Entry.CYCLES);
    score.cyclesShort = score.cycles - counted.get(Entry.CYCLES_WITHOUT_SHORTAGE);
    return score;
  }
}
