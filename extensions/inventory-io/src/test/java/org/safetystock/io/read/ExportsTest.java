package org.safetystock.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.io.read.ReadingFixture.demand;
import static org.safetystock.io.read.ReadingFixture.resource;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

/** Made-up files in the shapes that planners export. */
class ExportsTest {
  private static HistoryFile read(String name) {
    return HistoryFile.read(resource(name), ReadOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "clean.csv, 3, 21, DAY, 257, 2025-03-01",
    "invoice-lines.csv, 3, 21, DAY, 257, 2025-03-01",
    "russian-cp1251.csv, 3, 21, DAY, 288.5, 2025-03-01",
    "us-dates.csv, 3, 21, DAY, 257, 2025-03-01",
    "excel-unicode.txt, 3, 21, DAY, 257, 2025-03-01",
    "report-headers.csv, 3, 21, DAY, 257, 2025-03-01",
    "items-across.csv, 3, 21, DAY, 257, 2025-03-01",
    "locations.csv, 6, 21, DAY, 514, 2025-03-01",
    "monthly-dotted.csv, 3, 12, MONTH, 59367, 2025-01-01",
    "month-ends-spanish.csv, 3, 12, MONTH, 59358, 2025-01-01",
    "wide-with-totals.csv, 3, 12, MONTH, 59358, 2025-01-01",
    "wide-undated.csv, 3, 12, WEEK, 59358, ",
    "wide-gaps.csv, 2, 12, MONTH, 40, 2025-01-01",
    "second-sheet.xlsx, 3, 21, DAY, 257, 2025-03-01",
    "two-row-header.xlsx, 3, 12, MONTH, 59358, 2025-01-01",
    "newest-first.xls, 3, 12, MONTH, 59358, 2025-01-01",
  })
  void readsWithoutOptions(
      String name, int items, int periods, Period period, double total, LocalDate first) {
    HistoryFile history = read(name);
    assertThat(history.items()).hasSize(items);
    assertThat(history.periods()).isEqualTo(periods);
    assertThat(history.period()).isEqualTo(period);
    assertThat(history.totalQuantity()).isEqualTo(total);
    assertThat(history.first().orElse(null)).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "invoice-lines.csv",
        "us-dates.csv",
        "report-headers.csv",
        "items-across.csv",
        "second-sheet.xlsx"
      })
  void givesTheDaysOfThePlainFile(String name) {
    assertThat(demand(read(name))).isEqualTo(demand(read("clean.csv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wide-with-totals.csv", "newest-first.xls"})
  void givesTheMonthsOfTheLongFile(String name) {
    assertThat(demand(read(name))).isEqualTo(demand(read("month-ends-spanish.csv")));
  }

  @Test
  void asksForTheOrderOfAmbiguousDates() {
    assertThatThrownBy(() -> read("ambiguous-dates.csv"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--date-order");
    ReadOptions options = ReadOptions.builder().dateOrder(DateOrder.MDY).build();
    assertThat(demand(HistoryFile.read(resource("ambiguous-dates.csv"), options)))
        .isEqualTo("day 2025-03-01: A 1 2 3 4 5 6 7 8");
  }

  @Test
  void neverTakesAReceiptNumberForAQuantity() {
    assertThatThrownBy(() -> read("till-log.csv")).hasMessageContaining("--quantity-column");
    ReadOptions options =
        ReadOptions.builder().noHeader(true).skuColumn("4").dateColumn("1").countRows(true).build();
    HistoryFile history = HistoryFile.read(resource("till-log.csv"), options);
    assertThat(history.items()).hasSize(3);
    assertThat(history.periods()).isEqualTo(21);
    assertThat(history.totalQuantity()).isEqualTo(257);
  }

  @Test
  void namesACellThatIsNoNumber() {
    assertThatThrownBy(() -> read("text-in-quantity.csv"))
        .hasMessageContainingAll("row 9", "column quantity", "12 boxes?");
  }

  @Test
  void tellsUnknownFromBlank() {
    assertThat(demand(read("wide-gaps.csv")))
        .isEqualTo(
            "month 2025-01-01: NEW NA NA NA NA NA NA 5 7 6 8 4 6; SLOW 0 0 3 0 0 0 0 0 1 0 0 0");
  }

  @Test
  void usesALeadTimeBesideThePeriods() {
    assertThat(read("wide-with-totals.csv").items().get(0).text(Term.LEAD_TIME)).contains("14");
  }

  @Test
  void showsAGuessedEncoding() {
    HistoryFile history = read("russian-cp1251.csv");
    assertThat(history.items().get(0).key().sku()).isEqualTo("Болт 0017");
    assertThat(history.reading().facts()).containsEntry("encoding", "windows-1251 (a guess)");
  }
}
