package org.safetystock.service;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Packing;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.order.NextOrder;
import org.safetystock.optimizer.order.TodaysOrder;
import org.safetystock.optimizer.present.BuyerColumns;
import org.safetystock.optimizer.present.PlanChange;
import org.safetystock.optimizer.present.Presentation;

/**
 * What a list shows of a plan. The plan itself is made again when it is opened, since its demand
 * law may be large. A figure that is not known is NaN.
 *
 * @param day the day of the plan as an ISO date; empty if it has none
 * @param words what a search looks through, in lower case
 * @param alerts the most money first; for an item without a plan, why it has none
 * @param stake the money behind the first
 * @param adjustment why a limit or a minimum has changed the order; empty if none has
 * @param nextOrder the ISO date that its order waits for; empty if it may be ordered today
 * @param change what is notably new since the previous plan; null if nothing is
 * @param planner the one that made the plan, with what it had learned; null if that failed
 */
@Internal
@SuppressWarnings("exports")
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
    List<Alert> alerts,
    double stake,
    String adjustment,
    String nextOrder,
    @Nullable PlanChange change,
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

  /**
   * A reason to look at the item.
   *
   * @param reason what follows the heading to make a sentence
   */
  public record Alert(String heading, String reason) {}

  /** These are the buyer's own doing, or part of every order of their kind. */
  private static final Set<NoteCode> EXPECTED =
      EnumSet.of(NoteCode.ORDER_GIVEN, NoteCode.ORDER_OVERRIDDEN, NoteCode.LOST_SALES_NOT_BOUGHT);

  /** Dates and suppliers recur in thousands of lines. */
  private static final Interner<String> SHARED = Interners.newWeakInterner();

  static PlanEntry of(Plan plan, Presentation presentation) {
    boolean failed = plan.error().isPresent();
    Optional<Note> alert = BuyerColumns.firstAlert(plan);
    Item item = plan.item();
    String description = BuyerColumns.DESCRIPTION.text(plan);
    String supplier = BuyerColumns.SUPPLIER.text(plan);
    List<Alert> alerts =
        failed
            ? List.of(
                new Alert(BuyerColumns.EXCEPTION.text(plan), ": " + plan.error().orElseThrow()))
            : BuyerColumns.alerts(plan)
                .map(note -> new Alert(note.code().label(), BuyerColumns.afterLabel(note)))
                .toList();
    String headings = alerts.stream().map(Alert::heading).collect(Collectors.joining(" "));
    return new PlanEntry(
        item.key(),
        SHARED.intern(item.asOf().map(LocalDate::toString).orElse("")),
        description,
        SHARED.intern(supplier),
        String.join(" ", item.key().sku(), item.key().location(), description, supplier, headings)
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
        alerts,
        alert.map(note -> note.stake().money()).orElse(Double.NaN),
        failed ? "" : adjustment(plan),
        failed
            ? ""
            : SHARED.intern(Objects.toString(NextOrder.awaited(plan.result().decision()), "")),
        presentation.change(plan).orElse(null),
        failed ? null : plan.planner(),
        new CompactItem(item),
        failed ? same -> plan : plan.steps());
  }

  private static String adjustment(Plan plan) {
    return plan.result().order().changes().stream()
        .map(TodaysOrder.Change::note)
        .filter(note -> !EXPECTED.contains(note.code()))
        .reduce((earlier, later) -> later)
        .map(Note::text)
        .orElse("");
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

  /** Returns the quantities that its supplier accepts; any, if it has no plan. */
  public Packing packing() {
    return failed() ? Packing.of(0, 0, false) : plan().result().decision().problem().packing();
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
