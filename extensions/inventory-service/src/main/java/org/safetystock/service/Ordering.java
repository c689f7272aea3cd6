package org.safetystock.service;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.OrderDocument;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.optimizer.track.BookLine.Kind;
import org.safetystock.optimizer.track.Results;
import org.safetystock.report.ResultsReport;

/** What a buyer does to the orders in a book. Each change returns what it did, in words. */
@Internal
@SuppressWarnings("exports")
public record Ordering(Book book) {
  /**
   * The lines to act on.
   *
   * @param sku null for all lines of the order
   */
  public record Lines(String number, @Nullable String sku) {
    @Override
    public String toString() {
      return sku == null ? number : sku + " of " + number;
    }
  }

  /** Returns the open lines, or all. */
  public List<BookLine> list(boolean all) {
    List<BookLine> lines = new ArrayList<>();
    if (all) {
      book.lines(LocalDate.MIN, lines::add);
    } else {
      book.unsettled().stream().filter(line -> line.open() > 0).forEach(lines::add);
    }
    return lines;
  }

  /**
   * Records a delivery. The user's word replaces what only seemed received, unless it is for just
   * the rest.
   *
   * @param units null for all that is open; zero says that nothing has come
   * @param isDayKnown false if it had only come by that day, and so tells no lead time
   */
  public String receive(Lines which, @Nullable Double units, LocalDate day, boolean isDayKnown) {
    Kind kind = isDayKnown ? Kind.RECEIVED : Kind.RECEIVED_BY;
    return edit(
        which,
        units != null && units > 0 ? units : null,
        units != null && units == 0
            ? "marked %s as not received"
            : "received %s" + (isDayKnown ? " on " + day : ""),
        line -> {
          if (day.isBefore(line.ordered())) {
            throw new InputException(
                "%s was ordered on %s, so it cannot have come on %s: give a later --on"
                    .formatted(line.number(), line.ordered(), day));
          }
          double seen = line.units(event -> event.kind() == Kind.SEEMS_RECEIVED);
          boolean isRest = line.open() > 0 && (units == null || units == line.open());
          BookLine base =
              isRest || seen == 0
                  ? line
                  : line.with(
                      Kind.SEEMS_RECEIVED,
                      line.events().stream()
                          .filter(event -> event.kind() == Kind.SEEMS_RECEIVED)
                          .reduce((first, last) -> last)
                          .orElseThrow()
                          .day(),
                      -seen);
          double now = units == null ? base.open() : requireUnits(units);
          boolean isRepeat =
              units != null
                  && line.events().stream()
                      .anyMatch(
                          event ->
                              event.isMarked()
                                  && event.day().equals(day)
                                  && event.units() == now
                                  && (now > 0 || event.change() == line.lastChange()));
          if (isRepeat || (base.open() == 0 && now == 0)) {
            return line;
          }
          if (now > base.open() * (1 + 1e-6)) {
            throw new InputException(
                "%s has only %s open: if more came, first raise its quantity with orders change"
                    .formatted(which, Rounded.units(base.open())));
          }
          return base.with(kind, day, now);
        });
  }

  /** Cancels what is open, or so many units of it. */
  public String cancel(Lines which, @Nullable Double units, LocalDate day) {
    return edit(
        which,
        units,
        "cancelled %s",
        line -> {
          if (units != null && requireUnits(units) > line.open()) {
            throw new InputException(
                "%s has only %s open: cancel no more than that"
                    .formatted(which, Rounded.units(line.open())));
          }
          return line.open() == 0
              ? line
              : units == null || units == line.open()
                  ? line.with(Kind.CANCELLED, day, 0)
                  : line.with(Kind.CHANGED, line.due(), line.quantity() - units);
        });
  }

