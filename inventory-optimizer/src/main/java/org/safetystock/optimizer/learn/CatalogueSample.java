package org.safetystock.optimizer.learn;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import org.safetystock.optimizer.item.ItemKey;

/**
 * The items whose keys have the least hashes. It is bounded, and adding and merging in any order
 * give the same sample, so one thread, many threads and a cluster learn the same.
 *
 * @param <T> what is kept of an item; the sample is serializable if that is
 */
public final class CatalogueSample<T> implements Serializable {
  /** Pooled figures gain little from more, and learning must not take longer as catalogues grow. */
  public static final int MOST_ITEMS = 3000;

  private static final long serialVersionUID = 1;

  private final TreeMap<Long, T> byHash = new TreeMap<>();

  /** Offers an item. Of several with one key, the first stays. */
  public CatalogueSample<T> add(ItemKey key, T item) {
    keep(
        Hashing.murmur3_128()
            .newHasher()
            .putInt(key.sku().length())
            .putUnencodedChars(key.sku())
            .putUnencodedChars(key.location())
            .hash()
            .asLong(),
        item);
    return this;
  }

  /** Offers what another sample holds. */
  public CatalogueSample<T> merge(CatalogueSample<T> other) {
    other.byHash.forEach(this::keep);
    return this;
  }

  private void keep(long hash, T item) {
    byHash.putIfAbsent(hash, item);
    if (byHash.size() > MOST_ITEMS) {
      byHash.pollLastEntry();
    }
  }

  /** Returns the items in the order of their hashes, so any first few are a fair sample too. */
  public List<T> items() {
    return List.copyOf(byHash.values());
  }
}
