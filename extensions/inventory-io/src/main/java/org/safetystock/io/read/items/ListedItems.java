package org.safetystock.io.read.items;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.cells.ErrorCells;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.items.StockParts.Part;
import org.safetystock.io.read.layout.Heading;
import org.safetystock.io.read.layout.KeyColumns;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.layout.PlanHeadings;
import org.safetystock.io.read.layout.StatusFlag;
import org.safetystock.io.read.layout.TermCells;
import org.safetystock.io.read.layout.TermHeading;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.RowCount;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.TimeUnit;
import org.safetystock.optimizer.assemble.ItemStatus;
import org.safetystock.optimizer.assemble.Join;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

/**
 * The items of an item list, read from the file on each pass. A first pass counts them and meets
 * whatever is wrong with the file as a whole, so that no later one stops halfway.
 */
public final class ListedItems {

  private final ListLayout layout;
  private final String table;
  private final boolean isPlan;
  private final List<TermCells> terms = new ArrayList<>();
  private final Set<ItemKey> repeatedKeys = new HashSet<>();
  private final Map<ItemKey, Item> summed = new HashMap<>();

  /** The rows that prove to be totals, or that count in an earlier row's item. */
  private final BitSet noItems = new BitSet();

  private final int stock;
  private final int unit;
  private boolean listsStock;

  /** The column whose total accounts for all stock, so that a blank in it is zero; or -1. */
  private int totalled = -1;

  private final @Nullable Period demandPeriod;
  private long size;

  /**
   * Checks the list.
   *
   * @param period the period of the plan, if the user or a history settles it
   */
  public ListedItems(ListLayout layout, Choices choices, @Nullable Period period) {
    this.layout = layout;
    this.stock = layout.stock();
    this.unit = layout.unit();
    this.isPlan = PlanHeadings.isPlan(layout.header());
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
    check();
  }

  private static Period periodOf(TimeUnit unit) {
    return unit == TimeUnit.YEAR ? Period.DAY : Period.valueOf(unit.name());
  }

