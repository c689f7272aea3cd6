package org.safetystock.io.read.items;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.history.Histories;
import org.safetystock.optimizer.assemble.attribution.LocationPool;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;

/** Each sku once, with the demand and stock of all its locations. The list is held in memory. */
public final class PooledItems implements MatchedItems {
  private final @Nullable Histories histories;
  private final Map<String, List<Integer>> sold = new LinkedHashMap<>();
  private final Map<String, List<Item>> listed = new LinkedHashMap<>();

  /** Pools a history, an item list or both; the list, if there is one, says what is planned. */
  public PooledItems(@Nullable Histories histories, Iterable<Item> list) {
    this.histories = histories;
    List<ItemKey> keys = histories == null ? List.of() : histories.keys();
    for (int i = 0; i < keys.size(); i++) {
      sold.computeIfAbsent(keys.get(i).sku(), sku -> new ArrayList<>(1)).add(i);
    }
    list.forEach(
        row -> listed.computeIfAbsent(row.key().sku(), sku -> new ArrayList<>(1)).add(row));
  }

  private Set<String> skus() {
    return listed.isEmpty() ? sold.keySet() : listed.keySet();
  }

  public long size() {
    return skus().size();
  }

  @Override
  public long onlyInList() {
    return histories == null ? 0 : skus().stream().filter(sku -> !sold.containsKey(sku)).count();
  }

  @Override
  public long onlyInHistory() {
    return unlistedSkus().count();
  }

  @Override
  public Iterable<Item> unlisted() {
    return () -> unlistedSkus().map(this::item).iterator();
  }

  private Stream<String> unlistedSkus() {
    return sold.keySet().stream().filter(sku -> !skus().contains(sku));
  }

  private Item item(String sku) {
    return LocationPool.of(
        listed.getOrDefault(sku, List.of()),
        histories == null
            ? null
            : sold.getOrDefault(sku, List.of()).stream().map(histories::item).toList());
  }

  @Override
  public Iterator<Item> iterator() {
    return skus().stream().map(this::item).iterator();
  }
}
