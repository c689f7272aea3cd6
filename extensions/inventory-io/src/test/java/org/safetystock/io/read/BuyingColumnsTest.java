package org.safetystock.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.io.read.ReadingFixture.file;
import static org.safetystock.io.read.ReadingFixture.items;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.optimizer.item.Term;

/** The suppliers' file, and the buyer's columns in files that the first release read too. */
class BuyingColumnsTest {
  private static final String ITEMS =
      "sku,location,supplier,lead_time / A,East,north ltd, / B,West,North Ltd,3 / C,East,South,";

  private static ItemFiles withSuppliers(String text) {
    return ItemFiles.read(
        null,
        file(ITEMS),
        ReadOptions.builder().sideFiles(SideFile.SUPPLIERS, List.of(file(text))).build());
  }

  private static List<String> texts(ItemFiles files, Term term) {
    return items(files).stream().map(item -> item.text(term).orElse("")).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "supplier,lead_time,min_order_value / North Ltd,14,1500",
        "Lieferanten /  / Lieferant;Lieferzeit;Mindestbestellwert / North Ltd;14;1.500,00",
        "Vendor No,Name,Description,Lead time,Minimum order value / V1,North Ltd,Bolts,14,$1500"
      })
  void aSupplierFillsTheGapsOfItsItems(String text) {
    ItemFiles files = withSuppliers(text);

    assertThat(texts(files, Term.LEAD_TIME)).containsExactly("14", "3", "");
    assertThat(texts(files, Term.MIN_ORDER_VALUE)).containsExactly("1500", "1500", "");
    assertThat(texts(files, Term.SUPPLIER)).containsExactly("North Ltd", "North Ltd", "South");
    assertThat(texts(files, Term.DESCRIPTION)).containsOnly("");
    assertThat(files.warnings()).singleElement().asString().contains("no row", "South");
  }

  @Test
  void anAccentMatchesHoweverItIsEncoded() {
    ReadOptions options =
        ReadOptions.builder()
            .sideFiles(SideFile.SUPPLIERS, List.of(file("supplier,lead_time / Su\u0308d,3")))
            .build();
    assertThat(texts(ItemFiles.read(null, file("sku,supplier / A,Süd"), options), Term.LEAD_TIME))
        .containsExactly("3");
  }

  @Test
  void aRowWithALocationHoldsOnlyThere() {
    ItemFiles files =
        withSuppliers("supplier,location,min_order_value / North Ltd,,10 / North Ltd,West,20");
    assertThat(texts(files, Term.MIN_ORDER_VALUE)).containsExactly("10", "20", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "supplier,min_order_value / South,1 / SOUTH,2 | row 3 | keep one",
        "supplier,min_order_value / South,-1 | row 2 | below 0",
        "supplier,min_order_value / A,1 / B,2 / C,3 / D,4 / South,lots | row 6 | not a number",
        "city,lead_time / Leeds,3 | supplier | no header"
      })
  void aMistakeNamesItsPlace(String text, String place, String problem) {
    assertThatThrownBy(() -> withSuppliers(text)).hasMessageContainingAll(place, problem);
  }

  @Test
  void aMinimumInUnitsIsPointedOut() {
    assertThat(withSuppliers("Supplier,Minimum order / South,500").warnings())
        .anyMatch(warning -> warning.contains("call it min_order_value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sku,Status,lead_time / A,Discontinued,3 | status | Discontinued",
        "sku,Status,lead_time / A,Paused,3 / B,Sample,4 | status | Paused",
        "sku,Status,lead_time / A,Paused,3 / B,Sample,4 / C,Bulky,4 | status | ''",
        "sku,Product name,lead_time / A,Bolt,3 | description | Bolt",
        "sku,Vendor,Supplier name,lead_time / A,V1,North,3 | supplier | V1",
        // With no header for the item, the first column is taken for it.
        "Supplier,lead_time / North,3 | supplier | ''"
      })
  void aListsColumnIsTakenOnlyIfItFits(String list, String term, String first) {
    ItemFiles files = ItemFiles.read(null, file(list), ReadOptions.builder().build());
    assertThat(texts(files, Term.named(term).orElseThrow()).get(0)).isEqualTo(first);
  }

  @Test
  void aHistoryGivesTheLatestDescriptionButNoStatus() {
    String sales =
        "sku,date,quantity,Description,Status / A,2026-01-02,1,New,paused / A,2026-01-01,1,Old,paused";
    ItemFiles files = ItemFiles.read(file(sales), null, ReadOptions.builder().build());

    assertThat(texts(files, Term.DESCRIPTION)).containsExactly("New");
    assertThat(texts(files, Term.STATUS)).containsExactly("");
    assertThat(files.warnings()).noneMatch(warning -> warning.contains("differs"));
  }
}
