package org.safetystock.book;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.present.PlanRow;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Receipt;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.optimizer.track.BookLine.Event;
import org.safetystock.optimizer.track.ItemReview;
import org.safetystock.optimizer.track.PlanFigures;
import org.safetystock.service.Book;

/** Answers the service's questions from a book's tables. */
record SqliteBook(BookFile file) implements Book {
  /** More receipts would slow each plan, and tell little more of a lead time. */
  private static final int MOST_RECEIPTS = 50_000;

  @Override
  public long revision() {
    long[] revision = {0};
    file.read(sql -> revision[0] = sql.first(Changes.REVISION));
    return revision[0];
  }

  @Override
  public List<BookLine> unsettled() {
    List<BookLine> lines = new ArrayList<>();
    read("1", "INDEXED BY unsettled", "AND settled = 0", lines::add);
    return lines;
  }

  @Override
  public void lines(LocalDate since, Consumer<BookLine> taker) {
    read("day >= ?", "", "", taker, since);
  }

  @Override
  public List<BookLine> order(String number) {
    List<BookLine> lines = new ArrayList<>();
    read("number = ?", "", "", lines::add, number);
    return lines;
  }

  /** An order at a time, so that its own cells are read once. */
  private void read(
      String ofOrders, String index, String ofLines, Consumer<BookLine> taker, Object... values) {
    String lines =
        "SELECT position, listing, due, quantity, change, kind, day, units FROM line %s LEFT JOIN event USING (order_id, position) WHERE order_id = ? %s ORDER BY position, change, kind"
            .formatted(index, ofLines);
    file.read(
        sql -> {
          Listings listings = new Listings(sql);
          sql.query(
              "SELECT id, number, day, currency FROM orders WHERE "
                  + ofOrders
                  + " AND EXISTS (SELECT 1 FROM line "
                  + index
                  + " WHERE order_id = orders.id "
                  + ofLines
                  + ") ORDER BY day, number",
              order -> {
                String number = order.getString(2);
                LocalDate day = Sql.day(order, 3);
                String currency = order.getString(4);
                Map<Integer, BookLine> found = new LinkedHashMap<>();
                sql.query(
                    lines,
                    row -> {
                      int position = row.getInt(1);
                      BookLine line = found.get(position);
                      if (line == null) {
                        line =
                            new BookLine(
                                number,
                                position,
                                day,
                                currency,
                                listings
                                    .listing(row.getLong(2))
                                    .with(row.getDouble(4), Sql.day(row, 3)),
                                new ArrayList<>(1));
                        found.put(position, line);
                      }
                      if (row.getLong(5) > 0) {
                        line.events()
                            .add(
                                new Event(
                                    row.getLong(5),
                                    Changes.KINDS.get(row.getInt(6)),
                                    Sql.day(row, 7),
                                    row.getDouble(8)));
                      }
                    },
                    order.getLong(1));
                found.values().forEach(taker);
              },
              values);
        });
  }

  private void query(String query, Sql.RowTaker taker, Object... values) {
    file.read(sql -> sql.query(query, taker, values));
  }

  @Override
  public Set<String> numbers() {
    return numbers("1");
  }

  @Override
  public Set<String> standingNumbers() {
    return numbers("EXISTS (SELECT 1 FROM line WHERE order_id = orders.id)");
  }

  private Set<String> numbers(String condition) {
    Set<String> numbers = new HashSet<>();
    query(
        "SELECT upper(number) FROM orders WHERE " + condition,
        row -> numbers.add(row.getString(1)));
    return numbers;
  }

  @Override
  public Map<Route, LocalDate> lastOrders(LocalDate before) {
    Map<Route, LocalDate> days = new HashMap<>();
    query(
        """
        SELECT supplier, location, max(day) FROM orders WHERE day < ? AND EXISTS (
          SELECT 1 FROM line WHERE order_id = orders.id AND coalesce((
            SELECT NOT max(kind = 3) OR total(units * (kind IN (0, 1, 5))) > 0 FROM event
            WHERE order_id = line.order_id AND position = line.position), 1))
        GROUP BY supplier, location ORDER BY 3""",
        row ->
            days.put(
                new Route(Supplier.named(row.getString(1)), row.getString(2)), Sql.day(row, 3)),
        before);
    return days;
  }

