package org.safetystock.optimizer.assemble;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.note.Count;

/**
 * Makes the timeline of a whole history from its dates, and says what that leaves out.
 *
 * @param name how messages call an epoch day, such as by its text and row
 * @param warn is told what the user should check
 */
public record HistoryDates(TimeFrame frame, IntFunction<String> name, Consumer<String> warn) {
  /** An export may be so many days older than its last whole period suggests. */
  private static final int USUAL_DELAY = 14;

  private static final int EXAMPLES = 5;

  /**
   * Returns the timeline, which does not {@linkplain Timeline#covers cover} the dates left out.
   *
   * @param rowsOfDay the number of rows that are not zero on each epoch day that has any row
   * @param spacing what the dates' spelling tells, or null if only their distances can
   * @throws org.safetystock.api.InputException if no period is left, or the periods cannot be as
   *     the user asks
   */
  public Timeline timeline(Map<Integer, Long> rowsOfDay, @Nullable Period spacing) {
    NavigableMap<Integer, Long> days = new TreeMap<>(rowsOfDay);
    days.replaceAll((day, rows) -> Math.max(1, rows));
    Strays strays = new Strays(days);
    strays.leftOut().forEach(days::remove);
    tell("stray dates far from the rest are left out", strays.leftOut());
    tell(
        "stray dates stand apart from the rest, and the time between counts as zero demand",
        strays.apart());
    List<Integer> offBeat =
        spacing == null && frame.period() != Period.DAY ? new OffBeatDates(days).find() : List.of();
    offBeat.forEach(days::remove);
    List<LocalDate> dates = days.keySet().stream().map(LocalDate::ofEpochDay).toList();
    Period step = spacing == null ? Timeline.spacingOf(dates, frame.period()) : spacing;
    Timeline whole = Timeline.of(dates, step, null, null);
    Timeline timeline = Timeline.of(dates, step, frame.period(), frame.asOf());
    Map<Boolean, List<Integer>> within =
        offBeat.stream()
            .collect(Collectors.partitioningBy(day -> whole.covers(LocalDate.ofEpochDay(day))));
    tell(
        "stray dates between the others count in their " + step,
        within.getOrDefault(true, List.of()));
    tell(
        "stray dates outside the others' " + step + "s are left out",
        within.getOrDefault(false, List.of()));
    warnOfGaps(whole, dates.size());
    timeline.notes(/* dated= */ true).forEach(warn);
    warnOfEnd(whole, timeline);
    return timeline;
  }

  /** Returns the spacing of some epoch days, if there are enough of them to prove one. */
  public static Optional<Period> spacingOf(Collection<Integer> days) {
    List<LocalDate> dates = days.stream().distinct().map(LocalDate::ofEpochDay).toList();
    return dates.size() < Timeline.DATES_THAT_PROVE_SPACING
        ? Optional.empty()
        : Optional.of(Timeline.spacingOf(dates, null));
  }

  /** Returns the timeline of dates that only stand in for the numbers of periods. */
  public Timeline ofNumberedPeriods(Set<LocalDate> standIns, Period spacing) {
    Timeline timeline = Timeline.of(standIns, spacing, frame.period(), null);
    warnOfGaps(Timeline.of(standIns, spacing, null, null), standIns.size());
    timeline.notes(/* dated= */ false).forEach(warn);
    return timeline;
  }

  /** Returns the timeline of a forecast's epoch days, among which a gap is nothing amiss. */
  public static Timeline ofForecast(Set<Integer> days, @Nullable Period spacing) {
    List<LocalDate> dates = days.stream().map(LocalDate::ofEpochDay).toList();
    return Timeline.of(
        dates, spacing == null ? Timeline.spacingOf(dates, null) : spacing, null, null);
  }

  private void warnOfGaps(Timeline whole, int dates) {
    int missing = whole.length() - dates;
    if (whole.spacing() != Period.DAY && missing > 0) {
      warn.accept(
          "there is nothing for %s in the range, which counts as zero demand"
              .formatted(new Count(missing, whole.spacing().toString())));
    }
  }

  private void warnOfEnd(Timeline whole, Timeline kept) {
    LocalDate end = whole.end();
    LocalDate asOf = frame.asOf();
    LocalDate today = frame.today();
    String ends = "the history ends on " + end.minusDays(1);
    if (asOf != null && end.isAfter(asOf)) {
      warn.accept("demand from %s on is left out, since --as-of is %s".formatted(kept.end(), asOf));
    } else if (asOf != null && isLongBefore(whole, asOf)) {
      warn.accept(
          "%s, long before --as-of %s; the demand between is not known, so export it if you can"
              .formatted(ends, asOf));
    } else if (asOf == null && today != null && isLongBefore(whole, today)) {
      warn.accept(
          "%s, long before today, and the plan is made for the day after; give a newer history, or --as-of today"
              .formatted(ends));
    }
    if (today != null && kept.end().isAfter(today) && !kept.start().isAfter(today)) {
      warn.accept(
          "the last %s, from %s, is not over yet, but counts as whole; give --as-of today to leave it out"
              .formatted(kept.period(), kept.period().after(kept.end(), -1)));
    }
  }

  private static boolean isLongBefore(Timeline history, LocalDate day) {
    return history.spacing().after(history.end(), 1).plusDays(USUAL_DELAY).isBefore(day);
  }

  private void tell(String finding, List<Integer> days) {
    if (!days.isEmpty()) {
      String more = days.size() > EXAMPLES ? " and " + (days.size() - EXAMPLES) + " more" : "";
      warn.accept(
          days.stream()
              .limit(EXAMPLES)
              .map(name::apply)
              .collect(Collectors.joining(", ", finding + ": ", more)));
    }
  }
}
