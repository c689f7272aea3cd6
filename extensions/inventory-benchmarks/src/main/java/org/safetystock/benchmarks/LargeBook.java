package org.safetystock.benchmarks;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.present.PlanRow;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.optimizer.track.BookLine.Kind;
import org.safetystock.optimizer.track.ItemReview;
import org.safetystock.optimizer.track.PlanFigures;
import org.safetystock.service.Book;

/**
 * Writes a book of weekly plans, and next week's item list: {@code ITEMS WEEKS WEEKS_BETWEEN_ORDERS
 * BOOK LIST}.
 */
public final class LargeBook {
  private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);
  private static final int ITEMS_A_SUPPLIER = 300;

  private LargeBook() {}

  /**
   * Orders take ten days. Those of every fifth supplier are marked as received, and the others seem
   * so.
   */
  public static void main(String[] args) throws IOException {
    int items = Integer.parseInt(args[0]);
    int between = Integer.parseInt(args[2]);
    Book book = Book.at(Path.of(args[3]));
    SplittableRandom random = new SplittableRandom(2007);
    Deque<List<BookLine>> weeks = new ArrayDeque<>();
    List<BookLine> received = List.of();
    for (int ago = Integer.parseInt(args[1]); ago > 0; ago--) {
      LocalDate day = TODAY.minusWeeks(ago);
      List<BookLine> lines = IntStream.range(0, items).mapToObj(item -> line(item, day)).toList();
      List<PlanFigures> figures =
          lines.stream()
              .map(
                  line ->
                      new PlanFigures(
                          line.key(),
                          day,
                          line.placed().supplier(),
                          "B",
                          line.placed().unitPrice(),
                          random.nextInt(900),
                          17,
                          random.nextDouble(3400),
                          random.nextDouble(0.9, 1),
                          null))
              .toList();
      // A book keeps the reviews of three days.
      List<ItemReview> reviews =
          ago > 3 ? List.of() : lines.stream().map(LargeBook::review).toList();
      List<BookLine> settled = received;
      received =
          (weeks.size() < 2 ? List.<BookLine>of() : weeks.remove())
              .stream()
                  .map(
                      line ->
                          line.with(
                              line.number().matches(".*[05]") ? Kind.RECEIVED : Kind.SEEMS_RECEIVED,
                              line.due(),
                              700))
                  .toList();
      int turn = ago % between;
      List<BookLine> ordered =
          IntStream.range(0, items)
              .filter(item -> item / ITEMS_A_SUPPLIER % between == turn)
              .mapToObj(lines::get)
              .toList();
      weeks.add(ordered);
      book.record(
          book.revision(),
          new Book.Entry(
              "placed",
              Lists.partition(ordered, ITEMS_A_SUPPLIER).stream().map(BookLine::order).toList(),
              received,
              settled,
              reviews,
              figures));
    }
    Files.write(
        Path.of(args[4]),
        Stream.concat(
                Stream.of("sku,supplier,mean,sd,on_hand,unit_cost"),
                IntStream.range(0, items)
                    .mapToObj(
                        i ->
                            "S%s,Supplier %s,100,30,500,%s"
                                .formatted(i, i / ITEMS_A_SUPPLIER, 1 + i / 100.0)))
            .toList());
  }

  private static BookLine line(int item, LocalDate day) {
    OrderLine line =
        new OrderLine(
            ItemKey.of("S" + item),
            Supplier.named("Supplier " + item / ITEMS_A_SUPPLIER),
            "The description of item " + item,
            day.plusDays(10),
            700,
            Double.NaN,
            1 + item / 100.0,
            1,
            Map.of(),
            Map.of());
    return new BookLine(
        Order.numberStart(day) + (100 + item / ITEMS_A_SUPPLIER),
        item % ITEMS_A_SUPPLIER,
        day,
        "EUR",
        line,
        List.of());
  }

  private static ItemReview review(BookLine line) {
    return new ItemReview(
        line.key(),
        line.ordered(),
        0,
        500,
        0,
        null,
        false,
        new PlanRow(
            false,
            "fixed-period",
            "brown",
            1903.5,
            203.5,
            100,
            10,
            line.ordered(),
            line.due(),
            Double.NaN,
            700,
            List.of()));
  }
}
