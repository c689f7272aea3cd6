package org.safetystock.io.read.side;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.assemble.SupplierRecords;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.supply.Receipt;
import org.safetystock.optimizer.supply.Supplier;

/** Past deliveries, which show each item's and each supplier's real lead time. */
public final class Receipts implements Supplement {
  private static final Field RECEIVED = Field.date("received");
  private static final Field ORDERED = Field.date("ordered");
  private static final Field SUPPLIER = Field.text("supplier").optional();
  private static final Field QUANTITY = Field.number("quantity").optional();

  private final @Nullable SupplierRecords ofCatalogue;

  /** For the rows of a whole catalogue. */
  public Receipts() {
    this.ofCatalogue = null;
  }

  /** For the rows of some skus, given the merged {@link #recordsOf} of all. */
  public Receipts(SupplierRecords ofCatalogue) {
    this.ofCatalogue = ofCatalogue;
  }

  @Override
  public SideFormat format() {
    return SideFormat.of("receipts", Field.ITEM.optional(), RECEIVED, ORDERED, SUPPLIER, QUANTITY);
  }

  @Override
  public Iterable<Item> apply(SideRows rows, Iterable<Item> items) {
    Map<String, Set<Supplier>> suppliersOfSku = suppliersOfSku(rows, items);
    List<Receipt> deliveries = deliveries(rows, suppliersOfSku);
    Map<String, List<Receipt>> bySku =
        deliveries.stream().collect(Collectors.groupingBy(each -> code(each.key())));
    rows.warnOf(
        "receipts of items that are not planned count only for their suppliers",
        bySku.keySet().stream()
            .filter(sku -> !sku.isEmpty() && suppliersOfSku.getOrDefault(sku, Set.of()).isEmpty())
            .sorted()
            .toList());
    SupplierRecords suppliers = ofCatalogue == null ? new SupplierRecords(deliveries) : ofCatalogue;
    return Supplement.each(
        items,
        item -> suppliers.withLeadTime(item, bySku.getOrDefault(code(item.key()), List.of())));
  }

  /** Returns what these rows show of their suppliers. */
  public static SupplierRecords recordsOf(SideRows rows, Iterable<Item> items) {
    return new SupplierRecords(deliveries(rows, suppliersOfSku(rows, items)));
  }

  private static Map<String, Set<Supplier>> suppliersOfSku(SideRows rows, Iterable<Item> items) {
    Map<String, Set<Supplier>> suppliersOfSku = new HashMap<>();
    rows.all().forEach(row -> suppliersOfSku.put(code(row.key()), new HashSet<>()));
    for (Item item : items) {
      Optional.ofNullable(suppliersOfSku.get(code(item.key())))
          .ifPresent(listed -> listed.add(Supplier.of(item)));
    }
    return suppliersOfSku;
  }

  private static List<Receipt> deliveries(
      SideRows rows, Map<String, Set<Supplier>> suppliersOfSku) {
    Map<SideRow, Receipt> receipts = new LinkedHashMap<>();
    Map<List<Object>, Set<LocalDate>> daysOfOrder = new HashMap<>();
    for (SideRow row : rows.all()) {
      if (isDelivery(row)) {
        Set<Supplier> listed = suppliersOfSku.getOrDefault(code(row.key()), Set.of());
        Supplier named = Supplier.named(row.text(SUPPLIER));
        Receipt receipt =
            new Receipt(
                row.key(),
                !named.isNamed() && listed.size() == 1 ? listed.iterator().next() : named,
                row.date(ORDERED).orElseThrow(),
                row.date(RECEIVED).orElseThrow(),
                units(row));
        receipts.put(row, receipt);
        daysOfOrder
            .computeIfAbsent(receipt.order(), any -> new HashSet<>())
            .add(receipt.received());
      }
    }
    receipts.forEach(
        (row, receipt) -> {
          if (daysOfOrder.getOrDefault(receipt.order(), Set.of()).size() > 1) {
            row.warn(
                "of partial deliveries, each counted by its share of its order",
                row.number(QUANTITY).orElse(0));
          }
        });
    return List.copyOf(receipts.values());
  }

  private static String code(ItemKey key) {
    return RowsByItem.code(key.sku());
  }

  private static double units(SideRow row) {
    return row.number(QUANTITY).orElse(1);
  }

  /** Accounts for the row if it is not. */
  private static boolean isDelivery(SideRow row) {
    double units = row.number(QUANTITY).orElse(0);
    if (row.date(RECEIVED).isEmpty()) {
      row.leaveOut("not yet received", units);
    } else if (row.date(ORDERED).isEmpty()) {
      row.warn("without the day of the order left out", units);
    } else if (row.date(RECEIVED).get().isBefore(row.date(ORDERED).get())) {
      row.warn("received before the order left out", units);
    } else if (units(row) <= 0) {
      row.leaveOut("of returns, or with no quantity", units);
    } else if (row.key().sku().isEmpty() && row.text(SUPPLIER).isEmpty()) {
      row.warn("with neither an item nor a supplier left out", units);
    } else {
      return true;
    }
    return false;
  }
}
