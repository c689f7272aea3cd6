package org.safetystock.optimizer.item;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

  private final ItemKey key;

  /** Text or a number, by the name of a term or a parameter. */
  private final HashMap<String, Object> values = new HashMap<>();

  private final HashMap<Timetable, List<DatedValue>> timetables;
  private final @Nullable LocalDate asOf;

  /** Kept apart, since a term that is set later overrules an alternative only among defaults. */
  private final @Nullable PackedItem defaults;

  private @Nullable History history;
  private final ArrayList<Note> notes = new ArrayList<>();

  /** Packs an item that has not failed. */
  public PackedItem(Item item) {
    this(item.key(), item.given());
    notes.addAll(item.typedNotes());
    history = item.history().orElse(null);
  }

  private PackedItem(ItemKey key, GivenTerms given) {
    this.key = key;
    this.asOf = given.asOf();
    this.defaults = given.defaults() == null ? null : new PackedItem(key, given.defaults());
    Stream.concat(
            Stream.of(Term.values()).filter(given::hasOwn).map(Term::toString),
            given.parameters().keySet().stream())
        .forEach(name -> values.put(name, Objects.requireNonNull(given.find(name)).value()));
    timetables = new HashMap<>(given.timetables());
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
    timetables.forEach(item::timetable);
    notes.forEach(item::note);
    Optional.ofNullable(asOf).ifPresent(item::asOf);
    Optional.ofNullable(history).ifPresent(item::history);
    return defaults == null ? item.build() : item.build().withDefaults(defaults.unpack());
  }
}
