package org.safetystock.spark;

import com.google.common.collect.Lists;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.SideFile;
import org.safetystock.io.read.side.ForecastValues;
import org.safetystock.io.read.side.Kits;
import org.safetystock.io.read.side.Receipts;
import org.safetystock.io.read.side.SideRow;
import org.safetystock.io.read.side.SideRows;
import org.safetystock.io.read.side.Supplement;
import org.safetystock.optimizer.assemble.HistoryDates;
import org.safetystock.optimizer.assemble.SupplierRecords;
import org.safetystock.optimizer.assemble.Timeline;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;

/** Adds the side tables to a batch's items, by the steps and in the order of one machine. */
final class SideTables implements Serializable {
  private static final long serialVersionUID = 1;

  private record Table(List<String> columns, List<SideLine> shared) implements Serializable {}

  private final EnumMap<SideFile, Table> tables;
  private final boolean hasSuccessors;
  private @Nullable Timeline forecastDates;

  /** Null until the first pass has seen all receipts. */
  private @Nullable SupplierRecords suppliers;

  SideTables(Map<SideFile, SideInput> inputs, boolean hasSuccessors) {
    this.tables = new EnumMap<>(SideFile.class);
    this.hasSuccessors = hasSuccessors;
    inputs.forEach(
        (kind, input) -> tables.put(kind, new Table(input.columns(), input.sharedLines())));
  }

  /** Returns the epoch day for which a line gives a forecast, if it does. */
  Optional<Integer> forecastDay(SideLine line) {
    if (line.kind() != SideFile.FORECAST || line.mistake() != null) {
      return Optional.empty();
    }
    SideRow row = rows(SideFile.FORECAST, List.of(line), new SideWarnings(false)).all().get(0);
    return row.date(ForecastValues.DATE)
        .filter(day -> !row.text(ForecastValues.QUANTITY).isEmpty())
        .map(day -> (int) day.toEpochDay());
  }

  /** Takes all such days, whose distances tell the length of the forecast's periods. */
  void setForecastDays(Set<Integer> days, Consumer<String> warn) {
    if (tables.containsKey(SideFile.FORECAST)) {
      String title = SideInput.title(SideFile.FORECAST);
      if (days.isEmpty()) {
        throw InputException.at(
            title, "no row has a date and a quantity; give some, or leave it out");
      }
      if (days.size() == 1) {
        warn.accept(title + ": its only date is taken for one day; give the next period too");
      }
      try {
        forecastDates = HistoryDates.ofForecast(days, null);
      } catch (InputException unclear) {
        throw InputException.at(title, unclear.problem());
      }
    }
  }

  void setSuppliers(SupplierRecords ofCatalogue) {
    suppliers = ofCatalogue;
  }

  /**
   * Returns the items with what the lines say, and tells {@code firstPass} what it should know.
   *
   * @param unlisted the items of the history that the list leaves out; null if there is no list
   */
  List<Item> apply(
      List<SideLine> lines,
      List<Item> plain,
      @Nullable Iterable<Item> unlisted,
      FirstPass firstPass) {
    SideWarnings remarks = new SideWarnings(!plain.isEmpty());
    Kits kits = new Kits(unlisted, hasSuccessors);
    List<Item> items = plain;
    for (SideFile kind : tables.keySet()) {
      SideRows rows = rows(kind, lines, remarks);
      if (kind == SideFile.OVERRIDES) {
        refuseRepeats(rows);
      }
      if (kind == SideFile.RECEIPTS && suppliers == null) {
        firstPass.suppliers.merge(
            Receipts.recordsOf(rows(kind, lines, new SideWarnings(false)), items));
      }
      items =
          Lists.newArrayList(
              kind == SideFile.FORECAST
                  ? forecast(rows).apply(items, rows)
                  : step(kind, kits).apply(rows, items));
    }
    if (!tables.containsKey(SideFile.KITS)) {
      items = Lists.newArrayList(kits.attribute(List.of(), items, remarks));
    }
    firstPass.remarks.merge(remarks);
    return items;
  }

  private Supplement step(SideFile kind, Kits kits) {
    if (kind == SideFile.RECEIPTS && suppliers != null) {
      return new Receipts(suppliers);
    }
    return kind == SideFile.KITS ? kits : kind.supplement();
  }

  private ForecastValues forecast(SideRows rows) {
    Map<ItemKey, SortedMap<LocalDate, Double>> units = new LinkedHashMap<>();
    for (SideRow row : rows.all()) {
      OptionalDouble value = row.number(ForecastValues.QUANTITY);
      LocalDate day = row.date(ForecastValues.DATE).orElse(null);
      if (value.isPresent() && day == null) {
        row.leaveOut("without a date", value.getAsDouble());
      } else if (value.isPresent()) {
        units
            .computeIfAbsent(row.key(), key -> new TreeMap<>())
            .merge(day, value.getAsDouble(), Double::sum);
      }
    }
    return new ForecastValues(
        SideInput.title(SideFile.FORECAST),
        Objects.requireNonNull(forecastDates),
        List.copyOf(units.keySet()),
        List.copyOf(units.values())::get);
  }

  private SideRows rows(SideFile kind, List<SideLine> lines, SideWarnings remarks) {
    Table table = Objects.requireNonNull(tables.get(kind));
    List<SideLine> own = lines.stream().filter(line -> line.kind() == kind).toList();
    return new TableRows(kind, table.columns, own, table.shared, remarks);
  }

  /** In a file the later row wins, but a table has no order. */
  private static void refuseRepeats(SideRows rows) {
    Set<ItemKey> seen = new HashSet<>();
    for (SideRow row : rows.all()) {
      if (!seen.add(row.key())) {
        throw InputException.at(row.place(), "the item has another row too; make them one");
      }
    }
  }
}
