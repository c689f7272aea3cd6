package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.DoubleStream;
import org.safetystock.optimizer.assemble.PlanCalendar;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Period;

/**
 * What a history shows of a run of days.
 *
 * @param units of the days that it knows; a period that is cut counts by its share
 * @param cut the most by which such shares may be off
 * @param knownDays those days
 */
record Sold(double units, double cut, double knownDays) {
  /** The recent average looks this far back. */
  private static final int RECENT_DAYS = 56;

  /** Takes a history with dates, and the days from one until just before another. */
  static Sold between(History history, LocalDate from, LocalDate to) {
    PlanCalendar calendar = new PlanCalendar(history.start().orElseThrow(), history.period());
    double start = calendar.timeOf(from);
    double end = calendar.timeOf(to);
    double units = 0;
    double cut = 0;
    double known = 0;
    for (int period = (int) Math.max(0, start);
        period < Math.min(end, history.length());
        period++) {
      double share = Math.min(end, period + 1) - Math.max(start, period);
      if (!Double.isNaN(history.demand(period))) {
        units += share * history.demand(period);
        cut += Math.min(share, 1 - share) * history.demand(period);
        known += share;
      }
    }
    return new Sold(
        units, cut, end > start ? known / (end - start) * ChronoUnit.DAYS.between(from, to) : 0);
  }

  /** Returns the units a day in the eight weeks before a day; zero if none of them is known. */
  static double recentRate(History history, LocalDate day) {
    Sold recent = between(history, day.minusDays(RECENT_DAYS), day);
    return recent.knownDays > 0 ? recent.units / recent.knownDays : 0;
  }

  /**
   * Returns by how much the days that sold more than these units did so on average; zero unless the
   * history is daily.
   */
  static double meanExcess(History history, double units) {
    return history.period() != Period.DAY
        ? 0
        : DoubleStream.of(history.toArray())
            .filter(day -> day > units)
            .map(day -> day - units)
            .average()
            .orElse(0);
  }
}
