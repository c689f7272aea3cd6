package org.safetystock.io.read.items;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.safetystock.optimizer.item.ItemKey;

/** Finds the keys that may occur twice, loosely spelled, in eight bytes an item. */
final class Duplicates {
  private long[] hashes = new long[1024];
  private int size;

  void add(ItemKey key) {
    if (size == hashes.length) {
      hashes = Arrays.copyOf(hashes, size + size / 2);
    }
    hashes[size++] = hash(key);
  }

  /** Ends the adding; returns whether any key is a suspect. */
  boolean finish() {
    long[] sorted = hashes;
    Arrays.sort(sorted, 0, size);
    hashes =
        IntStream.range(1, size)
            .filter(i -> sorted[i] == sorted[i - 1])
            .mapToLong(i -> sorted[i])
            .toArray();
    return hashes.length > 0;
  }

  boolean isSuspect(ItemKey key) {
    return Arrays.binarySearch(hashes, hash(key)) >= 0;
  }

  private static long hash(ItemKey key) {
    return hash(hash(0xcbf29ce484222325L, key.sku()) * 31, key.location());
  }

  /** FNV-1a of the text as {@link LooseKeys} spells it. */
  private static long hash(long seed, String text) {
    long hash = seed;
    for (int i = LooseKeys.start(text); i < text.length(); i++) {
      hash = (hash ^ Character.toLowerCase(text.charAt(i))) * 0x100000001b3L;
    }
    return hash;
  }
}
