package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.track.BookLine.Event;
import org.safetystock.optimizer.track.BookLine.Kind;

/**
 * Tells from an item's stock and sales which of its open lines have come since its last placed
 * plan.
 */
final class Deliveries {
  /** The item's lines, the soonest due first, with what was found as pending events. */
  final List<BookLine> lines;

  final List<Note> notes = new ArrayList<>();

  /** What is marked as received, but is not in the stock yet. */
  final List<DatedValue> unseen = new ArrayList<>();

  private final LocalDate today;

  /** Stock that may be the last plan's export again shows a delivery only by a perfect fit. */
  private final boolean mayBeOld;

  Deliveries(
      Item item,
      LocalDate today,
      List<BookLine> known,
      @Nullable ItemReview then,
      boolean mayBeOld) {
    this.mayBeOld = mayBeOld;
    this.today = today;
    this.lines = new ArrayList<>(known);
    lines.sort(Comparator.comparing(BookLine::due).thenComparing(BookLine::number));
    StockGain gain = then == null || lines.isEmpty() ? null : StockGain.since(then, item, today);
    if (then != null && gain != null) {
      explain(lessLaterReceipts(lessReceipts(gain, then), then), then);
    } else {
      lines.forEach(
          line ->
              later(line).forEach(event -> unseen.add(DatedValue.on(event.day(), event.units()))));
      // With no earlier count to go by, only the user knows.
      lines.replaceAll(
          line ->
              item.has(Term.ON_HAND)
                      && line.open() > 0
                      && line.events().stream()
                          .noneMatch(event -> event.isMarked() || event.kind() == Kind.DOUBTED)
                      && line.ordered().isBefore(today)
                      && !line.due().isAfter(today)
                  ? line.with(Kind.DOUBTED, today, 0)
                  : line);
    }
    List<BookLine> doubted = lines.stream().filter(BookLine::isDoubted).toList();
    if (!doubted.isEmpty()) {
      notes.add(
          NoteCode.CHECK_DELIVERY
              .with(numbers(doubted))
              .risking(
                  doubted.stream().mapToDouble(BookLine::open).sum(),
                  doubted.get(0).placed().unitPrice()));
    }
  }

  static List<String> numbers(List<BookLine> lines) {
    return lines.stream().map(BookLine::number).distinct().toList();
  }

  /** Takes out what the book already knows to have come in between. */
  private StockGain lessReceipts(StockGain gain, ItemReview then) {
    List<BookLine> marked = new ArrayList<>();
    double units = 0;
    for (BookLine line : lines) {
      // The answer to an earlier question is about units that the earlier stock held.
      boolean answers =
          line.events().stream()
              .anyMatch(event -> event.kind() == Kind.DOUBTED && event.change() <= then.change());
      double since = since(line, then);
      if (since > 0 && (!answers || gain.units() - units > since / 2)) {
        marked.add(line);
        units += since;
      }
    }
    double missing = Math.min(units, units - gain.units());
    if (missing > gain.slack()) {
      double lacking = gain.units() <= gain.slack() ? units : Math.rint(missing);
      unseen.add(DatedValue.on(today, lacking));
      notes.add(
          NoteCode.RECEIPT_NOT_IN_STOCK
              .with(new Count(lacking, "unit"), numbers(marked))
              .risking(lacking, marked.get(0).placed().unitPrice()));
    }
    return gain.less(units);
  }

  /**
   * A change that takes back what seemed received corrects the past, and only its surplus is new.
   */
  private double since(BookLine line, ItemReview then) {
    return line.events().stream()
        .filter(
            event ->
                event.isReceipt()
                    && event.change() > then.change()
                    && !event.day().isAfter(today)
                    && !event.day().isBefore(then.day()))
        .mapToLong(Event::change)
        .distinct()
        .mapToDouble(
            change ->
                Math.max(
                    0,
                    line.units(
                        event ->
                            event.isReceipt()
                                && event.change() == change
                                && !event.day().isAfter(today))))
        .sum();
  }

  private Stream<Event> later(BookLine line) {
    return line.events().stream()
        .filter(event -> event.isMarked() && event.units() > 0 && event.day().isAfter(today));
  }

