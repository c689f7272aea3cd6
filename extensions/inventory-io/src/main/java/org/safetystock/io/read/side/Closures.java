package org.safetystock.io.read.side;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.supply.Supplier;

/** The days on which suppliers do not deliver. A row without a supplier holds for all. */
public final class Closures implements Supplement {
  private static final Field SUPPLIER = Field.text("supplier").optional();
  private static final Field FROM = Field.date("from");
  private static final Field TO = Field.date("to").optional();

  @Override
  public SideFormat format() {
    return SideFormat.of("closures", SUPPLIER, FROM, TO);
  }

  @Override
  public Iterable<Item> apply(SideRows rows, Iterable<Item> items) {
    Set<Supplier> known = new HashSet<>();
    items.forEach(item -> known.add(Supplier.of(item)));
    Map<Supplier, List<DatedValue>> bySupplier = new HashMap<>();

    for (SideRow row : rows.all()) {
      Supplier supplier = Supplier.named(row.text(SUPPLIER));
      LocalDate from = row.date(FROM).orElse(null);
      if (from == null) {
        row.warn("without a first day left out", 0);
      } else if (row.date(TO).orElse(from).isBefore(from)) {
        throw row.mistake(TO, "is before the first day; swap the two");
      } else if (supplier.isNamed() && !known.contains(supplier)) {
        row.leaveOut("of suppliers that no item has", 0);
        row.unmatched(
            "the closures of suppliers that no item has are left out", row.text(SUPPLIER));
      } else {
        if (!supplier.isNamed()) {
          row.warn("without a supplier, taken to hold for all", 0);
        }
        if (row.date(TO).isEmpty()) {
          row.warn("without a last day, taken to last one day", 0);
        }
        bySupplier
            .computeIfAbsent(supplier, any -> new ArrayList<>())
            .add(new DatedValue(from, row.date(TO).orElse(from), 0));
      }
    }

    return Supplement.each(
        items,
        item -> {
          List<DatedValue> closed =
              Stream.of(Supplier.named(""), Supplier.of(item))
                  .distinct()
                  .flatMap(name -> bySupplier.getOrDefault(name, List.of()).stream())
                  .toList();
          return closed.isEmpty()
              ? item
              : item.toBuilder().timetable(Timetable.CLOSURES, closed).build();
        });
  }
}
