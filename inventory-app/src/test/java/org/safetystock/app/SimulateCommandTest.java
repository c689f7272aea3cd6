package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  private static final String SIMULATE = "simulate --periods 400000 --mean 100 --sd 30 ";
  private static final String WEEKLY = SIMULATE + "--lead-time 7 --order-quantity 1400 ";

  private static String words(String line) {
    Run run = Run.of(line);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out().replace('\n', ' ');
  }

  @Test
  void aContinuousPlanFor95PercentDelivers81WhenCheckedDailyAndIsToldWhy() {
    JsonNode service = Run.json(WEEKLY + "--service-level 95%").get(0);

    assertThat(service.get("figure").asText()).isEqualTo("expected_service_level");
    assertThat(service.get("computed").asDouble()).isCloseTo(0.95, within(1e-9));
    assertThat(service.get("simulated").asDouble())
        .isCloseTo(0.81, within(0.01))
        .isStrictlyBetween(service.get("low_95").asDouble(), service.get("high_95").asDouble());
    assertThat(words(WEEKLY + "--service-level 95%"))
        .contains("95% interval", "Single cycles", "looks every day", "give check_interval");
  }

  @Test
  void lostSalesLeaveMoreStockForTheNextCycle() {
    String line = WEEKLY + "--check-interval 1 --fill-rate 80%";

    // A cycle is 280 short: of 1,400 demanded with backorders, and of 1,680 when they are lost.
    assertThat(Run.json(line).get(1).get("simulated").asDouble()).isCloseTo(0.8, within(0.003));
    assertThat(Run.json(line + " --lost-sales").get(1).get("simulated").asDouble())
        .isCloseTo(1400 / 1680.0, within(0.003));
  }

  @ParameterizedTest
  @CsvSource({
    "--lead-time 7 --fill-rate 0.99, lots of 700 are assumed",
    "--lead-time 0 --service-level 0.9, lots of 100 are assumed",
    "--lead-time 7 --annual-holding-cost 2 --shortage-cost 1, order_quantity or order_cost",
    "--lead-time 7 --order-quantity 500 --pack-size 48 --fill-rate 0.9, was changed to fit",
    "--lead-time 2.5 --service-level 0.9, it is rounded up to 3",
    "--lead-time 9 --lead-time-sd 4 --order-quantity 100 --fill-rate 0.9, before an earlier one",
    "--lead-time 9 --order-quantity 1e9 --service-level 0.9, simulate more periods"
  })
  void whatWasAssumedIsSaid(String terms, String note) {
    assertThat(words(SIMULATE + terms)).contains(note);
  }

  @Test
  void negativeNormalDemandIsExplained() {
    assertThat(words("simulate --mean 1 --sd 1 --method brown --lead-time 3 --service-level 0.9"))
        .contains("15.9% of days negative");
  }

  @Test
  void anItemWithoutDemandHasNothingToMeasure() {
    assertThat(words("simulate --periods 1000 --mean 0 --sd 0 --lead-time 3 --service-level 0.9"))
        .contains("No demand is expected")
        .doesNotContain("NaN");
  }

  @Test
  void tooFewPeriodsAreAWrongCall() {
    Run run = Run.of("simulate --periods 5 --mean 1 --sd 1 --lead-time 3 --service-level 0.9");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("periods is 5: give a number from 1,000");
  }
}
