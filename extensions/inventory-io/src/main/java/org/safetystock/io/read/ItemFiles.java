package org.safetystock.io.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.items.JoinedItems;
import org.safetystock.io.read.items.MatchedItems;
import org.safetystock.io.read.items.PooledItems;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.side.FileRows;
import org.safetystock.io.read.side.Kits;
import org.safetystock.io.read.side.OpenOrders;
import org.safetystock.io.read.side.OwnForecast;
import org.safetystock.io.read.side.Supplement;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.DateText.Order;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.table.Column;

/**
 * The items to plan: those of the item list, each with its history, or those of the history when
 * there is no list. They can be iterated any number of times, and are never all in memory.
 */
public final class ItemFiles implements Iterable<Item> {
  private final Iterable<Item> items;
  private final long size;
  private final @Nullable HistoryFile history;
  private final @Nullable MatchedItems join;
  private final List<String> linkWarnings = new ArrayList<>();
  private final List<Reading> readings;

  private ItemFiles(
      Iterable<Item> items,
      long size,
      @Nullable HistoryFile history,
      @Nullable ListLayout list,
      List<Reading> readings,
      ReadOptions options) {
    this.size = size;
    this.history = history;
    this.join = items instanceof MatchedItems matched ? matched : null;
    Kits kits =
        new Kits(
            list == null ? null : join == null ? List.of() : join.unlisted(),
            list != null && namesPredecessors(list, options));
    this.readings = new ArrayList<>(readings);
    LocalDate asOf = options.choices().time().asOf();
    Iterable<Item> whole =
        asOf == null ? items : Supplement.each(items, item -> item.toBuilder().asOf(asOf).build());
    for (Map.Entry<SideFile, List<Input>> files : options.sideFiles().entrySet()) {
      Choices hints = options.choices().asHints();
      whole =
          switch (files.getKey()) {
            case FORECAST -> addForecasts(files.getValue(), whole, hints);
            case ORDERS ->
                add(new OpenOrders(options.bookedOrders()), files.getValue(), whole, hints);
            case KITS -> add(kits, files.getValue(), whole, hints);
            default -> add(files.getKey().supplement(), files.getValue(), whole, hints);
          };
    }
    this.items =
        options.sideFiles().containsKey(SideFile.KITS)
            ? whole
            : kits.attribute(List.of(), whole, linkWarnings::add);
    List<String> unused = options.unusedMappings(this.readings);
    if (!unused.isEmpty()) {
      throw new InputException(unused.get(0));
    }
  }

  /** A plugin may mean something else by the column's name. */
  private static boolean namesPredecessors(ListLayout list, ReadOptions options) {
    String name = Term.REPLACES.toString();
    return !options.choices().parameters().containsKey(name)
        && list.terms().stream().anyMatch(column -> column.term().equals(name));
  }

  private Iterable<Item> addForecasts(List<Input> files, Iterable<Item> items, Choices hints) {
    Iterable<Item> changed = items;
    for (Input file : files) {
      OwnForecast forecast = new OwnForecast(file.tables(hints), file.name(), hints);
      changed = forecast.apply(changed);
      readings.add(new Reading(file.name(), forecast.content(), forecast.findings()));
    }
    return changed;
  }

  private Iterable<Item> add(
      Supplement kind, List<Input> files, Iterable<Item> items, Choices hints) {
    String order =
        history == null
            ? hints.dateOrder()
            : history.reading().facts().getOrDefault("date order", hints.dateOrder());
    FileRows rows =
        new FileRows(
            kind.format(),
            hints,
            order == null ? null : Order.valueOf(order.toUpperCase(Locale.ROOT)),
            items);
    List<Supplier<Reading>> read = new ArrayList<>();
    for (Input file : files) {
      int before = rows.all().size();
      Findings findings = rows.read(file.tables(hints), file.name());
      String content = Findings.count(rows.all().size() - before, "row");
      // What is not on its way is bought again, so the first line says it.
      read.add(
          () ->
              new Reading(
                  file.name(),
                  kind instanceof OpenOrders && !findings.leftOut().isEmpty()
                      ? content + ", less " + String.join(", ", findings.leftOut())
                      : content,
                  findings));
    }
    Iterable<Item> changed = kind.apply(rows, items);
    rows.report();
    read.forEach(reading -> readings.add(reading.get()));
    return changed;
  }

