package org.safetystock.io.read.side;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.supply.Supplier;

/** Each supplier's terms, which serve its items where they give none of their own. */
public final class Suppliers implements Supplement {
  private static final Field CODE = Field.text("code").optional();
  private static final Field SUPPLIER = Field.text("supplier").or(CODE);
  private static final Field LOCATION = Field.text("location").optional();
  private static final Field ADDRESS = Field.text("address").optional();
  private static final Field MINIMUM = Field.number("min_order_value").optional();

  /** A row with no location is for all. */
  private record Name(Supplier supplier, String location) {
    static Name of(String supplier, String location) {
      return new Name(Supplier.named(supplier), location);
    }
  }

  private record Listed(SideRow row, String name, Item terms) {}

  @Override
  public SideFormat format() {
    return SideFormat.of("suppliers", CODE, SUPPLIER, LOCATION, MINIMUM, ADDRESS, Field.TERMS);
  }

  @Override
  public Iterable<Item> apply(SideRows rows, Iterable<Item> items) {
    Map<Name, Listed> suppliers = new HashMap<>();
    rows.all().forEach(row -> read(row, suppliers));
    if (suppliers.values().stream()
        .anyMatch(each -> each.terms.has(Term.MIN_ORDER) && !each.row.has(MINIMUM))) {
      rows.warn(
          "min_order counts the units of each item; if the column holds money, call it min_order_value");
    }
    Set<SideRow> used = new HashSet<>();
    Set<String> unknown = new TreeSet<>();
    long unnamed = 0;
    for (Item item : items) {
      Listed supplier = find(item, suppliers);
      if (supplier != null) {
        used.add(supplier.row);
      } else if (item.has(Term.SUPPLIER)) {
        unknown.add(item.text(Term.SUPPLIER).orElseThrow());
      } else {
        unnamed++;
      }
    }
    rows.all().stream()
        .filter(row -> !used.contains(row) && !name(row).isEmpty())
        .forEach(row -> row.leaveOut("of suppliers that no item names", 0));
    rows.warnOf("suppliers that have no row, so that only the flags serve their items", unknown);
    if (unnamed > 0) {
      rows.warnOfItems(
          "no supplier is named for %s; fill the item list's column supplier", unnamed);
    }
    return Supplement.each(items, item -> withTerms(item, find(item, suppliers)));
  }

  private static String name(SideRow row) {
    return row.text(SUPPLIER).isEmpty() ? row.text(CODE) : row.text(SUPPLIER);
  }

  private static void read(SideRow row, Map<Name, Listed> suppliers) {
    if (name(row).isEmpty()) {
      row.warn("without a supplier left out", 0);
      return;
    }
    if (row.number(MINIMUM).orElse(0) < 0) {
      throw row.mistake(MINIMUM, "is below 0; give the least value of an order");
    }
    // What is written here describes the supplier, not its items.
    Item.Builder terms = row.terms().toBuilder().set(Term.DESCRIPTION, "");
    if (!row.text(ADDRESS).isEmpty()) {
      terms.set(Term.SUPPLIER_ADDRESS, row.text(ADDRESS));
    }
    row.number(MINIMUM).ifPresent(value -> terms.set(Term.MIN_ORDER_VALUE, value));
    Listed supplier = new Listed(row, name(row), terms.build());
    for (Field field : List.of(SUPPLIER, CODE)) {
      Listed other =
          row.text(field).isEmpty()
              ? null
              : suppliers.put(Name.of(row.text(field), row.text(LOCATION)), supplier);
      if (other != null && !other.row.equals(row)) {
        throw row.mistake(field, "is also in " + other.row.place() + "; keep one of the two rows");
      }
    }
  }

  private static @Nullable Listed find(Item item, Map<Name, Listed> suppliers) {
    String name = item.text(Term.SUPPLIER).orElse("");
    Listed here = suppliers.get(Name.of(name, item.key().location()));
    return here != null ? here : suppliers.get(Name.of(name, ""));
  }

  /** All its items take the file's spelling of the name, so that they go on one purchase order. */
  private static Item withTerms(Item item, @Nullable Listed supplier) {
    return supplier == null
        ? item
        : item.toBuilder().set(Term.SUPPLIER, supplier.name).build().withDefaults(supplier.terms);
  }
}
