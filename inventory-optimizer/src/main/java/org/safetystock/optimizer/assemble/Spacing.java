package org.safetystock.optimizer.assemble;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Period;

/** Tells from a history's distinct dates, oldest first, whether they are days, weeks or months. */
record Spacing(List<LocalDate> dates) {

  Period period() {
    if (dates.size() < 2) {
      return Period.DAY;
    }
    // Four weeks apart is weekly, unless the dates are 1 February and 1 March.
    boolean weekly = 5 * count(i -> days(i) % 7 == 0) >= 4L * gaps();
    if (isMonthly()
        && (!weekly || count(this::sameDayOfMonth) == gaps() || count(i -> days(i) == 35) > 0)) {
      if (gaps() >= 3 && count(i -> months(i) % 3 == 0) == gaps()) {
        throw new InputException(
            "the dates are quarters or years apart; give a history by day, week or month");
      }
      return Period.MONTH;
    }
    return weekly ? Period.WEEK : Period.DAY;
  }

  /** One date a month: on the same day, or about a month apart, as last working days are. */
  private boolean isMonthly() {
    return count(i -> months(i) == 0) == 0
        && (count(this::sameDayOfMonth) == gaps()
            || (gaps() >= 3 && count(i -> Math.abs(days(i) - 30.4 * months(i)) < 5) == gaps()));
  }

  private boolean sameDayOfMonth(int gap) {
    LocalDate from = dates.get(gap);
    LocalDate to = dates.get(gap + 1);
    return from.getDayOfMonth() == to.getDayOfMonth()
        || (from.getDayOfMonth() == from.lengthOfMonth()
            && to.getDayOfMonth() == to.lengthOfMonth());
  }

  /** The day of the week on which most dates fall. */
  DayOfWeek usualWeekday() {
    return dates.stream()
        .map(LocalDate::getDayOfWeek)
        .distinct()
        .max(Comparator.comparingLong(this::countOn))
        .orElseThrow();
  }

  private long countOn(DayOfWeek weekday) {
    return dates.stream().filter(date -> date.getDayOfWeek() == weekday).count();
  }

  private int gaps() {
    return dates.size() - 1;
  }

  private long count(IntPredicate gap) {
    return IntStream.range(0, gaps()).filter(gap).count();
  }

  private long days(int gap) {
    return ChronoUnit.DAYS.between(dates.get(gap), dates.get(gap + 1));
  }

  private long months(int gap) {
    return ChronoUnit.MONTHS.between(
        dates.get(gap).withDayOfMonth(1), dates.get(gap + 1).withDayOfMonth(1));
  }
}
