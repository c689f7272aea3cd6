package org.safetystock.optimizer.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.api.InputException;

/** A year has 36.5 cycles, and a mean order is 100 units. */
class PricesTest {
  @ParameterizedTest
  @CsvSource({
    "cycle_holding_cost=2, 2, 73",
    "annual_holding_cost=73, 2, 73",
    "unit_cost=292 holding_rate=25%, 2, 73",
    "unit_cost=29200 price_unit=100 holding_rate=25%, 2, 73",
    "unit_cost=292 holding_rate=25% price_breaks=100:146;500:73, 1, 36.5",
    "unit_cost=292 holding_rate=25% price_breaks=100:146;500:73 min_order=500, 0.5, 18.25"
  })
  void holdingIsKnownForACycleAndAYear(String terms, double cycle, double year) {
    Prices prices = new WorkedItem(terms + " shortage_cost=3").problem().prices();
    assertThat(prices.holding()).isCloseTo(cycle, within(1e-12));
    assertThat(prices.annualHolding()).isCloseTo(year, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "shortage_cost=3, 3, false",
    "annual_backorder_cost=365, 10, true",
    "on_hand=0, 7, false"
  })
  void aUnitShortCountsAtItsCostOrElseItsValue(String terms, double cost, boolean overTime) {
    Prices prices = new WorkedItem(terms + " unit_cost=7 service_level=90%").problem().prices();
    assertThat(prices.ofUnitShort()).isCloseTo(cost, within(1e-12));
    assertThat(prices.chargesTime()).isEqualTo(overTime);
  }

  @ParameterizedTest
  @CsvSource({
    "cycle_holding_cost=1, give shortage_cost",
    "shortage_cost=3, give a holding cost",
    "shortage_cost=3 unit_cost=5, holding_rate is missing",
    "shortage_cost=3 holding_rate=25%, give the unit_cost",
    "shortage_cost=3 cycle_holding_cost=0, makes holding free",
    "annual_holding_cost=1 annual_backorder_cost=3 lost_sales=yes, where sales are lost"
  })
  void pricesThatCannotDecideAreRefusedWithTheCure(String terms, String cure) {
    assertThatThrownBy(new WorkedItem(terms)::problem)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cure);
  }
}
