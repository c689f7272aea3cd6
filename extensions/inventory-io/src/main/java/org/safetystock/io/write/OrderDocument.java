package org.safetystock.io.write;

import com.google.common.base.Suppliers;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Column.Kind;

/** The documents of a placed order. Its table and its workbook read back as open orders. */
@Internal
public record OrderDocument(Order order) {
  private static final int LONGEST_NAME = 30;
  private static final Supplier<Optional<OrderPrinter>> PRINTER =
      Suppliers.memoize(() -> ServiceLoader.load(OrderPrinter.class).findFirst());

  /** Returns what writes each of the order's files, by its name. */
  public Map<String, Consumer<OutputStream>> files() {
    Map<String, Consumer<OutputStream>> files = new LinkedHashMap<>();
    Stream.of(Format.CSV, Format.XLSX)
        .forEach(format -> files.put(fileName(format), out -> write(format, out)));
    PRINTER
        .get()
        .ifPresent(printer -> files.put(fileName("pdf"), out -> printer.print(order, out)));
    return files;
  }

  /** Returns what the user should check before the order is sent. */
  public Optional<String> warning() {
    return PRINTER
        .get()
        .map(printer -> printer.unprintable(order))
        .filter(missing -> !missing.isEmpty())
        .map(
            missing ->
                "the PDF of %s has ? for %s, which its font lacks: send the workbook"
                    .formatted(order.number(), missing));
  }

  private String supplier() {
    return order.route().supplier().toString();
  }

  /**
   * Returns a name for the order's file. The number alone tells it from the others; of the user's
   * text it keeps letters and digits, and no more.
   */
  String fileName(Object format) {
    String names =
        Stream.of(supplier().isEmpty() ? "no supplier" : supplier(), order.route().location())
            .map(OrderDocument::plain)
            .filter(name -> !name.isEmpty())
            .map(name -> "_" + name)
            .collect(Collectors.joining());
    // The number of an imported order is the user's text too.
    return plain(order.number()) + names + "." + format;
  }

  private static String plain(String name) {
    String bare = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    String words = bare.replaceAll("[^\\p{L}\\p{Nd}]+|[^\\x00-\\uFFFF]", "-");
    try {
      words = Path.of(words).toString();
    } catch (InvalidPathException notInThisLocale) {
      words = words.replaceAll("[^A-Za-z0-9]+", "-");
    }
    return words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^-+|-+$", "");
  }

  /** Writes the order: as a sheet to print if the format is XLSX, else as a table for programs. */
  public void write(Format format, OutputStream out) {
    if (format == Format.XLSX) {
      writeSheet(out);
      return;
    }
    List<Column<OrderLine>> columns =
        new ArrayList<>(
            List.of(
                Column.ofText("order_number", line -> order.number()),
                Column.ofText("order_date", line -> order.date().toString()),
                Column.ofText("supplier", line -> supplier()),
                Column.ofText("sku", line -> line.key().sku()),
                Column.ofText("location", line -> order.route().location()),
                Column.ofText("description", OrderLine::description),
                Column.ofText("due", line -> String.valueOf(line.due())),
                Column.ofNumbers("quantity", Kind.UNITS, OrderLine::quantity),
                Column.ofText("received", line -> ""),
                Column.ofNumbers("packs", Kind.UNITS, OrderLine::packs),
                Column.ofNumbers("pack_size", Kind.UNITS, OrderLine::packSize),
                Column.ofNumbers("unit_price", Kind.MONEY, OrderLine::quotedPrice),
                Column.ofNumbers("price_unit", Kind.UNITS, OrderLine::priceUnit),
                Column.ofNumbers("value", Kind.MONEY, OrderLine::value),
                Column.ofText("currency", line -> order.currency())));
    addCarried(columns);
    format.write(out, columns, order.lines());
  }

  /** The prefix keeps a column such as Status from being read as the order's own next week. */
  private void addCarried(List<Column<OrderLine>> columns) {
    for (String name : order.lines().get(0).carried().keySet()) {
      columns.add(Column.ofText("Our " + name, line -> line.carried().getOrDefault(name, "")));
    }
  }

  private void writeSheet(OutputStream out) {
    Presentation presentation = Presentation.of(order.currency());
    String value = presentation.inCurrency("Value");
    boolean quotedInBulk = order.lines().stream().anyMatch(line -> line.priceUnit() != 1);
    List<Column<OrderLine>> columns = new ArrayList<>();
    columns.add(Column.ofText("Item", line -> line.key().sku()));
    columns.add(Column.ofText("Description", OrderLine::description));
    if (!order.label(Term.SUPPLIER_SKU).isEmpty()) {
      columns.add(
          Column.ofText("Your code", line -> line.labels().getOrDefault(Term.SUPPLIER_SKU, "")));
    }
    addCarried(columns);
    columns.addAll(
        List.of(
            Column.ofText("Due", line -> String.valueOf(line.due())),
            Column.ofNumbers("Packs", Kind.UNITS, OrderLine::packs),
            Column.ofNumbers("Pack size", Kind.UNITS, OrderLine::packSize),
            Column.ofNumbers("Quantity", Kind.UNITS, OrderLine::quantity),
            Column.ofNumbers(
                presentation.inCurrency("Unit price"), Kind.MONEY, OrderLine::quotedPrice),
            Column.ofNumbers(
                "Price per", Kind.UNITS, line -> quotedInBulk ? line.priceUnit() : Double.NaN),
            Column.ofNumbers(value, Kind.MONEY, OrderLine::value),
            Column.ofText("Order number", line -> order.number()),
            Column.ofText("Location", line -> order.route().location())));
    if (!order.label(Term.UNIT_NAME).isEmpty()) {
      columns.add(
          columns.size() - 5,
          Column.ofText("Counted in", line -> line.labels().getOrDefault(Term.UNIT_NAME, "")));
    }
    RowSpool<OrderLine> rows = new RowSpool<>(columns);
    rows.prepare(order.lines()).run();
    // A supplier checks the multiplication, so nothing on an order is rounded for show.
    rows.looks().forEach(ColumnLook::showAllDecimals);
    SheetLayout layout =
        new SheetLayout(
            SheetLayout.Use.PAPER,
            heading(),
            Set.of("Order number", "Location"),
            Double.isNaN(order.total()) ? Map.of() : Map.of(value, order.total()),
            null);
    WorkbookFile.write(out, book -> TableSheets.add(book, order.number(), rows, layout));
  }

  private List<String> heading() {
    List<String> heading = new ArrayList<>(List.of("Purchase order " + order.number(), ""));
    heading.add("Supplier: " + (supplier().isEmpty() ? "none given" : supplier()));
    if (!order.route().location().isEmpty()) {
      heading.add("Deliver to: " + order.route().location());
    }
    heading.add("Order date: " + order.date());
    for (Term term :
        List.of(
            Term.SUPPLIER_ADDRESS,
            Term.BUYER_NAME,
            Term.BUYER_ADDRESS,
            Term.DELIVERY_ADDRESS,
            Term.PAYMENT_TERMS)) {
      String name = term.toString().replace('_', ' ');
      if (!order.label(term).isEmpty()) {
        heading.add(
            Character.toUpperCase(name.charAt(0)) + name.substring(1) + ": " + order.label(term));
      }
    }
    long unpriced = order.unpriced();
    if (unpriced > 0 && unpriced < order.lines().size()) {
      heading.add("The total leaves out " + new Count(unpriced, "line") + " without a price.");
    }
    heading.add("");
    return heading;
  }
}
