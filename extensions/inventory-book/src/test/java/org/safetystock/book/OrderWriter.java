package org.safetystock.book;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.service.Book;

/**
 * Places orders of 200 lines in a book, as a test or as a process of its own: {@code FILE COUNT}.
 */
final class OrderWriter {
  static final int LINES = 200;
  static final LocalDate DAY = LocalDate.of(2026, 3, 2);

  private OrderWriter() {}

  /** Prints each number once it is placed, and tries again where another writer was first. */
  public static void main(String[] args) {
    Book book = Book.at(Path.of(args[0]));
    for (int placed = 0; placed < Integer.parseInt(args[1]); ) {
      try {
        System.out.println(place(book, book.revision()));
        placed++;
      } catch (InputException refused) {
        if (!refused.getMessage().contains("has changed")) {
          System.out.println(refused.getMessage());
          System.exit(2);
        }
      }
    }
  }

  static String place(Book book, long revision) {
    int serial = book.numbers().size() + 1;
    Supplier acme = Supplier.named("Acme");
    List<OrderLine> lines =
        IntStream.range(0, LINES)
            .mapToObj(
                i ->
                    new OrderLine(
                        ItemKey.of("P" + i),
                        acme,
                        "Part " + serial + " of a long description",
                        DAY.plusDays(7),
                        5,
                        Double.NaN,
                        2,
                        1,
                        Map.of(),
                        Map.of()))
            .toList();
    Order order = new Order("", DAY, new Route(acme, ""), "EUR", lines).numbered(serial);
    book.record(
        revision,
        new Book.Entry("placed", List.of(order), List.of(), List.of(), List.of(), List.of()));
    return order.number();
  }
}
