package org.safetystock.optimizer.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.decide.Correction;
import org.safetystock.optimizer.decide.Prices;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.decide.Timing;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.pipeline.Pipeline;

/** Replays one item's last year: plans from what was known at each date, and follows the orders. */
final class ItemReplay {
  /** What one unit costs to hold for a period, costs when short, and weighs in a fill rate. */
  record Rates(double holding, double shortage, double value) {}

  private final Problem today;
  private final double[] history;
  private final double interval;
  private final int start;

  /** A stock that is looked at every day gets new levels only once in this many looks. */
  private final int looksInPlan;

  ItemReplay(Problem today) {
    this.today = today;
    DatedItem item = today.item();
    history = item.history() == null ? new double[0] : item.history().toArray();
    interval = today.timing().untilNextChance();
    // A third of a short history is left to forecast from.
    start =
        (int) Math.max(history.length - item.period().perYear(), Math.ceil(history.length / 3.0));
    boolean ordersLots = today.terms().wasUsed(Term.ORDER_QUANTITY);
    looksInPlan = ordersLots ? (int) Math.max(1, 7 / (interval * item.period().days())) : 1;
  }

  /** Returns whether the history shows what happens between reviews, and for long enough. */
  boolean isPossible() {
    return interval >= 1 && history.length - start >= 2 * today.timing().exposure();
  }

  /** Returns the share of a year in which the replay counts costs and shortages. */
  double years() {
    return (history.length - start - today.timing().leadTime()) / today.item().period().perYear();
  }

  /** Returns how many plans the replay makes, at most. */
  int plans() {
    return (int) ((history.length - start) / interval / looksInPlan) + 1;
  }

  /** Returns a score for each correction; none if the item never had demand to plan for. */
  List<ReplayScore> run(Pipeline pipeline, List<Correction> corrections) {
    Timing timing = today.timing();
    Random leadTimes = new Random(today.item().item().key().toString().hashCode());
    List<ReplayedStock> stocks = new ArrayList<>();
    for (int look = 0; start + look * interval + timing.leadTime() < history.length; look++) {
      double now = start + look * interval;
      stocks.forEach(stock -> stock.runUntil(now, history));
      if (look % looksInPlan == 0 && hasSoldBefore(now)) {
        Problem posed = pipeline.pose(today.item().rewoundTo(now));
        stocks.forEach(stock -> stock.replan(posed));
        if (stocks.isEmpty() && posed.hasDemand()) {
          Rates rates = rates(posed);
          corrections.forEach(each -> stocks.add(new ReplayedStock(posed, each, rates, now)));
        }
      }
      double leadTime =
          Math.max(0, timing.leadTime() + timing.leadTimeSd() * leadTimes.nextGaussian());
      stocks.forEach(stock -> stock.order(leadTime));
    }
    stocks.forEach(stock -> stock.runUntil(history.length, history));
    return stocks.stream().map(ReplayedStock::score).toList();
  }

  private boolean hasSoldBefore(double time) {
    for (int period = 0; period < (int) time; period++) {
      if (history[period] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Without prices, a unit weighs less the faster its item sells, as in most catalogues. */
  private static Rates rates(Problem problem) {
    Prices prices = problem.prices();
    double value = prices.unit() > 0 ? prices.unit() : prices.shortage();
    return new Rates(
        prices.annualHolding() / problem.item().period().perYear(),
        prices.shortage(),
        value > 0 ? value : 1 / Math.sqrt(problem.annualDemand()));
  }
}
