package org.safetystock.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Keeps the costliest of any number of values. Of equally costly ones, the earlier stay.
 *
 * @param <T> the type of a value
 */
final class Costliest<T> {
  private record Entry<T>(T value, long arrival) {}

  private final int limit;
  private final Comparator<Entry<T>> cheapestFirst;
  private final PriorityQueue<Entry<T>> kept;
  private long arrivals;

  Costliest(int limit, Comparator<T> byCost) {
    this.limit = limit;
    this.cheapestFirst =
        Comparator.<Entry<T>, T>comparing(Entry::value, byCost).thenComparingLong(e -> -e.arrival);
    this.kept = new PriorityQueue<>(cheapestFirst);
  }

  void add(T value) {
    kept.add(new Entry<>(value, arrivals++));
    if (kept.size() > limit) {
      kept.remove();
    }
  }

  /** Returns the values that were kept, the costliest first. */
  List<T> values() {
    return kept.stream().sorted(cheapestFirst.reversed()).map(Entry::value).toList();
  }
}