  /** Sets another quantity, another due day, or both. */
  public String change(Lines which, @Nullable Double units, @Nullable LocalDate due) {
    if (units == null && due == null) {
      throw new InputException("there is nothing to change: give --quantity, --due or both");
    }
    return edit(
        which,
        units,
        "changed "
            + which.toString().replace("%", "%%")
            + (units == null ? "" : " to " + Rounded.units(units))
            + (due == null ? "" : " to be due on " + due),
        line -> {
          double quantity = units == null ? line.quantity() : requireUnits(units);
          LocalDate day = due == null ? line.due() : due;
          if (quantity == 0
              || quantity < line.received()
              || (units != null && line.isCancelled())) {
            throw new InputException(
                "%s is %s, with %s received: give at least that for a line that stands, or use orders cancel"
                    .formatted(
                        which, line.status().replace('_', ' '), Rounded.units(line.received())));
          }
          if (day.isBefore(line.ordered())) {
            throw new InputException(
                "%s was ordered on %s, so it cannot be due on %s: give a later --due"
                    .formatted(line.number(), line.ordered(), day));
          }
          boolean same =
              quantity == line.quantity() && (day.equals(line.due()) || line.open() == 0);
          return same ? line : line.with(Kind.CHANGED, day, quantity);
        });
  }

  private static double requireUnits(double units) {
    if (!(units >= 0 && units <= 1e15)) {
      throw new InputException("--quantity is " + units + ": give units of 0 or more");
    }
    return units;
  }

  private String edit(
      Lines which, @Nullable Double units, String wording, UnaryOperator<BookLine> edit) {
    long revision = book.revision();
    List<BookLine> lines =
        order(which.number).stream()
            .filter(line -> which.sku == null || which.sku.equals(line.key().sku()))
            .toList();
    if (lines.isEmpty()) {
      throw new InputException(
          "%s has no line of \"%s\": orders list --all shows its items"
              .formatted(which.number, which.sku));
    }
    if (units != null && which.sku == null && lines.size() > 1) {
      throw new InputException(
          "%s has %s lines: say with --sku which one the quantity is for"
              .formatted(which.number, lines.size()));
    }
    // An imported order may have an item twice; a quantity is then for the first that is open.
    List<BookLine> chosen =
        units == null
            ? lines
            : List.of(
                lines.stream().filter(line -> line.open() > 0).findFirst().orElse(lines.get(0)));
    List<BookLine> changed =
        chosen.stream().map(edit).filter(line -> line.lastChange() == BookLine.PENDING).toList();
    if (changed.isEmpty()) {
      return "nothing changed: the book has that already, or nothing of " + which + " is open";
    }
    String what = wording.formatted(units == null ? which : Rounded.units(units) + " " + which);
    book.record(
        revision, new Book.Entry(what, List.of(), changed, List.of(), List.of(), List.of()));
    return what
        + "; "
        + new Count(order(which.number).stream().mapToDouble(BookLine::open).sum(), "unit")
        + " of the order still open";
  }

  private List<BookLine> order(String number) {
    List<BookLine> lines = book.order(number.strip().toUpperCase(Locale.ROOT));
    if (lines.isEmpty()) {
      throw new InputException(
          "the book has no order \"" + number + "\": orders list --all shows its numbers");
    }
    return lines;
  }

  /** Takes back the last change. The numbers of its orders are not used again. */
  public String undo() {
    long revision = book.revision();
    Set<String> gone = new TreeSet<>(book.standingNumbers());
    String what = book.undo(revision);
    gone.removeAll(book.standingNumbers());
    return "took back: "
        + what
        + (gone.isEmpty()
            ? ""
            : ". The book no longer has "
                + (gone.size() > 3 ? "these " + gone.size() + " orders" : String.join(", ", gone))
                + ": do not send documents that were written for them");
  }

  /**
   * Writes an order's documents as it now stands into a folder, in place of older ones, and returns
   * them.
   */
  public List<Path> print(String number, Path folder, Consumer<String> warn) {
    Order order = BookLine.order(order(number));
    if (order.lines().isEmpty()) {
      throw new InputException(order.number() + " is wholly cancelled, so it has no document");
    }
    OrderDocument document = new OrderDocument(order);
    List<Path> files = document.files().keySet().stream().map(folder::resolve).toList();
    try (OutputFiles targets = OutputFiles.create(files, List.of())) {
      document
          .files()
          .forEach((name, content) -> content.accept(targets.stream(folder.resolve(name))));
      targets.commit();
    }
    document.warning().ifPresent(warn);
    return files;
  }

  /** Holds the placed plans against the sales that a request names. */
  public Results results(Catalogue sales) {
    Results results = new Results(sales.items());
    book.lines(LocalDate.MIN, results::add);
    book.figures(results::add);
    return results;
  }

  /** Writes results as a page. */
  public static void write(Results results, String currency, OutputStream out) {
    ResultsReport.write(results, Presentation.of(currency), out);
  }
}
