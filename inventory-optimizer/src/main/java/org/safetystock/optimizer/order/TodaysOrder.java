package org.safetystock.optimizer.order;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.safetystock.api.Demand;
import org.safetystock.api.InputException;
import org.safetystock.api.Packing;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Performance;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.project.Projection;

/**
 * What to order today.
 *
 * @param units NaN if the stock or the size of an order is not known
 * @param planned what the policy's levels alone would order
 * @param changes what leads from that to the units, in order
 */
public record TodaysOrder(double units, double planned, List<Change> changes) {
  /** A reason, with the units that it adds; below zero if it takes some away. */
  public record Change(Note note, double units) {}

  private static final TodaysOrder UNKNOWN = new TodaysOrder(Double.NaN, Double.NaN, List.of());

  /**
   * Applies the policy to the projected stock, then the cap and the order days, then the buyer's
   * own quantity.
   */
  public static TodaysOrder of(Decision decision, Projection projection, Notes notes) {
    TodaysOrder order = byPolicy(decision, projection, notes);
    LocalDate next = NextOrder.awaited(decision);
    if (next != null && !Double.isNaN(order.units)) {
      order = order.to(0, NoteCode.NOT_AN_ORDER_DAY.with(next), notes);
    }
    double own = decision.item().terms().get(Term.ORDER_OVERRIDE);
    if (Double.isNaN(own)) {
      return order;
    }
    order =
        Double.isNaN(order.units)
            ? new TodaysOrder(0, 0, List.of()).to(own, NoteCode.ORDER_GIVEN.with(own), notes)
            : order.to(own, NoteCode.ORDER_OVERRIDDEN.with(own, order.units), notes);
    double placed = decision.item().orderedToday();
    // A document rounds the quantity, and what that leaves is no new order.
    double rest = own - placed > 1e-6 * own ? own - placed : 0;
    return placed > 0
        ? order.to(rest, NoteCode.ORDERED_TODAY.with(new Count(placed, "unit")), notes)
        : order;
  }

  /** Returns this order changed to other units, and notes the reason. */
  public TodaysOrder to(double other, Note reason, Notes notes) {
    notes.add(reason);
    if (Double.compare(other, units) == 0) {
      return this;
    }
    List<Change> all = new ArrayList<>(changes);
    all.add(new Change(reason, other - units));
    return new TodaysOrder(other, planned, List.copyOf(all));
  }

  private static TodaysOrder byPolicy(Decision decision, Projection projection, Notes notes) {
    Stock stock = decision.item().stock();
    if (!stock.isKnown()) {
      return UNKNOWN;
    }
    try {
      CappedPolicy capped = decision.policy() instanceof CappedPolicy policy ? policy : null;
      Policy policy = capped == null ? decision.policy() : capped.usual();
      double units = by(policy, stock, projection.position());
      TodaysOrder order =
          new TodaysOrder(units, units, List.of()).projected(policy, decision, projection, notes);
      return capped == null ? order : order.within(capped, decision, projection, notes);
    } catch (InputException sizeUnknown) {
      notes.add(NoteCode.GIVEN_TEXT, sizeUnknown.problem());
      return UNKNOWN;
    }
  }

  /** Allows for booked orders, closures and lost sales, in that order. */
  private TodaysOrder projected(
      Policy policy, Decision decision, Projection projection, Notes notes) {
    Stock stock = decision.item().stock();
    double free = projection.position() - projection.booked();
    TodaysOrder order = this;
    if (projection.booked() > 0) {
      order =
          to(
              by(policy, stock, free),
              NoteCode.BOOKED_ORDERS.with(new Count(projection.booked(), "unit")),
              notes);
    }
    boolean stocked = Overruled.isStocked(decision.problem());

    if (projection.delay() > 0 && stocked) {
      double lasting = by(facing(decision.demand(), decision, projection), stock, free);
      if (lasting > order.units) {
        LocalDate next =
            decision.item().requireCalendar("closures").dayOf(projection.timing().exposure());
        order = order.to(lasting, NoteCode.CLOSURE.with(next), notes);
      }
    }
    Demand served = projection.served();
    if (served != null && order.units > 0 && stocked) {
      double needed = by(facing(served, decision, projection), stock, free);
      if (needed < order.units) {
        order =
            order.to(
                needed,
                NoteCode.LOST_SALES_NOT_BOUGHT.with(new Count(order.units - needed, "unit")),
                notes);
      }
    }
    // A level below the forecast leaves some demand uncovered, but never what is booked.
    double booked = stock.bookedBefore(projection.timing().untilNextPlansOrder());
    double owed =
        booked > 0 ? decision.problem().packing().roundUp(booked - projection.position()) : 0;
    return owed > order.units
        ? order.to(
            owed, NoteCode.BOOKED_ORDERS_SERVED.with(new Count(owed - order.units, "unit")), notes)
        : order;
  }

  private static Policy facing(Demand demand, Decision decision, Projection projection) {
    return OneOffPolicy.of(
        decision.problem().facing(demand, projection.delay()),
        decision.criterion(),
        projection.position() - projection.booked());
  }

  /** Open orders count against a cap however late they are due. */
  private TodaysOrder within(
      CappedPolicy policy, Decision decision, Projection projection, Notes notes) {
    Stock stock = decision.item().stock();
    Cap cap = policy.cap();
    Packing packing = policy.packing();
    double position = stock.position() - policy.scrap(0, Math.max(0, stock.onHand()));
    double room = cap.units() - position;
    double accepted = packing.roundDown(room);
    if (packing.minOrder() + packing.packSize() > 0
        && accepted
            < Math.min(room, by(policy.free(), stock, projection.position()))
                * (1 - OneOffPolicy.ROUNDING)) {
      notes.add(
          NoteCode.CAP_BEFORE_PACK
              .with(cap.term(), new Count(room, "unit"), accepted)
              .risking(room - accepted, decision.problem().prices().unit()));
    }
    double cut = policy.cut(units, position);
    return cut < units
        ? to(
            cut,
            NoteCode.ORDER_CAPPED.with(cap.term(), cap.units(), new Count(units - cut, "unit")),
            notes)
        : this;
  }

  private static double by(Policy policy, Stock stock, double position) {
    double units = policy.order(0, position - policy.scrap(0, Math.max(0, stock.onHand())));
    if (units < 0) {
      throw new ArithmeticException("its policy ordered " + units + " units");
    }
    return Performance.fromModel("order_now", units);
  }
}
