package org.safetystock.spark;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.HistoryBuilder;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;

/** One item's rows of the history, in the order of their dates. */
final class HistoryRows implements Serializable {
  private static final long serialVersionUID = 1;

  private final String place;
  private int[] days = new int[64];
  private double[] quantities = new double[64];
  private int size;
  private long rows;
  private String[] terms = {};
  private transient int[] daysOfTerms = {};
  private @Nullable String mistake;
  private MalformedLines malformed = MalformedLines.NONE;

  HistoryRows(String place) {
    this.place = place;
  }

  void add(Entry entry) {
    rows++;
    String found = entry.mistake();
    // Of several mistakes, the one that is told must not depend on the order of the rows.
    if (found != null && (mistake == null || found.compareTo(mistake) < 0)) {
      mistake = found;
    }
    if (entry.day() == Entry.MALFORMED && found != null) {
      malformed = malformed.plus(new MalformedLines(1, found));
    } else if (entry.day() != Entry.UNDATED) {
      append(entry.day(), found == null ? entry.quantity() : 0);
      if (entry.isStockOut()) {
        append(entry.day(), Double.NaN);
      }
      keepLatest(entry.terms(), entry.day());
    }
  }

  private void append(int day, double quantity) {
    if (size == days.length) {
      resize(2 * size);
    }
    days[size] = day;
    quantities[size++] = quantity;
  }

  private void resize(int length) {
    days = Arrays.copyOf(days, length);
    quantities = Arrays.copyOf(quantities, length);
  }

  private void keepLatest(List<String> given, int day) {
    if (terms.length < given.size()) {
      terms = Collections.nCopies(given.size(), "").toArray(String[]::new);
      daysOfTerms = new int[given.size()];
    }
    for (int i = 0; i < given.size(); i++) {
      String value = given.get(i);
      if (!value.isEmpty() && (day != daysOfTerms[i] || value.compareTo(terms[i]) > 0)) {
        terms[i] = value;
        daysOfTerms[i] = day;
      }
    }
  }

  /** Ends the adding. */
  HistoryRows finish() {
    resize(size);
    return this;
  }

  MalformedLines malformed() {
    return malformed;
  }

  long rows() {
    return rows;
  }

  /** Adds each of the item's days, with the number of its rows that are not zero. */
  void countDays(Map<Integer, Long> rowsOfDay) {
    for (int i = 0; i < size; i++) {
      rowsOfDay.merge(days[i], quantities[i] == 0 ? 0L : 1L, Long::sum);
    }
  }

  /** Returns whether a date has several quantities, as a history of invoice lines has. */
  boolean repeatsDates() {
    int previous = Entry.UNDATED;
    for (int i = 0; i < size; i++) {
      if (Math.abs(quantities[i]) > 0) {
        if (days[i] == previous) {
          return true;
        }
        previous = days[i];
      }
    }
    return false;
  }

  /** Returns the item as the history alone gives it. */
  Item item(String sku, Assembly assembly) {
    HistoryBuilder history = assembly.newHistory();
    for (int i = 0; i < size; i++) {
      LocalDate date = LocalDate.ofEpochDay(days[i]);
      if (assembly.keeps(date)) {
        history.add(date, quantities[i]);
      }
    }
    ItemKey key = new ItemKey(sku, place);
    Item.Builder item = assembly.start(key, Shuffle.HISTORY, terms).history(history.build());
    history.notes().forEach(item::note);
    return (mistake == null ? item : item.fail(mistake)).build();
  }
}
