package org.safetystock.io.read.history;

import static org.safetystock.io.read.source.Findings.number;
import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.safetystock.io.read.layout.Remarks;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.RowCount;
import org.safetystock.io.read.values.Phrase;

/** Tells the rows of totals from the rows of items, by their labels and by their arithmetic. */
public final class Totals {
  private static final double TOLERANCE = 1e-9;

  /** With fewer periods of sales, a row may equal the sum of others by chance. */
  private static final int TELLING = 3;

  private Totals() {}

  /** Warns unless the file's grand total, or its subtotals together, are the sum of the items. */
  public static void check(double largest, double all, double read, Findings findings) {
    if (!agree(read, largest) && !agree(read, all)) {
      findings.warn(
          "the items add up to %s units, but the file's own total is %s; look for rows of groups, or rows that are missing"
              .formatted(number(read), number(largest)));
    }
  }

  /** The rows that are items, of a table that has one row for each. */
  static List<Account> items(List<Account> rows, Findings findings) {
    RowCount totals = new RowCount("of totals");
    RowCount unnamed = new RowCount("without an item left out");
    List<Account> items = new ArrayList<>();
    Runs above = new Runs();
    // "Tools" without figures is a heading if "Total Tools" follows.
    Map<String, Account> empty = new HashMap<>();
    double largest = 0;
    double all = 0;
    for (Account row : rows) {
      String sku = row.key.sku();
      String place = row.key.location();
      boolean labelled = Remarks.isTotal(sku) || Remarks.isTotal(place);
      boolean suspect = sku.isEmpty() || Remarks.mentionsTotal(sku) || Remarks.mentionsTotal(place);
      Account heading =
          suspect && !labelled && Remarks.isTotal(sku.split(" ", 2)[0])
              ? empty.get(Phrase.of(sku).without("total", "total.for").key())
              : null;
      if (heading != null && items.remove(heading)) {
        totals.add(heading.firstRow);
      }
      if (labelled || heading != null || (suspect && above.rowsThatSumTo(row) > 0)) {
        totals.add(row.firstRow);
        largest = Math.max(largest, row.entries.sum());
        all += row.entries.sum();
      } else if (Remarks.isStatistic(sku)) {
        totals.add(row.firstRow);
      } else if (!sku.isEmpty()) {
        items.add(row);
        above.add(row);
        if (row.entries.size() == 0) {
          empty.put(Phrase.of(sku).key(), row);
        }
      } else if (row.entries.size() > 0) {
        unnamed.add(row.firstRow, row.entries.sum());
      }
    }
    totals.report(findings::leaveOut);
    unnamed.report(findings::warn);
    if (!agree(sum(items), largest) && !agree(sum(items), all)) {
      items = withoutGroups(items, largest, findings);
    }
    if (largest > 0) {
      check(largest, all, sum(items), findings);
    }
    return items;
  }

  /** A group's row has a name like any item's. It goes only if the grand total proves it one. */
  private static List<Account> withoutGroups(List<Account> rows, double total, Findings findings) {
    for (int fewest = 2; fewest >= 1; fewest--) {
      for (boolean groupsFirst : new boolean[] {true, false}) {
        List<Account> groups = groups(rows, groupsFirst, fewest);
        if (total > 0 && agree(sum(rows) - sum(groups), total)) {
          findings.leaveOut("rows of groups, which sum up their items: " + names(groups));
          List<Account> items = new ArrayList<>(rows);
          items.removeAll(new HashSet<>(groups));
          return items;
        }
      }
    }
    List<Account> groups = new ArrayList<>(groups(rows, true, 2));
    groups.addAll(groups(rows, false, 2));
    groups.removeIf(group -> group.entries.size() < TELLING);
    if (!groups.isEmpty()) {
      findings.warn(
          "read as items, though each is the sum of the rows next to it: " + names(groups));
    }
    return rows;
  }

  private static List<Account> groups(List<Account> rows, boolean groupsFirst, int fewest) {
    List<Account> groups = new ArrayList<>();
    Runs members = new Runs();
    for (int i = 0; i < rows.size(); i++) {
      Account row = rows.get(groupsFirst ? rows.size() - 1 - i : i);
      if (row.entries.size() > 0 && members.rowsThatSumTo(row) >= fewest) {
        groups.add(row);
      } else {
        members.add(row);
      }
    }
    return groups;
  }

  private static String names(List<Account> rows) {
    return Findings.some(rows.stream().map(row -> quote(row.key.sku())).toList());
  }

  private static double sum(List<Account> rows) {
    return rows.stream().mapToDouble(row -> row.entries.sum()).sum();
  }

  /** A report rounds each row on its own. */
  public static boolean agree(double read, double stated) {
    return Math.abs(read - stated) <= 1e-4 * Math.abs(stated);
  }

  /** Finds how many of the rows added last sum up to a given row in every period. */
  private static final class Runs {
    private final TreeMap<Double, Integer> countBefore = new TreeMap<>();
    private double running;
    private int count;

    void add(Account row) {
      if (row.entries.size() > 0) {
        countBefore.put(running, count++);
        running += fingerprint(row);
      }
    }

    /** The number of rows with any sales in the run; 0 if there is no such run. */
    int rowsThatSumTo(Account row) {
      double wanted = running - fingerprint(row);
      double slack = TOLERANCE * Math.abs(fingerprint(row)) + 1e-14 * Math.abs(running);
      var nearest = countBefore.ceilingEntry(wanted - slack);
      return nearest != null && nearest.getKey() <= wanted + slack ? count - nearest.getValue() : 0;
    }

    /** Weights with no common measure: equal sums mean equal periods. */
    private static double fingerprint(Account row) {
      double sum = 0;
      for (int i = 0; i < row.entries.size(); i++) {
        double quantity = row.entries.quantity(i);
        sum += Double.isNaN(quantity) ? 0 : quantity * Math.sqrt(row.entries.label(i) + Math.PI);
      }
      return sum;
    }
  }
}
