package org.safetystock.io.read.items;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.history.Totals;
import org.safetystock.io.read.layout.Remarks;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.RowCount;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Phrase;

/**
 * Holds a list's stock against the totals that the list states. They prove which rows only sum up
 * others, and that a blank is zero.
 */
final class StockTotals {
  private static final int DEEPEST_GROUPS = 3;

  /** A row's stock. */
  record Figure(long row, String name, double units) {}

  private final int column;
  private final List<Numeral> stated = new ArrayList<>();
  private final Map<String, Long> possibleHeadings = new HashMap<>();

  /** The sum at each row where a section may start. */
  private final NavigableSet<Double> starts = new TreeSet<>(Set.of(0.0));

  private final RowCount subtotals = new RowCount("of subtotals and their headings");
  private final BitSet noItems;
  private double sum;

  /** For the stock in a column; the rows that prove to be no items are set in {@code noItems}. */
  StockTotals(int column, BitSet noItems) {
    this.column = column;
    this.noItems = noItems;
  }

  /** Takes a row that calls itself a total. */
  void state(Row row) {
    Optional.ofNullable(Numeral.of(row.cell(column))).ifPresent(stated::add);
    starts.add(sum);
  }

  /**
   * Whether a row such as "Total Lamps", or one with no name, ends a section. "Colgate Total" has
   * no such heading above it, and is not that sum. Ask for each row in turn.
   */
  boolean isSubtotal(Row row, String sku) {
    if (row.cell(column).isEmpty() && row.filled().size() == 1) {
      possibleHeadings.put(Phrase.of(sku).key(), row.number());
    }
    if (!sku.isEmpty() && !(sku.contains(" ") && Remarks.mentionsTotal(sku))) {
      return false;
    }
    List<String> words = List.of(sku.split(" "));
    Long heading =
        sku.isEmpty() || !Remarks.isTotal(words.get(0))
            ? null
            : possibleHeadings.remove(Phrase.of(sku).without("total", "total.for").key());
    Numeral own = Numeral.of(row.cell(column));
    boolean labelled =
        sku.isEmpty()
            || Remarks.isTotal(words.get(0))
            || Remarks.isTotal(words.get(words.size() - 1));
    if (heading == null
        && !(labelled && own != null && readings(own).anyMatch(this::endsSection))) {
      return false;
    }
    Stream.of(heading, row.number()).filter(Objects::nonNull).forEach(this::leaveOut);
    state(row);
    return true;
  }

  private void leaveOut(long row) {
    subtotals.add(row);
    noItems.set((int) row);
  }

  private boolean endsSection(double units) {
    Double start = starts.ceiling(sum - units * (1 + 1e-9));
    return units > 0 && start != null && Totals.agree(sum - start, units);
  }

  /** A total may be the only cell that is large enough to have a separator. */
  private static DoubleStream readings(Numeral total) {
    return DoubleStream.of(total.withDot(), total.withComma());
  }

  /** Counts an item's stock, or takes back that of a row which was none. */
  void add(double units) {
    sum += units;
  }

  /** Whether the grand total, or the subtotals together, are this sum. */
  private boolean proves(double units) {
    return DoubleStream.concat(
            stated.stream().flatMapToDouble(StockTotals::readings),
            DoubleStream.of(
                stated.stream().mapToDouble(Numeral::withDot).sum(),
                stated.stream().mapToDouble(Numeral::withComma).sum()))
        .anyMatch(total -> Totals.agree(units, total));
  }

  /**
   * Ends the check; returns whether the totals account for all stock.
   *
   * @param rows those of the items, which are asked for only if their sum is not the total
   */
  boolean settle(Supplier<List<Figure>> rows, Findings findings) {
    subtotals.report(findings::leaveOut);
    return !stated.isEmpty() && (proves(sum) || leaveOutGroups(rows.get(), findings));
  }

  /** Warns that the stock is not the list's total; returns whether the list states one. */
  boolean warnOfGap(Findings findings) {
    stated.stream()
        .mapToDouble(Numeral::either)
        .max()
        .ifPresent(largest -> Totals.check(largest, largest, sum, findings));
    return !stated.isEmpty();
  }

  /** A group's row has a name like any item's. It goes only if the grand total proves it one. */
  private boolean leaveOutGroups(List<Figure> rows, Findings findings) {
    List<Figure> upward = new ArrayList<>(rows);
    Collections.reverse(upward);
    for (int depth = 1; depth <= DEEPEST_GROUPS; depth++) {
      for (int fewest = 2; fewest >= 1; fewest--) {
        for (List<Figure> order : List.of(rows, upward)) {
          List<Figure> items = order;
          for (int levels = depth; levels > 0; levels--) {
            items = withoutGroups(items, levels, fewest);
          }
          if (proves(items.stream().mapToDouble(Figure::units).sum())) {
            List<Figure> groups = new ArrayList<>(rows);
            groups.removeAll(new HashSet<>(items));
            groups.forEach(group -> noItems.set((int) group.row));
            findings.warn(
                "rows of groups, which sum up their items, are left out: "
                    + Findings.some(groups.stream().map(group -> quote(group.name)).toList()));
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Each of the levels under a group repeats its sum. */
  private static List<Figure> withoutGroups(List<Figure> rows, int levels, int fewest) {
    double[] before = new double[rows.size() + 1];
    Map<Long, List<Integer>> ends = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      before[i + 1] = before[i] + rows.get(i).units;
      ends.computeIfAbsent(thousandths(before[i + 1]), any -> new ArrayList<>(1)).add(i + 1);
    }
    List<Figure> rest = new ArrayList<>();
    for (int next = 0; next < rows.size(); ) {
      Figure row = rows.get(next++);
      int start = next;
      next =
          row.units == 0
              ? start
              : ends
                  .getOrDefault(thousandths(before[start] + levels * row.units), List.of())
                  .stream()
                  .filter(end -> end >= start + fewest)
                  .findFirst()
                  .orElse(start);
      rest.addAll(next == start ? List.of(row) : rows.subList(start, next));
    }
    return rest;
  }

  private static long thousandths(double units) {
    return Math.round(1000 * units);
  }
}
