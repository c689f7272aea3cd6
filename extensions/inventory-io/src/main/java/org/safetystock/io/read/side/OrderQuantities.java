package org.safetystock.io.read.side;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.values.Measure;
import org.safetystock.io.read.values.Phrase;

/** What a line of an order has still to come, and how many of its item's units that is. */
final class OrderQuantities {
  private static final Field BASE_OPEN = Field.number("base_open").optional();
  private static final Field BASE = Field.number("base_quantity").optional().or(BASE_OPEN);
  private static final Field OPEN = Field.number("open").optional().or(BASE);
  private static final Field QUANTITY = Field.number("quantity").or(OPEN);
  private static final Field RECEIVED = Field.number("received").optional();
  private static final Field CANCELLED = Field.number("cancelled_quantity").optional();
  private static final Field RETURNED = Field.number("returned_quantity").optional();
  private static final Field FACTOR = Field.number("uom_factor").optional();
  private static final Field STOCK_UNIT = Field.text("stock_uom").optional();
  private static final Field UNIT = Field.text("uom").optional();

  /** "Quantity (Base)" would also pass for "Quantity", so it claims its column first. */
  static final List<Field> FIELDS =
      List.of(
          BASE_OPEN, BASE, OPEN, QUANTITY, RECEIVED, CANCELLED, RETURNED, FACTOR, STOCK_UNIT, UNIT);

  private OrderQuantities() {}

  static boolean isBlank(SideRow row) {
    return Stream.of(QUANTITY, OPEN, BASE, BASE_OPEN).allMatch(f -> row.number(f).isEmpty());
  }

  static boolean isNegative(SideRow row) {
    return ordered(row) < 0;
  }

  /** In the item's units if the row says how many one of its own holds, else in its own. */
  static double open(SideRow row) {
    double left = ordered(row) - row.number(RECEIVED).orElse(0) - withdrawn(row);
    return row.number(BASE_OPEN).orElse(row.number(OPEN).orElse(left) * factor(row).orElse(1));
  }

  /** What has come of the row, in the units of {@link #open}. */
  static double received(SideRow row) {
    return Math.max(0, row.number(RECEIVED).orElse(0)) * perUnit(row);
  }

  /** The units of {@link #open} in one of the row's own. */
  static double perUnit(SideRow row) {
    return factor(row).orElse(1);
  }

  /** What was cancelled or sent back, unless an open quantity has allowed for that. */
  static double withdrawn(SideRow row) {
    return row.number(OPEN).isPresent() || row.number(BASE_OPEN).isPresent()
        ? 0
        : Math.abs(row.number(CANCELLED).orElse(0)) + Math.abs(row.number(RETURNED).orElse(0));
  }

  private static double ordered(SideRow row) {
    return row.number(QUANTITY).orElse(row.number(BASE).orElse(0) / factor(row).orElse(1));
  }

  private static OptionalDouble factor(SideRow row) {
    double stated = row.number(FACTOR).orElse(0);
    double factor =
        stated > 0 ? stated : row.number(BASE).orElse(0) / row.number(QUANTITY).orElse(0);
    return factor > 0 && Double.isFinite(factor)
        ? OptionalDouble.of(factor)
        : OptionalDouble.empty();
  }

  /** Whether only the name of the row's unit tells what {@link #open} counts. */
  static boolean needsUnit(SideRow row) {
    return !row.text(UNIT).isEmpty()
        && factor(row).isEmpty()
        && row.number(BASE_OPEN).isEmpty()
        && (row.number(QUANTITY).isPresent() || row.number(OPEN).isPresent());
  }

  /**
   * How many of the item's units one of such a row's holds; refuses a unit that is not plain.
   *
   * @param stocked the item's unit; empty if neither its list nor its history names one
   * @param lines all of the item that {@link #needsUnit}
   */
  static double unitSize(SideRow row, String stocked, List<SideRow> lines) {
    String unit = stocked.isEmpty() ? row.text(STOCK_UNIT) : stocked;
    Measure own = Measure.of(row.text(UNIT));
    // What is only ever bought by the metre is stocked so; what is bought by the box seldom is.
    if (unit.isEmpty()
        && !own.kind().equals(Measure.PIECE.kind())
        && !Phrase.of(row.text(UNIT)).mentions("unit.pack")
        && lines.stream().allMatch(line -> Measure.of(line.text(UNIT)).equals(own))) {
      if (!Phrase.of(row.text(UNIT)).is("unit.bulk")) {
        row.warn(
            "in %s, taken for the item's own unit".formatted(quote(row.text(UNIT))), open(row));
      }
      return 1;
    }
    double size = own.in(Measure.of(unit));
    if (Double.isNaN(size)) {
      throw row.mistake(
          UNIT,
          (unit.isEmpty() ? "may not be the item's unit" : "is not the item's unit " + quote(unit))
              + "; add a column uom_factor with the units that one holds, or export base units");
    }
    return size;
  }
}