  /** A receipt of a day after the plan's is on its way, unless the stock shows it already. */
  private StockGain lessLaterReceipts(StockGain gain, ItemReview then) {
    StockGain rest = gain;
    for (BookLine line : lines) {
      for (Event event : later(line).toList()) {
        // One that confirms an earlier finding is in the earlier stock.
        double units = line.units(other -> other.isReceipt() && other.change() == event.change());
        if (rest.units() - then.elsewhere() > units / 2) {
          rest = rest.less(units);
        } else if (units > 0) {
          unseen.add(DatedValue.on(event.day(), units));
        }
      }
    }
    return rest;
  }

  private void explain(StockGain gain, ItemReview then) {
    // What an earlier placing of today took for noise stays so.
    if (gain.units() <= gain.slack()
        && lines.stream()
            .anyMatch(
                line ->
                    line.units(
                            event ->
                                event.kind() == Kind.SEEMS_RECEIVED
                                    && event.change() > then.change())
                        > 0)) {
      return;
    }
    List<BookLine> open =
        lines.stream().filter(line -> line.open() > 0 && !isDenied(line, then)).toList();
    List<BookLine> due = open.stream().filter(this::mayHaveCome).toList();
    // Orders that the book does not have are taken to be the older ones.
    List<Candidate> candidates =
        new ArrayList<>(List.of(new Candidate(then.elsewhere(), List.of())));
    double all = then.elsewhere();
    for (int i = 0; i < due.size(); i++) {
      all += due.get(i).open();
      candidates.add(new Candidate(all, due.subList(0, i + 1)));
    }
    // A part of an older line may be near a later line's size, so overtaking needs a closer fit.
    due.stream()
        .filter(line -> gain.sharp().matches(line.open()))
        .forEach(line -> candidates.add(new Candidate(line.open(), List.of(line))));
    Candidate best =
        candidates.stream()
            .filter(each -> gain.matches(each.units))
            .min(Comparator.comparingDouble(each -> Math.abs(each.units - gain.units())))
            .orElse(null);
    double ours = gain.units() - then.elsewhere();
    if (mayBeOld && (best == null || Math.abs(best.units - gain.units()) > 1e-6)) {
      return;
    }
    if (best != null) {
      receive(best.lines, Double.POSITIVE_INFINITY, then);
    } else if (ours > leastPart(due, gain) && gain.units() < all && gain.doubt() <= ours / 4) {
      receive(
          due,
          due.stream().allMatch(line -> line.open() == Math.rint(line.open()))
              ? Math.rint(ours)
              : ours,
          then);
    } else {
      for (BookLine line : open) {
        if (!line.isDoubted()
            && ours > Math.min(due.contains(line) ? gain.slack() : ours, line.open() / 2)) {
          change(line, Kind.DOUBTED, today, 0);
        }
      }
    }
  }

  /** A gain within the noise is a part delivery only if it is much of a line whose day has come. */
  private double leastPart(List<BookLine> due, StockGain gain) {
    return due.isEmpty() || due.get(0).due().isAfter(today)
        ? gain.slack()
        : Math.min(gain.slack(), due.get(0).open() / 4);
  }

  private record Candidate(double units, List<BookLine> lines) {}

  /** The user has said since that nothing has come. */
  private boolean isDenied(BookLine line, ItemReview then) {
    return line.events().stream()
        .anyMatch(
            event ->
                event.isMarked()
                    && event.units() == 0
                    && event.change() > then.change()
                    && !event.day().isBefore(today));
  }

  /** A gain in the first half of a lead time is more likely a return or a count. */
  private boolean mayHaveCome(BookLine line) {
    return 2 * ChronoUnit.DAYS.between(line.ordered(), today)
        >= ChronoUnit.DAYS.between(line.ordered(), line.due());
  }

  /** The day is the one nearest to the due day that the two counts allow. */
  private void receive(List<BookLine> oldestFirst, double units, ItemReview then) {
    double left = units;
    for (BookLine line : oldestFirst) {
      double part = Math.min(left, line.open());
      if (part > 0) {
        LocalDate day =
            line.due().isAfter(today)
                ? today
                : line.due().isBefore(then.day()) ? then.day() : line.due();
        change(line, Kind.SEEMS_RECEIVED, day, part);
        notes.add(NoteCode.SEEMS_RECEIVED.with(new Count(part, "unit"), List.of(line.number())));
      }
      left -= part;
    }
  }

  private void change(BookLine line, Kind kind, LocalDate day, double units) {
    lines.set(lines.indexOf(line), line.with(kind, day, units));
  }
}
