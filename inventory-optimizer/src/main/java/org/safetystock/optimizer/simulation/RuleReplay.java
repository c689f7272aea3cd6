package org.safetystock.optimizer.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.decide.BackordersOnly;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.replay.Durations;
import org.safetystock.optimizer.replay.LedgerPrices;
import org.safetystock.optimizer.replay.StockEngine;
import org.safetystock.optimizer.replay.StockLedger;

/** Takes an item through its replay once more for every setting of every {@link SimpleRule}. */
final class RuleReplay {
  /** An average over less than a week would follow the weekdays. */
  private static final double SHORTEST_SPAN_DAYS = 7;

  /**
   * What was known when a plan was made.
   *
   * @param periods the periods that had passed
   * @param recentDemand the demand of one span at the average of each window
   * @param sd that of the demand of one span
   */
  record Known(
      int periods,
      Problem problem,
      @SuppressWarnings("ArrayRecordComponent") double[] recentDemand,
      double textbookLevel,
      double sd,
      double currentLevel) {}

  private final History history;
  private final BacktestDates schedule;
  private final Replay replay;
  private final List<Known> plans = new ArrayList<>();

  RuleReplay(Replay replay) {
    this.replay = replay;
    this.history = replay.history;
    this.schedule = replay.dates;
  }

  /** Keeps what the rules need of a plan by a plain law, made after the first periods. */
  void observe(int periods, Plan steady, double textbookLevel) {
    Problem problem = steady.result().decision().problem();
    double span = problem.timing().leadTime() + Math.max(1, problem.timing().untilNextChance());
    int shortest = Durations.roundUp(Math.max(span, SHORTEST_SPAN_DAYS / history.period().days()));
    double[] recent =
        IntStream.range(0, SimpleRule.COVER.series)
            .mapToDouble(series -> span * average(periods, SimpleRule.window(series) * shortest))
            .toArray();
    plans.add(
        new Known(
            periods,
            problem,
            recent,
            textbookLevel,
            steady.demand().sd() * Math.sqrt(span),
            problem.item().terms().get(Term.CURRENT_LEVEL)));
  }

  /** Returns the mean of the last known periods before {@code end}. */
  private double average(int end, int window) {
    double sum = 0;
    int count = 0;
    for (int period = end - 1; period >= 0 && count < window; period--) {
      if (!Double.isNaN(history.demand(period))) {
        sum += history.demand(period);
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  /** Returns the outcome of each setting of each rule that the item's terms allow. */
  Map<SimpleRule, List<Outcome>> run(LedgerPrices prices) {
    Map<SimpleRule, List<Outcome>> outcomes = new EnumMap<>(SimpleRule.class);
    for (SimpleRule rule : SimpleRule.values()) {
      if (rule != SimpleRule.CURRENT || !Double.isNaN(plans.get(0).currentLevel)) {
        outcomes.put(
            rule,
            IntStream.range(0, rule.settings())
                .mapToObj(setting -> Outcome.of(live(rule, setting), prices))
                .toList());
      }
    }
    return outcomes;
  }

  private StockLedger live(SimpleRule rule, int setting) {
    ToDoubleFunction<Known> wanted = rule.level(setting);
    boolean asGiven = setting == rule.asGiven();
    StockLedger unscored = new StockLedger();
    StockLedger scored = new StockLedger();
    double level = level(plans.get(0), wanted, asGiven);
    Policy policy = replay.run(policy(plans.get(0), level, rule, wanted));
    StockEngine engine = new StockEngine(level, replay.losesSales);
    LongToIntFunction leadTime = period -> replay.leadTimes[(int) period];
    engine.step(0, policy, leadTime, unscored);
    int next = 1;
    for (int period = schedule.start(); period < schedule.end(); period++) {
      if (next < plans.size() && plans.get(next).periods == period + 1) {
        Known known = plans.get(next++);
        policy = replay.run(policy(known, level(known, wanted, asGiven), rule, wanted));
      }
      if (!Double.isNaN(history.demand(period))) {
        engine.step(
            history.demand(period),
            policy,
            leadTime,
            period < schedule.firstScored() ? unscored : scored);
      }
    }
    return scored;
  }

  /** Orders in whole units are rounded up, which would burden a rule's slow movers. */
  private static double level(Known known, ToDoubleFunction<Known> wanted, boolean asGiven) {
    double level = wanted.applyAsDouble(known);
    if (asGiven || !known.problem.packing().wholeUnits()) {
      return level;
    }
    return known.problem.terms().wasUsed(Term.ORDER_QUANTITY)
        ? Math.floor(level)
        : Math.rint(level);
  }

  private static Policy policy(
      Known known, double level, SimpleRule rule, ToDoubleFunction<Known> wanted) {
    TradeOff tradeOff = known.problem.tradeOff();
    Policy policy = tradeOff.policy(tradeOff.z(level));
    // A reorder point of zero would still buy a lot of what has stopped selling.
    return rule == SimpleRule.COVER && wanted.applyAsDouble(known) == 0
        ? new BackordersOnly(policy, known.problem.packing(), "Nothing was sold lately")
        : policy;
  }
}
