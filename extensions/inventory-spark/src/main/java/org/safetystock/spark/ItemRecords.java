package org.safetystock.spark;

import com.google.common.collect.AbstractIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.Join;

/** Gathers a partition's sorted entries into records, with one item in memory at a time. */
final class ItemRecords extends AbstractIterator<ItemRecord> {
  private final Iterator<Entry> entries;
  private @Nullable Entry ahead;

  /** The current sku's rows with no location, which stand for each one that has no row. */
  private List<ListRow> everywhere = List.of();

  private boolean skuHasSales;
  private String sku = "";
  private final boolean pooled;

  /** With {@code pooled}, a record holds all places of its sku. */
  ItemRecords(Iterator<Entry> entries, boolean pooled) {
    this.pooled = pooled;
    this.entries = entries;
    advance();
  }

  private void advance() {
    ahead = entries.hasNext() ? entries.next() : null;
  }

  @Override
  protected @Nullable ItemRecord computeNext() {
    while (true) {
      Entry first = ahead;
      if (first == null || !first.sku().equals(sku)) {
        List<ListRow> unmatched = skuHasSales ? List.of() : everywhere;
        everywhere = List.of();
        skuHasSales = false;
        if (!unmatched.isEmpty()) {
          return new ItemRecord(sku, "", unmatched, List.of(), pooled);
        }
      }
      if (first == null) {
        return endOfData();
      }
      sku = first.sku();
      ItemRecord item = gather(first.place());
      if (item != null) {
        return item;
      }
    }
  }

  /** Takes the entries of one place; null if they only list the sku for every location. */
  private @Nullable ItemRecord gather(String place) {
    List<ListRow> listed = new ArrayList<>();
    Map<String, HistoryRows> sales = new LinkedHashMap<>();
    for (;
        ahead != null && ahead.sku().equals(sku) && (pooled || ahead.place().equals(place));
        advance()) {
      if (ahead.day() == Entry.LISTED) {
        listed.add(new ListRow(ahead));
      } else {
        sales.computeIfAbsent(ahead.place(), HistoryRows::new).add(ahead);
      }
    }
    boolean sold = !sales.isEmpty();
    if (listed.size() > 1) {
      ListRow.refuseRepeats(sku, listed, sold && !pooled);
    }
    List<HistoryRows> histories = sales.values().stream().map(HistoryRows::finish).toList();
    if (pooled) {
      return new ItemRecord(sku, "", listed, histories, pooled);
    }
    if (place.isEmpty() && !sku.isEmpty()) {
      everywhere = listed;
      if (!sold) {
        return null;
      }
    } else if (sold && Join.standsFor("", place, !listed.isEmpty())) {
      listed.addAll(everywhere);
    }
    skuHasSales |= sold;
    return new ItemRecord(sku, place, listed, histories, pooled);
  }
}
