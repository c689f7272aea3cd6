package org.safetystock.optimizer.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.forecast.law.NormalLaw;

/** One sd above the mean, the normal table has Φ = 0.841345 and a loss of 0.0833155. */
class PerformanceTest {
  private static final double SHORT = 8 * 0.0833155;

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-3));
  }

  @Test
  void measuresACycleAndAYearOfThem() {
    Performance at =
        Performance.of(
            new WorkedItem("cycle_holding_cost=1 shortage_cost=3 order_cost=20").problem(), 1);
    assertClose(at.level(), 168);
    assertClose(at.safetyStock(), 8);
    assertClose(at.serviceLevel(), 0.841345);
    assertClose(1 - at.fillRate(), SHORT / 100);
    assertClose(at.cycleCost(), (8 + SHORT) + 3 * SHORT);
    assertClose(at.yearly().averageStock(), 50 + 8 + SHORT);
    assertClose(at.yearly().cost(), 36.5 * ((58 + SHORT) + 3 * SHORT + 20));
  }

  @Test
  void aYearsCostLeavesOutWhatHasNoPrice() {
    Performance at =
        Performance.of(new WorkedItem("annual_holding_cost=2 service_level=90%").problem(), 1);
    assertThat(at.cycleCost()).isNaN();
    assertClose(at.yearly().cost(), 2 * (58 + SHORT));
  }

  /** With 4 days' lead time the drawdown is that of 9 days: a mean of 90 and an sd of 6. */
  @Test
  void backordersAreChargedAsAnAverageOverTime() {
    Problem problem =
        new WorkedItem("lead_time=4 annual_holding_cost=1 annual_backorder_cost=3").problem();
    Performance.Yearly year = Performance.of(problem, problem.tradeOff().z(96)).yearly();
    assertClose(year.averageStock(), 6 * 1.0833155);
    assertClose(year.shortage(), 3 * 6 * 0.0833155);
  }

  @Test
  void overTimeMeasuresZOnTheDrawdownAndServiceOnTheCycle() {
    TradeOff perCycle =
        TradeOff.covering(1, span -> NormalLaw.of(110, 25)).build(WorkedItem.UpTo::new);
    OverTime overTime = new OverTime(perCycle, NormalLaw.of(100, 100));
    assertClose(overTime.residual(1), 1.0833155);
    assertClose(overTime.deficit(1), 0.0833155);
    assertClose(overTime.slopes(1).orElseThrow().residualSlope(), 0.841345);
    assertClose(overTime.serviceLevel(1), 0.5);
    assertClose(overTime.policy(1).order(0, 0), 110);
  }
}
