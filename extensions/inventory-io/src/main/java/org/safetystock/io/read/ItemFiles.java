package org.safetystock.io.read;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.items.Join;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.source.Choices;
import org.safetystock.optimizer.item.Item;

/**
 * The items to plan: those of the item list, each with its history, or those of the history when
 * there is no list. They can be iterated any number of times, and are never all in memory.
 */
public final class ItemFiles implements Iterable<Item> {
  private final Iterable<Item> items;
  private final long size;
  private final @Nullable HistoryFile history;
  private final List<Reading> readings;

  private ItemFiles(
      Iterable<Item> items, long size, @Nullable HistoryFile history, List<Reading> readings) {
    this.items = items;
    this.size = size;
    this.history = history;
    this.readings = readings;
  }

  /**
   * Reads a history, an item list or both. With both, the options describe the history, and serve
   * the list only where it has two readings. The list's terms win over those in the history.
   *
   * @throws InputException if neither is given, or one cannot be read
   */
  public static ItemFiles read(
      @Nullable Input history, @Nullable Input items, ReadOptions options) {
    if (history == null) {
      if (items == null) {
        throw new InputException("There is nothing to plan: give --history, --items or both");
      }
      ItemList list = ItemList.read(items, options);
      return new ItemFiles(list, list.size(), null, List.of(list.reading()));
    }
    HistoryFile past = HistoryFile.read(history, options);
    if (items == null) {
      return new ItemFiles(past.items(), past.items().size(), past, List.of(past.reading()));
    }
    Choices hints = options.choices().asHints();
    ListLayout layout = ItemList.layout(items, hints);
    Join join = new Join(past.histories(), layout, hints);
    Reading listed = ItemList.reading(items, layout, join.listed());
    return new ItemFiles(join, join.size(), past, List.of(past.reading(), listed));
  }

  /** Returns the number of items that an iteration gives, 1 or more. */
  public long size() {
    return size;
  }

  /** Returns the number of the history's items that the list leaves out; 0 without both files. */
  public long onlyInHistory() {
    return items instanceof Join join ? join.onlyInHistory() : 0;
  }

  /** Returns the number of listed items that have no history; 0 without both files. */
  public long onlyInList() {
    return items instanceof Join join ? join.onlyInList() : 0;
  }

  /** Returns the history, if one was given. */
  public Optional<HistoryFile> history() {
    return Optional.ofNullable(history);
  }

  /** Returns one line on how each file was read. */
  public List<String> summaries() {
    return readings.stream().map(Reading::summary).toList();
  }

  /** Returns what the user should check in either file. */
  public List<String> warnings() {
    return readings.stream().flatMap(reading -> reading.warnings().stream()).toList();
  }

  @Override
  public Iterator<Item> iterator() {
    return items.iterator();
  }
}
