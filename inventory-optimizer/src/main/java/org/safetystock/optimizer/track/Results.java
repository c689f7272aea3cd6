package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.replay.StockEngine;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.replay.StockLedger.Entry;
import org.safetystock.optimizer.supply.Supplier;

/**
 * Holds the placed plans and orders against the sales that followed. It takes all lines, then the
 * plans by day.
 */
public final class Results {
  /** The ways to sum. */
  public enum By {
    ITEM,
    MONTH,
    SUPPLIER,
    CLASS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The walk between two plans orders nothing: the book tells what came. */
  private static final Policy AS_IT_WAS =
      new Policy() {
        @Override
        public Map<String, Double> levels() {
          return Map.of();
        }

        @Override
        public double order(long period, double position) {
          return 0;
        }
      };

  private final Map<ItemKey, History> histories = new HashMap<>();
  private final LocalDate end;
  private final Map<ItemKey, NavigableMap<LocalDate, Double>> receipts = new HashMap<>();
  private final Map<ItemKey, PlanFigures> latest = new HashMap<>();
  private final Map<By, Map<Object, ResultTally>> tallies = new EnumMap<>(By.class);
  private final NavigableMap<LocalDate, Double> stockValues = new TreeMap<>();
  private final ResultTally total = new ResultTally("All", "");
  private final Set<ItemKey> unsold = new HashSet<>();

  /** Takes the sales, of which at least one item's have dates. */
  public Results(Iterable<Item> items) {
    items.forEach(
        item ->
            item.history()
                .filter(past -> past.start().isPresent())
                .ifPresent(past -> histories.put(item.key(), past)));
    end =
        histories.values().stream()
            .flatMap(past -> past.end().stream())
            .max(Comparator.naturalOrder())
            .orElseThrow(() -> new InputException("results need sales with dates: give --history"));
    Stream.of(By.values()).forEach(by -> tallies.put(by, new HashMap<>()));
  }

  private ResultTally tally(By by, Object key, String name) {
    return Objects.requireNonNull(tallies.get(by))
        .computeIfAbsent(
            key,
            any ->
                new ResultTally(
                    name.isEmpty() ? "(none)" : name,
                    key instanceof ItemKey item ? item.location() : ""));
  }

  private List<ResultTally> tallies(ItemKey key, LocalDate day, Supplier supplier) {
    YearMonth month = YearMonth.from(day);
    return List.of(
        total,
        tally(By.ITEM, key, key.sku()),
        tally(By.MONTH, month, month.toString()),
        tally(By.SUPPLIER, supplier, supplier.toString()));
  }

  private List<ResultTally> tallies(PlanFigures plan) {
    List<ResultTally> all = new ArrayList<>(tallies(plan.key(), plan.day(), plan.supplier()));
    all.add(tally(By.CLASS, plan.abcClass(), plan.abcClass()));
    return all;
  }

  /** Counts a line against the day that it was first due, once it is complete or overdue. */
  public void add(BookLine line) {
    LocalDate due = Objects.requireNonNull(line.placed().due());
    List<BookLine.Event> parts = line.events().stream().filter(BookLine.Event::isReceipt).toList();
    parts.forEach(
        part ->
            receipts
                .computeIfAbsent(line.key(), key -> new TreeMap<>())
                .merge(part.day(), part.units(), Double::sum));
    if (line.open() > 0 ? due.isBefore(end) : line.received() > 0) {
      LocalDate complete = line.open() > 0 ? end : parts.get(parts.size() - 1).day();
      for (ResultTally tally : tallies(line.key(), due, line.placed().supplier())) {
        tally.deliveries++;
        tally.onTime += complete.isAfter(due) ? 0 : 1;
        tally.daysLate += (double) Math.max(0, ChronoUnit.DAYS.between(due, complete));
      }
    }
  }

