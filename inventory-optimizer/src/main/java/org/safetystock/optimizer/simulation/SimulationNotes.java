package org.safetystock.optimizer.simulation;

import java.util.ArrayList;
import java.util.List;
import org.safetystock.api.Distribution;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.replay.AssumedLot;
import org.safetystock.optimizer.replay.Durations;
import org.safetystock.optimizer.replay.LeadTimes;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.replay.StockLedger.Entry;
import org.safetystock.optimizer.table.Rounded;

/** Says what a simulation assumed, and why it may differ from the plan. */
record SimulationNotes(Plan plan, Period period, List<String> notes) {
  private static final double NOTICEABLE = 0.001;
  private static final int FEW_CYCLES = 1000;

  /** Half a unit is not noticed beside a larger spread of demand. */
  private static final double FEW_UNITS = 50;

  static List<String> of(
      Item item, Plan plan, StockLedger run, boolean lostSales, boolean hasSingleCycles) {
    SimulationNotes simulation = new SimulationNotes(plan, plan.item().period(), new ArrayList<>());
    if (plan.demand().mean() == 0) {
      return List.of("No demand is expected, so no stock moves.");
    }
    if (AssumedLot.wasAssumed(item, plan)) {
      simulation.say(
          "The terms give no lot, so lots of %s are assumed: the demand of one lead time, and at"
              + " least one %s's. Give order_quantity or order_cost to use your own.",
          Rounded.units(plan.item().number(Term.ORDER_QUANTITY).orElseThrow()), simulation.period);
    }
    simulation.timing(hasSingleCycles);
    simulation.demand();
    simulation.run(run, lostSales);
    if (!plan.notes().isEmpty()) {
      simulation.say("The plan notes: %s.", String.join("; ", plan.notes()));
    }
    return simulation.notes;
  }

  private void timing(boolean hasSingleCycles) {
    if (Durations.isContinuous(plan) && plan.demand().sd() > 0) {
      say(
          "The plan counts on an order leaving the moment that stock reaches the level. The"
              + " simulation looks every %s, and by then stock is already below it, so it delivers"
              + " less. To plan for that, give check_interval%s.",
          Durations.inWords(Math.max(1, plan.item().number(Term.CHECK_INTERVAL).orElse(1)), period)
              .replaceFirst("^1 ", ""),
          Durations.followsArticle(plan) ? " and a method other than zayats" : "");
    }
    if (hasSingleCycles) {
      say(
          "The single cycles start exactly at the level, as the formulas assume%s.",
          Durations.followsArticle(plan)
              ? ", and count a " + period + " in which stock runs out as wholly lost"
              : "");
    }
    Durations.fractional(plan).forEach(this::fractional);
    LeadTimes leadTimes = LeadTimes.of(plan);
    if (leadTimes.mean() > 0 && leadTimes.sd() > 0) {
      say(
          "Lead times are drawn from a gamma law and rounded to whole %ss; %s.",
          period,
          Durations.followsArticle(plan)
              ? "zayats leaves their spread out"
              : "the formulas only approximate that");
    }
  }

  private void fractional(String name, double periods) {
    say(
        "%s is %s, and the simulation steps through whole %ss: %s.",
        name,
        Durations.inWords(periods, period),
        period,
        name.equals(Term.LEAD_TIME.toString()) || periods < 1
            ? "it is rounded up to "
                + Durations.roundUp(periods)
                + ", so less is delivered than planned; a finer period avoids that"
            : "it is kept on average, by longer and shorter steps");
  }

  private void demand() {
    Distribution onePeriod = plan.demand().over(1);
    double negative = onePeriod.cumulative(-Double.MIN_NORMAL);
    if (negative >= NOTICEABLE) {
      say(
          "The normal law makes the demand of %s of %ss negative, which is simulated as returns."
              + " The method gamma has none.",
          Rounded.share(negative), period);
    }
    if (onePeriod.sd() == 0) {
      say(
          "Demand never varies, so stock repeats one pattern, while the formulas average over all"
              + " the positions that a check could find.");
    }
    boolean roundsUp = plan.policy().order(0, plan.level() - 0.5) == 1;
    if (roundsUp && !onePeriod.isWhole() && plan.tradeOff().unitsPerZ() < FEW_UNITS) {
      say(
          "Orders are rounded up to whole units while the law draws fractions, which adds half a"
              + " unit of stock that the formulas leave out.");
    }
    if (!plan.demand().isIndependent()) {
      say(
          "Each %s is drawn independently, while %s allows for demand that drifts. A"
              + " backtest is the fair test of it.",
          period, plan.methodId());
    }
  }

  private void run(StockLedger run, boolean lostSales) {
    if (lostSales && !plan.policy().losesSales()) {
      say("Sales are lost here, while the computed figures are for backorders.");
    }
    double overtaking = run.get(Entry.ORDERS_OVERTAKING) / run.get(Entry.ORDERS);
    if (overtaking >= NOTICEABLE) {
      say(
          "%s of orders arrived before an earlier one. The formulas assume that none does, which"
              + " makes them cautious.",
          Rounded.share(overtaking));
    }
    if (run.get(Entry.CYCLES) < FEW_CYCLES) {
      say(
          "Only %s cycles ended, so the intervals are rough: simulate more periods.",
          Rounded.units(run.get(Entry.CYCLES)));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one line.
  private void say(String template, Object... words) {
    notes.add(String.format(template, words));
  }
}
