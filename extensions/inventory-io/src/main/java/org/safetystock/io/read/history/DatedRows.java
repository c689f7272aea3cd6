package org.safetystock.io.read.history;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.ErrorCells;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Rows;
import org.safetystock.io.read.layout.FillDown;
import org.safetystock.io.read.layout.Header;
import org.safetystock.io.read.layout.Heading;
import org.safetystock.io.read.layout.HistoryLayout.DatesDown;
import org.safetystock.io.read.layout.KeyColumns;
import org.safetystock.io.read.layout.Remarks;
import org.safetystock.io.read.layout.TermCells;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.ZonedStamps;

/** Reads a table in which each row has a date: invoice lines, a long history, or items across. */
final class DatedRows {
  private static final int NO_DATE = -1;

  /** Is told each dated row of an item: the column of its quantity is -1 if rows are counted. */
  private interface Visitor {
    void visit(Row row, int label, Account account, int column);
  }

  private final DatesDown layout;
  private final Header header;
  private final Part part;
  private final Quantities quantities;
  private final Accounts accounts;
  private final @Nullable StockCells stock;
  private final Map<String, Integer> labelIds = new HashMap<>();
  private final Map<String, Boolean> promotions = new HashMap<>();
  private final Map<Integer, LatestTexts> texts = new HashMap<>();
  private final ZonedStamps stamps;
  private boolean termsVary;

  private DatedRows(DatesDown layout, Choices choices) {
    this.layout = layout;
    this.header = layout.header();
    this.part = new Part(layout, choices);
    this.quantities = new Quantities(layout, choices);
    this.accounts = new Accounts(layout);
    this.stamps = new ZonedStamps(choices.zone());
    this.stock = layout.stock() == null ? null : new StockCells(layout.stock(), header.table());
  }

  static Part read(DatesDown layout, Choices choices, RepeatedLines repeats) {
    while (true) {
      repeats.start();
      DatedRows rows = new DatedRows(layout, choices);
      SkippedRows skipped = new SkippedRows(layout, rows.quantities);
      DemandRows demand = new DemandRows(layout, rows.part, rows.quantities, repeats);
      rows.pass(
          skipped,
          demand,
          (row, label, account, column) -> rows.enter(row, label, account, column, demand));
      if (!repeats.needsRestart()) {
        return rows.finish(skipped, demand);
      }
    }
  }

  private Part finish(SkippedRows skipped, DemandRows demand) {
    part.accounts = accounts.items();
    demand.refuseDoubt();
    skipped.report(part.accounts, demand.unitsSetAside());
    stamps.report(layout.findings());
    if (part.accounts.isEmpty() && !demand.hasRepeats()) {
      throw header
          .table()
          .mistake("no row has an item and a date in column " + layout.date().title());
    }
    demand.finish();
    Accounts.checkKeys(layout, part.accounts);
    if (termsVary) {
      part.whenDated = this::takeLatestTerms;
    } else {
      part.whenDated = () -> texts.forEach((term, latest) -> latest.settle(term, part.dates));
    }
    return part;
  }

  private void pass(SkippedRows skipped, DemandRows demand, Visitor visitor) {
    KeyColumns keys = layout.keys();
    Findings findings = layout.findings();
    FillDown skus = new FillDown(header, keys::skuOf, "item", findings);
    FillDown places = new FillDown(header, row -> row.cell(keys.location()), "location", findings);
    FillDown dates = new FillDown(header, layout.date()::text, "date", findings);
    FurtherLines further = new FurtherLines(layout);
    boolean across = keys.sku() < 0 || layout.quantities().size() > 1;
    int dateColumn = layout.date().parts().get(0).column();
    int only = layout.quantities().isEmpty() ? -1 : layout.quantities().get(0).column();
    try (Rows rows = header.bodyRows()) {
      for (Row own = rows.next(); own != null && demand.goesOn(); own = rows.next()) {
        header.refuseOverflow(own);
        Row row = further.completed(stamps.onItsDay(own, dateColumn));
        if (further.wasGuess() && !dates.isGrouped()) {
          skipped.continued(row);
        }
        Row labels = row.unmerged();
        String sku = skus.of(labels);
        String place = places.of(labels);
        String date =
            dates.isGrouped() && sumsUp(labels) ? layout.date().text(labels) : dates.of(labels);
        int label = label(date, row);
        if ((label == NO_DATE && skipped.isNoRecord(row, date))
            || !demand.passes(row, sku, place, label)) {
          continue;
        }
        if (label == NO_DATE) {
          skipped.undated(row, date);
        } else if (ErrorCells.isError(sku) || ErrorCells.isError(place)) {
          skipped.failed(row);
        } else if (sku.isEmpty() && keys.sku() >= 0) {
          part.used.set(label);
          skipped.unnamed(row);
        } else if (demand.counts(row, sku, place, label)) {
          skipped.kept();
          if (!across) {
            visitor.visit(row, label, accounts.of(sku, place, row), only);
            continue;
          }
          for (Heading each : layout.quantities()) {
            Account account =
                keys.sku() < 0
                    ? accounts.of(each.title(), place, row)
                    : accounts.of(sku, each.title(), row);
            visitor.visit(row, label, account, each.column());
          }
        }
      }
    }
  }

  /** A row of totals takes no date from the row above. */
  private boolean sumsUp(Row row) {
    String sku = layout.keys().skuOf(row);
    return sku.isEmpty() || Remarks.isTotal(sku);
  }

  private int label(String date, Row row) {
    Integer known = labelIds.get(date);
    if (known != null) {
      return known;
    }
    DateText text = DateText.of(date);
    if (!text.rest().isEmpty() || text.anyReading() == null) {
      return NO_DATE;
    }
    int label = part.addLabel(date, row.number(), layout.date().title());
    labelIds.put(date, label);
    return label;
  }

  private void enter(Row row, int label, Account account, int column, DemandRows demand) {
    demand.enter(row, label, account, column);
    if (stock != null) {
      stock.enter(row, label, account);
    }
    if (layout.promotion() >= 0
        && promotions.computeIfAbsent(row.cell(layout.promotion()), Promotions::marks)) {
      account.promote(label);
    }
    for (int i = 0; i < part.terms.size(); i++) {
      TermCells term = part.terms.get(i);
      String value = term.read(row);
      boolean changed = account.setTerm(i, value, row.number());
      if (term.isLabel()) {
        texts.computeIfAbsent(i, any -> new LatestTexts()).add(account, value, row.number(), label);
      } else {
        termsVary |= changed;
      }
    }
  }

  /** Rows need not be sorted, so the latest value is known only once the dates are. */
  private void takeLatestTerms() {
    Map<Account, long[]> days = new HashMap<>();
    List<TermCells> terms = part.terms;
    pass(
        new SkippedRows(layout, quantities),
        new DemandRows(layout, part, quantities, null),
        (row, label, account, column) -> {
          long[] since = days.computeIfAbsent(account, any -> new long[terms.size()]);
          LocalDate date = part.dates[label];
          long day = date == null ? 0 : date.toEpochDay() - Integer.MIN_VALUE;
          for (int i = 0; i < terms.size(); i++) {
            String value = terms.get(i).read(row);
            if (day >= since[i] && !value.isEmpty()) {
              since[i] = day;
              account.setTerm(i, value, row.number());
            }
          }
        });
    layout
        .findings()
        .warn("a term differs between the rows of an item; that of its latest date is used");
  }
}
