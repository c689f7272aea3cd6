package org.safetystock.optimizer.assemble.attribution;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.NoteCode;

/**
 * The items after their demand has passed along some links, so that no later stage knows of kits or
 * successors. Only the items that give demand away are kept in memory.
 */
public final class Attribution implements Iterable<Item> {
  private static final int NAMES_SHOWN = 5;

  private record Source(Item item, DemandLinks.Link link) {}

  private final Iterable<Item> planned;
  private final DemandLinks links;
  private final Map<ItemKey, List<Source>> sourcesOf = new HashMap<>();
  private final List<Item> added = new ArrayList<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<ItemKey> unplanned = new LinkedHashSet<>();

  /**
   * Finds the linked items, in one pass.
   *
   * @param unlisted the items of a history that the list leaves out; null if there is no list, and
   *     a component that never sold alone is then planned all the same
   */
  public Attribution(Iterable<Item> planned, @Nullable Iterable<Item> unlisted, DemandLinks links) {
    this.planned = planned;
    this.links = links;
    Map<String, List<ItemKey>> places = new HashMap<>();
    links
        .sources()
        .forEach(
            sku -> links.toBought(sku).forEach(link -> places.put(link.to(), new ArrayList<>())));
    unknown.addAll(links.sources());
    List<Item> givers = new ArrayList<>();
    for (Item item : planned) {
      Optional.ofNullable(places.get(item.key().sku())).ifPresent(keys -> keys.add(item.key()));
      if (links.sources().contains(item.key().sku())) {
        givers.add(item);
      }
    }
    for (Item item : unlisted == null ? List.<Item>of() : unlisted) {
      if (links.sources().contains(item.key().sku())) {
        givers.add(item);
      }
    }
    // A cluster has no order of rows, and must come to the same sums and notes.
    givers.sort(Comparator.comparing(Item::key, ItemKey.BY_NAME));
    for (Item giver : givers) {
      unknown.remove(giver.key().sku());
      for (DemandLinks.Link link : links.toBought(giver.key().sku())) {
        place(
            new Source(giver, link),
            Objects.requireNonNull(places.get(link.to())),
            unlisted == null);
      }
    }
  }

  /** Demand stays at its location, unless the item that takes it is stocked at just one. */
  private void place(Source source, List<ItemKey> stocked, boolean mayAdd) {
    ItemKey key = new ItemKey(source.link.to(), source.item.key().location());
    if (!stocked.contains(key) && mayAdd) {
      stocked.add(key);
      Item.Builder item = Item.builder(key);
      source.item.asOf().ifPresent(item::asOf);
      added.add(item.build());
    }
    if (stocked.contains(key) || stocked.size() == 1) {
      ItemKey taker = stocked.contains(key) ? key : stocked.get(0);
      sourcesOf.computeIfAbsent(taker, any -> new ArrayList<>()).add(source);
    } else {
      unplanned.add(key);
    }
  }

  /** Returns the kits and predecessors that neither the list nor the history has. */
  public List<String> unknown() {
    return List.copyOf(unknown);
  }

  /** Returns the items that would take demand, but are not in the list. */
  public List<ItemKey> unplanned() {
    return List.copyOf(unplanned);
  }

  @Override
  public Iterator<Item> iterator() {
    return Iterators.transform(
        Iterators.concat(planned.iterator(), added.iterator()), this::rewrite);
  }

  private Item rewrite(Item item) {
    List<DemandLinks.Link> out = links.toBought(item.key().sku());
    if (!out.isEmpty()) {
      return retired(item, out);
    }
    List<Source> sources = sourcesOf.get(item.key());
    if (sources == null) {
      return item;
    }
    Item.Builder taker = item.without(NoteCode.NOT_IN_HISTORY).toBuilder();
    try {
      take(item, sources, taker);
    } catch (InputException mistake) {
      taker.fail(mistake);
    }
    return taker.build();
  }