  @Override
  public List<Receipt> receipts(LocalDate since) {
    List<Receipt> receipts = new ArrayList<>();
    file.read(
        sql -> {
          Listings listings = new Listings(sql);
          sql.query(
              """
          SELECT listing, orders.day, event.day, units
          FROM event CROSS JOIN orders ON orders.id = order_id CROSS JOIN line USING (order_id, position)
          WHERE order_id >= (SELECT min(id) FROM orders WHERE day >= ?1)
            AND kind = 1 AND units > 0 AND orders.day >= ?1 ORDER BY order_id DESC LIMIT ?2""",
              row -> {
                OrderLine line = listings.listing(row.getLong(1));
                receipts.add(
                    new Receipt(
                        line.key(),
                        line.supplier(),
                        Sql.day(row, 2),
                        Sql.day(row, 3),
                        row.getDouble(4)));
              },
              since,
              MOST_RECEIPTS);
        });
    return receipts;
  }

  @Override
  public Map<ItemKey, ItemReview> reviews(LocalDate before) {
    Map<ItemKey, ItemReview> reviews = new LinkedHashMap<>();
    query(
        """
        SELECT sku, location, day, change, stock, elsewhere, last_review, waited, model, method,
          level, safety_stock, daily_demand, lead_time, arrival, lot, order_now, alerts
        FROM item CROSS JOIN review ON review.item = item.id AND (day, change) = (
          SELECT day, change FROM review WHERE item = item.id AND day < ? ORDER BY day DESC, change DESC)
        ORDER BY item.id""",
        row -> {
          ItemKey key = new ItemKey(row.getString(1), row.getString(2));
          LocalDate day = Sql.day(row, 3);
          reviews.put(
              key,
              new ItemReview(
                  key,
                  day,
                  row.getLong(4),
                  Sql.number(row, 5),
                  row.getDouble(6),
                  Sql.dayOrNull(row, 7),
                  row.getBoolean(8),
                  new PlanRow(
                      false,
                      row.getString(9).intern(),
                      row.getString(10).intern(),
                      Sql.number(row, 11),
                      Sql.number(row, 12),
                      Sql.number(row, 13),
                      Sql.number(row, 14),
                      day,
                      Sql.dayOrNull(row, 15),
                      Sql.number(row, 16),
                      Sql.number(row, 17),
                      List.of(row.getString(18).split(" ")))));
        },
        before);
    return reviews;
  }

  @Override
  public Optional<LocalDate> lastPlan() {
    List<LocalDate> days = new ArrayList<>();
    query("SELECT day FROM figures ORDER BY day DESC LIMIT 1", row -> days.add(Sql.day(row, 1)));
    return days.stream().findFirst();
  }

  @Override
  public void figures(Consumer<PlanFigures> taker) {
    file.read(
        sql -> {
          Listings listings = new Listings(sql);
          sql.query(
              "SELECT listing, day, class, stock, days, forecast, fill_rate, by_plan, by_buyer, service_level, max(change) FROM figures GROUP BY day, item ORDER BY day, item",
              row -> {
                OrderLine listing = listings.listing(row.getLong(1));
                double byPlan = Sql.number(row, 8);
                taker.accept(
                    new PlanFigures(
                        listing.key(),
                        Sql.day(row, 2),
                        listing.supplier(),
                        row.getString(3),
                        listing.unitPrice(),
                        Sql.number(row, 4),
                        row.getInt(5),
                        Sql.number(row, 6) / Changes.FORECAST_SCALE,
                        Sql.number(row, 7) / Changes.SHARE_SCALE,
                        Double.isNaN(byPlan)
                            ? null
                            : new PlanFigures.OwnQuantity(
                                byPlan, Sql.number(row, 9), Sql.number(row, 10))));
              });
        });
  }

  @Override
  public List<Logged> log() {
    List<Logged> log = new ArrayList<>();
    query(
        "SELECT id, at, what, id IN (SELECT undoes FROM change WHERE undoes NOT NULL) FROM change ORDER BY id DESC",
        row ->
            log.add(
                new Logged(
                    row.getLong(1),
                    Instant.parse(row.getString(2)),
                    row.getString(3),
                    row.getBoolean(4))));
    return log;
  }

  @Override
  public void record(long revision, Entry entry) {
    file.write(sql -> new Changes(sql, revision, file.path()).record(entry));
  }

  @Override
  public Optional<String> undoable() {
    List<String> what = new ArrayList<>();
    query(
        "SELECT what FROM change WHERE id = (" + Changes.UNDOABLE + ")",
        row -> what.add(row.getString(1)));
    return what.stream().findFirst();
  }

  @Override
  public String undo(long revision) {
    if (revision == 0) {
      throw new InputException("the book has no change to take back");
    }
    StringBuilder what = new StringBuilder();
    file.write(sql -> what.append(new Changes(sql, revision, file.path()).undo()));
    return what.toString();
  }
}
