package org.safetystock.optimizer.assemble;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.safetystock.optimizer.item.Period;

/**
 * Finds the few dates that alone keep a history from being monthly or weekly.
 *
 * @param rowsOfDay the number of rows, 1 or more, on each epoch day
 */
record OffBeatDates(NavigableMap<Integer, Long> rowsOfDay) {
  /** With fewer dates, a regular spacing may be chance. */
  private static final int FEWEST_DATES = 4;

  /** Returns their epoch days; none if the history is regular, or is not so without them. */
  List<Integer> find() {
    int weekday = usual(day -> Math.floorMod(day, 7));
    List<Integer> inMonths =
        offBeat(
            Period.MONTH,
            day -> day - LocalDate.ofEpochDay(day).getDayOfMonth(),
            day -> LocalDate.ofEpochDay(day + 1L).getDayOfMonth());
    return inMonths.isEmpty()
        ? offBeat(
            Period.WEEK, day -> Math.floorDiv(day - weekday + 3, 7), day -> Math.floorMod(day, 7))
        : inMonths;
  }

  /** A period is stood for by its busiest date, unless that is both unusual and nearly empty. */
  private List<Integer> offBeat(Period spacing, IntUnaryOperator period, IntUnaryOperator place) {
    int usual = usual(place);
    Comparator<Integer> better =
        Comparator.comparing((Integer day) -> place.applyAsInt(day) == usual)
            .thenComparingLong(this::rows);
    Map<Integer, Integer> dayOfPeriod = new HashMap<>();
    for (int day : rowsOfDay.keySet()) {
      dayOfPeriod.merge(period.applyAsInt(day), day, (a, b) -> better.compare(a, b) >= 0 ? a : b);
    }
    long[] counts = dayOfPeriod.values().stream().mapToLong(this::rows).sorted().toArray();
    Set<Integer> regular = new TreeSet<>(dayOfPeriod.values());
    regular.removeIf(
        day -> place.applyAsInt(day) != usual && 2 * rows(day) <= counts[counts.length / 2]);
    List<Integer> off = rowsOfDay.keySet().stream().filter(day -> !regular.contains(day)).toList();
    boolean few = 3 * off.size() <= regular.size() && rows(off) <= Math.max(1, rows(regular) / 20);
    return !off.isEmpty()
            && few
            && regular.size() >= FEWEST_DATES
            && new Spacing(regular.stream().map(LocalDate::ofEpochDay).toList()).period() == spacing
        ? off
        : List.of();
  }

  /** The place in their period at which most rows stand. */
  private int usual(IntUnaryOperator place) {
    Map<Integer, Long> rowsOfPlace = new TreeMap<>();
    rowsOfDay.forEach((day, rows) -> rowsOfPlace.merge(place.applyAsInt(day), rows, Long::sum));
    return Collections.max(rowsOfPlace.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private long rows(int day) {
    return rowsOfDay.getOrDefault(day, 0L);
  }

  private long rows(Collection<Integer> days) {
    return days.stream().mapToLong(this::rows).sum();
  }
}
