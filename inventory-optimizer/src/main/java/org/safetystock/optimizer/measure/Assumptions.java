package org.safetystock.optimizer.measure;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Performance;
import org.safetystock.optimizer.forecast.Forecast;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.project.Projection;

/** Notes what today's order assumes or leaves out. */
final class Assumptions {
  /** A level in use is too low if it gives this much less service than the plan's. */
  private static final double SERVICE_GAP = 0.2;

  private Assumptions() {}

  static void add(
      Decision decision, Projection projection, @Nullable Performance current, Notes notes) {
    Stock stock = decision.item().stock();
    Forecast forecast = decision.problem().forecast();
    if (forecast.hasStopped()) {
      notes.add(stock.isKnown() ? NoteCode.STOPPED_ORDERS_BACKORDERS : NoteCode.STOPPED);
    }
    if (!stock.isKnown() && (!stock.arrivals().isEmpty() || stock.backorders() > 0)) {
      notes.add(NoteCode.ON_HAND_MISSING);
    }
    // Where sales wait, the date of an open order does not change today's.
    if (stock.isKnown() && stock.losesSales() && !stock.isDated() && !stock.arrivals().isEmpty()) {
      notes.add(NoteCode.ON_ORDER_UNDATED);
    }
    if (stock.isKnown()
        && decision.problem().lacksLot()
        && Overruled.isStocked(decision.problem())) {
      notes.add(NoteCode.LOT_FOR_LOT);
    }
    Item item = decision.item().item();
    if (item.has(Term.REPLACES)
        && !Term.REPLACES.yieldsTo(decision.item().model())
        && item.typedNotes().stream()
            .noneMatch(note -> note.code() == NoteCode.DEMAND_OF_PREDECESSORS)) {
      notes.add(NoteCode.NOTHING_REPLACED, item.text(Term.REPLACES).orElseThrow());
    }
    LocalDate arrival = projection.arrival();
    if (arrival != null
        && projection.timing().leadTime() > decision.problem().timing().leadTime()) {
      notes.add(NoteCode.ARRIVAL_DELAYED, arrival);
    }
    double far = stock.position() - projection.position();
    if (far > 0) {
      notes.add(NoteCode.FAR_ORDERS_LEFT_OUT, new Count(far, "unit"));
    }
    if (current != null
        && decision.performance().serviceLevel() - current.serviceLevel() > SERVICE_GAP) {
      notes.add(NoteCode.LEVEL_TOO_LOW);
    }
    if (decision.performance().safetyStock() > forecast.unitsSold()) {
      notes.add(NoteCode.SAFETY_STOCK_EXCEEDS_SALES);
    }
  }
}
