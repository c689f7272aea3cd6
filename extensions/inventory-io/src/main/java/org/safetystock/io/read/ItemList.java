package org.safetystock.io.read;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.items.ListedItems;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;

/**
 * A file with a row of terms for each item. It is streamed: each iteration reads the file again. A
 * bad row gives an item that fails with its reason, and spoils no other.
 */
public final class ItemList implements Iterable<Item> {
  private final ListedItems items;
  private final Reading reading;
  private final ListLayout layout;

  private ItemList(ListedItems items, Reading reading, ListLayout layout) {
    this.layout = layout;
    this.items = items;
    this.reading = reading;
  }

  /**
   * Checks and counts an item list.
   *
   * @throws InputException if it cannot be read, or has two readings; the message names the place
   *     and the cure
   */
  public static ItemList read(Input input, ReadOptions options) {
    return read(input, options, options.choices(), options.choices().time().period());
  }

  static ItemList read(Input input, ReadOptions options, Choices choices, @Nullable Period period) {
    ListLayout layout = layout(input, choices, options.carried());
    ListedItems items = new ListedItems(layout, choices, period);
    return new ItemList(items, reading(input, layout, items.size()), layout);
  }

  static ListLayout layout(Input input, Choices choices, List<String> carried) {
    return ListLayout.among(input.tables(choices), input.name(), choices, carried);
  }

  ListLayout layout() {
    return layout;
  }

  static Reading reading(Input input, ListLayout layout, long rows) {
    return new Reading(input.name(), Findings.count(rows, "item"), layout.findings());
  }

  /** Returns the number of items, 1 or more. */
  public long size() {
    return items.size();
  }

  /** Returns how the file was read. */
  public Reading reading() {
    return reading;
  }

  /** Returns the items in the file's order. The file stays open until the last one is taken. */
  @Override
  public Iterator<Item> iterator() {
    return items.iterator();
  }
}
