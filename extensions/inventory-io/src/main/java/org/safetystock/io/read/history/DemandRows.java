package org.safetystock.io.read.history;

import static org.safetystock.io.read.source.Findings.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.layout.HistoryLayout.DatesDown;
import org.safetystock.io.read.layout.KindColumn.Meaning;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.RowCount;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.Measure;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Stamp;
import org.safetystock.optimizer.item.ItemKey;

/** Lets into a part the dated rows that are demand, each once and with the right sign. */
final class DemandRows {
  private final DatesDown layout;
  private final Part part;
  private final Quantities quantities;
  private final Filters filters;
  private final RowKinds kinds;
  private final @Nullable RepeatedLines repeats;
  private final RowCount repeated = new RowCount("left out as the repeat of an earlier line");
  private final double[] otherUnits;
  private final Map<String, String> days = new HashMap<>();

  /** Their signs are settled only when those of the sales are known. */
  private final List<Waiting> returns = new ArrayList<>();

  private final List<Waiting> cancelled = new ArrayList<>();
  private Meaning meaning = Meaning.SALE;
  private double setAside;
  private boolean anySale;

  private record Waiting(ItemKey key, int label, double quantity) {}

  /** Prepares one pass; without {@code repeats}, a repeated line counts again. */
  DemandRows(DatesDown layout, Part part, Quantities quantities, @Nullable RepeatedLines repeats) {
    this.layout = layout;
    this.part = part;
    this.quantities = quantities;
    this.filters = new Filters(layout);
    this.kinds = new RowKinds(layout);
    this.repeats = layout.lines().lineId().isEmpty() && layout.lines().order() < 0 ? null : repeats;
    this.otherUnits = new double[layout.otherUnits().size()];
  }

  /** Whether the pass is still of use. */
  boolean goesOn() {
    return repeats == null || !repeats.needsRestart();
  }

  private double units(Row row) {
    return layout.quantities().isEmpty() ? 1 : quantities.sumOf(row);
  }

  /** Whether a row meets the user's conditions; its label is negative if it has no date. */
  boolean passes(Row row, String sku, String place, int label) {
    if (filters.isEmpty()) {
      return true;
    }
    ItemKey key = new ItemKey(sku, place);
    String failed = filters.failedBy(row, key, units(row));
    if (!failed.isEmpty() && label >= 0) {
      part.show(row.number(), key, label, units(row), failed);
    }
    return failed.isEmpty();
  }

  /** Whether a row is a sale or a return that has not been met before. */
  boolean counts(Row row, String sku, String place, int label) {
    if (repeats != null && isRepeat(repeats, row, sku, place, label)) {
      repeated.add(row.number(), units(row));
      return setAside(row, new ItemKey(sku, place), label, "a repeat");
    }
    meaning = kinds.isEmpty() ? Meaning.SALE : kinds.of(row, units(row));
    if (meaning == Meaning.CANCELLED) {
      cancelled.add(new Waiting(new ItemKey(sku, place), label, units(row)));
    }
    if (meaning == Meaning.CANCELLED || meaning == Meaning.NO_DEMAND) {
      return setAside(
          row,
          new ItemKey(sku, place),
          label,
          meaning == Meaning.CANCELLED ? "cancelled" : "no demand");
    }
    if (layout.lines().inward() >= 0 && units(row) == 0 && kinds.namesCustomer(row)) {
      // ERPNext books a return as units that come in on a delivery note or an invoice.
      double back = quantities.read(row, layout.lines().inward());
      if (back > 0) {
        returns.add(new Waiting(new ItemKey(sku, place), label, back));
        return true;
      }
    }
    for (int i = 0; i < otherUnits.length; i++) {
      Numeral other = Numeral.of(row.cell(layout.otherUnits().get(i).column()));
      otherUnits[i] += other == null ? 0 : other.either();
    }
    return true;
  }

  private boolean isRepeat(RepeatedLines known, Row row, String sku, String place, int label) {
    String date = part.labels.get(label).text();
    if (known.spansParts()) {
      String day = days.computeIfAbsent(date, DemandRows::inAnyOrder);
      return known.isRepeat(layout.lines(), row, sku, place, day, Double.toString(units(row)));
    }
    String units =
        layout.quantities().isEmpty() ? "" : row.cell(layout.quantities().get(0).column());
    return known.isRepeat(layout.lines(), row, sku, place, date, units);
  }

