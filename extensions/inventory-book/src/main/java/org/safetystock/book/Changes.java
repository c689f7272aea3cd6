package org.safetystock.book;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.present.PlanRow;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.optimizer.track.BookLine.Kind;
import org.safetystock.optimizer.track.ItemReview;
import org.safetystock.optimizer.track.PlanFigures;
import org.safetystock.service.Book;

/** Writes one change to a book, or takes one back, within a transaction. */
final class Changes {
  /** The kinds of event by their codes, which also order those of one change. */
  static final List<Kind> KINDS =
      List.of(
          Kind.SEEMS_RECEIVED,
          Kind.RECEIVED,
          Kind.DOUBTED,
          Kind.CANCELLED,
          Kind.CHANGED,
          Kind.RECEIVED_BY);

  static final double FORECAST_SCALE = 1e3;
  static final double SHARE_SCALE = 1e4;
  static final String UNDOABLE =
      "SELECT max(id) FROM change WHERE undoes IS NULL AND id NOT IN (SELECT undoes FROM change WHERE undoes NOT NULL)";
  static final String REVISION = "SELECT revision FROM change ORDER BY id DESC LIMIT 1";

  private static final String OF_LINE =
      " order_id = (SELECT id FROM orders WHERE number = ?) AND position = ?";

  private final Sql sql;
  private final Map<String, String> inserts = new HashMap<>();

  Changes(Sql sql, long revision, Path file) throws SQLException {
    this.sql = sql;
    if (sql.first(REVISION) != revision) {
      throw new InputException(
          file
              + " has changed since it was read, so nothing was recorded: do it again on what it holds now");
    }
  }

  private long log(String what, @Nullable Long undoes) throws SQLException {
    return sql.first(
        "INSERT INTO change VALUES (NULL, ?, ?, random(), ?) RETURNING id",
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        what,
        undoes);
  }

  void record(Book.Entry entry) throws SQLException {
    sql.script("SAVEPOINT untouched");
    long change = log(entry.what(), null);
    Listings listings = new Listings(sql);
    for (Order order : entry.orders()) {
      // An import that was undone can be made again. An order that stands refuses the lines.
      long id =
          sql.first(
              """
              INSERT INTO orders VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6) ON CONFLICT (number) DO UPDATE
              SET (day, supplier, location, currency, change) = (?2, ?3, ?4, ?5, ?6) RETURNING id""",
              order.number(),
              order.date(),
              order.route().supplier().toString(),
              order.route().location(),
              order.currency(),
              change);
      for (int position = 0; position < order.lines().size(); position++) {
        OrderLine line = order.lines().get(position);
        sql.update(
            "INSERT INTO line VALUES (?, ?, ?, ?, ?, 0)",
            id,
            position,
            listings.id(line),
            line.due(),
            line.quantity());
      }
    }
    for (BookLine line : entry.lines()) {
      for (BookLine.Event event : line.events()) {
        if (event.change() == BookLine.PENDING) {
          sql.update(
              "INSERT INTO event SELECT id, ?, ?, ?, ?, ? FROM orders WHERE number = ?",
              line.position(),
              change,
              KINDS.indexOf(event.kind()),
              event.day(),
              event.units(),
              line.number());
        }
      }
      sql.update(
          "UPDATE line SET settled = 0 WHERE settled AND" + OF_LINE,
          line.number(),
          line.position());
    }
    for (BookLine line : entry.settled()) {
      sql.update("UPDATE line SET settled = 1 WHERE" + OF_LINE, line.number(), line.position());
    }
    int news = entry.orders().size() + entry.lines().size();
    for (PlanFigures figures : entry.figures()) {
      news += add(figures, change, listings);
    }
    for (ItemReview review : entry.reviews()) {
      news += add(review, change, listings.id(review.key()));
    }
    if (news == 0) {
      sql.script("ROLLBACK TO untouched");
    }
  }

