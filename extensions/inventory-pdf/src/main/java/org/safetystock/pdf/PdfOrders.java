package org.safetystock.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.safetystock.io.write.OrderPrinter;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.pdf.Paper.Cell;

/** Lays a purchase order out: who orders from whom, then its lines and their total. */
public final class PdfOrders implements OrderPrinter {
  private static final float TITLE = 20;

  /** A column of the lines; one of numbers is never wrapped. */
  private record Field(String heading, boolean isNumber, Function<OrderLine, String> cell) {}

  /** Creates the printer; {@link java.util.ServiceLoader} calls this. */
  public PdfOrders() {}

  @Override
  public void print(Order order, OutputStream out) {
    try (Paper paper = new Paper()) {
      paper.row(
          List.of(new Cell("Purchase order " + order.number(), Paper.WIDTH, false)), TITLE, true);
      for (Map<String, String> blocks : heading(order)) {
        float width = (Paper.WIDTH - 2 * Paper.GAP) / 3;
        paper.skip();
        paper.row(
            blocks.keySet().stream().map(label -> new Cell(label, width, false)).toList(),
            Paper.SIZE,
            true);
        paper.row(
            blocks.values().stream().map(text -> new Cell(text, width, false)).toList(),
            Paper.SIZE,
            false);
      }
      paper.skip();
      printLines(order, paper);
      paper.save("Purchase order " + order.number(), out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns two rows of labelled blocks, without those that are empty. */
  private static List<Map<String, String>> heading(Order order) {
    BiFunction<String, Term, String> address =
        (name, term) -> (name + "\n" + order.label(term).replace(';', '\n')).strip();
    Map<String, String> parties = new LinkedHashMap<>();
    parties.put(
        "Supplier", address.apply(order.route().supplier().toString(), Term.SUPPLIER_ADDRESS));
    parties.put("Buyer", address.apply(order.label(Term.BUYER_NAME), Term.BUYER_ADDRESS));
    parties.put("Deliver to", address.apply(order.route().location(), Term.DELIVERY_ADDRESS));
    Map<String, String> terms = new LinkedHashMap<>();
    terms.put("Order date", order.date().toString());
    terms.put(
        "Delivery date", hasOneDueDay(order) ? String.valueOf(order.lines().get(0).due()) : "");
    terms.put("Payment terms", order.label(Term.PAYMENT_TERMS));
    Stream.of(parties, terms).forEach(blocks -> blocks.values().removeIf(String::isEmpty));
    return Stream.of(parties, terms).filter(blocks -> !blocks.isEmpty()).toList();
  }

  private static boolean hasOneDueDay(Order order) {
    return order.lines().stream().map(OrderLine::due).distinct().count() == 1;
  }

  private static List<Field> fields(Order order) {
    Presentation money = Presentation.of(order.currency());
    boolean oneDay = hasOneDueDay(order);
    return Stream.of(
            new Field("Item", false, line -> line.key().sku()),
            new Field(
                "Your code", false, line -> line.labels().getOrDefault(Term.SUPPLIER_SKU, "")),
            new Field("Description", false, PdfOrders::description),
            new Field("Due", true, line -> oneDay ? "" : String.valueOf(line.due())),
            new Field(
                "Packs",
                true,
                line ->
                    line.packSize() > 0 && line.packSize() != 1
                        ? number("#,##0.###", line.packs())
                            + " × "
                            + number("#,##0.####", line.packSize())
                        : ""),
            new Field(
                "Quantity",
                true,
                line ->
                    number(line.quantity() < 0.1 ? "0.########" : "#,##0.###", line.quantity())),
            new Field("Unit", false, line -> line.labels().getOrDefault(Term.UNIT_NAME, "")),
            new Field(
                money.inCurrency("Price"),
                true,
                line ->
                    number("#,##0.00####", line.quotedPrice())
                        + (line.priceUnit() == 1 || Double.isNaN(line.unitPrice())
                            ? ""
                            : " per " + number("#,##0.###", line.priceUnit()))),
            new Field(money.inCurrency("Value"), true, line -> number("#,##0.00", line.value())))
        .filter(field -> order.lines().stream().anyMatch(line -> !field.cell.apply(line).isEmpty()))
        .toList();
  }

  private static String description(OrderLine line) {
    return Stream.concat(
            Stream.of(line.description()),
            line.carried().entrySet().stream()
                .filter(cell -> !cell.getValue().isEmpty())
                .map(cell -> cell.getKey() + ": " + cell.getValue()))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  private static String number(String pattern, double value) {
    return Double.isNaN(value)
        ? ""
        : new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
  }

  private static void printLines(Order order, Paper paper) throws IOException {
    List<Field> fields = fields(order);
    float[] widths = widths(fields, order, paper);
    Function<Function<Field, String>, List<Cell>> row =
        text ->
            IntStream.range(0, widths.length)
                .mapToObj(
                    i -> new Cell(text.apply(fields.get(i)), widths[i], fields.get(i).isNumber))
                .toList();
    paper.row(row.apply(Field::heading), Paper.SIZE, true);
    paper.rule(0.2f);
    paper.repeat(row.apply(Field::heading));
    for (OrderLine line : order.lines()) {
      paper.row(row.apply(field -> field.cell.apply(line)), Paper.SIZE, false);
      paper.rule(0.8f);
    }
    paper.repeat(List.of());
    if (!Double.isNaN(order.total())) {
      String total = Presentation.of(order.currency()).inMoney(number("#,##0.00", order.total()));
      paper.row(
          List.of(
              new Cell(
                  (order.unpriced() > 0 ? "Total of the lines with a price   " : "Total   ")
                      + total,
                  Paper.WIDTH,
                  true)),
          Paper.SIZE + 1,
          true);
    }
  }

  /**
   * Each column gets what it needs. The widest texts give way if that is too much, or take what is
   * spare.
   */
  private static float[] widths(List<Field> fields, Order order, Paper paper) throws IOException {
    float[] widths = new float[fields.size()];
    float spare = Paper.WIDTH - (widths.length - 1) * Paper.GAP;
    for (int i = 0; i < widths.length; i++) {
      widths[i] = paper.width(fields.get(i).heading, Paper.SIZE);
      for (OrderLine line : order.lines()) {
        widths[i] =
            Math.min(
                Paper.WIDTH,
                Math.max(widths[i], paper.width(fields.get(i).cell.apply(line), Paper.SIZE)));
      }
      spare -= widths[i];
    }
    do {
      int widest =
          IntStream.range(0, widths.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i -> fields.get(i).isNumber ? widths[i] / 3 : widths[i]))
              .orElseThrow();
      float change = spare > 0 ? spare : -1;
      widths[spare > 0 && fields.get(widest).isNumber ? 0 : widest] += change;
      spare -= change;
    } while (spare < 0);
    return widths;
  }

  @Override
  public String unprintable(Order order) {
    List<Field> fields = fields(order);
    String text =
        Stream.concat(
                heading(order).stream().flatMap(blocks -> blocks.values().stream()),
                fields.stream()
                    .flatMap(
                        field ->
                            Stream.concat(
                                Stream.of(field.heading), order.lines().stream().map(field.cell))))
            .collect(Collectors.joining());
    try (TrueTypeFont letters = Paper.letters()) {
      CmapLookup glyphs = letters.getUnicodeCmapLookup();
      return Paper.plain(text)
          .codePoints()
          .filter(letter -> letter != '\n' && glyphs.getGlyphId(letter) == 0)
          .distinct()
          .limit(10)
          .mapToObj(Character::toString)
          .collect(Collectors.joining());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
