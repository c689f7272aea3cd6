package org.safetystock.optimizer.assemble.attribution;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.assemble.Join;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.NoteCode;

/** Makes one item of an sku's items at several locations. */
public final class LocationPool {
  private LocationPool() {}

  /**
   * Returns the item without a location, from one sku's rows of the list and its histories. A
   * location for which it is no longer bought gives its stock, but no demand and no other term.
   *
   * @param sold null if there is no history at all; it and {@code listed} are not both empty
   */
  public static Item of(List<Item> listed, @Nullable List<Item> sold) {
    List<Item> past = Objects.requireNonNullElse(sold, List.of());
    List<Item> rows = listed.isEmpty() ? past : listed;
    List<String> stopped = stopped(rows, past);
    Item row = sum(rows, stopped);
    if (!listed.isEmpty() && sold != null) {
      row = Join.of(row, past.isEmpty() ? null : sum(past, stopped));
    }
    return stopped.isEmpty()
        ? row
        : row.toBuilder().note(NoteCode.LOCATIONS_STOPPED.with(stopped)).build();
  }

  /** Returns the locations that are paused or discontinued while others are not. */
  private static List<String> stopped(List<Item> rows, List<Item> past) {
    List<String> places =
        rows.stream()
            .filter(
                row ->
                    row.text(Term.STATUS)
                        .filter(text -> text.matches("(?i)paused|discontinued"))
                        .isPresent())
            .map(row -> row.key().location())
            .toList();
    List<String> selling = past.stream().map(part -> part.key().location()).toList();
    // A list may have rows only for the shops that stop.
    boolean othersGoOn =
        places.size() < rows.size()
            || (selling.containsAll(places) && !places.containsAll(selling));
    return othersGoOn && !places.contains("") ? places : List.of();
  }

  private static Item sum(List<Item> parts, List<String> stopped) {
    List<Item> bought =
        parts.stream().filter(part -> !stopped.contains(part.key().location())).toList();
    Item first = (bought.isEmpty() ? parts : bought).get(0);
    ItemKey key = ItemKey.of(first.key().sku());
    Item.Builder pool = first.toBuilder().key(key);
    if (parts.size() == 1 && !bought.isEmpty()) {
      return pool.build();
    }
    parts.forEach(part -> part.mistake().ifPresent(pool::fail));
    List<Term> partial = new ArrayList<>(bought.isEmpty() ? List.of(Term.STATUS) : List.of());
    try {
      DemandSum demand = new DemandSum(key);
      (bought.isEmpty() ? parts : bought)
          .forEach(part -> demand.add(part, bought.isEmpty() ? 0 : 1, /* hasEnded= */ false));
      demand.setIn(pool);
      poolEvents(bought, pool);
      for (Term term : Term.values()) {
        if (!pool(term, isStock(term) ? parts : bought, pool)) {
          partial.add(term);
        }
      }
    } catch (InputException mistake) {
      pool.fail(mistake);
    }
    partial.stream()
        .filter(term -> term != Term.STATUS)
        .forEach(term -> pool.note(NoteCode.LOCATIONS_LACK.with(term)));
    Item item =
        pool.note(NoteCode.LOCATIONS_POOLED.with(new Count(parts.size(), "location"))).build();
    for (Item part : Iterables.skip(bought, 1)) {
      item = item.withDefaults(part);
    }
    return item.without(partial);
  }

  /** With many shops, some have a promotion on every day; so half of them must share one. */
  private static void poolEvents(List<Item> parts, Item.Builder pool) {
    Map<DatedValue, Integer> shared = new LinkedHashMap<>();
    parts.stream()
        .flatMap(part -> part.timetable(Timetable.EVENTS).orElse(List.of()).stream())
        .forEach(event -> shared.merge(event, 1, Integer::sum));
    if (!shared.isEmpty()) {
      shared.values().removeIf(count -> 2 * count < parts.size());
      pool.timetable(Timetable.EVENTS, List.copyOf(shared.keySet()));
    }
  }

  private static boolean isStock(Term term) {
    return term.pooling() == Term.Pooling.SUM && term.holdsOnlyToday();
  }

  /** Returns false if the term must be given for every location, and is not. */
  private static boolean pool(Term term, List<Item> parts, Item.Builder pool) {
    List<Item> giving = parts.stream().filter(part -> part.has(term)).toList();
    if (giving.isEmpty() || term == Term.MEAN || term == Term.SD) {
      return true;
    }
    Term.Pooling rule = term.pooling();
    // A row without a location speaks for the whole sku.
    boolean byAll =
        giving.size() == parts.size()
            || giving.stream().anyMatch(part -> part.key().location().isEmpty());
    if (!byAll && (rule == Term.Pooling.SUM_OF_ALL || rule == Term.Pooling.FIRST_OF_ALL)) {
      return false;
    }
    if (rule == Term.Pooling.SUM || rule == Term.Pooling.SUM_OF_ALL) {
      pool.set(term, giving.stream().mapToDouble(part -> part.number(term).orElseThrow()).sum());
    } else if (giving.stream().map(part -> part.text(term)).distinct().count() > 1) {
      pool.note(NoteCode.LOCATIONS_DIFFER.with(term));
    }
    return true;
  }
}
