package org.safetystock.web.view;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.service.PlanEntry;

/**
 * The lists that are being worked through. Each keeps its items in their first order, whatever
 * edits do to them, so that turning a page skips none. Items that join a list go to its end.
 */
public final class HeldLists {
  private final Cache<String, Map<ItemKey, Double>> held =
      CacheBuilder.newBuilder().maximumSize(8).build();

  /**
   * Returns a list's items, each with its order when it joined.
   *
   * @param id the page's own name for this pass through the list
   * @param found the entries that belong to it now
   */
  synchronized Map<ItemKey, Double> of(String id, List<PlanEntry> found, ListQuery query) {
    Map<ItemKey, Double> before = find(id);
    List<PlanEntry> joined = found.stream().filter(e -> !before.containsKey(e.key())).toList();
    if (joined.isEmpty()) {
      return before;
    }
    Map<ItemKey, Double> items = new LinkedHashMap<>(before);
    joined.stream().sorted(query.order()).forEach(entry -> items.put(entry.key(), entry.order()));
    if (!id.isEmpty()) {
      held.put(id, items);
    }
    return items;
  }

  Map<ItemKey, Double> find(String id) {
    return Optional.ofNullable(held.getIfPresent(id)).orElse(Map.of());
  }
}
