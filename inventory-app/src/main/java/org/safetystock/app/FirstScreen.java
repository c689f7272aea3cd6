package org.safetystock.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.safetystock.io.write.Format;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Objective;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.catalogue.RankedAlert;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.present.ChangeCount;
import org.safetystock.optimizer.present.PlanChange;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.SupplierTotals;
import org.safetystock.optimizer.present.SupplierTotals.Total;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** What a buyer sees in the terminal: orders by supplier, then the exceptions that matter most. */
final class FirstScreen {

  private static final int ROWS_SHOWN = 20;
  private static final int SUPPLIERS_SHOWN = 12;
  private static final int LONGEST_DESCRIPTION = 28;
  private static final Set<String> LEVELS =
      Set.of(
          "sku",
          "location",
          "method",
          "mean",
          "reorder_point",
          "order_up_to",
          "order_quantity",
          "safety_stock",
          "expected_service_level",
          "order_now");

  private final Console console;
  private final Presentation presentation;
  private final List<Plan> first = new ArrayList<>();
  private final SupplierTotals suppliers = new SupplierTotals();

  FirstScreen(Console console, Presentation presentation) {
    this.console = console;
    this.presentation = presentation;
  }

  void add(Plan plan) {
    suppliers.add(plan);
    if (first.size() < ROWS_SHOWN) {
      first.add(plan);
    }
  }

  /** Of a long list the first items tell little, so they give way to its orders. */
  void printItems(List<Column<Plan>> columns, boolean chosen, Summary summary) {
    long hidden = summary.planned() - first.size();
    if (first.isEmpty() || (hidden > 0 && summary.ordersDue() > 0 && !chosen)) {
      return;
    }
    boolean byFillRate = first.stream().anyMatch(plan -> plan.objective() == Objective.FILL_RATE);
    Predicate<String> shown =
        name ->
            chosen
                || LEVELS.contains(name)
                || (byFillRate && name.equals(Figure.EXPECTED_FILL_RATE.toString()));
    print("", columns.stream().filter(column -> shown.test(column.name())).toList(), first, hidden);
  }

  void printOrders() {
    List<Total> all = suppliers.largestFirst();
    List<Total> largest = all.subList(0, Math.min(SUPPLIERS_SHOWN, all.size()));
    print(
        "Order today", SupplierTotals.columns(presentation), largest, all.size() - largest.size());
    List<Map.Entry<Supplier, LocalDate>> next = suppliers.next();
    print(
        "Not due today",
        List.of(
            Column.ofText(
                "Supplier",
                each -> each.getKey().isNamed() ? each.getKey().toString() : "(no supplier)"),
            Column.ofText("Next order", each -> each.getValue().toString())),
        next.subList(0, Math.min(SUPPLIERS_SHOWN, next.size())),
        Math.max(0, next.size() - SUPPLIERS_SHOWN));
  }

  void printExceptions(Summary summary) {
    List<RankedAlert> alerts = summary.exceptions();
    print(
        "Exceptions, the most money at stake first",
        List.of(
            Column.ofText("Item", alert -> alert.key().toString()),
            Column.ofText("Description", alert -> cut(alert.description())),
            Column.ofNumbers(
                presentation.inCurrency("At stake"), Column.Kind.MONEY, RankedAlert::money),
            Column.ofText("Exception", RankedAlert::text)),
        alerts,
        summary.itemsWithAlerts() - alerts.size());
  }

  void printChanges(ChangeCount changes) {
    print(
        "Largest changes since the previous plan",
        List.of(
            Column.ofText("Item", change -> change.key().toString()),
            Column.ofText("Change", PlanChange::text)),
        changes.largest(),
        0);
  }

  private <R> void print(String title, List<Column<R>> columns, List<R> rows, long hidden) {
    if (rows.isEmpty()) {
      return;
    }
    if (!title.isEmpty()) {
      console.say(title + ":");
    }
    Format.TEXT.write(console.out(), columns, rows);
    console.say(
        hidden == 0
            ? ""
            : "and "
                + Rounded.units((double) hidden)
                + " more; a workbook (--out plan.xlsx) has all\n");
  }

  private static String cut(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_DESCRIPTION
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_DESCRIPTION - 1)) + "…";
  }
}
