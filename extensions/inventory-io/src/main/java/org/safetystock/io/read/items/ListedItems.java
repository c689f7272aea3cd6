package org.safetystock.io.read.items;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.ErrorCells;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.layout.TermCells;
import org.safetystock.io.read.layout.TermHeading;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.TimeUnit;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

/**
 * The items of an item list, read from the file on each pass. A first pass counts them and meets
 * whatever is wrong with the file as a whole, so that no later one stops halfway.
 */
public final class ListedItems {
  /** Makes the items of one row, given its key and a way to start an item with the row's terms. */
  interface Expansion {
    List<Item> items(ItemKey key, Function<ItemKey, Item.Builder> start);
  }

  private final ListLayout layout;
  private final String table;
  private final List<TermCells> terms = new ArrayList<>();
  private final Map<ItemKey, Long> firstRows = new HashMap<>();
  private final @Nullable Period demandPeriod;
  private long size;

  /**
   * Checks the list.
   *
   * @param period the period of the plan, if the user or a history settles it
   * @param listener is told each row's key
   */
  public ListedItems(
      ListLayout layout, Choices choices, @Nullable Period period, Consumer<ItemKey> listener) {
    this.layout = layout;
    this.table = layout.header().table().name();
    Optional<TimeUnit> demandUnit =
        layout.terms().stream()
            .filter(TermHeading::isDemand)
            .flatMap(term -> term.unit().stream())
            .findFirst();
    this.demandPeriod =
        demandUnit.map(unit -> period != null ? period : periodOf(unit)).orElse(null);
    for (TermHeading term : layout.terms()) {
      double scale = 1;
      if (term.isDemand() && demandPeriod != null) {
        // Means add up over periods, and so do variances.
        double ratio = demandPeriod.days() / term.unit().or(() -> demandUnit).orElseThrow().days();
        scale = term.term().equals("mean") ? ratio : Math.sqrt(ratio);
      }
      terms.add(new TermCells(layout.header(), term, scale, choices, layout.findings()));
    }
    check(listener);
  }

  private static Period periodOf(TimeUnit unit) {
    return unit == TimeUnit.YEAR ? Period.DAY : Period.valueOf(unit.name());
  }

  private void check(Consumer<ItemKey> listener) {
    Duplicates duplicates = new Duplicates();
    try (ListRows rows = new ListRows(layout)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        ItemKey key = rows.keyOf(row);
        size++;
        duplicates.add(key);
        listener.accept(key);
        for (TermCells term : terms) {
          term.read(row);
        }
      }
      rows.report(layout.findings());
    }
    if (size == 0) {
      throw layout.header().table().mistake("there are no items below the header");
    }
    if (duplicates.finish()) {
      confirm(duplicates);
    }
  }

  private void confirm(Duplicates duplicates) {
    LooseKeys loose = new LooseKeys();
    List<String> repeated = new ArrayList<>();
    long count = 0;
    try (ListRows rows = new ListRows(layout)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        ItemKey key = rows.keyOf(row);
        if (key.sku().isEmpty() || !duplicates.isSuspect(key)) {
          continue;
        }
        if (firstRows.putIfAbsent(key, row.number()) == null) {
          loose.add(key);
        } else if (count++ < 5) {
          repeated.add(quote(key.toString()) + " in row " + row.number());
        }
      }
    }
    loose.report(layout.findings());
    if (count > 0) {
      layout
          .findings()
          .warn("duplicate item rows are not planned: " + Findings.some(repeated, count));
    }
  }

  public long size() {
    return size;
  }

  /** A pass over the items as the list alone gives them. */
  public Iterator<Item> iterator() {
    return new Pass((key, start) -> List.of(start.apply(key).build()));
  }

  Iterator<Item> iterator(Expansion expansion) {
    return new Pass(expansion);
  }

  private Item.Builder start(Row row, ItemKey listed, ItemKey key) {
    Place place = new Place(table, row.number(), terms);
    Item.Builder item = Item.builder(key).origin(place);
    for (TermCells term : terms) {
      term.set(item, term.read(row));
    }
    if (demandPeriod != null) {
      item.set(Term.PERIOD, demandPeriod.toString());
    }
    Long first = firstRows.isEmpty() ? null : firstRows.get(listed);
    Optional<String> overflow = layout.header().overflow(row);
    if (overflow.isPresent()) {
      item.fail(place.row() + ": " + overflow.get());
    } else if (listed.sku().isEmpty()) {
      item.fail(
          place.row()
              + ", column "
              + layout.header().title(layout.keys().sku())
              + ": the cell is blank; name the item");
    } else if (ErrorCells.isError(listed.sku()) || ErrorCells.isError(listed.location())) {
      item.fail(
          place.row()
              + ": "
              + quote(listed.toString())
              + " holds an error where a name should be; mend the cell");
    } else if (first != null && first != row.number()) {
      item.fail(
          place.row()
              + ": "
              + quote(listed.toString())
              + " is a duplicate of row "
              + first
              + "; keep one of the two");
    }
    return item;
  }

  private record Place(String table, long number, List<TermCells> terms) implements Origin {
    @Override
    public String row() {
      return table + ", row " + number;
    }

    @Override
    public String cell(String term) {
      int index = TermCells.indexOf(terms, term);
      return Origin.super.cell(index < 0 ? term : terms.get(index).title());
    }
  }

  private final class Pass implements Iterator<Item> {
    private final Expansion expansion;
    private @Nullable ListRows rows = new ListRows(layout);
    private List<Item> pending = List.of();
    private int taken;

    Pass(Expansion expansion) {
      this.expansion = expansion;
    }

    @Override
    public boolean hasNext() {
      while (taken == pending.size() && rows != null) {
        Row row = rows.next();
        if (row == null) {
          rows.close();
          rows = null;
        } else {
          ItemKey listed = rows.keyOf(row);
          pending = expansion.items(listed, key -> start(row, listed, key));
          taken = 0;
        }
      }
      return taken < pending.size();
    }

    @Override
    public Item next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return pending.get(taken++);
    }
  }
}
