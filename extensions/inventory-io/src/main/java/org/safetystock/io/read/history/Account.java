package org.safetystock.io.read.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.HistoryBuilder;
import org.safetystock.optimizer.item.ItemKey;

/** What the rows of a history say about one item. */
final class Account {
  final ItemKey key;
  final long firstRow;
  final Entries entries = new Entries();

  /** The days out of stock in a label's period, if the table says so. */
  @Nullable Entries daysOut;

  /** The labels that the table marks as promotions. */
  @Nullable BitSet promoted;

  /** The unit of measure of the item's first row that names one. */
  String unit = "";

  /** For each column of terms, its value and the row that gave it. */
  final String[] terms;

  final long[] termRows;

  /** The item whose row last came after one of this item. */
  @Nullable Account follower;

  Account(ItemKey key, long firstRow, int termCount) {
    this.key = key;
    this.firstRow = firstRow;
    this.terms = new String[termCount];
    this.termRows = new long[termCount];
    Arrays.fill(terms, "");
  }

  boolean is(String sku, String location) {
    return key.sku().equals(sku) && key.location().equals(location);
  }

  /** Takes a term from a row unless it is blank there; returns whether that changed a value. */
  boolean setTerm(int index, String value, long row) {
    if (value.isEmpty() || value.equals(terms[index])) {
      return false;
    }
    boolean changed = !terms[index].isEmpty();
    terms[index] = value;
    termRows[index] = row;
    return changed;
  }

  void promote(int label) {
    promoted = promoted == null ? new BitSet() : promoted;
    promoted.set(label);
  }

  /** Adds the quantities of the labels that have a date. */
  void addTo(HistoryBuilder history, Part part) {
    for (int i = 0; i < entries.size(); i++) {
      int label = entries.label(i);
      if (part.dates[label] != null) {
        history.add(part.epochDays[label], part.sign * entries.quantity(i));
      }
    }
    for (int i = 0; daysOut != null && i < daysOut.size(); i++) {
      LocalDate date = part.dates[daysOut.label(i)];
      if (date != null) {
        history.outOfStock(date, daysOut.quantity(i));
      }
    }
  }

  void addAll(Account other) {
    for (int i = 0; i < other.entries.size(); i++) {
      entries.add(other.entries.label(i), other.entries.quantity(i));
    }
    for (int i = 0; i < terms.length; i++) {
      setTerm(i, other.terms[i], other.termRows[i]);
    }
  }
}