  private static void take(Item item, List<Source> sources, Item.Builder taker) {
    DemandSum demand = new DemandSum(item.key());
    demand.add(item, 1, /* hasEnded= */ false);
    for (Source source : sources) {
      source.item.mistake().ifPresent(taker::fail);
      demand.add(source.item, source.link.factor(), source.link.isSuccession());
    }
    demand.setIn(taker);
    // An ERP often works a kit's stock out from that of its components, so it is not counted.
    List<Source> predecessors = sources.stream().filter(each -> each.link.isSuccession()).toList();
    List<Source> kits = sources.stream().filter(each -> !each.link.isSuccession()).toList();
    add(Term.ON_HAND, item, predecessors, taker);
    add(Term.ON_ORDER, item, predecessors, taker);
    add(Timetable.OPEN_ORDERS, item, predecessors, taker);
    add(Timetable.PLACED_ORDERS, item, predecessors, taker);
    add(Term.BACKORDERS, item, sources, taker);
    add(Timetable.CUSTOMER_ORDERS, item, sources, taker);
    if (!predecessors.isEmpty()) {
      taker.note(NoteCode.DEMAND_OF_PREDECESSORS.with(names(predecessors)));
    }
    if (!kits.isEmpty()) {
      taker.note(NoteCode.DEMAND_OF_KITS.with(names(kits)));
    }
  }

  private static void add(Term term, Item item, List<Source> sources, Item.Builder taker) {
    if (sources.stream().anyMatch(source -> source.item.has(term))) {
      double units = item.number(term).orElse(0);
      for (Source source : sources) {
        units += source.link.factor() * source.item.number(term).orElse(0);
      }
      taker.set(term, units);
    }
  }

  private static void add(Timetable kind, Item item, List<Source> sources, Item.Builder taker) {
    List<DatedValue> entries = new ArrayList<>(item.timetable(kind).orElse(List.of()));
    for (Source source : sources) {
      for (DatedValue entry : source.item.timetable(kind).orElse(List.of())) {
        entries.add(new DatedValue(entry.from(), entry.to(), source.link.factor() * entry.value()));
      }
    }
    if (!entries.isEmpty()) {
      taker.timetable(kind, entries);
    }
  }

  private static List<Object> names(List<Source> sources) {
    List<Object> names = new ArrayList<>();
    for (Source source : sources.subList(0, Math.min(NAMES_SHOWN, sources.size()))) {
      double factor = source.link.factor();
      names.add(factor == 1 ? source.item.key() : NoteCode.TIMES.with(factor, source.item.key()));
    }
    if (sources.size() > NAMES_SHOWN) {
      names.add(new Count(sources.size() - NAMES_SHOWN, "other"));
    }
    return names;
  }

  /** It keeps its row, with no demand, no stock, and terms that any such item can be planned on. */
  private static Item retired(Item item, List<DemandLinks.Link> out) {
    Item.Builder idle = item.without(NoteCode.NOT_IN_HISTORY).toBuilder();
    item.history().ifPresent(past -> idle.history(DemandSum.like(past, new double[past.length()])));
    if (item.history().isEmpty() || item.has(Term.MEAN) || item.has(Term.SD)) {
      idle.set(Term.MEAN, 0).set(Term.SD, 0);
    }
    Stream.of(Term.ON_HAND, Term.ON_ORDER, Term.BACKORDERS).forEach(term -> idle.set(term, 0));
    Stream.of(Term.FIXED_LEVEL, Term.MIN_STOCK, Term.CURRENT_LEVEL, Term.REPLACES)
        .forEach(term -> idle.set(term, ""));
    for (Timetable kind :
        List.of(
            Timetable.OPEN_ORDERS,
            Timetable.PLACED_ORDERS,
            Timetable.CUSTOMER_ORDERS,
            Timetable.FORECAST)) {
      item.timetable(kind).ifPresent(entries -> idle.timetable(kind, List.of()));
    }
    if (!item.timetable(Timetable.FORECAST).orElse(List.of()).isEmpty()) {
      idle.note(NoteCode.FORECAST_NOT_PASSED_ON.with());
    }
    DemandLinks.Link first = out.get(0);
    idle.note(first.isSuccession() ? NoteCode.REPLACED.with(first.to()) : NoteCode.KIT.with());
    return idle.build()
        .withDefaults(Item.builder("").set(Term.LEAD_TIME, 0).set(Term.SERVICE_LEVEL, 0.5).build());
  }
}