  private int add(PlanFigures plan, long change, Listings listings) throws SQLException {
    PlanFigures.OwnQuantity own =
        Objects.requireNonNullElse(
            plan.own(), new PlanFigures.OwnQuantity(Double.NaN, Double.NaN, Double.NaN));
    long listing =
        listings.id(
            new OrderLine(
                plan.key(),
                plan.supplier(),
                "",
                null,
                0,
                Double.NaN,
                plan.unitCost(),
                1,
                Map.of(),
                Map.of()));
    return addIfNew(
        "figures",
        "listing, class, stock, days, forecast, fill_rate, by_plan, by_buyer, service_level",
        plan.day(),
        listings.id(plan.key()),
        change,
        listing,
        plan.abcClass(),
        plan.stock(),
        plan.window(),
        Math.rint(plan.forecast() * FORECAST_SCALE),
        Math.rint(plan.fillRate() * SHARE_SCALE),
        own.byPlan(),
        own.byBuyer(),
        own.serviceLevel());
  }

  private int add(ItemReview review, long change, long item) throws SQLException {
    PlanRow row = review.row();
    // Two earlier days are kept, so that a plan can be undone and another compared.
    sql.update(
        "DELETE FROM review WHERE item = ?1 AND day < (SELECT DISTINCT day FROM review WHERE item = ?1 AND day < ?2 ORDER BY day DESC LIMIT 1 OFFSET 1)",
        item,
        review.day());
    List<String> alerts =
        Objects.requireNonNullElse(row.alerts(), List.<String>of()).stream()
            .filter(alert -> !alert.equals("seems_received"))
            .toList();
    return addIfNew(
        "review",
        "stock, elsewhere, last_review, waited, model, method, level, safety_stock, daily_demand, lead_time, arrival, lot, order_now, alerts",
        review.day(),
        item,
        change,
        review.stock(),
        review.elsewhere(),
        review.lastReview(),
        review.waited(),
        row.model(),
        row.method(),
        row.level(),
        row.safetyStock(),
        row.dailyDemand(),
        row.leadTime(),
        row.arrival(),
        row.lot(),
        row.order(),
        String.join(" ", alerts));
  }

  /**
   * Adds a row of a day, an item, a change and these columns, unless the day's latest says the
   * same.
   */
  private int addIfNew(String table, String columns, @Nullable Object... cells)
      throws SQLException {
    String insert =
        inserts.computeIfAbsent(
            table,
            any ->
                "INSERT INTO %1$s (day, item, change, %2$s) SELECT ?1, ?2, ?3, %3$s WHERE NOT EXISTS (SELECT 1 FROM %1$s WHERE day = ?1 AND item = ?2 AND change = (SELECT max(change) FROM %1$s WHERE day = ?1 AND item = ?2) AND (change = ?3 OR (%2$s) IS (%3$s)))"
                    .formatted(
                        table,
                        columns,
                        IntStream.rangeClosed(4, cells.length)
                            .mapToObj(i -> "?" + i)
                            .collect(Collectors.joining(", "))));
    return sql.update(insert, cells);
  }

  String undo() throws SQLException {
    long change = sql.first(UNDOABLE);
    StringBuilder what = new StringBuilder();
    sql.query("SELECT what FROM change WHERE id = ?", row -> what.append(row.getString(1)), change);
    if (what.isEmpty()) {
      throw new InputException("the book has no change to take back");
    }
    sql.update(
        "UPDATE line SET settled = 0 WHERE (order_id, position) IN (SELECT order_id, position FROM event WHERE change = ?)",
        change);
    for (String table : List.of("event", "figures", "review")) {
      sql.update("DELETE FROM " + table + " WHERE change = ?", change);
    }
    sql.update(
        "DELETE FROM line WHERE order_id IN (SELECT id FROM orders WHERE change = ?)", change);
    log("took back: " + what, change);
    return what.toString();
  }
}
