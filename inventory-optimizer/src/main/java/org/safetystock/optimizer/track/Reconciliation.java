package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.assemble.attribution.DemandLinks;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.order.NextOrder;
import org.safetystock.optimizer.present.PlanRow;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.supply.Supplier;

/**
 * Holds what a book knows against today's items, and gives each its open orders and its last
 * review.
 */
public final class Reconciliation {
  /**
   * What was found for one item.
   *
   * @param lines with what seems received as pending events
   * @param settled those that no later plan needs
   */
  public record Found(
      List<BookLine> lines,
      List<BookLine> settled,
      Map<Timetable, List<DatedValue>> timetables,
      List<Note> notes,
      double elsewhere,
      @Nullable LocalDate lastReview) {
    /** Returns what the next plan will need of this one. */
    public ItemReview review(Plan plan) {
      DatedItem item = plan.result().item();
      return new ItemReview(
          plan.item().key(),
          item.requireCalendar("placed plans").asOf(),
          BookLine.PENDING,
          item.stock().positionBefore(0),
          elsewhere,
          lastReview,
          NextOrder.awaited(plan.result().decision()) != null,
          PlanRow.of(plan));
    }
  }

  /** One or two items may well end a week on the stock that they began it with. */
  private static final int LEAST_UNMOVED = 3;

  private final LocalDate today;
  private final boolean hasOldStock;
  private final Map<ItemKey, ItemReview> reviews;
  private final Map<Route, LocalDate> lastOrders;
  private final Map<ItemKey, List<BookLine>> linesOfItem = new HashMap<>();
  private final Map<String, BookLine> unlocated = new HashMap<>();
  private final List<BookLine> unplanned = new ArrayList<>();
  private final Map<ItemKey, Found> found = new ConcurrentHashMap<>();

  /**
   * Gives each line to an item, in one pass over them.
   *
   * @param reviews each item's latest before today, as are the routes' last orders
   */
  public Reconciliation(
      Iterable<Item> items,
      LocalDate today,
      List<BookLine> lines,
      Map<ItemKey, ItemReview> reviews,
      Map<Route, LocalDate> lastOrders) {
    this.today = today;
    this.reviews = new HashMap<>(reviews);
    this.lastOrders = lastOrders;
    Map<String, List<String>> places = new HashMap<>();
    Map<String, String> successors = new HashMap<>();
    int unmoved = 0;
    for (Item item : lines.isEmpty() && reviews.isEmpty() ? List.<Item>of() : items) {
      ItemReview then = reviews.get(item.key());
      if (then != null && unmoved >= 0) {
        unmoved = countUnmoved(unmoved, item, then);
      }
      places
          .computeIfAbsent(item.key().sku(), sku -> new ArrayList<>(1))
          .add(item.key().location());
      DemandLinks.successions(item).forEach(link -> successors.putIfAbsent(link.from(), link.to()));
      item.typedNotes().stream()
          .filter(note -> note.code() == NoteCode.REPLACED)
          .forEach(note -> successors.put(item.key().sku(), note.arguments().get(0).toString()));
    }
    this.hasOldStock = unmoved >= LEAST_UNMOVED;
    for (ItemReview old : reviews.values()) {
      String successor = successors.get(old.key().sku());
      if (successor != null) {
        this.reviews.merge(new ItemKey(successor, old.key().location()), old, ItemReview::plus);
      }
    }
    for (BookLine line : lines) {
      String sku = successors.getOrDefault(line.key().sku(), line.key().sku());
      List<String> stocked = places.getOrDefault(sku, List.of());
      String place = line.key().location();
      if (stocked.contains(place)
          || (stocked.size() == 1 && (place.isEmpty() || stocked.get(0).isEmpty()))) {
        linesOfItem
            .computeIfAbsent(
                new ItemKey(sku, stocked.size() == 1 ? stocked.get(0) : place),
                key -> new ArrayList<>())
            .add(line);
      } else if (line.open() > 0 && place.isEmpty() && !stocked.isEmpty()) {
        unlocated.put(sku, line);
      } else if (line.open() > 0) {
        unplanned.add(line);
      }
    }
  }

