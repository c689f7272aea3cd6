package org.safetystock.io.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.doubles;
import static org.quicktheories.generators.SourceDSL.integers;
import static org.quicktheories.generators.SourceDSL.longs;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  private static final String TIDY = "-?(0|[1-9]\\d*)(\\.\\d*[1-9])?(e-[1-9]\\d*)?";

  private static String spelled(double value) {
    byte[] out = new byte[3 + Digits.LONGEST];
    return new String(out, 3, Digits.spell(value, out, 3) - 3, StandardCharsets.US_ASCII);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "1200, 1200",
    "-2.5, -2.5",
    "0.30000000000000004, 0.3",
    "6533.983456789123, 6533.98345679",
    "0.9999999999996, 1",
    "99999999999.96, 100000000000",
    "0.00123, 0.00123",
    "0.000001, 0.000001",
    "0.00000099999999999996, 0.000001",
    "0.00000025, 2.5e-7",
    "-1e-100, -1e-100",
    "4.9e-324, 4.94065645841e-324",
    "9007199254740992, 9007199254740992",
    "1e23, 100000000000000000000000"
  })
  void spellsPlainly(double value, String expected) {
    assertThat(spelled(value)).isEqualTo(expected);
  }

  @Test
  void roundsEverydayNumbersToTwelveDigits() {
    qt().withFixedSeed(1)
        .withExamples(20_000)
        .forAll(doubles().between(-10, 10), integers().between(-12, 20))
        .checkAssert((digits, exponent) -> assertRounded(digits * Math.pow(10, exponent)));
  }

  @Test
  void roundsAnyDoubleToTwelveDigits() {
    qt().withFixedSeed(2)
        .withExamples(10_000)
        .forAll(longs().between(0, Double.doubleToLongBits(Double.MAX_VALUE)))
        .checkAssert(bits -> assertRounded(-Double.longBitsToDouble(bits)));
  }

  @Test
  void roundsAroundEveryPowerOfTen() {
    for (int exponent = -323; exponent <= 308; exponent++) {
      double power = Double.parseDouble("1e" + exponent);
      DoubleStream.of(Math.nextDown(power), power, Math.nextUp(power))
          .forEach(DigitsTest::assertRounded);
    }
  }

  /** Allows half a unit of the twelfth digit, and a thousandth more for a near tie. */
  private static void assertRounded(double value) {
    String text = spelled(value);
    BigDecimal exact = new BigDecimal(value);
    int exponent = exact.precision() - exact.scale() - 1;
    assertThat(text).matches(TIDY).isNotEqualTo("-0");
    assertThat(new BigDecimal(text))
        .isCloseTo(exact, within(new BigDecimal("0.501").scaleByPowerOfTen(exponent - 11)));
  }
}
