package org.safetystock.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.safetystock.io.read.ReadingFixture.file;
import static org.safetystock.io.read.ReadingFixture.history;
import static org.safetystock.io.read.ReadingFixture.items;
import static org.safetystock.io.read.ReadingFixture.list;
import static org.safetystock.io.read.ReadingFixture.resource;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

class ItemListTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lead_time | 2w | LEAD_TIME | 14
      Lead Time (weeks) | 1,5 | LEAD_TIME | 10.5
      LeadTimeDays | 3 | LEAD_TIME | 3
      Lead time (weeks) | 3 days | LEAD_TIME | 3
      Срок поставки, мес. | 12 | LEAD_TIME | 365
      Lieferzeit | 2 Wochen | LEAD_TIME | 14
      Plazo de entrega (días) | 5 | LEAD_TIME | 5
      Délai d'approvisionnement (semaines) | 2 | LEAD_TIME | 14
      Unit Cost ($) | $1,234.50 | UNIT_COST | 1234.5
      Cost per unit | 1.234,50 € | UNIT_COST | 1234.5
      Закупочная цена, руб. | 1 200,00 руб. | UNIT_COST | 1200
      Service level | 97,5 % | SERVICE_LEVEL | 0.975
      Service level (%) | 95 | SERVICE_LEVEL | 0.95
      Service level (%) | 0.95 | SERVICE_LEVEL | 0.95
      Holding rate (% per year) | 25 | HOLDING_RATE | 0.25
      MOQ | 100 pcs | MIN_ORDER | 100
      pack_size | 1/4 | PACK_SIZE | 0.25
      Qty on hand | (12) | ON_HAND | -12
      Annual demand | 730 | MEAN | 2
      """)
  void readsATerm(String header, String cell, Term term, double expected) {
    Item item = list("sku;" + header + "\nA;" + cell).iterator().next();
    assertThat(item.number(term)).hasValueCloseTo(expected, within(1e-12));
  }

  @Test
  void keepsKeysAsTypedAndFailsOnlyTheBadCell() {
    List<Item> items = items(ItemList.read(resource("awkward-items.csv"), ReadOptions.defaults()));
    assertThat(items)
        .extracting(item -> item.key().sku())
        .hasSize(12)
        .contains("0017", "=1+1", "</script><b>bold");
    assertThatThrownBy(() -> items.get(11).number(Term.LEAD_TIME))
        .hasMessageContaining("awkward-items.csv, row 13, column lead_time: \"soon\"");
  }

  @Test
  void namesTheColumnAsTheFileDoes() {
    Item item = list("Artikel;Lieferzeit / A;bald 3").iterator().next();
    assertThatThrownBy(() -> item.number(Term.LEAD_TIME))
        .hasMessageContaining("row 2, column Lieferzeit");
  }

  @Test
  void leavesALaterTermsNameToAColumnOfCounts() {
    ItemList units = list("sku,lost_sales,working_days / A,0,22 / B,1,21 / C,12,22");
    assertThat(items(units))
        .noneMatch(item -> item.has(Term.LOST_SALES) || item.has(Term.WORKING_DAYS));
    assertThat(units.reading().warnings())
        .hasSize(2)
        .first()
        .asString()
        .contains("\"12\" in row 4");

    Item item =
        list("sku;lost_sales;working_days;lead_time / A;ja;mon-sat;6 Arbeitstage")
            .iterator()
            .next();
    assertThat(Stream.of(Term.LOST_SALES, Term.WORKING_DAYS, Term.LEAD_TIME).map(item::text))
        .map(Optional::orElseThrow)
        .containsExactly("yes", "mon-sat", "6wd");
    assertThat(
            history("sku,date,qty,lost_sales / A,2025-03-01,4,1")
                .items()
                .get(0)
                .has(Term.LOST_SALES))
        .isFalse();
  }

  @Test
  void canBeIteratedAgain() {
    ItemList list = list("Item list / Item,mean / A,1 / B,2 / Total,3 / Printed at noon today");
    assertThat(list.size()).isEqualTo(2);
    assertThat(items(list)).map(Item::toString).containsExactly("A", "B");
    assertThat(items(list)).map(Item::toString).containsExactly("A", "B");
  }

  @Test
  void listsAnUnknownColumnOnceWithTheNearestName() {
    assertThat(list("sku,description,led_time,total cost / A,x,1,1 / B,y,2,1").reading().warnings())
        .singleElement()
        .asString()
        .contains("\"led_time\" (nearest: lead_time)", "total cost")
        .doesNotContain("description");
  }

  @Test
  void refusesColumnsWithTwoMeanings() {
    assertThatThrownBy(() -> list("sku,holding_cost / A,1"))
        .hasMessageContainingAll("annual_holding_cost", "cycle_holding_cost");
    assertThatThrownBy(() -> list("sku,lead_time,Lead Time / A,1,2"))
        .hasMessageContaining("both give lead_time");
  }

  @Test
  void failsDuplicateBlankAndShiftedRowsAlone() {
    String twice = "the item is listed more than once, and is ordered from none of its rows";
    ItemList list = list("sku,mean / A,1 / a,2 / A,3 / ,4 / B,1,5 / C,6");
    assertThat(items(list))
        .map(item -> item.error().orElse("").replaceAll(";.*", ""))
        .containsExactly(
            "f, row 2: " + twice,
            "",
            "f, row 4: " + twice,
            "f, row 5, column sku: the cell is blank",
            "f, row 6: it has 3 cells, but the header has 2",
            "");
    assertThat(String.join("\n", list.reading().warnings()))
        .contains("\"A\" and \"a\"", "\"A\" in rows 2 and 4");
  }

  @Test
  void meetsAnAmbiguousNumberBeforeAnyItemIsGiven() {
    assertThatThrownBy(() -> list("sku;unit_cost / A;3 / B;1.234"))
        .hasMessageContainingAll("row 3", "--decimal");
  }

  @Test
  void takesThePeriodOfDemandFromTheHeader() {
    String text = "sku,Avg weekly demand,sd / A,70,14";
    assertThat(list(text).iterator().next().period()).isEqualTo(Period.WEEK);
    Item daily =
        ItemList.read(file(text), ReadOptions.builder().period(Period.DAY).build())
            .iterator()
            .next();
    assertThat(daily.number(Term.MEAN)).hasValue(10);
    assertThat(daily.number(Term.SD)).hasValueCloseTo(14 / Math.sqrt(7), within(1e-12));
  }

  @Test
  void anErrorInPlaceOfAKeyFailsItsRowAlone() {
    List<Item> items =
        items(list("sku,mean,sd,lead_time,service_level / #N/A,5,1,7,0.9 / A,5,1,7,0.9"));
    Planner planner = Planner.create();
    assertThat(planner.tryPlan(items.get(0)).error().orElseThrow()).contains("row 2", "error");
    assertThat(planner.tryPlan(items.get(1)).error()).isEmpty();
  }

  @Test
  void hintsAtNoTermThatMeansSomethingElse() {
    assertThat(list("sku,mean,Price,Safety Stock,Quantity / A,1,2,3,4").reading().warnings())
        .singleElement()
        .asString()
        .contains("Price", "Safety Stock", "Quantity")
        .doesNotContain("nearest");
  }

  @Test
  void aWebShopsVariantsShareTheirProductsSupplier() {
    ItemList list =
        list(
            "Handle,Title,Vendor,Variant SKU,Variant Inventory Qty,Image Src / tee,Tee,Acme,S,12,a / tee,,,M,,b / tee,,,,,c / mug,Mug,,MUG,3,");
    assertThat(items(list))
        .map(
            item ->
                item
                    + " "
                    + item.text(Term.SUPPLIER).orElse("-")
                    + " "
                    + item.text(Term.ON_HAND).orElse("-"))
        .containsExactly("S Acme 12", "M Acme -", "MUG - 3");
  }

  @Test
  void aSalesLinesPriceIsNoPriceUnit() {
    assertThat(
            history("sku,date,qty,price_unit / A,2025-03-01,4,100")
                .items()
                .get(0)
                .has(Term.PRICE_UNIT))
        .isFalse();
  }
}
