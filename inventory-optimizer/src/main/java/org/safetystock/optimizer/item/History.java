package org.safetystock.optimizer.item;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;

/** An item's past demand, one value a period, oldest first. Immutable. */
public final class History implements Serializable {
  private static final long serialVersionUID = 1;

  private final Period period;
  private final double[] demand;
  private final int length;
  private final @Nullable LocalDate start;
  private final @Nullable OrderLines orderLines;

  private History(
      Period period,
      double[] demand,
      int length,
      @Nullable LocalDate start,
      @Nullable OrderLines orderLines) {
    this.period = period;
    this.demand = demand;
    this.length = length;
    this.start = start;
    this.orderLines = orderLines;
  }

  /**
   * Returns a history without dates.
   *
   * @param demand units in each period: zero or more, or NaN where the demand is not known
   * @throws InputException if a value is negative or infinite
   */
  public static History of(Period period, double... demand) {
    for (int i = 0; i < demand.length; i++) {
      if (demand[i] < 0 || Double.isInfinite(demand[i])) {
        throw new InputException(
            "The demand of period "
                + (i + 1)
                + " is "
                + demand[i]
                + ": give a finite number of 0 or more, or NaN if it is not known");
      }
    }
    return new History(period, demand.clone(), demand.length, null, null);
  }

  /** Returns this history with the date on which its first period starts. */
  public History startingOn(LocalDate date) {
    return new History(period, demand, length, date, orderLines);
  }

  /** Returns this history with the statistics of the invoice lines that were summed into it. */
  public History withOrderLines(OrderLines lines) {
    return new History(period, demand, length, start, lines);
  }

  /**
   * Returns the first {@code periods} periods, from zero to {@link #length()}. Order lines are
   * dropped, since they tell of later periods too.
   */
  public History firstPeriods(int periods) {
    Objects.checkIndex(periods, length + 1);
    return new History(period, demand, periods, start, null);
  }

  /** Returns the unit of time. */
  public Period period() {
    return period;
  }

  /** Returns the number of periods, unknown ones included. */
  public int length() {
    return length;
  }

  /** Returns the units of the period with this index, counted from 0; NaN if not known. */
  public double demand(int index) {
    return demand[Objects.checkIndex(index, length)];
  }

  /** Returns a copy of all periods' units; NaN where not known. */
  public double[] toArray() {
    return Arrays.copyOf(demand, length);
  }

  /** Returns the date on which the first period starts, if the history has dates. */
  public Optional<LocalDate> start() {
    return Optional.ofNullable(start);
  }

  /** Returns the day after the last period, if the history has dates. */
  public Optional<LocalDate> end() {
    return start().map(first -> period.after(first, length));
  }

  /** Returns the statistics of the invoice lines, if the history was summed from such lines. */
  public Optional<OrderLines> orderLines() {
    return Optional.ofNullable(orderLines);
  }
}
