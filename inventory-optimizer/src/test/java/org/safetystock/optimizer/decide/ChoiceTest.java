package org.safetystock.optimizer.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Demand is certain, a unit costs 3.65 a year to hold and an order 5. So reviews every 5, 10 and 20
 * days cost 91.25 + 365, 182.5 + 182.5 and 365 + 91.25 a year.
 */
class ChoiceTest {
  private static final String TERMS =
      "sd=0 review_period=best service_level=90% unit_cost=14.6 holding_rate=25% order_cost=5";

  /** At 14, holding costs 350, and the year's 3,650 units 2,190 less; at 14.59 only 36.5 less. */
  @ParameterizedTest
  @CsvSource({
    "'', 10, 91.25",
    "price_breaks=200:14, 20, 2205",
    "price_breaks=200:14.59, 10, 91.25"
  })
  void takesTheLeastYearlyCostWithThePurchases(String breaks, double review, double saving) {
    Choice choice = new WorkedItem(TERMS + " " + breaks).problem().choice();
    assertThat(choice.value()).isEqualTo(review);
    assertThat(choice.saving()).isCloseTo(saving, within(1e-3));
  }

  @Test
  void choosesAgainAmongWhatIsNotRuledOut() {
    Problem problem = new WorkedItem(TERMS).problem();
    Criterion onlyLong = trial -> trial.timing().cycle() > 10 ? 0 : Double.NaN;
    assertThat(Choice.again(problem, onlyLong).map(Problem::choice))
        .contains(new Choice(20, Double.NaN));
    assertThat(Choice.again(problem, trial -> Double.NaN)).isEmpty();
  }
}
