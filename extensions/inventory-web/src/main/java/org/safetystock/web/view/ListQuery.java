package org.safetystock.web.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.present.PlanChange;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.service.PlanEntry;

/**
 * Which lines of a plan to list, and in what order.
 *
 * @param show the name of one of the lists; any other text leaves the choice to {@link #shown}
 * @param kind the heading of an alert that the lines must have; empty for any line
 * @param supplier null for all
 * @param sort a column, after a minus to descend; any other text puts the exceptions, or the
 *     largest changes, first
 */
public record ListQuery(
    String show, String kind, @Nullable String supplier, String search, String sort) {

  private static final List<String> LISTS =
      List.of("todo", "exceptions", "orders", "edited", "changed", "all");

  private static final Comparator<PlanEntry> URGENT_FIRST =
      Comparator.comparing(PlanEntry::urgency)
          .thenComparing(numbers(PlanEntry::stake, true))
          .thenComparing(numbers(PlanEntry::value, true))
          .thenComparing(numbers(PlanEntry::order, true));

  /**
   * The lines of the list that was asked for.
   *
   * @param counts how many each list has for this supplier and search
   * @param kinds likewise, for each heading of an alert
   */
  record Found(
      String show,
      List<PlanEntry> lines,
      Map<String, Integer> counts,
      Map<String, Integer> kinds) {}

  /** Takes the supplier's lines that have every word of the search, in one pass. */
  Found find(List<PlanEntry> lines, Predicate<PlanEntry> isEdited) {
    List<String> words = List.of(search.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    String name = shown(lines, isEdited);
    int shown = LISTS.indexOf(name);
    Map<String, Boolean> isSupplier = new HashMap<>();
    int[] counts = new int[LISTS.size()];
    Found found = new Found(name, new ArrayList<>(), new HashMap<>(), new HashMap<>());
    for (PlanEntry line : lines) {
      if ((supplier != null
              && !isSupplier.computeIfAbsent(
                  line.supplier(), own -> Supplier.named(own).equals(Supplier.named(supplier))))
          || !hasAll(line, words)) {
        continue;
      }
      boolean[] isIn = lists(line, isEdited.test(line));
      for (int i = 0; i < counts.length; i++) {
        counts[i] += isIn[i] ? 1 : 0;
      }
      List<String> headings =
          line.alerts().stream().map(PlanEntry.Alert::heading).distinct().toList();
      headings.forEach(heading -> found.kinds.merge(heading, 1, Integer::sum));
      if (isIn[shown] && (kind.isEmpty() || headings.contains(kind))) {
        found.lines.add(line);
      }
    }
    LISTS.forEach(list -> found.counts.put(list, counts[LISTS.indexOf(list)]));
    return found;
  }

  /** What is to do comes first, unless that is nothing, or the plan has only levels. */
  private String shown(List<PlanEntry> lines, Predicate<PlanEntry> isEdited) {
    if (LISTS.contains(show)) {
      return show;
    }
    return lines.stream().anyMatch(line -> !Double.isNaN(line.order()))
            && lines.stream().anyMatch(line -> lists(line, isEdited.test(line))[0])
        ? "todo"
        : "all";
  }

  /** Whether a line is in each of {@link #LISTS}. */
  private static boolean[] lists(PlanEntry line, boolean edited) {
    boolean todo = edited || line.isDue() || line.isException();
    return new boolean[] {
      todo, line.isException(), line.isDue(), edited, line.change() != null, true
    };
  }

  private static boolean hasAll(PlanEntry line, List<String> words) {
    for (String word : words) {
      if (!line.words().contains(word)) {
        return false;
      }
    }
    return true;
  }

  /** No two lines tie, so that none is on two pages or on none. */
  Comparator<PlanEntry> order() {
    return byColumn()
        .thenComparing(line -> line.key().sku())
        .thenComparing(line -> line.key().location());
  }

  private Comparator<PlanEntry> byColumn() {
    boolean down = sort.startsWith("-");
    return switch (down ? sort.substring(1) : sort) {
      case "item" -> texts(line -> line.key().sku(), down);
      case "runsOut" -> texts(PlanEntry::runsOut, down);
      case "onHand" -> numbers(PlanEntry::onHand, down);
      case "safetyStock" -> numbers(PlanEntry::safetyStock, down);
      case "level" -> numbers(PlanEntry::level, down);
      case "order" -> numbers(PlanEntry::order, down);
      case "value" -> numbers(PlanEntry::value, down);
      default ->
          show.equals("changed")
              ? Comparator.comparing(
                  PlanEntry::change, Comparator.nullsLast(PlanChange.LARGEST_FIRST))
              : URGENT_FIRST;
    };
  }

  /** Empty cells come last either way. */
  private static Comparator<PlanEntry> texts(Function<PlanEntry, String> cell, boolean down) {
    Comparator<String> order = String.CASE_INSENSITIVE_ORDER;
    return Comparator.comparing((PlanEntry line) -> cell.apply(line).isEmpty())
        .thenComparing(cell, down ? order.reversed() : order);
  }

  /** NaN sorts last whatever its sign. */
  private static Comparator<PlanEntry> numbers(ToDoubleFunction<PlanEntry> cell, boolean down) {
    return Comparator.comparingDouble(line -> (down ? -1 : 1) * cell.applyAsDouble(line));
  }
}
