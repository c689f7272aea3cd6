package org.safetystock.service;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.present.BuyerColumns;

/**
 * What a list shows of a plan. The plan itself is made again when it is opened, since its demand
 * law may be large. A figure that is not known is NaN.
 *
 * @param day the day of the plan as an ISO date; empty if it has none
 * @param words what a search looks through, in lower case
 * @param exception the heading of the first alert or of the failure; empty for a sound item
 * @param reason what follows that heading to make a sentence
 * @param stake the money behind it
 * @param planner the one that made the plan, with what it had learned; null if that failed
 */
@Internal
public record PlanEntry(
    ItemKey key,
    String day,
    String description,
    String supplier,
    String words,
    double onHand,
    double onOrder,
    String runsOut,
    double safetyStock,
    double level,
    double order,
    double value,
    double stockValue,
    Urgency urgency,
    String exception,
    String reason,
    double stake,
    @Nullable Planner planner,
    CompactItem packed,
    Function<Item, Plan> steps) {

  /** How soon an item needs a look, the soonest first. */
  public enum Urgency {
    TODAY,
    NOT_PLANNED,
    /** Too much stock is often the most money, but holds up no order. */
    SURPLUS,
    NONE
  }

  /** Dates and suppliers recur in thousands of lines. */
  private static final Interner<String> SHARED = Interners.newWeakInterner();

  static PlanEntry of(Plan plan) {
    boolean failed = plan.error().isPresent();
    Optional<Note> alert = BuyerColumns.firstAlert(plan);
    Item item = plan.item();
    String description = BuyerColumns.DESCRIPTION.text(plan);
    String supplier = BuyerColumns.SUPPLIER.text(plan);
    String exception = BuyerColumns.EXCEPTION.text(plan);
    return new PlanEntry(
        item.key(),
        SHARED.intern(item.asOf().map(LocalDate::toString).orElse("")),
        description,
        SHARED.intern(supplier),
        String.join(" ", item.key().sku(), item.key().location(), description, supplier, exception)
            .toLowerCase(Locale.ROOT),
        BuyerColumns.ON_HAND.number(plan),
        BuyerColumns.ON_ORDER.number(plan),
        SHARED.intern(BuyerColumns.RUNS_OUT.text(plan)),
        plan.get(Figure.SAFETY_STOCK).orElse(Double.NaN),
        plan.get(Figure.LEVEL).orElse(Double.NaN),
        plan.get(Figure.ORDER_NOW).orElse(Double.NaN),
        plan.get(Figure.ORDER_VALUE).orElse(Double.NaN),
        plan.get(Figure.STOCK_VALUE).orElse(Double.NaN),
        failed ? Urgency.NOT_PLANNED : urgency(plan),
        exception,
        plan.error().map(": "::concat).or(() -> alert.map(BuyerColumns::afterLabel)).orElse(""),
        alert.map(note -> note.stake().money()).orElse(Double.NaN),
        failed ? null : plan.planner(),
        new CompactItem(item),
        failed ? same -> plan : plan.steps());
  }

  private static Urgency urgency(Plan plan) {
    return BuyerColumns.firstAlert(plan)
        .map(alert -> BuyerColumns.isSurplus(alert) ? Urgency.SURPLUS : Urgency.TODAY)
        .orElse(Urgency.NONE);
  }

  /** Returns the item as it was planned. */
  public Item item() {
    return packed.unpacked();
  }

  /** Returns the whole plan, from what the run had learned and settled. */
  public Plan plan() {
    return steps.apply(item());
  }

  /** Returns whether the item has no plan. */
  public boolean failed() {
    return planner == null;
  }

  /** Returns whether something is ordered today. */
  public boolean isDue() {
    return order > 0;
  }

  /** Returns whether it needs a look. */
  public boolean isException() {
    return urgency != Urgency.NONE;
  }
}
