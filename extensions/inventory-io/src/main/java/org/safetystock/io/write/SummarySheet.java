package org.safetystock.io.write;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.SupplierTotals;
import org.safetystock.optimizer.table.Column;

/** A catalogue's totals, each as a label, a real number and a remark. */
final class SummarySheet {
  /** In characters. */
  private static final int WIDTH = 110;

  private static final int REMARK_WIDTH = 54;

  private final Worksheet sheet;
  private final CellWriter cells;
  private final Summary summary;
  private final Presentation presentation;

  SummarySheet(WorkbookFile book, Summary summary, Presentation presentation) {
    this.cells = book.newSheet("Summary");
    this.sheet = cells.sheet();
    this.summary = summary;
    this.presentation = presentation;
  }

  void fill(@Nullable LocalDate day, SupplierTotals suppliers, Collection<String> messages)
      throws IOException {
    sheet.hideGridLines();
    sheet.width(0, WIDTH - REMARK_WIDTH - 16);
    sheet.width(1, 16);
    sheet.width(2, REMARK_WIDTH);
    TableSheets.fitToPage(sheet, WIDTH);
    heading(day == null ? "Inventory plan" : "Inventory plan of " + day);
    addTotals();
    addSuppliers(suppliers.largestFirst());
    addExceptions();
    addMessages(messages);
    sheet.finish();
  }

  private void addSuppliers(List<SupplierTotals.Total> totals) {
    if (!totals.isEmpty()) {
      cells.nextRow();
      heading(presentation.inCurrency("Today's orders by supplier"));
    }
    for (SupplierTotals.Total total : totals) {
      line(
          total.name(),
          total.value(),
          Column.Kind.MONEY,
          new Count(total.items(), "item").toString());
    }
  }

  private void addExceptions() {
    if (summary.itemsWithAlerts() > 0) {
      cells.nextRow();
      heading("Items by their main exception");
    }
    summary.alertCounts().forEach((code, items) -> count(code.label(), items, code.action()));
  }

  private void addTotals() {
    count("Items planned", summary.planned(), "");
    summary.methodIds().forEach((method, items) -> count("Planned by " + method, items, ""));
    count("Items failed", summary.failed(), summary.failed() > 0 ? "See the sheet Problems" : "");
    boolean stockKnown = summary.ordersDue() > 0 || summary.count(Figure.ORDER_NOW) > 0;
    if (stockKnown) {
      count("Orders due", summary.ordersDue(), "");
    } else {
      cells.text(0, "Orders due");
      cells.text(2, "Not known: give each item's on_hand");
      cells.nextRow();
    }
    total("Value of the orders due", Figure.ORDER_VALUE);
    total("Value of the average stock", Figure.STOCK_VALUE);
    total("Annual cost", Figure.ANNUAL_COST);
    total("Annual cost of holding", Figure.ANNUAL_COST_HOLDING);
    total("Annual cost of shortage", Figure.ANNUAL_COST_SHORTAGE);
    total("Annual cost of ordering", Figure.ANNUAL_COST_ORDERING);
    total("Annual saving on the current levels", Figure.PRICED_SAVING);
    total("Annual cost added by targets", Figure.TARGET_EXTRA_ANNUAL_COST);
    summary.budget().ifPresent(amount -> line("Budget", amount, Column.Kind.MONEY, ""));
    String meaning = "The yearly cost that 1 more of budget would save";
    summary
        .shadowPrice()
        .ifPresent(price -> line("Shadow price", price, Column.Kind.NUMBER, meaning));
  }

  private void addMessages(Collection<String> messages) {
    if (!messages.isEmpty()) {
      cells.nextRow();
      heading("Messages");
    }
    for (String message : messages) {
      cells.text(0, message);
      sheet
          .range(cells.row(), 0, cells.row(), 2)
          .style()
          .merge()
          .wrapText(true)
          .verticalAlignment("top")
          .set();
      TableSheets.setLines(sheet, cells.row(), ColumnLook.lines(message, WIDTH));
      cells.nextRow();
    }
  }

  private void heading(String text) {
    cells.text(0, text);
    sheet.style(cells.row(), 0).bold().fontSize(13).set();
    cells.nextRow();
  }

  private void count(String label, long items, String remark) {
    line(label, (double) items, Column.Kind.COUNT, remark);
  }

  private void total(String label, Figure figure) {
    long items = summary.count(figure);
    String part =
        items == summary.planned()
            ? ""
            : String.format(Locale.ROOT, "For %,d of %,d items", items, summary.planned());
    summary
        .total(figure)
        .ifPresent(sum -> line(presentation.inCurrency(label), sum, figure.kind(), part));
  }

  private void line(String label, double value, Column.Kind kind, String remark) {
    cells.text(0, label);
    if (Double.isFinite(value)) {
      cells.number(1, value);
      sheet.style(cells.row(), 1).format(ColumnLook.format(kind, value % 1 != 0)).set();
    }
    if (!remark.isEmpty()) {
      cells.text(2, remark);
      TableSheets.setLines(sheet, cells.row(), ColumnLook.lines(remark, REMARK_WIDTH));
      sheet.style(cells.row(), 2).horizontalAlignment("left").indent(1).wrapText(true).set();
    }
    cells.nextRow();
  }
}