  private void check() {
    Duplicates duplicates = new Duplicates();
    StockTotals totals = new StockTotals(stock, noItems);
    RowCount flagged = new RowCount("marked as blocked or inactive, whose items are not bought");
    try (ListRows rows = new ListRows(layout, totals::state)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        ItemKey key = rows.keyOf(row);
        size++;
        if (stock >= 0 && totals.isSubtotal(row, key.sku())) {
          continue;
        }
        duplicates.add(key);
        for (TermCells term : terms) {
          String value = term.read(row);
          if (term.column() == stock && !value.isEmpty()) {
            listsStock = true;
            totals.add(units(value));
          }
        }
        if (flagged(row) != ItemStatus.ACTIVE) {
          flagged.add(row.number());
        }
        if (layout.findings().wantsRecords()) {
          preview(row, key);
        }
      }
      rows.report(layout.findings());
    }
    flagged.report(layout.findings()::warn);
    BitSet further = duplicates.finish() ? confirm(duplicates, totals) : new BitSet();
    if (totals.settle(this::figures, layout.findings())) {
      totalled = stock;
    } else if (!totals.warnOfGap(layout.findings()) && stock >= 0 && valuesAddUp()) {
      totalled = layout.stockValue();
    }
    noItems.or(further);
    size -= noItems.cardinality();
    if (size == 0) {
      throw layout.header().table().mistake("there are no items below the header");
    }
  }

  /** Where items have different units, a report adds up only their values. */
  private boolean valuesAddUp() {
    int value = layout.stockValue();
    if (value < 0) {
      return false;
    }
    StockTotals totals = new StockTotals(value, noItems);
    List<StockTotals.Figure> figures = new ArrayList<>();
    forEachRow(
        totals::state,
        (row, key) ->
            figures.add(new StockTotals.Figure(row.number(), key.sku(), units(row.cell(value)))));
    figures.forEach(figure -> totals.add(figure.units()));
    return totals.settle(() -> figures, layout.findings());
  }

  private static double units(String value) {
    Numeral numeral = Numeral.of(value);
    return numeral == null ? 0 : numeral.either();
  }

  private List<StockTotals.Figure> figures() {
    TermCells cells = terms.get(TermCells.indexOf(terms, Term.ON_HAND.toString()));
    List<StockTotals.Figure> figures = new ArrayList<>();
    forEachRow(
        (row, key) ->
            figures.add(new StockTotals.Figure(row.number(), key.sku(), units(cells.read(row)))));
    return figures;
  }

  /** Tells each item's row and key. */
  void forEachRow(BiConsumer<Row, ItemKey> listener) {
    forEachRow(total -> {}, listener);
  }

  private void forEachRow(Consumer<Row> totalListener, BiConsumer<Row, ItemKey> listener) {
    try (ListRows rows = new ListRows(layout, totalListener)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (!noItems.get((int) row.number())) {
          listener.accept(row, rows.keyOf(row));
        }
      }
    }
  }

  private void preview(Row row, ItemKey key) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("sku", key.sku());
    values.put("location", key.location());
    terms.forEach(term -> values.put(term.name(), term.read(row)));
    layout.findings().understood(row.number(), values);
  }

  /** Sums the rows of an item that are told apart; returns all but the first of each. */
  private BitSet confirm(Duplicates duplicates, StockTotals totals) {
    List<Heading> columns = layout.parts();
    Map<ItemKey, List<Part>> suspects = new LinkedHashMap<>();
    forEachRow(
        (row, key) -> {
          if (!key.sku().isEmpty() && duplicates.isSuspect(key)) {
            List<String> place = columns.stream().map(each -> row.cell(each.column())).toList();
            suspects
                .computeIfAbsent(key, any -> new ArrayList<>(2))
                .add(new Part(row.number(), place, item(row, key)));
          }
        });
    Findings findings = layout.findings();
    LooseKeys loose = new LooseKeys();
    suspects.keySet().forEach(loose::add);
    loose.report(findings);
    suspects.values().removeIf(parts -> parts.size() == 1);
    List<String> repeated = new ArrayList<>();
    suspects.forEach(
        (key, parts) ->
            StockParts.repeat(parts)
                .ifPresent(
                    rows -> {
                      repeatedKeys.add(key);
                      repeated.add(quote(key.toString()) + " in rows " + rows);
                    }));
    if (!repeated.isEmpty()) {
      findings.warn(
          "items that are listed twice are not planned: "
              + Findings.some(repeated)
              + (stock < 0
                  ? ""
                  : "; if a column tells their stock apart, give --map 'HEADER=bin'"));
    }
    suspects.keySet().removeAll(repeatedKeys);
    BitSet further = new BitSet();
    StockParts sums = new StockParts(suspects.values(), ownTerms(), findings);
    suspects.forEach(
        (key, parts) -> {
          summed.put(key, sums.sum(parts));
          parts.stream().skip(1).forEach(part -> further.set((int) part.row()));
        });
    totals.add(-sums.report());
    if (!summed.isEmpty()) {
      findings.fact(
          "stock summed over",
          columns.stream().map(Heading::title).collect(Collectors.joining(", ")));
    }
    return further;
  }

  private List<Term> ownTerms() {
    return Stream.concat(
            terms.stream().flatMap(cells -> cells.term().stream()),
            layout.flags().stream().map(flag -> Term.STATUS))
        .distinct()
        .toList();
  }

  public long size() {
    return size;
  }

  /** A pass over the items as the list alone gives them. */
  public Iterator<Item> iterator() {
    return new Pass(List::of);
  }

  /** A pass in which each row's item gives way to those that {@code expansion} makes of it. */
  Iterator<Item> iterator(Function<Item, List<Item>> expansion) {
    return new Pass(expansion);
  }

  private Item item(Row row, ItemKey key) {
    Map<String, String> carried = layout.carried().isEmpty() ? Map.of() : new HashMap<>();
    layout.carried().forEach((name, column) -> carried.put(name, row.cell(column)));
    ListPlace place =
        new ListPlace(table, row.number(), terms, carried, listsStock, row.cell(unit));
    Item.Builder item = Item.builder(key).origin(place);
    for (TermCells term : terms) {
      String value = term.read(row);
      term.set(item, isPlan && PlanHeadings.needsHistory(term.title(), value) ? "" : value);
    }
    if (demandPeriod != null) {
      item.set(Term.PERIOD, demandPeriod.toString());
    }
    for (StatusFlag flag : layout.flags()) {
      if (flag.of(row).isEmpty()) {
        String cell = place.row() + ", column " + flag.heading().title();
        item.fail(
            InputException.at(
                cell,
                quote(row.cell(flag.heading().column()))
                    + " is neither yes nor no; write one of them"));
      }
    }
    if (flagged(row) != ItemStatus.ACTIVE) {
      item.set(Term.STATUS, flagged(row).toString());
    }
    Optional<String> overflow = layout.header().overflow(row);
    if (overflow.isPresent()) {
      item.fail(InputException.at(place.row(), overflow.get()));
    } else if (key.sku().isEmpty()) {
      String cell = place.row() + ", column " + layout.header().title(layout.keys().sku());
      item.fail(InputException.at(cell, "the cell is blank; name the item"));
    } else if (ErrorCells.isError(key.sku()) || ErrorCells.isError(key.location())) {
      String problem = " holds an error where a name should be; mend the cell";
      item.fail(InputException.at(place.row(), quote(key.toString()) + problem));
    } else if (KeyColumns.isRounded(key.sku())) {
      item.fail(InputException.at(place.row(), quote(key.sku()) + KeyColumns.ROUNDED));
    } else if (!repeatedKeys.isEmpty() && repeatedKeys.contains(key)) {
      item.fail(InputException.at(place.row(), Join.listedTwice()));
    }
    return item.build();
  }

  /** The gravest status that a row's flags give. */
  private ItemStatus flagged(Row row) {
    ItemStatus status = ItemStatus.ACTIVE;
    for (StatusFlag flag : layout.flags()) {
      ItemStatus own = flag.of(row).orElse(status);
      status = own.compareTo(status) > 0 ? own : status;
    }
    return status;
  }

  /** The item of a row, with the stock of its further rows, or the zero that a blank proves. */
  private Item whole(Row row, ItemKey key) {
    Item sum = summed.isEmpty() ? null : summed.get(key);
    Item item = sum == null ? item(row, key) : sum;
    return totalled >= 0
            && !item.has(Term.ON_HAND)
            && Numeral.isNothing(row.cell(stock))
            && units(row.cell(totalled)) == 0
        ? item.toBuilder().set(Term.ON_HAND, "0").build()
        : item;
  }

  private final class Pass implements Iterator<Item> {
    private final Function<Item, List<Item>> expansion;
    private @Nullable ListRows rows = new ListRows(layout);
    private List<Item> pending = List.of();
    private int taken;

    Pass(Function<Item, List<Item>> expansion) {
      this.expansion = expansion;
    }

    @Override
    public boolean hasNext() {
      while (taken == pending.size() && rows != null) {
        Row row = rows.next();
        if (row == null) {
          rows.close();
          rows = null;
        } else if (!noItems.get((int) row.number())) {
          pending = expansion.apply(whole(row, rows.keyOf(row)));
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
