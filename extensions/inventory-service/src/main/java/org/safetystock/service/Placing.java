package org.safetystock.service;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.present.TodaysOrders;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.optimizer.track.ItemReview;
import org.safetystock.optimizer.track.PlanFigures;
import org.safetystock.optimizer.track.Reconciliation;

/** What one plan has to record in its book. */
record Placing(
    Book book,
    LocalDate today,
    List<BookLine> unsettled,
    List<Reconciliation.Found> findings,
    List<ItemReview> reviews,
    List<PlanFigures> figures) {
  /**
   * Records the plan, what seems received, and the orders of one supplier or of all, in one change.
   *
   * @param filed the numbers of the orders in the folder that will take the documents
   * @param counted the files of open orders that the plan has read
   * @return the new orders
   */
  List<Order> place(
      long revision,
      TodaysOrders todays,
      @Nullable Supplier only,
      Set<String> filed,
      List<Path> counted) {
    if (only != null && figures.stream().noneMatch(item -> item.supplier().equals(only))) {
      throw new InputException(
          "no planned item has the supplier \""
              + only
              + "\": write it as the plan does. Nothing was placed");
    }
    Set<String> used = new HashSet<>(book.numbers());
    counted.forEach(file -> OrderFolder.numberOf(file).ifPresent(used::add));
    filed.stream()
        .filter(number -> !used.contains(number))
        .sorted()
        .findFirst()
        .ifPresent(
            number -> {
              throw new InputException(
                  "the folder of purchase orders holds %s, which the book lacks: take it in with orders import, or choose another folder. Nothing was placed"
                      .formatted(number));
            });
    List<Order> orders = new ArrayList<>();
    int serial = 0;
    for (Order order : todays.orders()) {
      if (only == null || only.equals(order.route().supplier())) {
        do {
          serial++;
        } while (used.contains(order.numbered(serial).number()));
        orders.add(order.numbered(serial));
      }
    }
    book.record(revision, entry(orders, only));
    return orders;
  }

  /**
   * A plan that counts today's earlier order, or only repeats today's, brings no news but its count
   * of the stock.
   */
  private Book.Entry entry(List<Order> orders, @Nullable Supplier only) {
    Map<ItemKey, ItemReview> todays =
        new HashMap<>(
            book.lastPlan().equals(Optional.of(today))
                ? book.reviews(today.plusDays(1))
                : Map.of());
    Set<ItemKey> ordered =
        unsettled.stream()
            .filter(line -> line.ordered().equals(today) && !line.isCancelled())
            .map(BookLine::key)
            .collect(Collectors.toSet());
    todays
        .values()
        .removeIf(
            review ->
                !review.day().equals(today)
                    || !(orders.isEmpty() || ordered.contains(review.key())));
    return new Book.Entry(
        "placed the plan of "
            + today
            + " with "
            + (orders.size() == 1 ? orders.get(0).number() : new Count(orders.size(), "order")),
        orders,
        findings.stream()
            .flatMap(found -> found.lines().stream())
            .filter(line -> line.lastChange() == BookLine.PENDING)
            .toList(),
        findings.stream().flatMap(found -> found.settled().stream()).toList(),
        reviews.stream()
            .map(
                review ->
                    todays
                        .getOrDefault(review.key(), review)
                        .withStock(review.stock(), review.elsewhere()))
            .toList(),
        figures.stream()
            .filter(item -> !todays.containsKey(item.key()))
            .map(item -> only == null || only.equals(item.supplier()) ? item : item.unplaced())
            .toList());
  }
}
