package org.safetystock.io.read.side;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Timetable;

/** Promotions, outages and the like: of one item, of a location, or of everything. */
public final class Events implements Supplement {
  private static final Field FROM = Field.date("from");
  private static final Field TO = Field.date("to").optional();
  private static final Field FACTOR = Field.number("factor").optional();

  @Override
  public SideFormat format() {
    return SideFormat.of("events", Field.ITEM.optional(), TO, FROM, FACTOR);
  }

  @Override
  public Iterable<Item> apply(SideRows rows, Iterable<Item> items) {
    LocalDate asOf = LocalDate.MAX;
    for (Item item : items) {
      asOf = item.asOf().orElse(asOf);
    }
    Map<SideRow, DatedValue> events = new LinkedHashMap<>();
    for (SideRow row : rows.all()) {
      DatedValue event = event(row);
      events.put(row, event);
      if (row.number(FACTOR).isEmpty() && !event.to().isBefore(asOf)) {
        row.warn("of coming events without a factor, which change no forecast", 0);
      }
    }
    List<SideRow> named = new ArrayList<>();
    List<SideRow> general = new ArrayList<>();
    events.keySet().forEach(row -> (row.key().sku().isEmpty() ? general : named).add(row));
    RowsByItem byItem = new RowsByItem(named, items, row -> 0);
    return Supplement.each(
        items,
        item -> {
          ItemKey key = item.key();
          List<DatedValue> own =
              Stream.of(byItem.own(key), byItem.shared(key), general)
                  .flatMap(List::stream)
                  .filter(row -> holdsAt(row.key().location(), key))
                  .map(events::get)
                  // The rows of several locations may tell of one event.
                  .distinct()
                  .toList();
          if (own.isEmpty()) {
            return item;
          }
          // The history may have marked promotions of its own.
          List<DatedValue> all = new ArrayList<>(own);
          item.timetable(Timetable.EVENTS).ifPresent(all::addAll);
          return item.toBuilder().timetable(Timetable.EVENTS, all).build();
        });
  }

  private static boolean holdsAt(String location, ItemKey key) {
    return location.isEmpty() || key.location().isEmpty() || location.equals(key.location());
  }

  private static DatedValue event(SideRow row) {
    LocalDate from =
        row.date(FROM).orElseThrow(() -> row.mistake(FROM, "is no date; give the first day"));
    if (row.date(TO).isEmpty() && !row.text(TO).isEmpty()) {
      throw row.mistake(TO, "is no date; give the last day, or leave it blank for one day");
    }
    LocalDate to = row.date(TO).orElse(from);
    if (to.isBefore(from)) {
      throw row.mistake(TO, "is before the first day; swap the two");
    }
    return new DatedValue(from, to, factor(row));
  }

  private static double factor(SideRow row) {
    String text = row.text(FACTOR);
    double factor = row.number(FACTOR).orElse(1);
    if (text.contains("%") && (text.startsWith("+") || factor < 0)) {
      factor += 1;
    } else if (text.contains("%") && factor < 1) {
      throw row.mistake(FACTOR, "may be a rise or what is left; write a factor such as 1.3 or 0.3");
    }
    if (factor < 0) {
      throw row.mistake(FACTOR, "would make demand negative; write 0 for none, or 0.5 for half");
    }
    return factor;
  }
}
