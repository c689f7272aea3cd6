package org.safetystock.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Period;

/**
 * The periods of a history along a chart. A long history is cut into groups of periods, so that a
 * chart stays readable and its weight in the file has a bound.
 */
final class TimeAxis {
  private static final int MOST_POINTS = 800;
  private static final int MOST_POINTS_OF_A_PAGE = 600_000;
  private static final int WEEK = 7;

  private final History history;
  private final int first;
  private final int group;

  /**
   * Spans the periods from {@code first} on, in groups of at least {@code fewest}, in a page that
   * has this many such series.
   */
  TimeAxis(History history, int first, int seriesOfPage, int fewest) {
    int most = Math.min(MOST_POINTS, MOST_POINTS_OF_A_PAGE / seriesOfPage);
    int periods = history.length() - first;
    int least = Math.max(fewest, (periods + most - 1) / most);
    boolean inWeeks = least > 1 && history.period() == Period.DAY;
    this.history = history;
    this.group = inWeeks ? (least + WEEK - 1) / WEEK * WEEK : least;
    // The latest periods matter most, so the incomplete group is the oldest, and is left out.
    this.first = first + periods % group;
  }

  /** Returns the span of one point, such as "day" or "7 days". */
  String span() {
    return group == 1 ? history.period().toString() : group + " " + history.period() + "s";
  }

  boolean isGrouped() {
    return group > 1;
  }

  int group() {
    return group;
  }

  /** Returns a chart with {@code ahead} more groups after the history, from the plan's day on. */
  Chart chart(String title, Optional<LocalDate> asOf, int ahead) {
    Period period = history.period();
    Optional<LocalDate> start = history.start();
    IntStream future = IntStream.range(0, ahead).map(i -> i * group);
    if (start.isEmpty()) {
      String label = Words.capitalised(period.toString()) + " number";
      IntStream all = IntStream.concat(starts(), future.map(i -> history.length() + i));
      return new Chart(title).x(label, Chart.Scale.NUMBER, all.mapToObj(i -> i + 1.0).toList());
    }
    Stream<LocalDate> days =
        Stream.concat(
            starts().mapToObj(i -> period.after(start.get(), i)),
            future.mapToObj(i -> period.after(asOf.orElseThrow(), i)));
    return new Chart(title)
        .x(
            "Date",
            period == Period.MONTH ? Chart.Scale.MONTH : Chart.Scale.DAY,
            days.map(day -> (double) day.toEpochDay()).toList());
  }

  /** Returns one value for each group, from the values of its periods. */
  List<Double> values(IntToDoubleFunction ofPeriod, ToDoubleFunction<DoubleStream> combine) {
    return starts()
        .mapToObj(i -> combine.applyAsDouble(IntStream.range(i, i + group).mapToDouble(ofPeriod)))
        .toList();
  }

  private IntStream starts() {
    return IntStream.iterate(first, i -> i < history.length(), i -> i + group);
  }
}
