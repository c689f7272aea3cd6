package org.safetystock.web.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValueTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NUMBER | 2.000       | 2000       | 2 000
          NUMBER | 1,000       | 1000       | 1 000
          NUMBER | € 1.234,50  | 1234.5     | 1 234.5
          NUMBER | 1.1250      | 1.1250     | 1.125
          NUMBER | 12 boxes    | 12 boxes   | ''
          NUMBER | 1/3         | 1/3        | ''
          COUNT  | 1.250       | 1250       | 1 250
          SHARE  | 97,5        | 97.5%      | 97.5%
          SHARE  | 0.95        | 95%        | 95%
          SHARE  | 1 %         | 1%         | 1%
          TIME   | 14          | 14         | 14 days
          TIME   | 1,5 Wochen  | 1.5w       | 1.5 weeks
          TIME   | monthly     | 1m         | 1 month
          TIME   | 10wd        | 10wd       | 10 working days
          TIME   | best        | best       | ''
          DATE   | 01.02.2026  | 2026-02-01 | Sunday 1 February 2026
          DATE   | 12/24/2026  | 2026-12-24 | Thursday 24 December 2026
          DATE   | 30 Sept 2026| 2026-09-30 | Wednesday 30 September 2026
          DATE   | today       | today      | ''
          """)
  void isSavedAsTheCommandLineReadsIt(TypedValue kind, String typed, String saved, String meaning) {
    assertThat(kind.read(typed)).isEqualTo(saved);
    assertThat(kind.read(saved)).isEqualTo(saved);
    assertThat(kind.inWords(saved)).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource({
    "NUMBER, 1.250, 1250, 1.25",
    "TIME, '1,125 w', 1125w, 1.1250w",
    "SHARE, 1, 100%, 1%",
    "DATE, 01/02/2026, 2026-02-01, 2026-01-02"
  })
  void twoReadingsAreAskedAbout(TypedValue kind, String typed, String one, String other) {
    assertThatExceptionOfType(Question.class)
        .isThrownBy(() -> kind.read(typed))
        .satisfies(
            question ->
                assertThat(question.choices())
                    .map(Question.Choice::value)
                    .containsExactly(one, other));
  }
}
