package org.safetystock.optimizer.run;

import com.google.common.collect.Iterators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.learn.CatalogueSample;

/** Cuts items into batches whose bounds do not depend on the number of threads. */
public final class Batches implements Iterator<List<Item>> {
  /** An item weighs 1, and more for its history, so that batches take about equally long. */
  private static final int BATCH_WEIGHT = 512;

  private static final int PERIODS_PER_WEIGHT = 16;

  private final Iterable<Item> items;
  private final Iterator<Item> source;
  private final Deque<Item> readAhead = new ArrayDeque<>();
  private @Nullable ItemKey firstKey;
  private List<Item> batch = List.of();

  /** Starts at the first item. */
  public Batches(Iterable<Item> items) {
    this.items = items;
    this.source = items.iterator();
  }

  @Override
  public boolean hasNext() {
    return !readAhead.isEmpty() || source.hasNext();
  }

  @Override
  public List<Item> next() {
    batch = new ArrayList<>();
    int weight = 0;
    do {
      Item item = readAhead.isEmpty() ? source.next() : readAhead.remove();
      batch.add(item);
      weight += 1 + item.history().map(History::length).orElse(0) / PERIODS_PER_WEIGHT;
    } while (weight < BATCH_WEIGHT && hasNext());
    firstKey = firstKey == null ? batch.get(0).key() : firstKey;
    return batch;
  }

  /** Returns the latest batch's items and all later ones, which are then held in memory. */
  public List<Item> rest() {
    return ahead(Integer.MAX_VALUE);
  }

  private List<Item> ahead(int most) {
    while (batch.size() + readAhead.size() < most && source.hasNext()) {
      readAhead.add(source.next());
    }
    return Stream.concat(batch.stream(), readAhead.stream()).toList();
  }

  /** Returns the catalogue's sample; of items that can be read only once, the next few thousand. */
  public List<Item> sample() {
    return Learning.sample(
        fromTheStart().orElseGet(() -> ahead(CatalogueSample.MOST_ITEMS).iterator()));
  }

  private Optional<Iterator<Item>> fromTheStart() {
    Iterator<Item> again;
    try {
      again = items.iterator();
    } catch (IllegalStateException usedUp) {
      return Optional.empty();
    }
    if (!again.hasNext()) {
      return Optional.empty();
    }
    Item first = again.next();
    if (first.key().equals(firstKey)) {
      return Optional.of(Iterators.concat(Iterators.singletonIterator(first), again));
    }
    // The second iterator draws on the same source as the first, so its item is the next one.
    readAhead.add(first);
    return Optional.empty();
  }
}
