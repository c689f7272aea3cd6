package org.safetystock.io.read.side;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.safetystock.api.InputException;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.KindColumn;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Timetable;

/** The open lines of a file of orders, be they ours to suppliers or customers' to us. */
final class OrderBook {
  private static final Field ORDERED = Field.date("ordered").optional();
  private static final Field DUE = Field.date("due");

  private static final Field RECEIVED = Field.number("received").optional();
  private static final Field OPEN = Field.number("open").optional();
  private static final Field QUANTITY = Field.number("quantity").or(OPEN);
  private static final Field NUMBER = Field.text("order_number").optional();
  private static final Field STATUS = Field.text("status").optional();
  private static final Field TYPE = Field.text("type").optional();
  private static final Field CANCELLED = Field.text("cancelled").optional();
  private static final Field UNIT = Field.text("uom").optional();

  private final RowsByItem orders;

  /** Matches the open rows to the items, and accounts for the others. */
  OrderBook(SideRows rows, Iterable<Item> items) {
    List<SideRow> open = once(rows.all()).stream().filter(OrderBook::isOpen).toList();
    orders = new RowsByItem(open, items, OrderBook::units);
    orders
        .allShared()
        .forEach(
            row -> row.warn("without a location, whose items have several and fail", units(row)));
  }

  static SideFormat format(String name) {
    return SideFormat.of(
        name,
        Field.ITEM,
        DUE,
        ORDERED,
        OPEN,
        QUANTITY,
        RECEIVED,
        STATUS,
        NUMBER,
        TYPE,
        CANCELLED,
        UNIT);
  }

  /** An order that is given in two files, as its CSV and its workbook, counts as the first says. */
  private static List<SideRow> once(List<SideRow> rows) {
    Map<List<Object>, SideRow> first = new HashMap<>();
    List<SideRow> kept = new ArrayList<>();
    for (SideRow row : rows) {
      SideRow earlier =
          row.text(NUMBER).isEmpty()
              ? row
              : first.computeIfAbsent(List.of(row.text(NUMBER), row.key()), any -> row);
      if (earlier.sharesFileWith(row)) {
        kept.add(row);
      } else if (units(earlier) == units(row)) {
        row.leaveOut("of an order that an earlier file has", units(row));
      } else {
        row.warn(
            "left out, since an earlier file has their order with other quantities", units(row));
      }
    }
    return kept;
  }

  private static double units(SideRow row) {
    return row.number(OPEN).orElse(row.number(QUANTITY).orElse(0) - row.number(RECEIVED).orElse(0));
  }

  /** Accounts for the row if it is not. */
  private static boolean isOpen(SideRow row) {
    double units = units(row);
    Phrase status = Phrase.of(row.text(STATUS));
    Phrase type = Phrase.of(row.text(TYPE));
    if (status.is("orders.closed")
        || status.is("cancelled")
        || KindColumn.marks(row.text(CANCELLED))) {
      row.leaveOut("of closed or cancelled orders", units);
    } else if (status.is("draft") || status.is("orders.unapproved") || type.is("draft")) {
      row.warn("of draft orders left out", units);
    } else if (type.mentions("orders.no_delivery")) {
      row.warn("of returns or blanket orders left out", units);
    } else if (row.number(QUANTITY).orElse(0) < 0) {
      row.warn("with a negative quantity left out", units);
    } else if (row.number(QUANTITY).isEmpty()
        && row.number(OPEN).isEmpty()
        && !row.key().sku().isEmpty()) {
      row.warn("without a quantity left out", 0);
    } else if (units <= 0) {
      row.leaveOut("with nothing still to come", 0);
    } else if (row.key().sku().isEmpty()) {
      row.warn("without an item left out", units);
    } else {
      if (row.date(DUE).isEmpty()) {
        row.warn("without a due date, counted as due on the day of the plan", units);
      }
      if (Phrase.of(row.text(UNIT)).mentions("unit.pack")) {
        row.warn(
            "in boxes or the like, each counted as one unit; if it is more, export base units",
            units);
      }
      return true;
    }
    return false;
  }

  double units(ItemKey key) {
    return orders.own(key).stream().mapToDouble(OrderBook::units).sum();
  }

  /** Returns the item with its open lines as a timetable. */
  Item addTo(Item item, Timetable kind) {
    Item.Builder changed = item.toBuilder();
    if (!orders.shared(item.key()).isEmpty()) {
      changed.fail(
          InputException.at(
              orders.shared(item.key()).get(0).place(),
              "the order has no location, but the item is planned at several; give it one"));
    }
    LocalDate today = item.asOf().orElse(LocalDate.EPOCH);
    List<DatedValue> arrivals =
        orders.own(item.key()).stream()
            .map(row -> DatedValue.on(row.date(DUE).orElse(today), units(row)))
            .toList();
    if (kind == Timetable.OPEN_ORDERS) {
      changed.timetable(
          Timetable.PLACED_ORDERS,
          orders.own(item.key()).stream()
              .flatMap(row -> row.date(ORDERED).map(day -> DatedValue.on(day, units(row))).stream())
              .toList());
    }
    return changed.timetable(kind, arrivals).build();
  }
}
