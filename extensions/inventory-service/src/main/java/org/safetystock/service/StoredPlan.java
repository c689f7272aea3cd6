package org.safetystock.service;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.read.SideFile;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.ChangeCount;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.TodaysOrders;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.RowSink;

/**
 * A catalogue's plans, from which every output is written without reading a file again. Immutable.
 */
public final class StoredPlan {
  private static final int BATCH = 128;

  /** What the plan has read, whatever becomes of its request. */
  record Sources(List<Path> inputs, List<Path> openOrders, boolean hasBook) {}

  private final Sources sources;
  private final PlanLayout layout;
  private final List<PlanWarning> onFiles;
  private final PlanOutcome outcome;
  private final List<PlanEntry> entries;
  private final TodaysOrders orders;
  private final @Nullable BookedPlan book;

  StoredPlan(
      Sources sources,
      PlanLayout layout,
      List<PlanWarning> onFiles,
      PlanOutcome outcome,
      List<PlanEntry> entries,
      TodaysOrders orders,
      @Nullable BookedPlan book) {
    this.book = book;
    this.sources = sources;
    this.layout = layout;
    this.onFiles = onFiles;
    this.outcome = outcome;
    this.entries = List.copyOf(entries);
    this.orders = orders;
  }

  /** Returns the totals. */
  public Summary summary() {
    return outcome.summary();
  }

  /** Returns what the planner should check. */
  public List<PlanWarning> warnings() {
    return Stream.concat(onFiles.stream(), outcome.warnings().stream()).toList();
  }

  /** Returns what to order today, in the order of the items. */
  public List<OrderLine> lines() {
    return orders.lines();
  }

  /** Returns each item's plan, failed ones too. */
  public Stream<Plan> plans() {
    return entries.stream().map(PlanEntry::plan);
  }

  /** Writes the plan, whole or not at all, as the file's ending says: csv, xlsx, json or html. */
  public void write(Path file) {
    write(file, done -> {});
  }

  /** Does the same, and tells the items that are done. */
  @Internal
  public void write(Path file, LongConsumer itemsDone) {
    try (OutputFiles targets = OutputFiles.create(List.of(file), sources.inputs)) {
      PlanFiles files = new PlanFiles(layout, targets);
      files.addPlan(file);
      feed(files, itemsDone);
      files.finish(outcome);
    }
  }

  /**
   * Adds today's purchase orders to a folder, as {@code --purchase-orders} does: with a book, it
   * places them too.
   *
   * @return what they leave out
   * @throws InputException if the folder holds other orders of this day that the plan did not count
   */
  public List<PlanWarning> writeOrders(Path folder) {
    OrderFolder filed = new OrderFolder(folder, sources.openOrders);
    try (OutputFiles targets = OutputFiles.create(List.of(), List.of())) {
      if (!sources.hasBook) {
        filed.add(orders, targets, placed -> targets.commit());
      } else {
        booked().place(orders, null, filed.numbers());
        filed.addDocuments(booked().ordersOfTheDay(), targets);
        targets.commit();
      }
    }
    return PlanWarning.Topic.ORDERS.of(
        Stream.concat(orders.warnings().stream(), filed.warnings().stream()).toList());
  }

  /**
   * Records this plan and today's orders in the request's book, as {@code --place} does.
   *
   * @param only the one supplier to order from; null for all
   * @return the numbers of the new orders
   * @throws InputException if the book has changed since the plan read it; nothing is placed then
   */
  public List<String> place(@Nullable Supplier only) {
    return booked().place(orders, only, Set.of()).stream().map(Order::number).toList();
  }

  /** Returns the plan's side of the book. */
  @Internal
  public BookedPlan booked() {
    return Optional.ofNullable(book)
        .orElseThrow(
            () -> new InputException("only a whole plan with a book can be placed: give --book"));
  }

  /**
   * Returns what to know before placing: the book's doubts, and which items are on no order
   * although they may need one.
   */
  @Internal
  public List<String> beforePlacing() {
    return Stream.concat(
            onFiles.stream()
                .filter(warning -> warning.topic() == PlanWarning.Topic.ORDERS)
                .map(PlanWarning::text),
            orders.warnings().stream())
        .toList();
  }

  /** Returns how many items differ from the previous plan, in words; empty without one. */
  @Internal
  public Optional<String> changes() {
    return Optional.ofNullable(outcome.changes()).map(ChangeCount::text);
  }

  /** Hands each plan to a sink. */
  @Internal
  public void feed(RowSink<Plan> sink, LongConsumer itemsDone) {
    long[] done = {0};
    Workers.threads(layout.threads())
        .inOrder(
            Lists.partition(entries, BATCH).iterator(),
            batch -> {
              Runnable delivery = sink.prepare(batch.stream().map(PlanEntry::plan).toList());
              return () -> {
                delivery.run();
                done[0] += batch.size();
                itemsDone.accept(done[0]);
              };
            });
  }

  /** Returns what a list shows of each plan. */
  @Internal
  public List<PlanEntry> entries() {
    return entries;
  }

  /** Returns an item's entry, or refuses a key that the plan lacks. */
  @Internal
  public PlanEntry entry(ItemKey key) {
    return entries.stream()
        .filter(entry -> entry.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new InputException("the plan has no item " + key));
  }

  /** Returns the day of the plan as an ISO date; empty if it has none. */
  @Internal
  public String day() {
    return entries.stream()
        .map(PlanEntry::day)
        .filter(day -> !day.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Returns what the user wants on every output. */
  @Internal
  @SuppressWarnings("exports")
  public Presentation presentation() {
    return layout.presentation();
  }

  /**
   * Returns this plan with one entry planned again under these overrides. The totals, the orders,
   * placing and what looks across items wait for the next whole run.
   */
  @Internal
  public StoredPlan replanned(PlanEntry entry, List<Path> overrides, Planner untaught) {
    ReadOptions options =
        ReadOptions.builder()
            .models(untaught.models())
            .sideFiles(SideFile.OVERRIDES, overrides.stream().map(Input::of).toList())
            .build();
    Item item =
        ItemFiles.of(List.of(entry.item().withOverrides(List.of())), options).iterator().next();
    // An item that failed has no planner, but the others know what the catalogue taught.
    Planner planner =
        Stream.concat(Stream.of(entry), entries.stream())
            .flatMap(each -> Stream.ofNullable(each.planner()))
            .findFirst()
            .orElse(untaught);
    PlanEntry edited = PlanEntry.of(planner.tryPlan(item), presentation());
    return new StoredPlan(
        sources,
        layout,
        onFiles,
        outcome,
        entries.stream().map(old -> old.key().equals(entry.key()) ? edited : old).toList(),
        orders,
        null);
  }
}
