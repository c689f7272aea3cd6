package org.safetystock.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.PlacedOrders;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.track.BookLine;

/** Takes orders from files into a book. */
@Internal
public final class OrderImport {
  private OrderImport() {}

  /** Reads a folder of orders or an export, and records the orders whose numbers the book lacks. */
  public static String run(
      Book book, Path source, Consumer<ReadOptions.Builder> reading, Consumer<String> tell) {
    long revision = book.revision();
    ReadOptions.Builder options = ReadOptions.builder().models(List.of());
    reading.accept(options);
    List<BookLine> lines =
        PlacedOrders.read(
            Catalogue.inputs(OrderFolder.ordersIn(source), Input::of), options.build(), tell);
    Set<String> known = book.numbers();
    Map<String, List<BookLine>> fresh =
        lines.stream()
            .filter(line -> !known.contains(line.number().toUpperCase(Locale.ROOT)))
            .collect(Collectors.groupingBy(BookLine::number, TreeMap::new, Collectors.toList()));
    List<Order> orders =
        fresh.values().stream()
            .map(
                own ->
                    new Order(
                        own.get(0).number(),
                        own.get(0).ordered(),
                        BookLine.order(own).route(),
                        own.get(0).currency(),
                        own.stream().map(BookLine::placed).toList()))
            .toList();
    String what = "imported " + new Count(orders.size(), "order") + " from " + source.getFileName();
    if (!orders.isEmpty()) {
      book.record(
          revision,
          new Book.Entry(
              what,
              orders,
              fresh.values().stream()
                  .flatMap(List::stream)
                  .filter(line -> !line.events().isEmpty())
                  .toList(),
              List.of(),
              List.of(),
              List.of()));
    }
    long skipped = lines.stream().map(BookLine::number).distinct().count() - orders.size();
    return what
        + (skipped == 0
            ? ""
            : "; the book has the numbers of " + new Count(skipped, "other") + " already");
  }
}
