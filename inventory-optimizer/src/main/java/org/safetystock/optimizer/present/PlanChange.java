package org.safetystock.optimizer.present;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.table.Rounded;

/**
 * What is notably new in an item's plan, and why.
 *
 * @param units how far the level has moved, up or down; all of it for a new item
 * @param money those units at their cost; NaN without one
 */
public record PlanChange(ItemKey key, String text, double units, double money) {

  /** The most money first, then the most units. */
  public static final Comparator<PlanChange> LARGEST_FIRST =
      Comparator.comparingDouble((PlanChange c) -> Double.isNaN(c.money) ? 0 : -c.money)
          .thenComparingDouble(change -> -change.units);

  /** Every new week of sales moves every level a little; less than this share is not news. */
  private static final double NOTABLE = 0.1;

  static Optional<PlanChange> of(@Nullable PlanRow before, Plan plan) {
    PlanRow now = PlanRow.of(plan);
    List<String> news = new ArrayList<>();
    double moved = now.failed() ? 0 : Math.abs(now.level());
    if (before == null && now.failed()) {
      return Optional.empty();
    } else if (before == null) {
      news.add("new in the plan");
    } else if (before.failed() != now.failed()) {
      news.add(
          now.failed() ? "fails now, and was planned before" : "planned now, and failed before");
    } else if (!now.failed()) {
      moved = Math.abs(now.level() - before.level());
      compare(before, now, plan, news);
    }
    double price = now.failed() ? Double.NaN : plan.result().decision().problem().prices().unit();
    return news.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PlanChange(plan.item().key(), String.join("; ", news), moved, moved * price));
  }

  private static void compare(PlanRow before, PlanRow now, Plan plan, List<String> news) {
    if (!before.model().isEmpty() && !before.model().equals(now.model())) {
      news.add("model " + before.model() + " to " + now.model());
    }
    if (leadTimeMoved(before, now)) {
      news.add("lead time " + move(before.leadTime(), now.leadTime()) + " days");
    }
    if (isNotable(before.level(), now.level(), plan)) {
      news.add("level " + move(before.level(), now.level()) + why(before, now, plan));
      if (!before.method().isEmpty() && !before.method().equals(now.method())) {
        news.add("method " + before.method() + " to " + now.method());
      }
    }
    if (isNotable(before.lot(), now.lot(), plan)) {
      news.add("lot " + move(before.lot(), now.lot()));
    }
    List<String> earlier = before.alerts();
    List<String> raised =
        plan.result().alerts().stream()
            .filter(alert -> alert.code() != NoteCode.SEEMS_RECEIVED)
            .filter(alert -> earlier != null && !earlier.contains(alert.code().toString()))
            .map(alert -> alert.code().label().toLowerCase(Locale.ROOT))
            .toList();
    if (!raised.isEmpty()) {
      news.add("new alert: " + String.join(", ", raised));
    }
    if (isOrderedAgain(before, now, plan)) {
      news.add(
          "ordered again: the last plan's " + Rounded.units(before.order()) + " are not on order");
    }
  }

  /** An order that is not due yet, and not on order either, may be about to be placed twice. */
  private static boolean isOrderedAgain(PlanRow before, PlanRow now, Plan plan) {
    return before.order() > 0
        && now.order() > 0
        && before.asOf() != null
        && before.arrival() != null
        && now.asOf() != null
        && now.asOf().isAfter(before.asOf())
        && now.asOf().isBefore(before.arrival())
        && plan.result().item().stock().arrivals().isEmpty();
  }

  /** One whole unit is the least step that a slow mover's level can take. */
  private static boolean isNotable(double before, double now, Plan plan) {
    double step = plan.result().forecast().wholeUnits() ? 1 : 0;
    return Math.abs(now - before) > Math.max(step, NOTABLE * Math.abs(before));
  }

  /** A level is the demand that it covers plus the safety stock, so their moves add up to its. */
  private static String why(PlanRow before, PlanRow now, Plan plan) {
    double safety = now.safetyStock() - before.safetyStock();
    if (Double.isNaN(safety)) {
      return "";
    }
    if (plan.result().item().terms().has(Term.FIXED_LEVEL)) {
      return ", as fixed_level says";
    }
    double whole = now.level() - before.level();
    if (whole == Math.rint(whole)) {
      safety = Math.rint(safety);
    }
    double days = plan.item().period().days();
    double from = before.dailyDemand() * days;
    double to = now.dailyDemand() * days;
    boolean sameRate = Rounded.units(from).equals(Rounded.units(to));
    String demand =
        Double.isNaN(from) || sameRate
            ? "demand"
            : "demand (" + move(from, to) + " a " + plan.item().period() + ")";
    String cause =
        !leadTimeMoved(before, now) ? demand : sameRate ? "lead time" : "lead time and " + demand;
    return ": "
        + signed(whole - safety)
        + " for "
        + cause
        + ", "
        + signed(safety)
        + " safety stock";
  }

  private static boolean leadTimeMoved(PlanRow before, PlanRow now) {
    return Math.abs(now.leadTime() - before.leadTime()) > NOTABLE * before.leadTime();
  }

  private static String move(double from, double to) {
    return Rounded.units(from) + " to " + Rounded.units(to);
  }

  private static String signed(double units) {
    return (units < 0 ? "" : "+") + Rounded.units(units);
  }
}
