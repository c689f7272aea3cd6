package org.safetystock.spark;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.HistoryBuilder;
import org.safetystock.optimizer.assemble.Timeline;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Origin;

/**
 * What an executor needs, beside a batch, to build its items.
 *
 * @param listsStock whether any row of the item list has a stock figure
 * @param timeline null without a history
 */
record Assembly(
    List<String> termNames,
    boolean hasList,
    boolean listsStock,
    @Nullable Timeline timeline,
    Defaults defaults,
    SideTables sides)
    implements Serializable {

  /** Rows have no numbers on a cluster, so their table is their place. */
  private record Table(String row, boolean listsStock) implements Origin {}

  /** Returns a batch's items, ready to be planned. */
  List<Item> items(FamilyBatch batch) {
    return items(batch, new FirstPass());
  }

  /**
   * As {@link #items(FamilyBatch)}, and tells {@code firstPass} what the side tables have to say.
   */
  List<Item> items(FamilyBatch batch, FirstPass firstPass) {
    Item terms = defaults.item();
    LocalDate asOf = terms.asOf().orElse(null);
    List<Item> plain =
        batch.records().stream()
            .flatMap(rows -> rows.items(this).stream())
            .map(item -> asOf == null ? item : item.toBuilder().asOf(asOf).build())
            .toList();
    Iterable<Item> unlisted =
        () -> batch.records().stream().flatMap(rows -> rows.unlisted(this).stream()).iterator();
    return sides.apply(batch.lines(), plain, hasList ? unlisted : null, firstPass).stream()
        .map(item -> item.withDefaults(terms))
        .toList();
  }

  boolean hasHistory() {
    return timeline != null;
  }

  HistoryBuilder newHistory() {
    return Objects.requireNonNull(timeline).newHistory();
  }

  /** Returns whether a date counts, rather than being a stray or too late. */
  boolean keeps(LocalDate date) {
    return Objects.requireNonNull(timeline).covers(date);
  }

  /** Starts an item with the terms that a row of {@code table} gives. */
  Item.Builder start(ItemKey key, String table, String[] terms) {
    Item.Builder item = Item.builder(key).origin(new Table(table, listsStock));
    for (int i = 0; i < terms.length; i++) {
      item.set(termNames.get(i), terms[i]);
    }
    return item;
  }
}