  /** Two exports may spell a date differently, and which number is the day is not known yet. */
  private static String inAnyOrder(String text) {
    Stamp stamp = DateText.of(text).anyReading();
    if (stamp == null || !stamp.dated()) {
      return text;
    }
    LocalDate date = LocalDate.ofEpochDay(stamp.value());
    int day = date.getDayOfMonth();
    int month = date.getMonthValue();
    return date.getYear() + " " + Math.min(day, month) + " " + Math.max(day, month);
  }

  private boolean setAside(Row row, ItemKey key, int label, String reason) {
    setAside += units(row);
    part.show(row.number(), key, label, units(row), reason);
    return false;
  }

  /** Enters a quantity of the row that last {@link #counts}; without a column, one unit. */
  void enter(Row row, int label, Account account, int column) {
    double quantity = column < 0 ? 1 : quantities.read(row, column);
    part.used.set(label);
    part.show(row.number(), account.key, label, quantity, "");
    if (!quantities.counts(quantity, row, column)) {
      return;
    }
    if (layout.lines().unit() >= 0) {
      checkUnit(row, account);
    }
    if (meaning == Meaning.RETURN && !Double.isNaN(quantity)) {
      returns.add(new Waiting(account.key, label, quantity));
      setAside += quantity;
    } else {
      anySale = true;
      account.entries.add(label, quantity);
    }
  }

  private void checkUnit(Row row, Account account) {
    String unit = row.cell(layout.lines().unit());
    if (account.unit.isEmpty()) {
      account.unit = unit;
    } else if (!unit.isEmpty()
        && !unit.equals(account.unit)
        && !Measure.of(unit).equals(Measure.of(account.unit))) {
      String column = layout.header().title(layout.lines().unit());
      throw part.table()
          .mistake(
              row.number(),
              column,
              "%s is sold in %s and in %s, which cannot be added; export the quantity in base units, or give --map '%s=' if the quantities are all in one unit"
                  .formatted(quote(account.key.sku()), quote(account.unit), quote(unit), column));
    }
  }

  /** Whether any row repeats one of this table or of an earlier one. */
  boolean hasRepeats() {
    return !repeated.isEmpty();
  }

  /** The units that the file's own total may hold, but the accounts do not yet. */
  double unitsSetAside() {
    return setAside + filters.unitsLeftOut();
  }

  /** Stops where the rows that are demand are not known. */
  void refuseDoubt() {
    filters.report();
    kinds.refuseDoubt(anySale);
  }

  /** Settles the signs, nets the returns, and tells what was left out. */
  void finish() {
    boolean signsAsked =
        layout.filters().stream()
            .anyMatch(
                filter ->
                    layout.quantities().stream().anyMatch(h -> h.column() == filter.column()));
    part.sign = new Signs(layout, part.accounts).ofDemand(kinds.namedAll() || signsAsked);
    // A till voids a sale by a second line with the other sign, and leaves the first as it is.
    boolean reversals = cancelled.stream().noneMatch(each -> part.sign * each.quantity > 0);
    if (!(returns.isEmpty() && cancelled.isEmpty())) {
      Map<ItemKey, Account> byKey = new HashMap<>();
      part.accounts.forEach(account -> byKey.put(account.key, account));
      for (Waiting each :
          reversals ? Stream.concat(returns.stream(), cancelled.stream()).toList() : returns) {
        Account account = byKey.get(each.key);
        if (account != null && each.quantity != 0) {
          part.used.set(each.label);
          account.entries.add(each.label, -part.sign * Math.abs(each.quantity));
        }
      }
    }
    Findings findings = layout.findings();
    if (returns.stream().anyMatch(each -> part.sign * each.quantity > 0)) {
      findings.warn("returns have the sign of sales in this file, and were subtracted");
    }
    kinds.report(!reversals);
    repeated.report(findings::leaveOut);
    repeated.report(findings::warn);
    for (int i = 0; i < otherUnits.length; i++) {
      findings.leaveOut(
          "%s units in column %s"
              .formatted(
                  Findings.number(otherUnits[i]), quote(layout.otherUnits().get(i).title())));
    }
  }
}
