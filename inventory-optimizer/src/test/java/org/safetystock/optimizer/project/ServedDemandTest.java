package org.safetystock.optimizer.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.api.Demand;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Timing;
import org.safetystock.optimizer.decide.WorkedItem;
import org.safetystock.optimizer.forecast.law.TabulatedLaw;
import org.safetystock.optimizer.forecast.overrule.UnseenDemand;
import org.safetystock.optimizer.item.Timetable;

class ServedDemandTest {
  /** Today's order arrives after 2 days, and the next one 3 days later. */
  private static ServedDemand served(Demand demand, double onHand, double dueTomorrow) {
    WorkedItem item = new WorkedItem("lost_sales=yes on_hand=" + onHand);
    if (dueTomorrow > 0) {
      item.with(Timetable.OPEN_ORDERS, WorkedItem.day(1, dueTomorrow));
    }
    return ServedDemand.of(demand, item.dated().stock(), new Timing(2, 0, 3, 3));
  }

  /**
   * Demand is Poisson, one a day. A single unit sells with the chance 1 − e⁻². With another due
   * tomorrow, e⁻¹(2 − 3e⁻¹) + (1 − e⁻¹)(2 − e⁻¹) units sell.
   */
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 0, 0.864665", "1, 1, 1.361450"})
  void independentDaysAreAddedUpToTheStock(double onHand, double due, double sold) {
    Demand poisson =
        new WorkedItem("method=poisson mean=1 sd=1 service_level=90%").decision().demand();
    ServedDemand served = served(poisson, onHand, due);
    assertThat(served).isInstanceOf(ServedByConvolution.class);
    assertThat(served.unitsLost()).isCloseTo(2 - sold, within(1e-5));
    assertThat(served.over(5).mean()).isCloseTo(sold + 3, within(1e-5));
  }

  /**
   * One unknown rate holds on all days, so t days are Erlang with shape 4 and scale θ = 2.5t. Their
   * excess over s is θ·Σ(4 − k)·P(k) for k below 4, where P is Poisson with the mean s/θ.
   */
  @ParameterizedTest
  @CsvSource({"20, 0, 3.90734", "5, 500, 5.18785", "0, 0, 20"})
  void dependentDaysAreFollowedAlongPaths(double onHand, double due, double lost) {
    ServedDemand served = served(new UnseenDemand(10, false), onHand, due);
    assertThat(served).isInstanceOf(ServedOnPaths.class);
    assertThat(served.unitsLost()).isCloseTo(lost, withinPercentage(0.5));
    assertThat(served.over(5).mean()).isCloseTo(50 - lost, withinPercentage(0.5));
  }

  @Test
  void thePathsHaveTheLawsMeanAndSplitItByTime() {
    DemandPaths paths =
        new DemandPaths(new UnseenDemand(10, true), List.of(new Stretch(0, 2, 0)), 5, 0, false);
    assertThat(DoubleStream.of(paths.weights).sum()).isCloseTo(1, within(1e-12));
    assertThat(TabulatedLaw.ofOutcomes(paths.total, paths.weights).mean())
        .isCloseTo(50, withinPercentage(1));
    assertThat(TabulatedLaw.ofOutcomes(paths.inLeadTime, paths.weights).mean())
        .isCloseTo(20, withinPercentage(1));
  }

  @Test
  void withoutALeadTimeNoSaleIsLost() {
    Stock none = new WorkedItem("on_hand=0").dated().stock();
    assertThat(ServedDemand.of(new UnseenDemand(10, false), none, new Timing(0, 0, 3, 3))).isNull();
  }
}
