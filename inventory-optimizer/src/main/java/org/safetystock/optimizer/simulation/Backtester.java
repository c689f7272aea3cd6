package org.safetystock.optimizer.simulation;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.assemble.Failure;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.run.Batches;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.run.Learning;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.table.RowSink;
import org.slf4j.LoggerFactory;

/**
 * Replays items' histories, learning and planning at each date from earlier demand only. It
 * compares {@code auto}, the item's own method, {@code zayats}, {@code monte-carlo}, the textbook
 * rule ({@code brown} as if stock were watched continuously) and any {@code current_level}. Each
 * one's level is operated on the item's real terms, and priced alike. The first two are told their
 * stock and open orders, and follow each plan's order; their totals are also set against simple
 * rules at equal service. Immutable, and safe to share among threads.
 */
public final class Backtester {
  private final Planner planner;
  private CatalogueSteps steps = CatalogueSteps.standard();

  /** Holds the two durations, which are read as an item's terms are. */
  private Item durations = Item.builder("").build();

  private boolean lostSales;
  private long seed;
  private Workers workers = Workers.allCores();
  private LongConsumer progress = done -> {};

  /** Null until a catalogue has been shown. */
  private @Nullable PastFits fits;

  private Backtester(Planner planner) {
    this.planner = planner;
  }

  /** Returns a backtester with backorders and the default dates, which uses every core. */
  public static Backtester of(Planner planner) {
    return new Backtester(planner);
  }

  private Backtester with(Consumer<Backtester> change) {
    Backtester copy = new Backtester(planner);
    copy.steps = steps;
    copy.durations = durations;
    copy.lostSales = lostSales;
    copy.seed = seed;
    copy.workers = workers;
    copy.progress = progress;
    copy.fits = fits;
    change.accept(copy);
    if (fits != null && (!copy.durations.equals(durations) || copy.lostSales != lostSales)) {
      copy.fits = copy.fitsOf(fits.sample());
    }
    return copy;
  }

  /**
   * Returns a copy that only learns from the start of each history: half of it by default.
   *
   * @param duration above zero: days, or a number with a unit such as {@code 26w}
   * @throws InputException if it is not such a duration
   */
  public Backtester withWarmUp(String duration) {
    return withDuration(BacktestDates.WARM_UP, duration);
  }

  /**
   * Returns a copy that plans this often: by default weekly for daily demand, else each period.
   *
   * @param duration above zero: days, or a number with a unit such as {@code 4w}
   * @throws InputException if it is not such a duration
   */
  public Backtester withReplanEvery(String duration) {
    return withDuration(BacktestDates.REPLAN_EVERY, duration);
  }

  private Backtester withDuration(Parameter parameter, String duration) {
    Item changed = durations.toBuilder().set(parameter.name(), duration).build();
    // Reading it reports a mistake once, rather than for each item.
    changed.number(parameter);
    return with(copy -> copy.durations = changed);
  }

  /** Returns a copy in which demand that finds no stock is lost, whatever the policy says. */
  public Backtester withLostSales(boolean lostSales) {
    return with(copy -> copy.lostSales = lostSales);
  }

  /** Returns a copy that draws other lead times where they vary; the seed is 0 by default. */
  public Backtester withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Returns a copy that runs on this many threads; 1 means the calling thread alone. */
  public Backtester withThreads(int threads) {
    return with(copy -> copy.workers = Workers.threads(threads));
  }

  /** Returns a copy that runs on the executor's threads, and starts none of its own. */
  public Backtester withExecutor(Executor executor) {
    return with(copy -> copy.workers = Workers.on(executor));
  }

  /** Returns a copy that reports the number of items done so far, on the calling thread. */
  public Backtester withProgress(LongConsumer itemsDone) {
    return with(copy -> copy.progress = itemsDone);
  }

  /**
   * Returns a copy that has seen these items, and so tests any one of them as {@link #run(Iterable,
   * RowSink)} does among them all.
   */
  public Backtester learnFrom(Iterable<Item> items) {
    Set<Route> routes = new HashSet<>();
    List<Item> sample =
        Learning.sample(
            Iterators.transform(
                items.iterator(),
                item -> {
                  steps.groupOf(item).ifPresent(routes::add);
                  return item;
                }));
    return taughtBy(sample).with(copy -> copy.steps = steps.withGroups(routes));
  }

  private Backtester taughtBy(List<Item> sample) {
    return with(copy -> copy.fits = fitsOf(sample));
  }

  private PastFits fitsOf(List<Item> sample) {
    return new PastFits(planner, sample, durations, lostSales);
  }

  /**
   * Returns one row for each method, or a single row with an {@link BacktestRow#error() error}.
   * Unless {@link #learnFrom} was called, the item is a catalogue of its own.
   */
  public List<BacktestRow> run(Item item) {
    return runTogether(List.of(item)).get(0);
  }

