package org.safetystock.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.safetystock.io.read.ReadingFixture.file;
import static org.safetystock.io.read.ReadingFixture.history;
import static org.safetystock.io.read.ReadingFixture.items;
import static org.safetystock.io.read.ReadingFixture.resource;
import static org.safetystock.io.read.ReadingFixture.units;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Preview;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;

/** Made-up files, each with one trap. */
class SamplesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "samples/readings.txt", delimiter = '|')
  void readsOrRefuses(String name, @Nullable String option, String outcome) {
    ReadOptions options = ReadingFixture.options(Stream.ofNullable(option).toList()).build();
    Input input = resource("samples/" + name);
    if (outcome.startsWith("!")) {
      assertThatThrownBy(() -> HistoryFile.read(input, options))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(outcome.substring(2).split(" "));
      return;
    }
    HistoryFile history = HistoryFile.read(input, options);
    assertThat(
            "%s items, %s %ss, %s units"
                .formatted(
                    history.items().size(),
                    history.periods(),
                    history.period(),
                    (long) history.totalQuantity()))
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stock-bins", "stock-moves-due", "stock-item-cards", "stock-web-shop"})
  void knowsASystemsNamesForStock(String name) {
    Item item =
        items(ItemList.read(resource("samples/" + name + ".csv"), ReadOptions.defaults())).get(1);
    assertThat(Stream.of(Term.ON_HAND, Term.ON_ORDER, Term.BACKORDERS))
        .map(term -> item.number(term).orElseThrow())
        .containsExactly(41.0, 30.0, 6.0);
  }

  @Test
  void takesAUnitFromTheLowestRowOfAHeader() {
    Item item =
        HistoryFile.read(resource("samples/unit-in-lower-header.csv"), ReadOptions.defaults())
            .items()
            .get(0);
    assertThat(item.text(Term.LEAD_TIME)).contains("2w");
  }

  @Test
  void scalesUpAMonthWithDaysOutOfStock() {
    HistoryFile history =
        HistoryFile.read(resource("samples/stockout-days.csv"), ReadOptions.defaults());
    assertThat(history.items().get(0).history().orElseThrow().demand(2))
        .isCloseTo(34 * 31 / 21.0, within(1e-9));
    assertThat(history.reading().leftOut()).isEmpty();
  }

  @Test
  void showsEachColumnsRoleAndTheFirstRows() {
    Preview preview =
        history(
                "Type;Tag;Artikel;Menge;Notiz / Sale;03.03.2025;A;-2;x / Transfer;04.03.2025;A;-7; / Sale;04.03.2025;A;-1;")
            .reading()
            .preview();
    assertThat(preview.columns())
        .map(Preview.ColumnRole::role)
        .containsExactly("type", "date", "sku", "quantity", "");
    assertThat(preview.cells().get(1).cells())
        .containsExactly("Transfer", "04.03.2025", "A", "-7", "");
    assertThat(preview.understood())
        .map(row -> row.row() + " " + row.values().values())
        .containsExactly(
            "2 [A, 2025-03-03, 2]", "3 [A, 2025-03-04, 7, no demand]", "4 [A, 2025-03-04, 1]");
  }

  @Test
  void mapsAHeaderInTheFileThatHasAUseForIt() {
    ReadOptions options =
        ReadOptions.builder()
            .map(
                List.of(
                    "Qty=on_hand", "Vorlauf (Wochen)=lead_time", "Thing=sku", "Date=due", "Stock="))
            .sideFiles(
                SideFile.ORDERS,
                List.of(file("Thing,Date,Sent,Ordered / A,2025-03-20,2025-03-01,4")))
            .build();
    Item item =
        ItemFiles.read(
                file("sku,Date,Qty / A,2025-03-01,5"),
                file("Name,Thing,Qty,Stock,Vorlauf (Wochen) / x,A,40,1,2"),
                options)
            .iterator()
            .next();
    assertThat(units(item)).isEqualTo("5");
    assertThat(item.number(Term.ON_HAND)).hasValue(40);
    assertThat(item.number(Term.LEAD_TIME)).hasValue(14);
    assertThat(item.timetable(Timetable.OPEN_ORDERS))
        .contains(List.of(DatedValue.on(LocalDate.of(2025, 3, 20), 4)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Shelf=on_hand", "Count=onhnd"})
  void refusesAMappingThatNothingUses(String mapping) {
    ReadOptions options = ReadOptions.builder().map(List.of(mapping)).build();
    assertThatThrownBy(() -> ItemFiles.read(null, file("sku,Count / A,4"), options))
        .hasMessageContaining(mapping);
  }
}