  /** Returns items that were made in code, with the options' day of the plan and side files. */
  public static ItemFiles of(List<Item> items, ReadOptions options) {
    return new ItemFiles(List.copyOf(items), items.size(), null, null, List.of(), options);
  }

  /**
   * Reads a history, an item list or both. With both, the options describe the history, and serve
   * the list only where it has two readings. The list's terms win over those in the history.
   *
   * @throws InputException if neither is given, or one cannot be read
   */
  public static ItemFiles read(
      @Nullable Input history, @Nullable Input items, ReadOptions options) {
    return readAll(history == null ? List.of() : List.of(history), items, options);
  }

  /** As {@link #read}, for a history in any number of files; see {@link HistoryFile#readAll}. */
  public static ItemFiles readAll(List<Input> history, @Nullable Input items, ReadOptions options) {
    if (options.poolLocations() && !(history.isEmpty() && items == null)) {
      return pooled(history, items, options);
    }
    if (history.isEmpty()) {
      if (items == null) {
        throw new InputException("There is nothing to plan: give --history, --items or both");
      }
      ItemList list = ItemList.read(items, options);
      return new ItemFiles(
          list, list.size(), null, list.layout(), List.of(list.reading()), options);
    }
    if (items == null && !options.carried().isEmpty()) {
      throw new InputException("--carry takes columns of an item list: give --items");
    }
    HistoryFile past = HistoryFile.readAll(history, options);
    if (items == null) {
      return new ItemFiles(
          past.items(), past.items().size(), past, null, List.of(past.reading()), options);
    }
    Choices hints = options.choices().asHints();
    ListLayout layout = ItemList.layout(items, hints, options.carried());
    JoinedItems join = new JoinedItems(past.histories(), layout, hints);
    Reading listed = ItemList.reading(items, layout, join.listed());
    return new ItemFiles(join, join.size(), past, layout, List.of(past.reading(), listed), options);
  }

  private static ItemFiles pooled(List<Input> history, @Nullable Input items, ReadOptions options) {
    HistoryFile past = history.isEmpty() ? null : HistoryFile.readAll(history, options);
    ItemList list =
        items == null
            ? null
            : past == null
                ? ItemList.read(items, options)
                : ItemList.read(items, options, options.choices().asHints(), past.period());
    PooledItems pool =
        new PooledItems(past == null ? null : past.histories(), list == null ? List.of() : list);
    List<Reading> readings = new ArrayList<>();
    Optional.ofNullable(past).map(HistoryFile::reading).ifPresent(readings::add);
    Optional.ofNullable(list).map(ItemList::reading).ifPresent(readings::add);
    return new ItemFiles(
        pool, pool.size(), past, list == null ? null : list.layout(), readings, options);
  }

  /** Returns the number of items that an iteration gives, 1 or more. */
  public long size() {
    return size;
  }

  /** Returns the number of the history's items that the list leaves out; 0 without both files. */
  public long onlyInHistory() {
    return join == null ? 0 : join.onlyInHistory();
  }

  /** Returns the number of listed items that have no history; 0 without both files. */
  public long onlyInList() {
    return join == null ? 0 : join.onlyInList();
  }

  /** Returns the cells of a column that the options name as carried, as they are written. */
  @Internal
  public static Column<Item> carried(String header) {
    return Column.ofText(header, item -> item.origin().carried(header));
  }

  /** Returns the history, if one was given. */
  public Optional<HistoryFile> history() {
    return Optional.ofNullable(history);
  }

  /** Returns how each file was read: the history, the item list, then the side files. */
  public List<Reading> readings() {
    return List.copyOf(readings);
  }

  /** Returns one line on how each file was read, or on many that were read alike. */
  public List<String> summaries() {
    return Reading.summaries(readings);
  }

  /** Returns what the user should check in any file. */
  public List<String> warnings() {
    return Stream.concat(
            readings.stream().flatMap(reading -> reading.warnings().stream()),
            linkWarnings.stream())
        .toList();
  }

  @Override
  public Iterator<Item> iterator() {
    return items.iterator();
  }
}
