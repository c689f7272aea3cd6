package org.safetystock.book;

import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Supplier;

/**
 * The items and listings of a book, by their ids. A listing is a line without its quantity and due
 * day.
 */
final class Listings {
  private final Sql sql;
  private final Map<ItemKey, Long> itemIds = new HashMap<>();
  private final Map<Long, OrderLine> listings = new HashMap<>();
  private final Map<List<Object>, Long> listingIds = new HashMap<>();
  private final Map<String, Supplier> suppliers = new HashMap<>();

  Listings(Sql sql) {
    this.sql = sql;
  }

  /** Those with nearby ids are mostly wanted next, so they are read with it. */
  OrderLine listing(long id) throws SQLException {
    if (!listings.containsKey(id)) {
      sql.query(
          "SELECT sku, location, supplier, description, pack_size, unit_price, price_unit, carried, labels, listing.id FROM listing JOIN item ON item.id = item WHERE listing.id BETWEEN (?1 & ~15) AND (?1 | 15)",
          row -> {
            Map<Term, String> labels = new EnumMap<>(Term.class);
            decode(row.getString(9))
                .forEach(
                    (name, text) -> Term.named(name).ifPresent(term -> labels.put(term, text)));
            listings.put(
                row.getLong(10),
                new OrderLine(
                    new ItemKey(row.getString(1), row.getString(2)),
                    suppliers.computeIfAbsent(row.getString(3), Supplier::named),
                    row.getString(4),
                    null,
                    0,
                    Sql.number(row, 5),
                    Sql.number(row, 6),
                    Sql.number(row, 7),
                    decode(row.getString(8)),
                    labels.isEmpty() ? Map.of() : labels));
          },
          id);
    }
    return Objects.requireNonNull(listings.get(id));
  }

  /** Only a writer needs them. */
  private void readIds() throws SQLException {
    sql.query(
        "SELECT id, sku, location FROM item",
        row -> itemIds.put(new ItemKey(row.getString(2), row.getString(3)), row.getLong(1)));
    sql.query(
        "SELECT id, item, supplier, description, pack_size, unit_price, price_unit, carried, labels FROM listing",
        row ->
            listingIds.put(
                List.of(
                    row.getLong(2),
                    row.getString(3),
                    row.getString(4),
                    Sql.number(row, 5),
                    Sql.number(row, 6),
                    Sql.number(row, 7),
                    row.getString(8),
                    row.getString(9)),
                row.getLong(1)));
  }

  long id(ItemKey key) throws SQLException {
    if (itemIds.isEmpty()) {
      readIds();
    }
    return id(
        itemIds,
        key,
        "INSERT INTO item VALUES (NULL, ?, ?) RETURNING id",
        key.sku(),
        key.location());
  }

  /** A price that comes from dividing a value differs in its last digits from week to week. */
  long id(OrderLine line) throws SQLException {
    double price =
        Double.isFinite(line.unitPrice())
            ? new BigDecimal(line.unitPrice(), new MathContext(14)).doubleValue()
            : Double.NaN;
    List<Object> cells =
        List.of(
            id(line.key()),
            line.supplier().toString(),
            line.description(),
            line.packSize(),
            price,
            line.priceUnit(),
            encode(line.carried()),
            encode(line.labels()));
    return id(
        listingIds,
        cells,
        "INSERT INTO listing VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
        cells.toArray());
  }

  private <K> long id(Map<K, Long> known, K key, String insert, Object... cells)
      throws SQLException {
    Long id = known.get(key);
    if (id == null) {
      id = sql.first(insert, cells);
      known.put(key, id);
    }
    return id;
  }

  private static String encode(Map<?, String> cells) {
    return cells.entrySet().stream()
        .map(
            cell ->
                URLEncoder.encode(cell.getKey().toString(), StandardCharsets.UTF_8)
                    + "="
                    + URLEncoder.encode(cell.getValue(), StandardCharsets.UTF_8))
        .collect(Collectors.joining("&"));
  }

  private static Map<String, String> decode(String form) {
    if (form.isEmpty()) {
      return Map.of();
    }
    Map<String, String> cells = new LinkedHashMap<>();
    Stream.of(form.split("&"))
        .map(pair -> pair.split("=", 2))
        .forEach(
            pair ->
                cells.put(
                    URLDecoder.decode(pair[0], StandardCharsets.UTF_8),
                    URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    return cells;
  }
}
