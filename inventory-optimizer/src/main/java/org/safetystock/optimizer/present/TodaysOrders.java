package org.safetystock.optimizer.present;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;

/**
 * Gathers today's order lines, and puts them together by supplier and location. They are held in
 * memory.
 */
public final class TodaysOrders implements RowSink<Plan> {
  private static final List<Term> LABELS =
      Stream.of(Term.values()).filter(Term::isForDocuments).toList();

  private final Presentation presentation;
  private final List<OrderLine> lines = new ArrayList<>();
  private final NavigableMap<LocalDate, Map<Route, List<OrderLine>>> byDay = new TreeMap<>();
  private long withoutStock;
  private long withoutSize;
  private long failed;

  /** Starts with no order. */
  public TodaysOrders(Presentation presentation) {
    this.presentation = presentation;
  }

  /** Returns what a plan orders today, with the cells of the user's own columns. */
  public static Optional<OrderLine> lineOf(Plan plan, List<Column<Plan>> carried) {
    double quantity = plan.get(Figure.ORDER_NOW).orElse(0);
    if (quantity == 0) {
      return Optional.empty();
    }
    double pack = plan.result().decision().problem().packing().packSize();
    Map<String, String> cells = new LinkedHashMap<>();
    carried.forEach(column -> cells.put(column.name(), column.text(plan)));
    Map<Term, String> labels = new EnumMap<>(Term.class);
    LABELS.forEach(term -> labels.put(term, plan.label(term)));
    labels.merge(
        Term.UNIT_NAME, plan.item().origin().unit(), (own, listed) -> own.isEmpty() ? listed : own);
    labels.values().removeIf(String::isEmpty);
    return Optional.of(
        new OrderLine(
            plan.item().key(),
            Route.of(plan.item(), plan.model()).supplier(),
            plan.label(Term.DESCRIPTION),
            plan.result().projection().arrival(),
            pack > 0 ? quantity : sayable(quantity),
            pack > 0 ? pack : Double.NaN,
            // From the plan's own value, so that whatever sets a price sets this one too.
            plan.get(Figure.ORDER_VALUE).orElse(Double.NaN) / quantity,
            plan.result().item().terms().priceUnit(),
            cells.isEmpty() ? Map.of() : cells,
            labels.isEmpty() ? Map.of() : labels));
  }

  /**
   * Rounds to two decimals, or three digits if those are finer. Up, so that no crumb is left to
   * order.
   */
  private static double sayable(double units) {
    BigDecimal exact = new BigDecimal(units, new MathContext(12));
    return exact
        .setScale(Math.max(2, 3 + exact.scale() - exact.precision()), RoundingMode.CEILING)
        .doubleValue();
  }

  @Override
  public Runnable prepare(List<Plan> plans) {
    return () -> plans.forEach(this::add);
  }

  private void add(Plan plan) {
    Optional<Map<Route, List<OrderLine>>> ofDay =
        plan.item().asOf().map(day -> byDay.computeIfAbsent(day, any -> new TreeMap<>()));
    OrderLine line = lineOf(plan, presentation.carried()).orElse(null);
    if (line != null) {
      lines.add(line);
      Route route = new Route(line.supplier(), line.key().location());
      ofDay.ifPresent(orders -> orders.computeIfAbsent(route, any -> new ArrayList<>()).add(line));
    } else if (plan.error().isPresent()) {
      failed++;
    } else if (plan.get(Figure.STOCK_POSITION).isEmpty()) {
      withoutStock++;
    } else if (plan.get(Figure.ORDER_NOW).isEmpty()) {
      withoutSize++;
    }
  }

  /** Returns the lines, in the order of their items. */
  public List<OrderLine> lines() {
    return Collections.unmodifiableList(lines);
  }

  /**
   * Returns the orders by supplier and location, without numbers.
   *
   * @throws InputException if an item is ordered and the day of its plan is unknown
   */
  public List<Order> orders() {
    if (lines.stream().anyMatch(line -> line.due() == null)) {
      throw new InputException("purchase orders need a date: add --as-of today");
    }
    List<Order> orders = new ArrayList<>();
    byDay.forEach(
        (day, routes) ->
            routes.forEach(
                (route, own) ->
                    orders.add(new Order("", day, route, presentation.currency(), own))));
    return orders;
  }

  /** Returns the days of the plans, whether or not they order anything. */
  public Set<LocalDate> days() {
    return Collections.unmodifiableSet(byDay.keySet());
  }

  /** Returns which items are on no order although they may need one. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    BiConsumer<Long, String> leftOut =
        (items, why) -> {
          if (items > 0) {
            warnings.add("the purchase orders leave out " + new Count(items, "item") + " " + why);
          }
        };
    leftOut.accept(failed, "that failed");
    leftOut.accept(withoutStock, "without on_hand: give the stock, or 0 for none");
    leftOut.accept(withoutSize, "whose order has no size: give order_quantity or order_cost");
    return warnings;
  }
}
