package org.safetystock.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.table.RowSink;

/** What the catalogue would hold and cost if every item had the same service level. */
final class ServiceCurve implements RowSink<Plan> {
  private static final double[] SERVICE_LEVELS = {0.5, 0.7, 0.8, 0.9, 0.95, 0.975, 0.99, 0.995};
  private static final int PLAN = SERVICE_LEVELS.length;
  private static final int CURRENT = PLAN + 1;

  /** The totals of one figure, over the items that have it, under each rule. */
  private static final class Totals {
    final double[] sums = new double[CURRENT + 1];
    final double[] service = new double[CURRENT + 1];
    long items;
    double demand;
    long withCurrentLevel;

    double meanService(int rule) {
      return service[rule] / demand;
    }
  }

  private final Map<Figure, Totals> totals = new EnumMap<>(Figure.class);

  private final Figure measure;

  ServiceCurve() {
    this(Figure.EXPECTED_SERVICE_LEVEL);
  }

  /** Measures the service by this figure: the service level or the fill rate. */
  ServiceCurve(Figure measure) {
    this.measure = measure;
    Stream.of(Figure.STOCK_VALUE, Figure.ANNUAL_COST, Figure.AVERAGE_STOCK, Figure.LEVEL)
        .forEach(figure -> totals.put(figure, new Totals()));
  }

  @Override
  public Runnable prepare(List<Plan> plans) {
    ServiceCurve part = new ServiceCurve(measure);
    plans.stream()
        .filter(plan -> plan.error().isEmpty())
        .map(Plan::withoutStock)
        .forEach(part::add);
    return () -> merge(part);
  }

  void add(Plan plan) {
    double demand = plan.demand().mean() / plan.item().period().days();
    OptionalDouble current = plan.get(Figure.CURRENT_LEVEL);
    Plan[] rules = new Plan[CURRENT + 1];
    Arrays.fill(rules, plan);
    rules[CURRENT] = current.isPresent() ? plan.atLevel(current.getAsDouble()) : plan;
    for (int i = 0; i < PLAN && demand > 0; i++) {
      boolean reached =
          i > 0 && rules[i - 1].get(Figure.EXPECTED_SERVICE_LEVEL).orElse(0) >= SERVICE_LEVELS[i];
      rules[i] = reached ? rules[i - 1] : plan.atServiceLevel(SERVICE_LEVELS[i]);
    }
    totals.forEach(
        (figure, total) -> {
          if (Arrays.stream(rules)
              .allMatch(
                  rule ->
                      rule.get(figure).isPresent()
                          && (demand == 0 || rule.get(measure).isPresent()))) {
            total.items++;
            total.demand += demand;
            total.withCurrentLevel += current.isPresent() ? 1 : 0;
            for (int i = 0; i < rules.length; i++) {
              total.sums[i] += rules[i].get(figure).orElseThrow();
              total.service[i] += demand * rules[i].get(measure).orElse(0);
            }
          }
        });
  }

  private void merge(ServiceCurve part) {
    totals.forEach(
        (figure, total) -> {
          Totals other = part.of(figure);
          total.items += other.items;
          total.demand += other.demand;
          total.withCurrentLevel += other.withCurrentLevel;
          Arrays.setAll(total.sums, i -> total.sums[i] + other.sums[i]);
          Arrays.setAll(total.service, i -> total.service[i] + other.service[i]);
        });
  }

  private Totals of(Figure figure) {
    return Objects.requireNonNull(totals.get(figure));
  }

  /** Returns the plan's service level, averaged over the items by their demand in units. */
  OptionalDouble meanService() {
    Totals all = of(Figure.LEVEL);
    return all.demand == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.meanService(PLAN));
  }

  /** Returns the figures of the marks on the chart of stock value; none if it has no price. */
  List<Tile> marks(Presentation presentation) {
    Totals total = of(Figure.STOCK_VALUE);
    return IntStream.of(PLAN, CURRENT)
        .filter(rule -> total.demand > 0 && (rule == PLAN || total.withCurrentLevel > 0))
        .mapToObj(
            rule ->
                new Tile(
                    rule == PLAN ? "This plan" : "Current levels",
                    presentation.inMoney(Words.total(total.sums[rule])),
                    "of stock serves " + Rounded.share(total.meanService(rule)) + " of the units"))
        .toList();
  }

  /** Returns the chart of stock, in money if it has a price, and that of cost if it is known. */
  List<Chart> charts(long planned) {
    String noCost = "In units: give unit_cost to see it in money. ";
    String noLot = "In units: give unit_cost and the size of an order to see the stock in money. ";
    Optional<Chart> stock =
        chart(Figure.STOCK_VALUE, "Stock value", "money", planned, "")
            .or(() -> chart(Figure.AVERAGE_STOCK, "Average stock", "units", planned, noCost))
            .or(() -> chart(Figure.LEVEL, "Sum of the levels", "units", planned, noLot));
    Optional<Chart> cost = chart(Figure.ANNUAL_COST, "Annual cost", "money", planned, "");
    return Stream.concat(stock.stream(), cost.stream()).toList();
  }

  private Optional<Chart> chart(
      Figure figure, String name, String unit, long planned, String note) {
    Totals total = of(figure);
    if (total.demand == 0) {
      return Optional.empty();
    }
    boolean filled = measure == Figure.EXPECTED_FILL_RATE;
    Chart chart =
        new Chart(name + " against " + (filled ? "fill rate" : "service"))
            .x(
                (filled ? "Fill rate" : "Service level") + " (%, averaged by demand)",
                Chart.Scale.SHARE,
                IntStream.range(0, PLAN).mapToObj(total::meanService).toList())
            .y(name + " (" + unit + ")", Chart.Scale.NUMBER)
            .line("One target for all items", Arrays.stream(total.sums, 0, PLAN).boxed().toList())
            .mark("This plan", total.meanService(PLAN), total.sums[PLAN]);
    String caption = note;
    if (total.items < planned) {
      caption += "For " + Words.count(total.items) + " of " + Words.items(planned) + ". ";
    }
    if (total.withCurrentLevel > 0) {
      chart.mark("Current levels", total.meanService(CURRENT), total.sums[CURRENT]);
      if (total.withCurrentLevel < total.items) {
        caption += "Items without a current level count at the plan's.";
      }
    }
    return Optional.of(chart.caption(caption.strip()));
  }
}
