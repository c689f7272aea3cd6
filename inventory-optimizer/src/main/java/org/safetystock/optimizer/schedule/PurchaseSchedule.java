package org.safetystock.optimizer.schedule;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.present.Appendix;
import org.safetystock.optimizer.replay.Buyer;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.optimizer.time.TimeSpan;
import org.slf4j.LoggerFactory;

/**
 * Takes a catalogue's plans, hands on the orders that each is expected to place, and totals their
 * value by supplier and month.
 */
public final class PurchaseSchedule implements RowSink<Plan> {
  private static final Parameter HORIZON =
      Parameter.duration("horizon", "How far ahead to look.").above(0).atMost(3660);

  private final TimeSpan horizon;
  private final RowSink<ScheduledOrder> rows;
  private final CatalogueSteps steps;
  private final Map<Route, List<java.util.function.Supplier<Plan>>> groups = new LinkedHashMap<>();
  private final NavigableMap<Supplier, NavigableMap<YearMonth, Double>> values = new TreeMap<>();
  private long unscheduled;
  private long unpriced;

  /**
   * Starts a schedule.
   *
   * @param horizon a duration such as {@code 6m}; blank for a year
   * @throws InputException if it is none
   */
  public PurchaseSchedule(String horizon, CatalogueSteps steps, RowSink<ScheduledOrder> rows) {
    this.steps = steps;
    Item options =
        Item.builder("")
            .origin(Origin.FLAGS)
            .set(HORIZON.name(), horizon.isBlank() ? "1y" : horizon)
            .build();
    this.rows = rows;
    this.horizon = TimeSpan.days(options.number(HORIZON).orElseThrow());
  }

  @Override
  public Runnable prepare(List<Plan> plans) {
    List<ForwardRun> runs = new ArrayList<>();
    List<Runnable> later = new ArrayList<>();
    for (Plan plan : plans) {
      Route route = steps.groupOf(plan.item()).orElse(null);
      if (plan.get(Figure.ORDER_NOW).isEmpty()) {
        later.add(() -> unscheduled++);
      } else if (route == null) {
        runs.addAll(run(Stream.of(plan), /* inGroup= */ false));
      } else {
        later.add(() -> groups.computeIfAbsent(route, any -> new ArrayList<>()).add(plan.recipe()));
      }
    }
    later.add(deliver(runs));
    return () -> later.forEach(Runnable::run);
  }

  /** Schedules the items whose orders depend on each other. Call it after the last plan. */
  public void finish(Workers workers) {
    workers.inOrder(
        groups.values().iterator(),
        group -> deliver(run(group.stream().map(recipe -> recipe.get()), /* inGroup= */ true)));
  }

  private List<ForwardRun> run(Stream<Plan> plans, boolean inGroup) {
    List<ForwardRun> runs = plans.map(plan -> new ForwardRun(plan, horizon, inGroup)).toList();
    Buyer.run(runs, inGroup ? steps::settleDay : own -> Settlements.NONE);
    return runs;
  }

  private Runnable deliver(List<ForwardRun> runs) {
    List<ScheduledOrder> orders =
        runs.stream()
            .filter(run -> run.failure().isEmpty())
            .flatMap(run -> run.orders.stream())
            .toList();
    List<RuntimeException> failures = runs.stream().flatMap(run -> run.failure().stream()).toList();
    failures.forEach(
        cause ->
            LoggerFactory.getLogger(PurchaseSchedule.class)
                .debug("An item has no schedule", cause));
    Runnable delivery = rows.prepare(orders);
    return () -> {
      unscheduled += failures.size();
      orders.forEach(this::count);
      delivery.run();
    };
  }

  private void count(ScheduledOrder order) {
    if (Double.isNaN(order.value())) {
      unpriced++;
    } else {
      values
          .computeIfAbsent(order.supplier(), any -> new TreeMap<>())
          .merge(YearMonth.from(order.orderDate()), order.value(), Double::sum);
    }
  }

  /** Returns what the schedule and its totals leave out, in whole sentences. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (unscheduled > 0) {
      warnings.add(
          "The schedule leaves out "
              + new Count((double) unscheduled, "item")
              + " whose orders cannot be told: give on_hand and the size of an order, and see the column error.");
    }
    if (unpriced > 0) {
      warnings.add(
          "The purchases by month leave out "
              + new Count((double) unpriced, "order")
              + " without a price: give unit_cost.");
    }
    return warnings;
  }

  /**
   * Returns a row for each supplier and one for all, with a column for each month; none if
   * unpriced.
   */
  public Optional<Appendix<?>> byMonth() {
    NavigableMap<YearMonth, Double> totals = new TreeMap<>();
    values
        .values()
        .forEach(
            months -> months.forEach((month, value) -> totals.merge(month, value, Double::sum)));
    if (totals.isEmpty()) {
      return Optional.empty();
    }
    List<Row> suppliers = new ArrayList<>();
    values.forEach(
        (supplier, months) ->
            suppliers.add(
                new Row(supplier.isNamed() ? supplier.toString() : "No supplier", months)));
    suppliers.sort(Comparator.comparingDouble(Row::total).reversed());
    if (suppliers.size() > 1) {
      suppliers.add(new Row("All suppliers", totals));
    }
    List<Column<Row>> columns = new ArrayList<>(List.of(Column.ofText("Supplier", Row::supplier)));
    for (YearMonth each = totals.firstKey();
        !each.isAfter(totals.lastKey());
        each = each.plusMonths(1)) {
      YearMonth month = each;
      columns.add(
          Column.ofNumbers(
              month.toString(),
              Column.Kind.MONEY,
              row -> row.months.getOrDefault(month, Double.NaN)));
    }
    columns.add(Column.ofNumbers("Total", Column.Kind.MONEY, Row::total));
    return Optional.of(
        new Appendix<>(
            "Purchases by month",
            List.of(
                "The value of the orders to expect if demand follows the forecast, by the month of the order.",
                "Spend limits apply to today's orders only."),
            columns,
            suppliers));
  }

  private record Row(String supplier, Map<YearMonth, Double> months) {
    double total() {
      return months.values().stream().mapToDouble(value -> value).sum();
    }
  }
}
