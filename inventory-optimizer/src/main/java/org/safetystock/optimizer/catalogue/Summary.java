package org.safetystock.optimizer.catalogue;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.run.Budget;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** The totals of a planned catalogue. It no longer changes once it is returned. */
public final class Summary {
  private static final int MOST_EXCEPTIONS = 20;
  private static final List<Figure> SUMMED =
      List.of(
          Figure.STOCK_VALUE,
          Figure.ANNUAL_COST,
          Figure.ANNUAL_COST_HOLDING,
          Figure.ANNUAL_COST_SHORTAGE,
          Figure.ANNUAL_COST_ORDERING,
          Figure.ANNUAL_SAVING,
          Figure.PRICED_SAVING,
          Figure.TARGET_EXTRA_ANNUAL_COST,
          Figure.EXCESS_VALUE,
          Figure.ORDER_VALUE,
          Figure.ORDER_NOW);

  private final double[] sums = new double[SUMMED.size()];
  private final long[] counts = new long[SUMMED.size()];
  private final Map<String, Long> methods = new TreeMap<>();
  private final Map<NoteCode, Long> alerts = new EnumMap<>(NoteCode.class);
  private final NavigableSet<RankedAlert> exceptions = new TreeSet<>(RankedAlert.MOST_FIRST);
  private OptionalDouble budget = OptionalDouble.empty();
  private Settlements settled = Settlements.NONE;
  private long failed;
  private long ordersDue;

  Summary() {}

  void end(Settlements settlements, CatalogueSteps steps) {
    budget = Stream.ofNullable(steps.budget()).mapToDouble(Budget::amount).findAny();
    settled = settlements;
  }

  void add(Plan plan) {
    if (plan.error().isPresent()) {
      failed++;
      return;
    }
    methods.merge(plan.methodId(), 1L, Long::sum);
    RankedAlert.of(plan)
        .ifPresent(
            alert -> {
              alerts.merge(alert.note().code(), 1L, Long::sum);
              rank(alert);
            });
    ordersDue += isDue(plan) ? 1 : 0;
    for (int i = 0; i < sums.length; i++) {
      OptionalDouble value = plan.get(SUMMED.get(i));
      sums[i] += value.orElse(0);
      counts[i] += value.isPresent() ? 1 : 0;
    }
  }

  private void rank(RankedAlert alert) {
    exceptions.add(alert);
    if (exceptions.size() > MOST_EXCEPTIONS) {
      exceptions.pollLast();
    }
  }

  /** Returns whether an order is due today, even one whose size the terms leave open. */
  public static boolean isDue(Plan plan) {
    return plan.get(Figure.STOCK_POSITION).isPresent() && plan.get(Figure.ORDER_NOW).orElse(1) > 0;
  }

  void merge(Summary other) {
    failed += other.failed;
    other.alerts.forEach((code, items) -> alerts.merge(code, items, Long::sum));
    other.exceptions.forEach(this::rank);
    ordersDue += other.ordersDue;
    other.methods.forEach((method, items) -> methods.merge(method, items, Long::sum));
    for (int i = 0; i < sums.length; i++) {
      sums[i] += other.sums[i];
      counts[i] += other.counts[i];
    }
  }

