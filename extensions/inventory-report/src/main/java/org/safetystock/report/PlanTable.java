package org.safetystock.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.present.BuyerColumns;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.SupplierTotals;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;

/** The columns and filters of the plan's table. */
record PlanTable(Summary summary, Presentation presentation) {
  static final String ORDERS_DUE = "Orders due";
  static final String ATTENTION = "Need attention";

  private static final String CHANGED = "Changed since the previous plan";

  Map<String, Object> view(
      List<java.util.function.Supplier<Plan>> plans,
      Set<String> levelNames,
      List<SupplierTotals.Total> suppliers,
      Workers workers) {
    List<String> first = new ArrayList<>(List.of(ORDERS_DUE, ATTENTION, "Not planned"));
    Stream.of(NoteCode.values()).map(NoteCode::label).forEach(first::add);
    first.add(CHANGED);
    Map<Supplier, String> orders = new LinkedHashMap<>();
    suppliers.forEach(
        total -> orders.put(Supplier.named(total.supplier()), orderFilter(total.supplier())));
    first.addAll(orders.values());
    return new ItemTable<Plan>(
            columns(levelNames),
            plan -> filters(plan, orders),
            new ItemView(presentation, plans.size())::of)
        .view(plans, first, workers);
  }

  /** Today's stock takes the room of the policy's details; without annual costs, others do. */
  private List<Column<Plan>> columns(Set<String> levelNames) {
    boolean priced = Headline.hasTotal(summary, Figure.ANNUAL_COST);
    boolean mixed = levelNames.size() != 1;
    boolean stocked = summary.ordersDue() > 0 || summary.count(Figure.ORDER_NOW) > 0;
    List<Column<Plan>> columns =
        new ArrayList<>(
            List.of(
                BuyerColumns.ITEM,
                BuyerColumns.DESCRIPTION,
                BuyerColumns.LOCATION,
                BuyerColumns.SUPPLIER));
    columns.addAll(presentation.carried());
    columns.addAll(
        List.of(
            BuyerColumns.ON_HAND,
            BuyerColumns.ORDER,
            BuyerColumns.RUNS_OUT,
            Column.ofText(
                "Rule", plan -> mixed && plan.error().isEmpty() ? Words.levelName(plan) : ""),
            column(mixed ? "Level" : levelNames.iterator().next(), Figure.LEVEL),
            unless(stocked, column("Lot", Figure.ORDER_QUANTITY)),
            unless(stocked, column("Safety stock", Figure.SAFETY_STOCK)),
            column("Service level", Figure.EXPECTED_SERVICE_LEVEL),
            unless(stocked, summed("Stock value", Figure.STOCK_VALUE)),
            summed("Annual cost", Figure.ANNUAL_COST),
            unless(priced, column(presentation.inCurrency("Cycle cost"), Figure.CYCLE_COST)),
            unless(priced, column("Demand a year", Figure.ANNUAL_DEMAND)),
            summed("Annual saving", Figure.PRICED_SAVING),
            Column.ofText(
                "Class",
                plan -> plan.abcClass().isEmpty() ? "" : plan.abcClass() + plan.xyzClass()),
            unless(priced || stocked, Column.ofText("Pattern", Plan::pattern)),
            BuyerColumns.EXCEPTION.named("Attention")));
    return columns;
  }

  private static Column<Plan> unless(boolean hidden, Column<Plan> column) {
    return hidden ? Column.ofText(column.name(), plan -> "") : column;
  }

  static String orderFilter(String supplier) {
    return supplier.isEmpty() ? "Order without a supplier" : "Order from " + supplier;
  }

  private static Column<Plan> column(String name, Figure figure) {
    return Column.ofNumbers(name, figure.kind(), plan -> plan.get(figure).orElse(Double.NaN));
  }

  private Column<Plan> summed(String name, Figure figure) {
    return unless(
        !Headline.hasTotal(summary, figure), column(presentation.inCurrency(name), figure));
  }

  /** {@code orders} has the filter of each supplier, however an item spells its name. */
  private List<String> filters(Plan plan, Map<Supplier, String> orders) {
    List<String> filters = new ArrayList<>();
    if (Summary.isDue(plan)) {
      filters.add(ORDERS_DUE);
      filters.add(
          Objects.requireNonNull(orders.get(Supplier.named(BuyerColumns.SUPPLIER.text(plan)))));
    }
    String exception = BuyerColumns.EXCEPTION.text(plan);
    if (!exception.isEmpty()) {
      filters.addAll(List.of(ATTENTION, exception));
    }
    presentation.change(plan).ifPresent(change -> filters.add(CHANGED));
    if (!plan.abcClass().isEmpty()) {
      filters.add("Class " + plan.abcClass());
    }
    if (!plan.pattern().isEmpty()) {
      filters.add("Demand: " + plan.pattern());
    }
    if (plan.error().isEmpty()) {
      filters.add("Model: " + plan.model().id());
    }
    return filters;
  }
}
