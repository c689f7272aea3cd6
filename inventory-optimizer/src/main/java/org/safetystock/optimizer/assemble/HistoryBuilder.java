package org.safetystock.optimizer.assemble;

import static org.safetystock.optimizer.solver.Tolerance.LAST_DIGITS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.OrderLines;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;

/**
 * Sums one item's dated quantities into the periods of a {@link Timeline}. Returns are netted, a
 * negative net counts as zero, and a date with any unknown quantity is unknown. A period that is
 * known for at least half of its days is scaled up to the whole; any other is unknown.
 */
public final class HistoryBuilder {

  private final Grid own;
  private final Grid wanted;
  private final boolean orderLines;
  private final long ownFirstDay;
  private final long firstDay;
  private final long endDay;
  private final double[] sums;
  private final Set<DayOfWeek> openDays;
  private double @Nullable [] daysOut;
  private long lines;
  private double sold;
  private double largest;

  HistoryBuilder(Grid own, Grid wanted, Set<DayOfWeek> openDays, boolean orderLines) {
    this.openDays = openDays;
    this.own = own;
    this.ownFirstDay = own.start().toEpochDay();
    this.wanted = wanted;
    this.orderLines = orderLines;
    this.firstDay = own.equals(wanted) ? Long.MIN_VALUE : wanted.start().toEpochDay();
    this.endDay = firstDay == Long.MIN_VALUE ? Long.MAX_VALUE : wanted.end().toEpochDay();
    this.sums = new double[own.length()];
  }

  /**
   * Adds a row.
   *
   * @param date a date within the timeline's range
   * @param quantity units sold; negative for a return; NaN if the demand is not known, as when the
   *     item was out of stock
   * @throws InputException if the date is out of range or the quantity is infinite
   */
  public HistoryBuilder add(LocalDate date, double quantity) {
    return add(date.toEpochDay(), quantity);
  }

  /** Adds a row by its epoch day, which a reader works out once for all the rows of a date. */
  public HistoryBuilder add(long day, double quantity) {
    long slot = own.period() == Period.DAY ? day - ownFirstDay : own.nearest(day);
    if (slot < 0 || slot >= sums.length || Double.isInfinite(quantity)) {
      throw new InputException(
          "%s on %s: give a finite quantity, on a date from %s to %s"
              .formatted(quantity, LocalDate.ofEpochDay(day), own.start(), own.end().minusDays(1)));
    }
    sums[(int) slot] += quantity;
    if (quantity > 0 && day >= firstDay && day < endDay) {
      lines++;
      sold += quantity;
      largest = Math.max(largest, quantity);
    }
    return this;
  }

  /** Says that the item was out of stock for so many days of a covered date's own period. */
  public HistoryBuilder outOfStock(LocalDate date, double days) {
    daysOut = daysOut == null ? new double[sums.length] : daysOut;
    int slot = (int) own.nearest(date.toEpochDay());
    daysOut[slot] = Math.max(daysOut[slot], days);
    return this;
  }

  /** Returns the history, with the date of its first period. */
  public History build() {
    return buildUndated().startingOn(wanted.start());
  }

  /** Returns the history without a date, for periods whose dates only stand in for numbers. */
  public History buildUndated() {
    double[] demand = net(new BitSet());
    for (int i = 0; i < demand.length; i++) {
      // What is left of 0.1 + 0.2 - 0.3 is neither demand nor a return.
      demand[i] = demand[i] <= LAST_DIGITS * largest ? 0 : demand[i];
    }
    History history = History.of(wanted.period(), demand);
    return orderLines
        ? history.withOrderLines(OrderLines.of(lines, lines == 0 ? 0 : largest / sold))
        : history;
  }

  /** Returns a few words on the periods that were counted as zero or are unknown, if any. */
  public List<Note> notes() {
    int negative = 0;
    int unknown = 0;
    BitSet scaled = new BitSet();
    for (double net : net(scaled)) {
      negative += net < -LAST_DIGITS * largest ? 1 : 0;
      unknown += Double.isNaN(net) ? 1 : 0;
    }
    List<Note> notes = new ArrayList<>();
    if (negative > 0) {
      notes.add(NoteCode.RETURNS_EXCEED_SALES.with(periods(negative)));
    }
    if (unknown > 0) {
      notes.add(NoteCode.DEMAND_UNKNOWN.with(periods(unknown)));
    }
    if (!scaled.isEmpty()) {
      notes.add(NoteCode.DEMAND_SCALED_UP.with(periods(scaled.cardinality())));
    }
    return List.copyOf(notes);
  }

  private Count periods(int count) {
    return new Count(count, wanted.period().toString());
  }

  /** Returns each period's demand, and marks those that were scaled up. */
  private double[] net(BitSet scaled) {
    boolean same = own.period() == wanted.period();
    if (same && daysOut == null) {
      return sums.clone();
    }
    double[] net = new double[wanted.length()];
    double[] open = new double[net.length];
    double[] missed = new double[net.length];
    for (int slot = 0; slot < sums.length; slot++) {
      long from = own.period().after(own.start(), slot).toEpochDay();
      long days = own.period().after(own.start(), slot + 1L).toEpochDay() - from;
      double out =
          Double.isNaN(sums[slot]) ? 1 : daysOut == null ? 0 : Math.min(1, daysOut[slot] / days);
      // A slot within one period is not divided, so that its sum stays exact.
      long shares = same ? 1 : days;
      for (long day = from; day < from + shares; day++) {
        if (day >= firstDay && day < endDay) {
          int period = (int) wanted.index(day);
          boolean sells = days > 1 || openDays.contains(DayOfWeek.THURSDAY.plus(day));
          net[period] += out == 1 ? 0 : sums[slot] / shares;
          open[period] += sells ? 1 : 0;
          missed[period] += sells ? out : 0;
        }
      }
    }
    for (int period = 0; period < net.length; period++) {
      if (2 * missed[period] > open[period]) {
        net[period] = Double.NaN;
      } else if (missed[period] > 0) {
        net[period] *= open[period] / (open[period] - missed[period]);
        scaled.set(period);
      }
    }
    return net;
  }
}