  /** Returns the rows of each item of one {@link CatalogueSteps#groupOf group}. */
  @Internal
  public List<List<BacktestRow>> runTogether(List<Item> group) {
    Map<Item, List<BacktestRow>> rows = new HashMap<>();
    Map<Item, Replay> replays = new LinkedHashMap<>();
    group.forEach(item -> attempt(item, rows, () -> replays.put(item, replay(item))));
    if (group.stream().anyMatch(item -> steps.groupOf(item).isPresent())) {
      Replay.runTogether(List.copyOf(replays.values()), steps);
    }
    replays.forEach((item, replay) -> attempt(item, rows, () -> rows.put(item, replay.rows())));
    return group.stream().map(item -> Objects.requireNonNull(rows.get(item))).toList();
  }

  private static void attempt(Item item, Map<Item, List<BacktestRow>> rows, Runnable work) {
    try {
      work.run();
    } catch (InputException | ModelException failure) {
      LoggerFactory.getLogger(Backtester.class).debug("Item {} failed", item, failure);
      rows.put(
          item,
          List.of(
              new BacktestRow(
                  item, "", new Scorecard(), item.typedNotes(), Failure.of(item, failure), null)));
    }
  }

  private Map<Item, List<BacktestRow>> runGroups(List<Item> items) {
    Map<Route, List<Item>> groups = new LinkedHashMap<>();
    CatalogueSteps grouping = steps.among(items);
    items.forEach(
        item ->
            grouping
                .groupOf(item)
                .ifPresent(
                    route -> groups.computeIfAbsent(route, any -> new ArrayList<>()).add(item)));
    Map<Item, List<BacktestRow>> rows = new ConcurrentHashMap<>();
    workers.inOrder(
        groups.values().iterator(),
        group -> {
          Iterator<List<BacktestRow>> own = runTogether(group).iterator();
          return () -> {
            group.forEach(item -> rows.put(item, own.next()));
            progress.accept(rows.size());
          };
        });
    return rows;
  }

  /**
   * Tests every item, and hands {@code sink} their rows in the items' order and then the totals.
   * Nothing depends on the number of threads.
   *
   * @param items read twice unless {@link #learnFrom} was called; if they cannot be, the first few
   *     thousand are learned from. From the first item with a {@code min_order_value} on, they are
   *     held in memory
   */
  public BacktestTotals run(Iterable<Item> items, RowSink<BacktestRow> sink) {
    BacktestTotals totals = new BacktestTotals();
    AtomicReference<Backtester> latest = new AtomicReference<>(this);
    Supplier<Backtester> taught = () -> Objects.requireNonNull(latest.get());
    Map<Item, List<BacktestRow>> ofGroups = new ConcurrentHashMap<>();
    Batches batches = new Batches(items);
    workers.inOrder(
        batches,
        batch -> {
          boolean startsGroups =
              ofGroups.isEmpty()
                  && batch.stream().anyMatch(item -> steps.groupOf(item).isPresent());
          if (taught.get().fits == null
              && (startsGroups || batch.stream().anyMatch(Learning::teaches))) {
            latest.set(taughtBy(batches.sample()));
          }
          if (startsGroups) {
            ofGroups.putAll(taught.get().runGroups(batches.rest()));
          }
        },
        batch -> {
          List<BacktestRow> rows =
              batch.stream()
                  .flatMap(
                      item ->
                          Objects.requireNonNullElseGet(
                              ofGroups.get(item), () -> taught.get().run(item))
                              .stream())
                  .toList();
          Runnable delivery = sink.prepare(rows);
          return () -> {
            rows.forEach(totals::add);
            delivery.run();
            progress.accept(Math.max(ofGroups.size(), totals.tested() + totals.failed()));
          };
        });
    sink.prepare(totals.rows()).run();
    return totals;
  }

  /** Returns the item's stock over time under each method; nothing if the item fails. */
  public List<Trace> trace(Item item) {
    try {
      Replay replay = replay(item);
      steps.groupOf(item).ifPresent(route -> Replay.runTogether(List.of(replay), steps));
      return replay.traces();
    } catch (InputException | ModelException toldByItsRow) {
      return List.of();
    }
  }

  /** Returns the same for a row's item, with what had been learned when the row was made. */
  @Internal
  public List<Trace> traceOf(BacktestRow row) {
    return row.basis()
        .map(
            basis ->
                !basis.traces().isEmpty()
                    ? basis.traces()
                    : with(copy -> copy.fits = basis.fits()).trace(row.item().orElseThrow()))
        .orElse(List.of());
  }

  private Replay replay(Item item) {
    PastFits known = fits != null ? fits : fitsOf(Learning.sample(List.of(item).iterator()));
    return new Replay(planner, known, item, durations, seed, lostSales);
  }
}