  /** Returns the number of items that have a plan. */
  public long planned() {
    return methods.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the number of items that have an error instead. */
  public long failed() {
    return failed;
  }

  /** Returns the number of items by each method that was used, as {@link Plan#method} names it. */
  public Map<Method, Long> methods() {
    Map<Method, Long> named = new EnumMap<>(Method.class);
    methods.forEach(
        (id, items) -> named.merge(Method.named(id).orElse(Method.AUTO), items, Long::sum));
    return Collections.unmodifiableMap(named);
  }

  /** Returns the number of items by the id of each method that was used. */
  public Map<String, Long> methodIds() {
    return Collections.unmodifiableMap(methods);
  }

  /** Returns the twenty items with most at stake, or all that have an alert, in that order. */
  @Internal
  public List<RankedAlert> exceptions() {
    return List.copyOf(exceptions);
  }

  /** Returns the number of items by their first alert. */
  @Internal
  public Map<NoteCode, Long> alertCounts() {
    return Collections.unmodifiableMap(alerts);
  }

  /** Returns the number of items that have an alert. */
  public long itemsWithAlerts() {
    return alerts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the number of items to order today. */
  public long ordersDue() {
    return ordersDue;
  }

  /**
   * Returns the sum of a figure over the items that have it. Empty if none has, or if the figure is
   * not the stock value, the excess value, today's order, or a yearly cost or saving.
   */
  public OptionalDouble total(Figure figure) {
    return count(figure) == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sums[SUMMED.indexOf(figure)]);
  }

  /** Returns the number of items in {@link #total}. */
  public long count(Figure figure) {
    int index = SUMMED.indexOf(figure);
    return index < 0 ? 0 : counts[index];
  }

  /** Returns the budget, if there was one. */
  public OptionalDouble budget() {
    return budget;
  }

  /**
   * Returns the yearly cost that one more unit of money in the budget would save: zero if the
   * budget does not bind, and empty if there is none or it cannot be met.
   */
  public OptionalDouble shadowPrice() {
    return settled
        .find(Budget.ShadowPrice.class)
        .map(Budget.ShadowPrice::ifMet)
        .orElse(OptionalDouble.empty());
  }

  /** Returns what the planner should know about the limits, in whole sentences. */
  public List<String> warnings() {
    return settled.warnings();
  }

  /** Returns the totals for people: a value in words for each label. The wording may change. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Items", counted(planned()) + " planned, " + counted(failed) + " failed");
    StringJoiner used = new StringJoiner(", ").setEmptyValue("none");
    methods.forEach((method, items) -> used.add(method + " " + counted(items)));
    lines.put("Methods", used.toString());
    addTotal(lines, "Stock value", Figure.STOCK_VALUE, "");
    addTotal(lines, "Annual cost", Figure.ANNUAL_COST, "");
    addTotal(lines, "Saving", Figure.PRICED_SAVING, " a year against the current levels");
    if (count(Figure.ANNUAL_SAVING) > 0 && count(Figure.PRICED_SAVING) == 0) {
      lines.put(
          "Saving", "needs shortage_cost; backtest compares the current levels at equal service");
    }
    addTotal(lines, "Targets", Figure.TARGET_EXTRA_ANNUAL_COST, " a year over the optimum");
    if (ordersDue > 0 || count(Figure.ORDER_NOW) > 0) {
      OptionalDouble value = total(Figure.ORDER_VALUE);
      lines.put(
          "Orders due",
          counted(ordersDue)
              + (value.isPresent() ? ", worth " + Rounded.money(value.getAsDouble()) : ""));
    }
    settled.all().forEach(settlement -> lines.putAll(settlement.lines()));
    budget.ifPresent(amount -> lines.put("Budget", Rounded.money(amount) + budgetOutcome()));
    return lines;
  }

  private String budgetOutcome() {
    if (shadowPrice().isEmpty()) {
      double over = total(Figure.STOCK_VALUE).orElse(0) - budget.orElseThrow();
      return over > 0 ? ", exceeded by " + Rounded.money(over) : ", with every level at its lowest";
    }
    return shadowPrice().orElseThrow() == 0
        ? ", not reached: shadow price 0"
        : ", shadow price "
            + Rounded.of(shadowPrice().orElseThrow(), Column.Kind.NUMBER)
            + " (the yearly cost that 1 more of budget would save)";
  }

  private void addTotal(Map<String, String> lines, String label, Figure figure, String meaning) {
    String part =
        count(figure) == planned()
            ? ""
            : " (for " + counted(count(figure)) + " of " + counted(planned()) + " items)";
    double sum = total(figure).orElse(0);
    // Items without demand cost nothing on any terms; a total of those alone would mislead.
    if (sum != 0 || (count(figure) > 0 && part.isEmpty())) {
      lines.put(label, Rounded.money(sum) + meaning + part);
    }
  }

  private static String counted(long items) {
    return Rounded.units((double) items);
  }
}
