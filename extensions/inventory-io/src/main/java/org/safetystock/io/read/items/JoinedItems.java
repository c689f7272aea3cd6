package org.safetystock.io.read.items;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.history.Histories;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.assemble.Join;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;

/** The items of a list, each with its history, as {@link Join} matches them. */
public final class JoinedItems implements MatchedItems {

  private final Histories histories;
  private final List<ItemKey> keys;
  private final boolean located;
  private final Map<String, List<Integer>> bySku = new HashMap<>();
  private final Map<String, String> labelOfCode = new HashMap<>();
  private final List<String> byCode = new ArrayList<>();
  private final BitSet withOwnRow = new BitSet();
  private final int[] generalRows;
  private final List<String> nearMisses = new ArrayList<>();
  private final ListedItems list;
  private final ListLayout layout;
  private final Map<String, ItemKey> placeOfSku = new HashMap<>();
  private @Nullable LooseKeys loose;
  private long size;
  private long onlyInList;

  /** Checks the list against the histories. */
  public JoinedItems(Histories histories, ListLayout listed, Choices choices) {
    this.histories = histories;
    this.keys = histories.keys();
    Set<String> places =
        keys.stream().map(ItemKey::location).filter(p -> !p.isEmpty()).collect(Collectors.toSet());
    this.layout = choices.locationColumn() == null ? listed.beside(places) : listed;
    this.generalRows = new int[keys.size()];
    this.located = !places.isEmpty();
    for (int i = 0; i < keys.size(); i++) {
      bySku.computeIfAbsent(keys.get(i).sku(), sku -> new ArrayList<>(1)).add(i);
    }
    Map<String, List<String>> labelsOfCode = new HashMap<>();
    for (String sku : bySku.keySet()) {
      String code = LooseKeys.codeIn(sku);
      if (!bySku.containsKey(code)) {
        labelsOfCode.computeIfAbsent(code, any -> new ArrayList<>()).add(sku);
      }
    }
    // "Tee (red)" and "Tee (blue)" are not one item called "Tee".
    labelsOfCode.forEach(
        (code, labels) -> labelOfCode.put(code, labels.size() == 1 ? labels.get(0) : code));
    this.list = new ListedItems(layout, choices, histories.timeline().period());
    list.forEachRow((row, key) -> count(key));
    size -= withOwnRow.stream().mapToLong(index -> generalRows[index]).sum();
    if (!byCode.isEmpty()) {
      layout
          .findings()
          .warn("items were joined by the code in the history's name: " + Findings.some(byCode));
    }
    if (!nearMisses.isEmpty()) {
      layout
          .findings()
          .warn(
              "items match the history only without leading zeros or letter case, and are not joined; spell them alike: "
                  + Findings.some(nearMisses));
    }
  }

  private List<Integer> matches(ItemKey key) {
    List<Integer> sameSku =
        bySku.getOrDefault(labelOfCode.getOrDefault(key.sku(), key.sku()), List.of());
    return !located
        ? sameSku
        : sameSku.stream().filter(i -> Join.standsFor(key.location(), place(i), false)).toList();
  }

  private void count(ItemKey key) {
    List<Integer> matches = matches(key);
    size += Math.max(1, matches.size());
    if (!matches.isEmpty() && labelOfCode.containsKey(key.sku())) {
      byCode.add(LooseKeys.pair(key, keys.get(matches.get(0))));
    }
    for (int index : matches) {
      if (isGeneral(key, index)) {
        generalRows[index]++;
      } else {
        withOwnRow.set(index);
      }
    }
    if (matches.isEmpty()) {
      onlyInList++;
      looseKeys()
          .like(layout.keys().location() >= 0 && located ? key : ItemKey.of(key.sku()))
          .ifPresent(other -> nearMisses.add(LooseKeys.pair(key, other)));
    } else if (!located
        && !key.location().isEmpty()
        && !placeOfSku.computeIfAbsent(key.sku(), sku -> key).equals(key)) {
      throw layout.header().table().mistake(Join.sharesHistory(Findings.quote(key.sku())));
    }
  }

  private boolean isGeneral(ItemKey listed, int index) {
    return Join.isCopied(listed.location(), place(index));
  }

  private String place(int index) {
    return keys.get(index).location();
  }

  private LooseKeys looseKeys() {
    if (loose == null) {
      loose = new LooseKeys();
      boolean bySkuAlone = layout.keys().location() < 0;
      keys.stream()
          .map(key -> bySkuAlone ? ItemKey.of(key.sku()) : key)
          .distinct()
          .forEach(loose::add);
    }
    return loose;
  }

  public long size() {
    return size;
  }

  /** The rows of the list. */
  public long listed() {
    return list.size();
  }

  @Override
  public long onlyInList() {
    return onlyInList;
  }

  @Override
  public long onlyInHistory() {
    return unlistedIndexes().count();
  }

  private IntStream unlistedIndexes() {
    return IntStream.range(0, keys.size()).filter(i -> !withOwnRow.get(i) && generalRows[i] == 0);
  }

  @Override
  public Iterable<Item> unlisted() {
    return () -> unlistedIndexes().mapToObj(histories::item).iterator();
  }

  @Override
  public Iterator<Item> iterator() {
    return list.iterator(this::items);
  }

  private List<Item> items(Item row) {
    List<Integer> matches = matches(row.key());
    if (matches.isEmpty()) {
      return List.of(Join.of(row, null));
    }
    List<Item> items = new ArrayList<>(matches.size());
    for (int index : matches) {
      if (!located || Join.standsFor(row.key().location(), place(index), withOwnRow.get(index))) {
        Item past = histories.item(index);
        items.add(Join.of(ListPlace.withUnit(row, past.origin().unit()), past));
      }
    }
    return items;
  }
}
