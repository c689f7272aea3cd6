package org.safetystock.optimizer.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;

class SimulatorTest {
  private static final Planner PLANNER = Planner.create(List.of(new BakeryModel()));
  private static final Simulator SIMULATOR = Simulator.of(PLANNER).withPeriods(200_000);

  /** Exponential demand with a mean of 10. The lead time is a default meant for other models. */
  private static final Item BREAD =
      Item.builder("bread")
          .method(Method.GAMMA)
          .set(Term.MEAN, 10)
          .set(Term.SD, 10)
          .set(Term.LEAD_TIME, 7)
          .build();

  private static Comparison service(Simulator simulator) {
    return simulator.run(BREAD).get(Figure.EXPECTED_SERVICE_LEVEL).orElseThrow();
  }

  /** The level is 10·ln 4, so 2.5 are lost and 10·ln 4 − 7.5 are left; a day costs 10·ln 4. */
  @ParameterizedTest
  @CsvSource({
    "EXPECTED_SERVICE_LEVEL, 0.75",
    "EXPECTED_FILL_RATE, 0.75",
    "EXPECTED_SHORTAGE, 2.5",
    "EXPECTED_RESIDUAL, 6.362944",
    "AVERAGE_STOCK, 6.362944",
    "ANNUAL_COST, 5059.974"
  })
  void aPluginThatScrapsAndLosesSalesGivesItsClosedForms(Figure figure, double exact) {
    Comparison comparison = SIMULATOR.run(BREAD).get(figure).orElseThrow();

    assertThat(comparison.computed().orElseThrow()).isCloseTo(exact, withinPercentage(0.001));
    assertThat(comparison.simulated()).isCloseTo(exact, within(2 * comparison.margin()));
    assertThat(comparison.margin()).isLessThan(0.02 * exact);
  }

  @Test
  void about95IntervalsIn100HoldTheTruth() {
    long holding =
        IntStream.range(0, 200)
            .mapToObj(seed -> service(SIMULATOR.withPeriods(2000).withSeed(seed)))
            .filter(service -> Math.abs(service.simulated() - 0.75) <= service.margin())
            .count();

    assertThat(holding).isBetween(180L, 198L);
  }

  @Test
  void theSeedAloneChangesTheNumbers() {
    assertThat(service(SIMULATOR).simulated())
        .isEqualTo(service(SIMULATOR).simulated())
        .isNotEqualTo(service(SIMULATOR.withSeed(1)).simulated());
  }

  @Test
  void anyLevelCanBeRun() {
    Simulation simulation = SIMULATOR.run(PLANNER.plan(BREAD).atLevel(10));

    assertThat(simulation.get(Figure.EXPECTED_SERVICE_LEVEL).orElseThrow().simulated())
        .isCloseTo(1 - Math.exp(-1), within(0.005));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
  void anImpossibleOrderIsTheModelsFailure(double order) {
    Planner broken = Planner.create(List.of(new BakeryModel(level -> order)));

    assertThatThrownBy(() -> Simulator.of(broken).run(BREAD))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("bakery failed: its policy ordered " + order);
  }
}
