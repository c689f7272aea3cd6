package org.safetystock.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.StringJoiner;

/**
 * Picks the items that a page lists: the costliest, of which the earlier win a tie, and the first
 * that failed.
 *
 * @param <T> what is kept of an item that has a result
 * @param <F> what is kept of one that failed
 */
final class Shortlist<T, F> {
  private static final int MOST_ITEMS = 5_000;
  private static final int MOST_FAILED = 500;

  private record Entry<T>(T value, long arrival) {}

  private final Comparator<Entry<T>> cheapestFirst;
  private final PriorityQueue<Entry<T>> kept;
  private final List<F> failed = new ArrayList<>();
  private long results;
  private long failures;

  Shortlist(Comparator<T> byCost) {
    this.cheapestFirst =
        Comparator.<Entry<T>, T>comparing(Entry::value, byCost).thenComparingLong(e -> -e.arrival);
    this.kept = new PriorityQueue<>(cheapestFirst);
  }

  void add(T value) {
    kept.add(new Entry<>(value, results++));
    if (kept.size() > MOST_ITEMS) {
      kept.remove();
    }
  }

  void addFailed(F value) {
    if (failures++ < MOST_FAILED) {
      failed.add(value);
    }
  }

  /** Returns the results that were kept, the costliest first. */
  List<T> costliest() {
    return kept.stream().sorted(cheapestFirst.reversed()).map(Entry::value).toList();
  }

  List<F> failed() {
    return failed;
  }

  /** Counts all items in words; {@code done} is what was done to them, such as "planned". */
  String tally(String done) {
    return Words.items(results)
        + " "
        + done
        + (failures == 0 ? "" : ", " + Words.count(failures) + " not " + done);
  }

  /** Returns the sentences that say what is left out; empty if nothing is. */
  String limit(String done) {
    StringJoiner limit =
        new StringJoiner(
                " and ",
                "The table and its filters hold ",
                ". The figures and charts above count every item; a .csv or .xlsx file lists them all.")
            .setEmptyValue("");
    if (results > MOST_ITEMS) {
      limit.add(
          "the %s costliest of %s %s items"
              .formatted(Words.count(MOST_ITEMS), Words.count(results), done));
    }
    if (failures > MOST_FAILED) {
      limit.add(
          "the first %s of %s that could not be %s"
              .formatted(MOST_FAILED, Words.items(failures), done));
    }
    return limit.toString();
  }
}
