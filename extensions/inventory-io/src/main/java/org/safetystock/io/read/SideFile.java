package org.safetystock.io.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.io.read.side.Closures;
import org.safetystock.io.read.side.CustomerOrders;
import org.safetystock.io.read.side.Events;
import org.safetystock.io.read.side.ForecastValues;
import org.safetystock.io.read.side.Holidays;
import org.safetystock.io.read.side.ItemOverrides;
import org.safetystock.io.read.side.Kits;
import org.safetystock.io.read.side.OpenOrders;
import org.safetystock.io.read.side.Receipts;
import org.safetystock.io.read.side.Supplement;
import org.safetystock.io.read.side.Suppliers;
import org.safetystock.optimizer.note.Internal;

/** A kind of file that adds to the items of a plan. They are applied in this order. */
public enum SideFile {
  /** Terms that win over the item list: {@code sku}, {@code location}, {@code as_of}, any term. */
  OVERRIDES,
  /** Terms for each {@code supplier}'s items, and its {@code min_order_value}. */
  SUPPLIERS,
  /**
   * Past deliveries, which give lead times: {@code sku}, {@code supplier}, {@code ordered}, {@code
   * received}.
   */
  RECEIPTS,
  /** Days on which a {@code supplier} does not deliver: {@code from}, {@code to}. */
  CLOSURES,
  /** Orders that customers have booked, with the columns of {@link #ORDERS}. */
  CUSTOMER_ORDERS,
  /** Open purchase orders: {@code sku}, {@code location}, {@code due}, {@code quantity}. */
  ORDERS,
  /** The planner's own forecast, in any layout of a history. A blank cell is no value. */
  FORECAST,
  /**
   * Promotions and outages: {@code sku} (blank for all), {@code from}, {@code to}, {@code factor}.
   */
  EVENTS,
  /**
   * Days that the duration unit {@code wd} does not count: {@code date}, and perhaps {@code to}.
   */
  HOLIDAYS,
  /** What kits are made of: {@code kit}, {@code component}, {@code quantity}. */
  KITS;

  /** Returns the roles that its columns may have; "terms" stands for any term. */
  @Internal
  public List<String> columns() {
    return format().fields().stream()
        .flatMap(
            field ->
                field.kind() == Field.Kind.ITEM
                    ? Stream.of("sku", "location")
                    : Stream.of(field.name()))
        .toList();
  }

  /** Returns its name and its fields. */
  @Internal
  @SuppressWarnings("exports")
  public SideFormat format() {
    return switch (this) {
      case FORECAST -> ForecastValues.FORMAT;
      case KITS -> Kits.FORMAT;
      default -> supplement().format();
    };
  }

  /** Returns the reader of a kind that needs nothing but its own rows. */
  @Internal
  @SuppressWarnings("exports")
  public Supplement supplement() {
    return switch (this) {
      case OVERRIDES -> new ItemOverrides();
      case SUPPLIERS -> new Suppliers();
      case RECEIPTS -> new Receipts();
      case CLOSURES -> new Closures();
      case CUSTOMER_ORDERS -> new CustomerOrders();
      case ORDERS -> new OpenOrders(Set.of());
      case FORECAST, KITS -> throw new IllegalStateException(this + " needs the other files");
      case EVENTS -> new Events();
      case HOLIDAYS -> new Holidays();
    };
  }
}
