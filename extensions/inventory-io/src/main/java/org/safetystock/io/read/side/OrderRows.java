package org.safetystock.io.read.side;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.track.BookLine;

/** Makes lines for an order book of the open rows of a file of orders. */
public final class OrderRows {
  private static final Field SUPPLIER = Field.text("supplier").optional();
  private static final Field DESCRIPTION = Field.text("description").optional();
  private static final Field CURRENCY = Field.text("currency").optional();
  private static final Field PRICE = Field.number("unit_price").optional();
  private static final Field PRICE_UNIT = Field.number("price_unit").optional();
  private static final Field PACK = Field.number("pack_size").optional();

  public static final SideFormat FORMAT =
      new SideFormat(
          "orders",
          Stream.concat(
                  OrderBook.format("orders").fields().stream(),
                  Stream.of(SUPPLIER, DESCRIPTION, CURRENCY, PRICE_UNIT, PRICE, PACK))
              .toList());

  private OrderRows() {}

  /** What has come already is a pending event, since its day is not known. */
  public static List<BookLine> lines(SideRows rows) {
    Map<String, Integer> sizes = new HashMap<>();
    List<BookLine> lines = new ArrayList<>();
    for (SideRow row : OrderBook.open(rows)) {
      String number = row.text(OrderBook.NUMBER).toUpperCase(Locale.ROOT);
      LocalDate ordered = row.date(OrderBook.ORDERED).orElse(BookLine.UNDATED);
      if (number.isEmpty()) {
        throw InputException.at(
            row.place(),
            "the order has no number, by which a book knows it; add a column order_number, or give the file to plan as --orders");
      }
      LocalDate due =
          row.date(OrderBook.DUE)
              .or(() -> row.date(OrderBook.ORDERED))
              .orElseThrow(
                  () -> InputException.at(row.place(), "the order has no due date; give it one"));
      double size =
          OrderQuantities.needsUnit(row) ? OrderQuantities.unitSize(row, "", List.of(row)) : 1;
      double received = size * OrderQuantities.received(row);
      double priceUnit = size * OrderQuantities.perUnit(row) * row.number(PRICE_UNIT).orElse(1);
      OrderLine placed =
          new OrderLine(
              row.key(),
              Supplier.named(row.text(SUPPLIER)),
              row.text(DESCRIPTION),
              due,
              size * OrderQuantities.open(row) + received,
              row.number(PACK).orElse(Double.NaN),
              row.number(PRICE).orElse(Double.NaN) / priceUnit,
              priceUnit,
              Map.of(),
              Map.of());
      BookLine line =
          new BookLine(
              number,
              sizes.merge(number, 1, Integer::sum) - 1,
              ordered,
              row.text(CURRENCY),
              placed,
              List.of());
      lines.add(received > 0 ? line.with(BookLine.Kind.SEEMS_RECEIVED, due, received) : line);
    }
    return lines;
  }
}
