package org.safetystock.optimizer.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;

/** From the normal table: Φ(0.67449) = 0.75, Φ(1.28155) = 0.9, and the loss at 0 is 0.398942. */
class ProblemTest {
  private static final String COSTS = "cycle_holding_cost=1 shortage_cost=3";

  private static double level(Problem problem, Criterion criterion) {
    return Decision.of(problem, criterion).level(Policy.ORDER_UP_TO);
  }

  /** Poisson(4) has 0.629 up to 4, 0.785 up to 5, 0.949 up to 7 and 0.979 up to 8. */
  @ParameterizedTest
  @CsvSource({
    COSTS + ", 165.3959",
    COSTS + " service_level=90%, 170.2524",
    "fill_rate=0.96808464, 160",
    COSTS + " whole_units=yes, 165",
    "service_level=90% whole_units=yes, 171",
    COSTS + " method=poisson mean=0.25 sd=0.5, 5",
    "service_level=95% method=poisson mean=0.25 sd=0.5, 8",
    "annual_holding_cost=1 annual_backorder_cost=3, 114.4741" // 110 + 0.67449 · 2√11
  })
  void theLevelMeetsTheTargetOrElseTheCriticalRatio(String terms, double level) {
    assertThat(level(new WorkedItem(terms).problem(), Criterion.AS_ASKED))
        .isCloseTo(level, within(1e-3));
  }

  @Test
  void aCriterionOverrulesWhatTheItemAsks() {
    Problem problem = new WorkedItem(COSTS + " service_level=90%").problem();
    assertThat(level(problem, Criterion.LEAST_COST)).isCloseTo(165.3959, within(1e-3));
    assertThat(level(problem, Criterion.serviceLevel(0.5))).isCloseTo(160, within(1e-3));
    assertThat(Criterion.level(176).z(problem)).isCloseTo(2, within(1e-12));
  }

  /** All of 73 a year is 2 in each of 36.5 cycles, so holding comes to the shortage's 3. */
  @Test
  void aPriceOnStockAddsToHolding() {
    Problem problem = new WorkedItem(COSTS + " unit_cost=73").problem();
    assertThat(level(problem, Criterion.atStockPrice(1))).isCloseTo(160, within(1e-3));
  }

  /** Odds of a shortage of 1 to 9 are 1 to 3 once tripled. */
  @Test
  void aCorrectionScalesHoldingAndTheOddsOfAShortage() {
    Correction tripled = new Correction(3, 3, 1);
    assertThat(tripled.serviceLevel(0.9)).isCloseTo(0.75, within(1e-12));
    assertThat(tripled.fillRate(0.9)).isEqualTo(0.9);
    assertThat(tripled.notes())
        .extracting(Note::code)
        .containsExactly(NoteCode.TUNED_HOLDING, NoteCode.TUNED_CYCLES);
    assertThat(level(new WorkedItem(COSTS).problem().corrected(tripled), Criterion.AS_ASKED))
        .isCloseTo(160, within(1e-3));
    assertThat(
            level(
                new WorkedItem("service_level=75%").problem().corrected(tripled),
                Criterion.AS_ASKED))
        .isCloseTo(170.2524, within(1e-3));
  }

  /** 25 days have a mean of 250 and an sd of 10. */
  @Test
  void aDelayLengthensWhatTheLevelCovers() {
    Problem problem = new WorkedItem(COSTS).problem();
    assertThat(level(problem.facing(problem.forecast().demand(), 9), Criterion.AS_ASKED))
        .isCloseTo(256.7449, within(1e-3));
  }

  @Test
  void anItemWithoutDemandOrdersOnlyWhatIsOwedInWholePacks() {
    Policy policy = new WorkedItem(COSTS + " mean=0 sd=0 pack_size=6").decision().policy();
    assertThat(policy).isInstanceOf(BackordersOnly.class);
    assertThat(policy.order(0, -7)).isEqualTo(12);
    assertThat(policy.order(0, 0)).isZero();
    assertThat(policy.order(0, 5)).isZero();
  }

  @Test
  void theSpansAreThoseThatTheModelAskedFor() {
    Problem problem = new WorkedItem(COSTS + " lead_time_sd=2").problem();
    assertThat(problem.timing()).isEqualTo(new Timing(6, 0, 10, 10));
    assertThat(problem.terms().ignores("lead_time_sd")).isTrue();
    assertThat(problem.terms().ignores("lead_time")).isFalse();
    assertThat(problem.notes()).extracting(Note::code).containsOnlyOnce(NoteCode.TERM_UNUSED);
  }

  @Test
  void aContinuousWatchStillPlansOnceAPeriod() {
    Timing watched = new Timing(6, 0, 0, 10);
    assertThat(watched.exposure()).isEqualTo(6);
    assertThat(watched.untilNextPlansOrder()).isEqualTo(7);
  }
}
