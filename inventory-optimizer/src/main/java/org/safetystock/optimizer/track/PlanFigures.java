package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.assemble.PlanCalendar;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.supply.Supplier;

/**
 * What is kept for good of an item's placed plan, to hold against what then happened. A number that
 * is not known is NaN.
 *
 * @param stock on hand less backorders
 * @param window the days that the order had to cover
 * @param forecast the units expected in them
 * @param fillRate that was promised
 * @param own null unless the buyer's quantity was ordered in place of the plan's
 */
public record PlanFigures(
    ItemKey key,
    LocalDate day,
    Supplier supplier,
    String abcClass,
    double unitCost,
    double stock,
    int window,
    double forecast,
    double fillRate,
    @Nullable OwnQuantity own) {
  /**
   * The stock positions after the plan's order and after the buyer's, and the plan's service level.
   */
  public record OwnQuantity(double byPlan, double byBuyer, double serviceLevel) {}

  /** Returns the figures of a dated plan that did not fail. */
  public static PlanFigures of(Plan plan) {
    ItemPlan result = plan.result();
    PlanCalendar calendar = result.item().requireCalendar("placed plans");
    LocalDate today = calendar.asOf();
    int window =
        (int)
            Math.max(
                1,
                ChronoUnit.DAYS.between(
                    today, calendar.dayOf(result.projection().timing().untilNextPlansOrder())));
    double position = result.projection().position();
    double ordered = position + result.order().units();
    OwnQuantity own =
        result.order().changes().stream()
            .filter(
                change ->
                    change.note().code() == NoteCode.ORDER_OVERRIDDEN && Double.isFinite(ordered))
            .findFirst()
            .map(change -> new OwnQuantity(ordered - change.units(), ordered, plan.serviceLevel()))
            .orElse(null);
    return new PlanFigures(
        plan.item().key(),
        today,
        Route.of(plan.item(), plan.model()).supplier(),
        plan.abcClass(),
        result.decision().problem().prices().unit(),
        result.item().stock().positionBefore(0),
        window,
        plan.demand().expected(0, calendar.timeOf(today.plusDays(window))),
        plan.get(Figure.EXPECTED_FILL_RATE).orElse(Double.NaN),
        own);
  }

  /** Returns these figures for a plan whose order was not placed. */
  public PlanFigures unplaced() {
    return new PlanFigures(
        key, day, supplier, abcClass, unitCost, stock, window, forecast, fillRate, null);
  }
}
