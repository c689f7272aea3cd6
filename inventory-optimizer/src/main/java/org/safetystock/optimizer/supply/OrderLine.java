package org.safetystock.optimizer.supply;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.table.Column;

/**
 * What is ordered of one item. A number that the terms leave open is NaN.
 *
 * @param key the item, and the location that receives it
 * @param supplier who it is bought from
 * @param description the item in words; may be empty
 * @param due the first day that it serves; null if the plan has no date
 * @param quantity in units, above zero
 * @param packSize in units
 * @param unitPrice of one unit, with any discount
 * @param priceUnit the units that the supplier quotes a price for
 * @param carried the cells of the user's own columns, by their headers
 * @param labels the terms that only purchase orders show, such as {@code unit_name}
 */
public record OrderLine(
    ItemKey key,
    Supplier supplier,
    String description,
    @Nullable LocalDate due,
    double quantity,
    double packSize,
    double unitPrice,
    double priceUnit,
    Map<String, String> carried,
    Map<Term, String> labels) {
  private static final MathContext SIGNIFICANT = new MathContext(12);

  /** Lines are made by a plan, and may gain parts. */
  @Internal
  public OrderLine {}

  /** Returns the columns of a table of lines. */
  public static List<Column<OrderLine>> columns() {
    return List.of(
        Column.ofText("sku", line -> line.key.sku()),
        Column.ofText("location", line -> line.key.location()),
        Column.ofText("supplier", line -> line.supplier.toString()),
        Column.ofText("source", line -> ""),
        Column.ofNumbers("quantity", Column.Kind.UNITS, OrderLine::quantity),
        Column.ofText("due", line -> Objects.toString(line.due, "")),
        Column.ofNumbers("value", Column.Kind.MONEY, OrderLine::value));
  }

  /** Returns this line with another quantity and due day. */
  @Internal
  public OrderLine with(double units, LocalDate day) {
    return new OrderLine(
        key, supplier, description, day, units, packSize, unitPrice, priceUnit, carried, labels);
  }

  /** Returns the price as the supplier quotes it, which is for {@link #priceUnit()} units. */
  @Internal
  public double quotedPrice() {
    return Double.isFinite(unitPrice)
        ? new BigDecimal(unitPrice * priceUnit, SIGNIFICANT).doubleValue()
        : Double.NaN;
  }

  /** Returns the number of packs. A pack typed as 0.3333 goes three times into 1. */
  @Internal
  public double packs() {
    double packs = quantity / packSize;
    return Math.abs(packs - Math.rint(packs)) <= 0.01 ? Math.rint(packs) : packs;
  }

  /** Returns the value in whole cents, so that a printed order adds up. */
  public double value() {
    double exact = quantity * unitPrice;
    return Double.isFinite(exact)
        ? new BigDecimal(exact, SIGNIFICANT).setScale(2, RoundingMode.HALF_UP).doubleValue()
        : Double.NaN;
  }
}
