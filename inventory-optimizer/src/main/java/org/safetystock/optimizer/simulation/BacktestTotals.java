package org.safetystock.optimizer.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Internal;

/**
 * A backtest's totals by method. Rows may be added and totals merged in any order, with the same
 * result. Not safe to share among threads.
 */
public final class BacktestTotals implements Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<String, Scorecard> byMethod = new HashMap<>();
  private final TreeMap<String, Long> itemsByAssumption = new TreeMap<>();
  private final HashMap<String, EnumMap<SimpleRule, RuleTally>> againstRules = new HashMap<>();
  private long failed;

  /** Starts with no items. */
  public BacktestTotals() {}

  /** Counts one of an item's rows. A total is not counted again. */
  public void add(BacktestRow row) {
    if (row.error().isPresent()) {
      failed++;
    } else if (!row.isTotal()) {
      add(row.method(), row.scores());
      Item item = row.item().orElseThrow();
      BacktestRow.Basis basis = row.basis().orElseThrow();
      basis
          .rules()
          .forEach(
              (rule, settings) ->
                  tally(row.method(), rule).add(item.key(), basis.outcome(), settings));
      if (row.method().equals(MethodReplay.TEXTBOOK)) {
        row.typedNotes().stream()
            .filter(note -> !item.typedNotes().contains(note))
            .map(note -> note.inGeneral().text())
            .distinct()
            .forEach(note -> itemsByAssumption.merge(note, 1L, Long::sum));
      }
    }
  }

  /** Counts what {@code other} has counted. */
  public void merge(BacktestTotals other) {
    failed += other.failed;
    other.byMethod.forEach(this::add);
    other.againstRules.forEach(
        (method, tallies) -> tallies.forEach((rule, tally) -> tally(method, rule).add(tally)));
    other.itemsByAssumption.forEach((note, n) -> itemsByAssumption.merge(note, n, Long::sum));
  }

  private RuleTally tally(String method, SimpleRule rule) {
    return againstRules
        .computeIfAbsent(method, first -> new EnumMap<>(SimpleRule.class))
        .computeIfAbsent(rule, RuleTally::new);
  }

  /** Returns how {@code auto}, and each method that items ask for, did against the simple rules. */
  @Internal
  public List<RuleComparison> comparisons() {
    return againstRules.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(MethodReplay.ORDER))
        .flatMap(
            each -> each.getValue().values().stream().map(tally -> tally.conclude(each.getKey())))
        .toList();
  }

  private void add(String method, Scorecard scores) {
    byMethod.computeIfAbsent(method, first -> new Scorecard()).add(scores);
  }

  /** Returns one row for each method. Shares are of all cycles or units, not means over items. */
  public List<BacktestRow> rows() {
    List<RuleComparison> comparisons = comparisons();
    List<BacktestRow> rows = new ArrayList<>();
    for (String method : byMethod.keySet().stream().sorted(MethodReplay.ORDER).toList()) {
      Scorecard copy = new Scorecard();
      copy.add(Objects.requireNonNull(byMethod.get(method)));
      comparisons.stream()
          .filter(each -> each.method().equals(method))
          .forEach(each -> each.enter(copy));
      rows.add(new BacktestRow(null, method, copy, List.of(), null, null));
    }
    return List.copyOf(rows);
  }

  /** Returns each thing that the backtest assumed, with the number of items it applies to. */
  public Map<String, Long> assumptions() {
    return Collections.unmodifiableMap(new TreeMap<>(itemsByAssumption));
  }

  /** Returns the number of items that were tested. */
  public long tested() {
    Scorecard textbook = byMethod.get(MethodReplay.TEXTBOOK);
    return textbook == null ? 0 : (long) textbook.get(Score.ITEMS);
  }

  /** Returns the number of items that have an error instead. */
  public long failed() {
    return failed;
  }
}
