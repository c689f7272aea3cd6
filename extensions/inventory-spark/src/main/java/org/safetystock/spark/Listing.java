package org.safetystock.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;

/** One row of the item list. */
final class Listing implements Serializable {
  private static final long serialVersionUID = 1;

  private final String location;
  private final String[] terms;
  private @Nullable String failure;

  Listing(Entry entry) {
    location = entry.listedLocation();
    terms = entry.terms().toArray(String[]::new);
    failure =
        entry.sku().isEmpty()
            ? Shuffle.LIST + ", column sku: the cell is blank; name the item"
            : entry.mistake();
  }

  /**
   * Fails the rows that repeat a key. A DataFrame has no first row, so one of them is planned only
   * if they all agree.
   *
   * @param rows of one sku
   * @param shareHistory whether they all match the same history
   */
  static void refuseRepeats(String sku, List<Listing> rows, boolean shareHistory) {
    Map<String, List<Listing>> byLocation =
        rows.stream()
            .filter(row -> row.failure == null)
            .collect(Collectors.groupingBy(row -> row.location));
    if (shareHistory && byLocation.keySet().stream().filter(at -> !at.isEmpty()).count() > 1) {
      fail(
          byLocation.values().stream().flatMap(List::stream),
          sku,
          "is listed at several locations, but the history has no locations; add a location column"
              + " to the history");
      return;
    }
    byLocation.forEach(
        (location, same) -> {
          String key = new ItemKey(sku, location).toString();
          if (same.stream().allMatch(row -> Arrays.equals(row.terms, same.get(0).terms))) {
            fail(same.stream().skip(1), key, "is a duplicate of another row; keep one of the two");
          } else {
            fail(same.stream(), key, "has duplicate rows with different terms; keep one of them");
          }
        });
  }

  private static void fail(Stream<Listing> rows, String key, String problem) {
    rows.forEach(row -> row.failure = Shuffle.LIST + ": \"" + key + "\" " + problem);
  }

  /** Returns whether the row names no location, and stands for {@code place} among others. */
  boolean isCopiedTo(String place) {
    return location.isEmpty() && !place.isEmpty();
  }

  /** Starts the row's item; if the row names no location, it is at {@code place}. */
  Item.Builder start(String sku, String place, Assembly assembly) {
    ItemKey key = new ItemKey(sku, location.isEmpty() ? place : location);
    Item.Builder item = assembly.start(key, Shuffle.LIST, terms);
    return failure == null ? item : item.fail(failure);
  }
}
