package org.safetystock.optimizer.item;

import java.io.Serializable;
import java.time.LocalDate;
import org.safetystock.api.InputException;

/**
 * An entry of a {@link Timetable}: a number that belongs to a day or to a run of days.
 *
 * @param from the first day
 * @param to the last day, inclusive
 * @param value finite, and zero or more
 */
public record DatedValue(LocalDate from, LocalDate to, double value) implements Serializable {
  /** Refuses a run that ends before it starts, and a value that is negative or not finite. */
  public DatedValue {
    if (to.isBefore(from)) {
      throw new InputException("the days from " + from + " to " + to + " run backward: swap them");
    }
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(value + " on " + from + ": give a finite number of 0 or more");
    }
  }

  /** Returns the entry of one day. */
  public static DatedValue on(LocalDate day, double value) {
    return new DatedValue(day, day, value);
  }

  /** Returns whether the day lies in the run. */
  public boolean holds(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }
}
