package org.safetystock.optimizer.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.arbitrary;
import static org.quicktheories.generators.SourceDSL.lists;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.api.InputException;

class ItemTest {
  private static Item with(String name, String text) {
    return Item.builder("A").origin(() -> "items.csv, row 7").set(name, text).build();
  }

  @ParameterizedTest
  @CsvSource({
    "14, day, 14",
    "14, week, 2",
    "2w, day, 14",
    "3D, day, 3",
    "6m, month, 6",
    "1.5 weeks, day, 10.5",
    "12m, day, 365",
    "365, month, 12",
    "1y, month, 12",
    "0, week, 0",
    "1e1, day, 10"
  })
  void aBareDurationIsAlwaysDays(String text, String period, double periods) {
    Item item = Item.builder("A").set(Term.LEAD_TIME, text).set(Term.PERIOD, period).build();
    assertThat(item.number(Term.LEAD_TIME).orElseThrow()).isCloseTo(periods, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "service_level, 97.5%, 0.975",
    "service_level, 97.5 %, 0.975",
    "holding_rate, 250%, 2.5",
    "pack_size, 1/4, 0.25",
    "on_hand, -3, -3",
    "mean, .5, 0.5",
    "mean, 1234.5678, 1234.5678"
  })
  void readsNumbers(String name, String text, double number) {
    assertThat(with(name, text).number(Term.named(name).orElseThrow())).hasValue(number);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "service_level | 97.5 | write 97.5% or 0.975",
        "service_level | 1 | above 0 and below 1",
        "holding_rate | 25 | write 25% or 2500%",
        "sd | -30 | at least 0",
        "mean | NaN | is not a number",
        "mean | 3d | is not a number",
        "mean | 1e300 | too large",
        "lead_time | soon | 2w",
        "lead_time | -1 | at least 0",
        "lead_time | 45000 | over 100 years"
      })
  void aBadValueNamesItsPlaceAndItsCure(String name, String text, String cure) {
    assertThatThrownBy(() -> with(name, text).number(Term.named(name).orElseThrow()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("items.csv, row 7, column " + name + ": \"" + text + "\"")
        .hasMessageContaining(cure);
  }

  @Test
  void anItemsOwnAlternativeHidesTheDefaultsOfTheOthers() {
    Item flags =
        Item.builder("")
            .set(Term.SERVICE_LEVEL, 0.9)
            .set(Term.HOLDING_RATE, 0.2)
            .set(Term.UNIT_COST, 5)
            .build();
    Item row = Item.builder("A").set(Term.FILL_RATE, 0.99).set(Term.CYCLE_HOLDING_COST, 1).build();
    assertThat(Arrays.stream(Term.values()).filter(row.withDefaults(flags)::has))
        .containsExactlyInAnyOrder(Term.FILL_RATE, Term.CYCLE_HOLDING_COST, Term.UNIT_COST);
  }

  @Test
  void anyTextEndsInAFiniteNumberOrAClearError() {
    var pieces =
        arbitrary()
            .pick("0", "1", "9", "99999999", ".", ",", "-", "+", "e", "/", "%", " ", "w", "m", "٣");
    qt().withFixedSeed(1)
        .withExamples(20_000)
        .forAll(
            lists().of(pieces).ofSizeBetween(1, 7).map(parts -> "" + String.join("", parts)),
            arbitrary().pick(Term.ON_HAND, Term.LEAD_TIME, Term.FILL_RATE))
        .checkAssert(
            (text, term) -> {
              try {
                assertThat(with(term.toString(), text).number(term).orElse(0)).isFinite();
              } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("row 7");
              }
            });
  }
}
