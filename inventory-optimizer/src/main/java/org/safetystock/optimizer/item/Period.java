package org.safetystock.optimizer.item;

import java.time.LocalDate;
import java.util.Locale;

/** The unit of time in which demand is counted. A year is 365 days or 12 months. */
public enum Period {
  /** One day. */
  DAY(1),
  /** Seven days. */
  WEEK(7),
  /** A calendar month, taken as a twelfth of a year in durations. */
  MONTH(365.0 / 12);

  private final double days;
  private final String id = name().toLowerCase(Locale.ROOT);

  Period(double days) {
    this.days = days;
  }

  /** Returns the length in days. */
  public double days() {
    return days;
  }

  /** Returns how many such periods make a year. */
  public double perYear() {
    return this == MONTH ? 12 : 365 / days;
  }

  /** Returns the date {@code count} periods after {@code start}. */
  public LocalDate after(LocalDate start, long count) {
    return this == MONTH ? start.plusMonths(count) : start.plusDays(count * (long) days);
  }

  /** Returns the name that users write: {@code day}, {@code week} or {@code month}. */
  @Override
  public String toString() {
    return id;
  }
}
