package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.simulation.Comparison;
import org.safetystock.optimizer.simulation.Simulation;
import org.safetystock.optimizer.simulation.Simulator;

/** The two built-in models' figures, against what their own ordering rules deliver. */
class FormulasAgainstSimulationTest {
  private static final Simulator SIMULATOR = Simulator.of(Planner.create()).withPeriods(1_000_000);
  private static final double HALF_A_POINT = 0.005;

  private static final List<String> DEMANDS =
      List.of("method=brown sd=3", "method=gamma sd=10", "method=poisson", "method=monte-carlo");

  /** Demand is 10 a day: as a mean, or as a history in which a third of the days sell nothing. */
  private static Simulation simulate(String terms) {
    Item.Builder item = Item.builder("A").set(Term.LEAD_TIME, 5);
    if (terms.contains("monte-carlo")) {
      item.history(History.of(Period.DAY, 0, 7, 12, 0, 31, 9, 0, 14, 16, 0, 20, 11));
    } else {
      item.set(Term.MEAN, 10);
    }
    if (terms.contains("review_period")) {
      item.set(Term.MODEL, "fixed-period");
    }
    for (String term : terms.split(" ", -1)) {
      item.set(term.substring(0, term.indexOf('=')), term.substring(term.indexOf('=') + 1));
    }
    return SIMULATOR.run(item.build());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9, 15, 140})
  void adaptiveKeepsItsFillRateOnSteadyDemand(int lot) {
    Random random = new Random(1);
    double[] demand =
        DoubleStream.generate(() -> Math.rint(random.nextGaussian(10, 2.5))).limit(1500).toArray();
    Item item =
        Item.builder("A")
            .history(History.of(Period.DAY, demand))
            .set(Term.LEAD_TIME, 5)
            .set(Term.ORDER_QUANTITY, lot)
            .set(Term.FILL_RATE, 0.98)
            .build();
    assertThat(SIMULATOR.run(item).comparisons())
        .filteredOn(row -> row.figure() == Figure.EXPECTED_FILL_RATE)
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.simulated())
                    .isCloseTo(row.computed().orElseThrow(), within(HALF_A_POINT)));
  }

  private static Stream<String> withEachDemand(String... terms) {
    return DEMANDS.stream().flatMap(demand -> Stream.of(terms).map(term -> demand + " " + term));
  }

  static Stream<String> certainLeadTimes() {
    return withEachDemand(
        "check_interval=1 order_quantity=140",
        "check_interval=1 order_quantity=3",
        "check_interval=3 order_quantity=61",
        "check_interval=1 order_quantity=29 lead_time=0",
        "check_interval=1 order_cost=20 annual_holding_cost=2 pack_size=25",
        "review_period=7",
        "review_period=1",
        "review_period=3 pack_size=41",
        "review_period=3 min_order=80",
        "review_period=3 min_order=80 pack_size=19");
  }

  static Stream<String> uncertainLeadTimes() {
    return withEachDemand(
        "lead_time_sd=2 check_interval=1 order_quantity=300", "lead_time_sd=2 review_period=14");
  }

  private static double gap(Simulation simulation, Figure figure) {
    Comparison comparison = simulation.get(figure).orElseThrow();
    return comparison.simulated() - comparison.computed().orElseThrow();
  }

  private static double relativeGap(Simulation simulation, Figure figure) {
    return gap(simulation, figure) / simulation.plan().get(figure).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("certainLeadTimes")
  void everyFigureHoldsWhenStockIsCheckedAtIntervals(String terms) {
    Simulation run = simulate(terms + " fill_rate=0.98");

    assertThat(gap(run, Figure.EXPECTED_FILL_RATE)).isCloseTo(0, within(HALF_A_POINT));
    assertThat(gap(run, Figure.EXPECTED_SERVICE_LEVEL)).isCloseTo(0, within(0.01));
    assertThat(relativeGap(run, Figure.EXPECTED_RESIDUAL)).isCloseTo(0, within(0.02));
    assertThat(relativeGap(run, Figure.CYCLE_LENGTH)).isCloseTo(0, within(0.01));
    // The article's formula takes the shortage at a cycle's end for that of the whole cycle.
    assertThat(relativeGap(run, Figure.AVERAGE_STOCK)).isBetween(-0.05, 0.01);
  }

  @ParameterizedTest
  @MethodSource("uncertainLeadTimes")
  void theFillRateHoldsWhenLeadTimesVary(String terms) {
    Simulation run = simulate(terms + " fill_rate=0.95");

    assertThat(gap(run, Figure.EXPECTED_FILL_RATE)).isCloseTo(0, within(HALF_A_POINT));
  }

  @Test
  void theAverageStockHoldsForLumpyDemand() {
    Simulation run =
        simulate("method=gamma sd=40 check_interval=1 order_quantity=400 service_level=0.99");

    assertThat(relativeGap(run, Figure.AVERAGE_STOCK)).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=zayats sd=3 lead_time=64",
        "method=zayats sd=4 lead_time=2.5",
        "method=zayats sd=3 review_period=7",
        "method=brown sd=3",
        "method=poisson"
      })
  void singleCyclesConfirmTheArticlesFormulas(String terms) {
    Simulation run = simulate(terms + " cycle_holding_cost=1 shortage_cost=2");

    assertThat(run.comparisons().stream().filter(Comparison::isOfSingleCycles))
        .hasSize(4)
        .allSatisfy(
            figure ->
                assertThat(figure.simulated())
                    .isCloseTo(figure.computed().orElseThrow(), within(2 * figure.margin())));
  }

  @Test
  void theArticlesLevelIsOperatedAtTheRealCheckInterval() {
    String terms = "method=zayats sd=3 order_quantity=140 service_level=0.95 check_interval=";

    assertThat(gap(simulate(terms + 7), Figure.EXPECTED_SERVICE_LEVEL))
        .isLessThan(gap(simulate(terms + 1), Figure.EXPECTED_SERVICE_LEVEL) - 0.3);
  }
}