  /** Counts an item's plan of one day. */
  public void add(PlanFigures plan) {
    List<ResultTally> own = tallies(plan);
    double value = Math.max(0, plan.stock()) * plan.unitCost();
    own.forEach(tally -> tally.addStock(plan.day(), value));
    if (!Double.isNaN(value)) {
      stockValues.merge(plan.day(), value, Double::sum);
    }
    History history = histories.get(plan.key());
    if (history == null) {
      unsold.add(plan.key());
      return;
    }
    PlanFigures before = latest.put(plan.key(), plan);
    if (before != null
        && !plan.day().isAfter(end)
        && !Double.isNaN(before.stock() + plan.stock())) {
      addAvailability(before, plan, history);
    }
    LocalDate passed = plan.day().plusDays(plan.window());
    Sold sold = Sold.between(history, plan.day(), passed);
    if (!passed.isAfter(end) && sold.knownDays() > 0) {
      double known = sold.knownDays() / plan.window();
      double average = Sold.recentRate(history, plan.day()) * sold.knownDays();
      double gain = plan.own() == null ? 0 : gain(plan.own(), sold.units() / known);
      for (ResultTally tally : own) {
        tally.plans++;
        tally.forecast += known * plan.forecast();
        tally.sold += sold.units();
        tally.error += Math.abs(known * plan.forecast() - sold.units());
        tally.average += average;
        tally.averageError += Math.abs(average - sold.units());
        tally.ownBetter += gain > 0 ? 1 : 0;
        tally.ownWorse += gain < 0 ? 1 : 0;
      }
    }
  }

  /**
   * A unit short weighs p and one left over 1 − p: the prices at which the service level p is best.
   */
  private static double gain(PlanFigures.OwnQuantity own, double sold) {
    DoubleUnaryOperator cost =
        position ->
            Math.max(
                own.serviceLevel() * (sold - position),
                (1 - own.serviceLevel()) * (position - sold));
    return cost.applyAsDouble(own.byPlan()) - cost.applyAsDouble(own.byBuyer());
  }

  /**
   * Walks the days between two plans. A day that ends with an empty shelf has lost the rest of its
   * forecast, or of the order that emptied it.
   */
  private void addAvailability(PlanFigures from, PlanFigures to, History history) {
    Map<LocalDate, Double> came =
        receipts.getOrDefault(from.key(), new TreeMap<>()).subMap(from.day(), to.day());
    double sold = Sold.between(history, from.day(), to.day()).units();
    // What came from elsewhere has no day, and gets the benefit of the doubt.
    double other =
        Math.max(
            0,
            to.stock()
                - from.stock()
                + sold
                - came.values().stream().mapToDouble(units -> units).sum());
    StockEngine engine = new StockEngine(from.stock() + other, /* lostSales= */ false);
    came.forEach(
        (day, units) -> {
          double time = (double) ChronoUnit.DAYS.between(from.day(), day);
          engine.expect(new StockEngine.Delivery(time, time, units));
        });
    StockLedger ledger = new StockLedger();
    double lost = 0;
    int emptyDays = 0;
    for (LocalDate day = from.day(); day.isBefore(to.day()); day = day.plusDays(1)) {
      Sold today = Sold.between(history, day, day.plusDays(1));
      double before = engine.stock();
      engine.sellUntil(engine.now() + 1, (start, until) -> today.units(), AS_IT_WAS, ledger);
      boolean isEmpty =
          Math.abs(engine.stock()) < 1e-6 * Math.max(1, before)
              || (engine.stock() < 0 && today.units() == 0);
      if (isEmpty || today.knownDays() == 0) {
        emptyDays++;
        double beyond = today.units() > 0 ? Sold.meanExcess(history, today.units()) : 0;
        lost += Math.max(beyond, from.forecast() / from.window() - today.units());
      }
    }
    for (ResultTally tally : tallies(from)) {
      tally.wanted += sold + lost;
      tally.lost += lost;
      tally.daysWalked += engine.now();
      tally.daysEmpty += emptyDays;
      tally.waited += ledger.get(Entry.SHORT);
      if (!Double.isNaN(from.fillRate())) {
        tally.promisedFor += sold + lost;
        tally.promised += (sold + lost) * from.fillRate();
      }
    }
  }

  /** Returns a row for each item, month, supplier or class, by name. */
  public List<ResultTally> rows(By by) {
    return Objects.requireNonNull(tallies.get(by)).values().stream()
        .sorted(
            Comparator.comparing((ResultTally row) -> row.name).thenComparing(row -> row.location))
        .toList();
  }

  /** Returns the row of all. */
  public ResultTally total() {
    return total;
  }

  /** Returns the value of the stock on each day of a placed plan. */
  public NavigableMap<LocalDate, Double> stockValues() {
    return stockValues;
  }

  /** Returns what the figures leave out, in whole sentences. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (total.plans == 0) {
      warnings.add(
          "No placed plan can be judged yet: the sales end on "
              + end.minusDays(1)
              + ", before the time that its orders had to cover has passed.");
    }
    if (!unsold.isEmpty()) {
      warnings.add(
          "The sales lack "
              + new Count(unsold.size(), "item")
              + " of the placed plans, whose forecasts are not judged.");
    }
    return warnings;
  }
}
