package org.safetystock.optimizer.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.ShelfModel;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.table.RowSink;

class CataloguePlannerTest {
  private static final Planner PLANNER = Planner.create(List.of(new ShelfModel()));
  private static final CataloguePlanner CATALOGUE = CataloguePlanner.of(PLANNER);
  private static final List<Item> THREE =
      List.of(item("A", 10, 3, 20, 15), item("B", 50, 20, 2, 6), item("C", 2, 0.7, 150, 30));

  private final List<Plan> plans = new ArrayList<>();

  private static Item item(String sku, double mean, double sd, double unitCost, double shortage) {
    return Item.builder(sku)
        .method(Method.BROWN)
        .set(Term.MEAN, mean)
        .set(Term.SD, sd)
        .set(Term.UNIT_COST, unitCost)
        .set(Term.HOLDING_RATE, 0.25)
        .set(Term.SHORTAGE_COST, shortage)
        .build();
  }

  private Summary plan(CataloguePlanner planner, List<Item> items) {
    plans.clear();
    return planner.plan(items, RowSink.of(plans::add));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3650, 4000, 4300})
  void aBudgetCostsNoMoreThanBruteForceFinds(double budget) {
    Summary summary = plan(CATALOGUE.withBudget(budget), THREE);
    assertThat(summary.total(Figure.STOCK_VALUE).orElseThrow()).isBetween(0.999 * budget, budget);
    assertThat(summary.shadowPrice().orElseThrow()).isPositive();
    assertThat(summary.total(Figure.ANNUAL_COST).orElseThrow())
        .isCloseTo(bruteForce(budget), withinPercentage(1));
  }

  private static double bruteForce(double budget) {
    List<List<double[]>> options = THREE.stream().map(CataloguePlannerTest::options).toList();
    double least = Double.POSITIVE_INFINITY;
    for (double[] a : options.get(0)) {
      for (double[] b : options.get(1)) {
        for (double[] c : options.get(2)) {
          least = a[0] + b[0] + c[0] <= budget ? Math.min(least, a[1] + b[1] + c[1]) : least;
        }
      }
    }
    return least;
  }

  /** Returns the stock value and the annual cost at each of many levels. */
  private static List<double[]> options(Item item) {
    Plan plan = PLANNER.plan(item);
    return IntStream.rangeClosed(0, 400)
        .mapToObj(i -> plan.atLevel(plan.tradeOff().level(-4 + i * 0.0175)))
        .map(
            other ->
                new double[] {
                  other.get(Figure.STOCK_VALUE).orElseThrow(),
                  other.get(Figure.ANNUAL_COST).orElseThrow()
                })
        .toList();
  }

  @Test
  void theShadowPriceIsWhatOneMoreOfBudgetSaves() {
    Summary tight = plan(CATALOGUE.withBudget(3950), THREE);
    Summary loose = plan(CATALOGUE.withBudget(4050), THREE);
    double saved =
        tight.total(Figure.ANNUAL_COST).orElseThrow()
            - loose.total(Figure.ANNUAL_COST).orElseThrow();
    assertThat(plan(CATALOGUE.withBudget(4000), THREE).shadowPrice().orElseThrow())
        .isCloseTo(saved / 100, withinPercentage(3));
  }

  @Test
  void aBudgetBelowTheLotsGivesTheLeastPossibleAndSaysSo() {
    Summary summary = plan(CATALOGUE.withBudget(100), THREE);
    // Half a cycle's demand of each: 50·20 + 250·2 + 10·150.
    assertThat(summary.total(Figure.STOCK_VALUE).orElseThrow()).isCloseTo(3000, within(1e-3));
    assertThat(summary.warnings()).singleElement().asString().contains("cannot be met", "3,000.00");
    assertThat(summary.shadowPrice()).isEmpty();
  }

  @Test
  void anAmpleBudgetHasNoPrice() {
    assertThat(plan(CATALOGUE.withBudget(1e6), THREE).shadowPrice()).hasValue(0);
  }

  @Test
  void classesFollowTheSharesOfValue() {
    double[] unitCosts = {3, 50, 10, 30, 2, 5};
    plan(CATALOGUE, Arrays.stream(unitCosts).mapToObj(cost -> item("I", 1, 0.2, cost, 9)).toList());
    assertThat(plans).extracting(Plan::abcClass).containsExactly("C", "A", "B", "A", "C", "B");
  }

  @Test
  void threadsChangeNeitherTheOrderNorAnyTotal() {
    List<Item> items =
        IntStream.range(0, 5000).mapToObj(i -> item("I" + i, 1 + i % 97, 1, i % 50, 9)).toList();
    Summary one = plan(CATALOGUE.withThreads(1), items);
    List<String> expected = plans.stream().map(plan -> plan + plan.abcClass()).toList();
    Summary many = plan(CATALOGUE.withThreads(5), items);
    assertThat(plans).extracting(Plan::item).isEqualTo(items);
    assertThat(plans).extracting(plan -> plan + plan.abcClass()).isEqualTo(expected);
    assertThat(many.total(Figure.ANNUAL_COST)).isEqualTo(one.total(Figure.ANNUAL_COST));
    assertThat(many.failed()).as("the items that cost nothing to hold").isEqualTo(100);
  }
}
