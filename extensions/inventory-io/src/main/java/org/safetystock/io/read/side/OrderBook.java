package org.safetystock.io.read.side;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Timetable;

/** The open lines of a file of orders, be they ours to suppliers or customers' to us. */
final class OrderBook {
  static final Field ORDERED = Field.date("ordered").optional();
  static final Field DUE = Field.date("due");

  static final Field NUMBER = Field.text("order_number").optional();

  private final RowsByItem orders;

  /** The item's units in one of a row's, where that is not 1. */
  private final Map<SideRow, Double> unitSizes = new HashMap<>();

  private final Map<ItemKey, InputException> unknownUnits = new HashMap<>();

  /** Matches the open rows to the items, and accounts for the others. */
  OrderBook(SideRows rows, Iterable<Item> items) {
    List<SideRow> open = open(rows);
    orders = new RowsByItem(open, items, OrderQuantities::open);
    orders
        .allShared()
        .forEach(
            row -> row.warn("without a location, whose items have several and fail", units(row)));
    if (open.stream().anyMatch(OrderQuantities::needsUnit)) {
      items.forEach(this::convert);
    }
  }

  static SideFormat format(String name) {
    return new SideFormat(
        name,
        Stream.of(
                List.of(Field.ITEM, DUE, ORDERED),
                OrderStates.FIELDS,
                OrderQuantities.FIELDS,
                List.of(NUMBER))
            .flatMap(List::stream)
            .toList());
  }

  /** Returns the rows that are still to come, and accounts for the others. */
  static List<SideRow> open(SideRows rows) {
    return once(withoutCopies(rows.all())).stream().filter(OrderBook::isOpen).toList();
  }

  /** Where orders have no numbers, only a whole file can show that it repeats another. */
  private static List<SideRow> withoutCopies(List<SideRow> rows) {
    Set<Map<List<Object>, Long>> earlier = new HashSet<>();
    List<SideRow> kept = new ArrayList<>();
    for (int start = 0, end = 0; start < rows.size(); start = end) {
      while (end < rows.size() && rows.get(end).sharesFileWith(rows.get(start))) {
        end++;
      }
      List<SideRow> file = rows.subList(start, end);
      if (earlier.add(file.stream().collect(groupingBy(OrderBook::content, counting())))
          || file.stream().noneMatch(row -> row.text(NUMBER).isEmpty())) {
        kept.addAll(file);
      } else {
        file.forEach(
            row -> row.warn("left out as a copy of an earlier file", OrderQuantities.open(row)));
      }
    }
    return kept;
  }

  private static List<Object> content(SideRow row) {
    return List.of(row.text(NUMBER), row.key(), row.date(DUE), OrderQuantities.open(row));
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
      double units = OrderQuantities.open(row);
      if (earlier.sharesFileWith(row)) {
        kept.add(row);
      } else if (OrderQuantities.open(earlier) == units) {
        row.leaveOut("of an order that an earlier file has", units);
      } else {
        row.warn("left out, since an earlier file has their order with other quantities", units);
      }
    }
    return kept;
  }

  /** Accounts for the row if it is not. */
  private static boolean isOpen(SideRow row) {
    double units = OrderQuantities.open(row);
    if (OrderStates.rulesOut(row, units)) {
      return false;
    }
    if (OrderQuantities.withdrawn(row) > 0) {
      row.leaveOut(
          "with a quantity that was cancelled or returned", OrderQuantities.withdrawn(row));
    }
    if (OrderQuantities.isNegative(row)) {
      row.warn("with a negative quantity left out", units);
    } else if (OrderQuantities.isBlank(row) && !row.key().sku().isEmpty()) {
      row.warn("without a quantity left out", 0);
    } else if (units <= 0) {
      row.leaveOut("with nothing still to come", 0);
    } else if (row.key().sku().isEmpty()) {
      row.warn("without an item left out", units);
    } else {
      if (row.date(DUE).isEmpty()) {
        row.warn("without a due date, counted as due on the day of the plan", units);
      }
      OrderStates.warnOfDoubt(row, units);
      return true;
    }
    return false;
  }

  private void convert(Item item) {
    List<SideRow> lines =
        orders.own(item.key()).stream().filter(OrderQuantities::needsUnit).toList();
    for (SideRow row : lines) {
      try {
        double size = OrderQuantities.unitSize(row, item.origin().unit(), lines);
        if (size != 1) {
          unitSizes.put(row, size);
          row.warn("in another unit, converted to the item's", units(row));
        }
      } catch (InputException unknown) {
        unknownUnits.putIfAbsent(item.key(), unknown);
      }
    }
  }

  private double units(SideRow row) {
    return OrderQuantities.open(row) * unitSizes.getOrDefault(row, 1.0);
  }

  double units(ItemKey key) {
    return orders.own(key).stream().mapToDouble(this::units).sum();
  }

  /** Returns the item with its open lines as a timetable. */
  Item addTo(Item item, Timetable kind) {
    Item.Builder changed = item.toBuilder();
    Optional.ofNullable(unknownUnits.get(item.key())).ifPresent(changed::fail);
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
