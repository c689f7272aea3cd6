package org.safetystock.spark;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.function.Consumer;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.assemble.HistoryDates;
import org.safetystock.optimizer.assemble.TimeFrame;
import org.safetystock.optimizer.assemble.Timeline;
import org.safetystock.optimizer.table.Rounded;

/** What must be known of the whole input before any item is built. It grows with dates alone. */
final class InputTotals implements Serializable {
  private static final long serialVersionUID = 1;

  final HashSet<Integer> forecastDays = new HashSet<>();

  /** The items that the list gives. */
  long listed;

  long onlyInHistory;
  private final HashMap<Integer, Long> rowsOfDay = new HashMap<>();
  private boolean orderLines;
  private long inBoth;
  private long unnamedRows;
  private long garbled;
  private MalformedLines malformed = MalformedLines.NONE;

  void add(FamilyBatch batch, SideTables sides) {
    batch.records().forEach(this::add);
    batch.lines().forEach(line -> sides.forecastDay(line).ifPresent(forecastDays::add));
  }

  private void add(ItemRecord item) {
    listed += item.listedRows();
    for (HistoryRows sales : item.sales()) {
      malformed = malformed.plus(sales.malformed());
      if (item.isNamed()) {
        sales.countDays(rowsOfDay);
        orderLines = orderLines || sales.repeatsDates();
      } else {
        unnamedRows += sales.rows();
      }
    }
    if (item.isNamed() && !item.sales().isEmpty()) {
      garbled += item.isGarbled() ? 1 : 0;
      inBoth += item.listedRows();
      onlyInHistory += item.listedRows() == 0 ? 1 : 0;
    }
  }

  void merge(InputTotals other) {
    forecastDays.addAll(other.forecastDays);
    other.rowsOfDay.forEach((day, rows) -> rowsOfDay.merge(day, rows, Long::sum));
    orderLines |= other.orderLines;
    listed += other.listed;
    inBoth += other.inBoth;
    onlyInHistory += other.onlyInHistory;
    unnamedRows += other.unnamedRows;
    garbled += other.garbled;
    malformed = malformed.plus(other.malformed);
  }

  long onlyInList() {
    return listed - inBoth;
  }

  /** Returns the history's timeline, and tells {@code warn} what was left out or assumed. */
  Timeline timeline(TimeFrame frame, Consumer<String> warn) {
    malformed.requireNone();
    if (rowsOfDay.isEmpty()) {
      throw new InputException(
          Shuffle.HISTORY + " has no row with a sku and a date; write dates like 2025-03-31");
    }
    if (unnamedRows > 0) {
      warn.accept("rows without a sku are left out: " + Rounded.units((double) unnamedRows));
    }
    if (garbled > 0) {
      warn.accept("keys that are not UTF-8 are not planned: " + Rounded.units((double) garbled));
    }
    Timeline timeline =
        new HistoryDates(frame, day -> LocalDate.ofEpochDay(day).toString(), warn)
            .timeline(rowsOfDay, null);
    return orderLines ? timeline.withOrderLines() : timeline;
  }
}
