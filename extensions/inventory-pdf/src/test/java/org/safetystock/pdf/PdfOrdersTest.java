package org.safetystock.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.supply.Supplier;

class PdfOrdersTest {
  private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
  private static final Supplier SUPPLIER = Supplier.named("ООО «Ромашка»");

  private static OrderLine line(
      String sku, String description, double price, Map<Term, String> labels) {
    return new OrderLine(
        ItemKey.of(sku),
        SUPPLIER,
        description,
        DAY.plusDays(7),
        1200,
        Double.NaN,
        price,
        1,
        Map.of(),
        labels);
  }

  private static Order order(List<OrderLine> lines) {
    return new Order("PO-20260302-001", DAY, new Route(SUPPLIER, ""), "EUR", lines);
  }

  private static byte[] bytes(Order order) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new PdfOrders().print(order, out);
    return out.toByteArray();
  }

  private static String text(Order order) throws IOException {
    try (PDDocument document = Loader.loadPDF(bytes(order))) {
      return new PDFTextStripper().getText(document);
    }
  }

  @Test
  void bothPartiesAndTheLinesArePrintedInTheirOwnLetters() throws IOException {
    Order order =
        order(
            List.of(
                line(
                    "A",
                    "Cre" + (char) 0x300 + "me brûlée\tfine",
                    1.5,
                    Map.of(
                        Term.BUYER_NAME,
                        "Żabka Łódź",
                        Term.BUYER_ADDRESS,
                        "Długa 1;Łódź",
                        Term.PAYMENT_TERMS,
                        "30 days net",
                        Term.SUPPLIER_SKU,
                        "R-17",
                        Term.UNIT_NAME,
                        "кг"))));

    assertThat(text(order))
        .contains(
            "ООО «Ромашка»",
            "Żabka Łódź",
            "Długa 1",
            "30 days net",
            "A R-17 Crème brûlée fine 1,200 кг 1.50 1,800.00",
            "EUR 1,800.00",
            "2026-03-09");
    assertThat(new PdfOrders().unprintable(order)).isEmpty();
    assertThat(bytes(order)).isEqualTo(bytes(order));
  }

  @Test
  void whatNoLineHasGetsNoColumn() throws IOException {
    assertThat(text(order(List.of(line("A", "", Double.NaN, Map.of())))))
        .contains("Item Quantity")
        .doesNotContain("Price", "Total", "Buyer", "Payment");
  }

  @Test
  void aLongOrderKeepsEveryLineAndRepeatsItsHeader() throws IOException {
    String text =
        text(
            order(
                IntStream.range(100, 250)
                    .mapToObj(i -> line("P" + i, "x".repeat(i), 1, Map.of()))
                    .toList()));

    assertThat(text.split("P\\d{3}\\b")).hasSize(151);
    assertThat(text.chars().filter(letter -> letter == 'x').count()).isEqualTo(150 * 349 / 2);
    assertThat(text.split("Description")).hasSameSizeAs(text.split(", page "));
  }

  @Test
  void lettersThatTheFontLacksAreToldOf() throws IOException {
    Order order = order(List.of(line("A", "螺丝 M8 🔩", 1, Map.of())));

    assertThat(new PdfOrders().unprintable(order)).isEqualTo("螺丝🔩");
    assertThat(text(order)).contains("?? M8 ?");
  }
}
