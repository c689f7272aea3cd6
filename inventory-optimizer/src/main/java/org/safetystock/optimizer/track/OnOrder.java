package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.track.BookLine.Kind;

/**
 * An item's open orders: the book's and those that its files tell of, each once.
 *
 * @param elsewhere the units among them that are no open line of the book
 */
record OnOrder(List<DatedValue> entries, double elsewhere) {
  /** Due days that lie this close may be one day, as two systems count it. */
  private static final int NEAR_DAYS = 3;

  static OnOrder of(Item item, LocalDate today, Deliveries found) {
    List<BookLine> open =
        new ArrayList<>(found.lines.stream().filter(line -> line.open() > 0).toList());
    List<DatedValue> entries = new ArrayList<>();
    double own = open.stream().mapToDouble(BookLine::open).sum();
    // Today's stock holds no receipt of a later day.
    found.lines.forEach(
        line ->
            line.events().stream()
                .filter(
                    event ->
                        event.kind() == Kind.RECEIVED
                            && event.units() > 0
                            && event.day().isAfter(today))
                .forEach(event -> entries.add(DatedValue.on(event.day(), event.units()))));
    if (found.unseen > 0) {
      entries.add(DatedValue.on(today, found.unseen));
    }
    Optional<List<DatedValue>> exported = item.timetable(Timetable.OPEN_ORDERS);
    if (exported.isPresent()) {
      List<DatedValue> unmatched = new ArrayList<>(exported.get());
      BiPredicate<BookLine, DatedValue> alike =
          (line, entry) -> Math.abs(entry.value() - line.open()) <= 1e-6 * line.open();
      BiPredicate<BookLine, DatedValue> near = (line, entry) -> daysApart(line, entry) <= NEAR_DAYS;
      strikeOut(open, unmatched, alike.and(near));
      // An export may be older than today's orders, so only a full match stands for one of those.
      strikeOut(
          open, unmatched, alike.or(near).and((line, entry) -> line.ordered().isBefore(today)));
      entries.removeIf(
          receipt -> unmatched.stream().anyMatch(entry -> entry.value() == receipt.value()));
      entries.addAll(exported.get());
    } else {
      double known =
          sum(entries)
              + open.stream()
                  .filter(line -> line.ordered().isBefore(today))
                  .mapToDouble(BookLine::open)
                  .sum();
      double more = item.number(Term.ON_ORDER).orElse(0) - known;
      if (more > 1e-6 * known) {
        entries.add(DatedValue.on(today, more));
      }
    }
    open.forEach(line -> entries.add(DatedValue.on(line.due(), line.open())));
    return new OnOrder(entries, Math.max(0, sum(entries) - own));
  }

  /** Takes each line that the export also has out of both lists. */
  private static void strikeOut(
      List<BookLine> lines, List<DatedValue> exported, BiPredicate<BookLine, DatedValue> same) {
    lines.removeIf(
        line ->
            exported.stream()
                .filter(entry -> same.test(line, entry))
                .min(Comparator.comparingLong(entry -> daysApart(line, entry)))
                .map(exported::remove)
                .orElse(false));
  }

  private static long daysApart(BookLine line, DatedValue entry) {
    return Math.abs(ChronoUnit.DAYS.between(line.due(), entry.from()));
  }

  static double sum(List<DatedValue> entries) {
    return entries.stream().mapToDouble(DatedValue::value).sum();
  }
}
