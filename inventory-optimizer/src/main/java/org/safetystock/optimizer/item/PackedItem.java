package org.safetystock.optimizer.item;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.Note;

/** An item's terms, dates and history in a form that can travel; its places stay behind. */
@Internal
public final class PackedItem implements Serializable {
  private static final long serialVersionUID = 1;

  private record Entry(Timetable timetable, LocalDate from, LocalDate to, double value)
      implements Serializable {}

  private final ItemKey key;

  /** Text or a number, by the name of a term or a parameter. */
  private final HashMap<String, Object> values = new HashMap<>();

  private final EnumSet<Timetable> timetables = EnumSet.noneOf(Timetable.class);
  private final ArrayList<Entry> entries = new ArrayList<>();
  private final @Nullable LocalDate asOf;

  /** Kept apart, since a term that is set later overrules an alternative only among defaults. */
  private final @Nullable PackedItem defaults;

  private double @Nullable [] demand;
  private final ArrayList<Note> notes = new ArrayList<>();
  private Period period = Period.DAY;
  private @Nullable LocalDate start;
  private long lines = -1;
  private double largestLine;

  /** Packs an item that has not failed. */
  public PackedItem(Item item) {
    this(item.key(), item.given());
    notes.addAll(item.typedNotes());
    History history = item.history().orElse(null);
    if (history != null) {
      demand = history.toArray();
      period = history.period();
      start = history.start().orElse(null);
      lines = history.orderLines().map(OrderLines::count).orElse(-1L);
      largestLine = history.orderLines().map(OrderLines::largestShare).orElse(0.0);
    }
  }

  private PackedItem(ItemKey key, GivenTerms given) {
    this.key = key;
    this.asOf = given.asOf;
    this.defaults = given.defaults == null ? null : new PackedItem(key, given.defaults);
    Stream.concat(
            Stream.of(Term.values()).filter(given::hasOwn).map(Term::toString),
            given.parameters.keySet().stream())
        .forEach(name -> values.put(name, Objects.requireNonNull(given.find(name)).value()));
    timetables.addAll(given.timetables.keySet());
    given.timetables.forEach(
        (timetable, dated) ->
            dated.forEach(
                each -> entries.add(new Entry(timetable, each.from(), each.to(), each.value()))));
  }

  /** Returns an item that is planned as the packed one is. */
  public Item unpack() {
    Item.Builder item = Item.builder(key);
    values.forEach(
        (name, value) -> {
          if (value instanceof Double number) {
            item.set(name, number);
          } else {
            item.set(name, value.toString());
          }
        });
    for (Timetable timetable : timetables) {
      item.timetable(
          timetable,
          entries.stream()
              .filter(each -> each.timetable == timetable)
              .map(each -> new DatedValue(each.from, each.to, each.value))
              .toList());
    }
    notes.forEach(item::note);
    Optional.ofNullable(asOf).ifPresent(item::asOf);
    if (demand != null) {
      History history = History.of(period, demand);
      history = start == null ? history : history.startingOn(start);
      item.history(lines < 0 ? history : history.withOrderLines(OrderLines.of(lines, largestLine)));
    }
    return defaults == null ? item.build() : item.build().withDefaults(defaults.unpack());
  }
}
