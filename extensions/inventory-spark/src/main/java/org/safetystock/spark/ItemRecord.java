package org.safetystock.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.Join;
import org.safetystock.optimizer.assemble.attribution.LocationPool;
import org.safetystock.optimizer.item.Item;

/** All that the history and the list hold on one sku at one place, or at all that are pooled. */
final class ItemRecord implements Serializable {
  private static final long serialVersionUID = 1;

  private final String sku;
  private final String place;
  private final ListRow[] listed;
  private final HistoryRows[] sales;
  private final boolean pooled;

  ItemRecord(
      String sku, String place, List<ListRow> listed, List<HistoryRows> sales, boolean pooled) {
    this.pooled = pooled;
    this.sku = sku;
    this.place = place;
    this.listed = listed.toArray(ListRow[]::new);
    this.sales = sales.toArray(HistoryRows[]::new);
  }

  boolean isNamed() {
    return !sku.isEmpty();
  }

  /** Returns whether the key had bytes that are not UTF-8, and so may be another item's. */
  boolean isGarbled() {
    return (sku + place).contains("\uFFFD");
  }

  int listedRows() {
    return pooled ? Math.min(1, listed.length) : listed.length;
  }

  List<HistoryRows> sales() {
    return List.of(sales);
  }

  /** Returns the item as the history alone gives it, if the list leaves it out. */
  Optional<Item> unlisted(Assembly assembly) {
    return listed.length == 0 ? Optional.ofNullable(past(assembly)) : Optional.empty();
  }

  private @Nullable Item past(Assembly assembly) {
    if (sales.length == 0 || !isNamed()) {
      return null;
    }
    return pooled ? LocationPool.of(List.of(), sold(assembly)) : sold(assembly).get(0);
  }

  private List<Item> sold(Assembly assembly) {
    return Stream.of(sales)
        .filter(rows -> isNamed())
        .map(rows -> rows.item(sku, assembly))
        .toList();
  }

  /** Returns the items to plan: the listed ones, or the history's when there is no list. */
  List<Item> items(Assembly assembly) {
    List<Item> items = joined(assembly);
    String reason = "the sku or location has bytes that are not UTF-8; save the input as UTF-8";
    return isGarbled()
        ? items.stream().map(item -> item.toBuilder().fail(reason).build()).toList()
        : items;
  }

  private List<Item> joined(Assembly assembly) {
    if (assembly.hasList() ? listed.length == 0 : !isNamed()) {
      return List.of();
    }
    List<Item> rows = Stream.of(listed).map(row -> row.item(sku, assembly)).toList();
    if (pooled) {
      return List.of(LocationPool.of(rows, assembly.hasHistory() ? sold(assembly) : null));
    }
    Item past = past(assembly);
    return past != null && !assembly.hasList()
        ? List.of(past)
        : rows.stream().map(item -> assembly.hasHistory() ? Join.of(item, past) : item).toList();
  }
}