  /** Counts an item that has sold and yet has its earlier stock; −1 once any stock has moved. */
  private int countUnmoved(int count, Item item, ItemReview then) {
    try {
      StockGain gain = StockGain.since(then, item, today);
      if (gain == null) {
        return count;
      }
      return StockGain.stock(item) != then.stock() ? -1 : count + (gain.units() > 0 ? 1 : 0);
    } catch (InputException toldByItsPlan) {
      return count;
    }
  }

  /**
   * Returns whether items have sold since the last placed plan, and yet no stock figure has moved.
   */
  public boolean hasOldStock() {
    return hasOldStock;
  }

  /** Returns the open lines of items that are not planned. */
  public List<BookLine> unplanned() {
    return unplanned;
  }

  /** Returns what was found for an item that has passed {@link #apply} and has not failed. */
  public Found found(ItemKey key) {
    return Objects.requireNonNull(found.get(key));
  }

  /** Returns the item with what the book knows. */
  public Item apply(Item item) {
    Item.Builder changed = item.toBuilder().asOf(today);
    BookLine lost = unlocated.get(item.key().sku());
    if (lost != null) {
      changed.fail(
          "the book's order "
              + lost.number()
              + " has no location, but the item is planned at several: receive or cancel it, or use --pool-locations");
    }
    try {
      // A run passes over its items several times.
      Found own = found.computeIfAbsent(item.key(), key -> find(item));
      own.timetables.forEach(changed::timetable);
      own.notes.forEach(changed::note);
    } catch (InputException mistake) {
      changed.fail(item.mistake().orElse(mistake));
    }
    return changed.build();
  }

  private Found find(Item item) {
    Map<Timetable, List<DatedValue>> timetables = new EnumMap<>(Timetable.class);
    ItemReview then = reviews.get(item.key());
    Deliveries deliveries =
        new Deliveries(
            item, today, linesOfItem.getOrDefault(item.key(), List.of()), then, hasOldStock);
    List<BookLine> lines = deliveries.lines;
    OnOrder onOrder = OnOrder.of(item, today, deliveries);
    if (!lines.isEmpty()) {
      timetables.put(Timetable.OPEN_ORDERS, onOrder.entries());
      double placed =
          Math.max(
              lines.stream()
                  .filter(line -> line.ordered().equals(today))
                  .mapToDouble(line -> line.current().quantity())
                  .sum(),
              OnOrder.sum(
                  item.timetable(Timetable.PLACED_ORDERS).orElse(List.of()).stream()
                      .filter(order -> order.holds(today))
                      .toList()));
      timetables.put(Timetable.PLACED_ORDERS, List.of(DatedValue.on(today, placed)));
    }

    List<BookLine> late =
        lines.stream().filter(line -> line.open() > 0 && line.due().isBefore(today)).toList();
    if (!late.isEmpty()) {
      deliveries.notes.add(NoteCode.LATE_LINES.with(Deliveries.numbers(late)));
    }
    LocalDate lastOrder = lastOrders.get(new Route(Supplier.of(item), item.key().location()));
    LocalDate lastReview = then == null ? lastOrder : then.lastReview(lastOrder);
    if (lastReview != null) {
      timetables.put(Timetable.LAST_REVIEW, List.of(DatedValue.on(lastReview, 0)));
    }
    List<BookLine> settled =
        lines.stream()
            .filter(
                line ->
                    line.open() == 0
                        && line.ordered().isBefore(today)
                        && (then == null || line.lastChange() <= then.change())
                        && line.events().stream().noneMatch(event -> event.day().isAfter(today)))
            .toList();
    return new Found(lines, settled, timetables, deliveries.notes, onOrder.elsewhere(), lastReview);
  }
}
