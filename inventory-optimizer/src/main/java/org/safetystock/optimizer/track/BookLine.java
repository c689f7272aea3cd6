package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.table.Column;

/**
 * A line of a placed order, with all that has happened to it since.
 *
 * @param position its place in the order, from 0
 * @param placed as it was ordered; it has a due day
 * @param events the oldest first
 */
public record BookLine(
    String number,
    int position,
    LocalDate ordered,
    String currency,
    OrderLine placed,
    List<Event> events) {
  /** The change of an event that the book does not have yet. */
  public static final long PENDING = Long.MAX_VALUE;

  /** Stands for the day of an imported order that tells none. */
  public static final LocalDate UNDATED = LocalDate.EPOCH;

  /** What can happen to a line. */
  public enum Kind {
    /** The user says that these units came on this day; zero says that none has. */
    RECEIVED,
    /** Stock and sales show these units, so the day is a guess. Below zero, that is taken back. */
    SEEMS_RECEIVED,
    /** They cannot tell, until the user does something to the line. */
    DOUBTED,
    /** What is open will not come. */
    CANCELLED,
    /** The line has these units and this due day from now on. */
    CHANGED,
    /** The user says that these units had come by this day, so they tell no lead time. */
    RECEIVED_BY
  }

  /** One of those, as part of a numbered change to the book. */
  public record Event(long change, Kind kind, LocalDate day, double units) {
    /** Returns whether it brings units. */
    public boolean isReceipt() {
      return isMarked() || kind == Kind.SEEMS_RECEIVED;
    }

    /** Returns whether it is the user's word on what has come. */
    public boolean isMarked() {
      return kind == Kind.RECEIVED || kind == Kind.RECEIVED_BY;
    }
  }

  /** Returns the columns of a list of lines. */
  public static List<Column<BookLine>> columns() {
    return List.of(
        Column.ofText("order_number", BookLine::number),
        Column.ofText("sku", line -> line.key().sku()),
        Column.ofText("location", line -> line.key().location()),
        Column.ofText("supplier", line -> line.placed.supplier().toString()),
        Column.ofText("source", line -> ""),
        Column.ofText(
            "ordered", line -> line.ordered.equals(UNDATED) ? "" : line.ordered.toString()),
        Column.ofText("due", line -> line.due().toString()),
        Column.ofNumbers("quantity", Column.Kind.UNITS, BookLine::quantity),
        Column.ofNumbers("received", Column.Kind.UNITS, BookLine::received),
        Column.ofNumbers("open", Column.Kind.UNITS, BookLine::open),
        Column.ofText("status", BookLine::status));
  }

  /** Returns this line with one more event, which is pending. */
  public BookLine with(Kind kind, LocalDate day, double units) {
    return new BookLine(
        number,
        position,
        ordered,
        currency,
        placed,
        Stream.concat(events.stream(), Stream.of(new Event(PENDING, kind, day, units))).toList());
  }

  /** Returns the item. */
  public ItemKey key() {
    return placed.key();
  }

  private Event terms() {
    for (int i = events.size() - 1; i >= 0; i--) {
      if (events.get(i).kind == Kind.CHANGED) {
        return events.get(i);
      }
    }
    return new Event(0, Kind.CHANGED, Objects.requireNonNull(placed.due()), placed.quantity());
  }

  /** Returns the units ordered, as last changed. */
  public double quantity() {
    return terms().units;
  }

  /** Returns the due day, as last changed. */
  public LocalDate due() {
    return terms().day;
  }

  /** Returns the units of the events that pass a test. */
  public double units(Predicate<Event> test) {
    double units = 0;
    for (Event event : events) {
      units += test.test(event) ? event.units : 0;
    }
    return units;
  }

  /** Returns the units that have come, or seem to have. */
  public double received() {
    return units(Event::isReceipt);
  }

  /**
   * Returns the units still to come. A document rounds a quantity, and what that leaves is none.
   */
  public double open() {
    double rest = quantity() - received();
    return isCancelled() || rest < 1e-6 * quantity() ? 0 : rest;
  }

  /** Returns whether the rest was cancelled. */
  public boolean isCancelled() {
    for (Event event : events) {
      if (event.kind == Kind.CANCELLED) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a question on it waits for the user. */
  public boolean isDoubted() {
    boolean doubted = false;
    for (Event event : events) {
      doubted = event.kind == Kind.DOUBTED || (doubted && event.kind == Kind.SEEMS_RECEIVED);
    }
    return doubted && open() > 0;
  }

  /** Returns the number of the last change that touched it; 0 if none has. */
  public long lastChange() {
    return events.isEmpty() ? 0 : events.get(events.size() - 1).change;
  }

  /** Returns open, in_doubt, partly_received, seems_received, received or cancelled. */
  public String status() {
    if (open() > 0) {
      return isDoubted() ? "in_doubt" : received() > 0 ? "partly_received" : "open";
    }
    return isCancelled()
        ? "cancelled"
        : units(event -> event.kind == Kind.SEEMS_RECEIVED) > 0 ? "seems_received" : "received";
  }

  /** Returns the line as it stands: what has come or still will. */
  public OrderLine current() {
    return placed.with(isCancelled() ? received() : quantity(), due());
  }

  /** Returns the order of some lines as it stands, without those that came to nothing. */
  public static Order order(List<BookLine> lines) {
    BookLine first = lines.get(0);
    return new Order(
        first.number,
        first.ordered,
        new Route(first.placed.supplier(), first.key().location()),
        first.currency,
        lines.stream().map(BookLine::current).filter(line -> line.quantity() > 0).toList());
  }
}
