package org.safetystock.service;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.read.SideFile;
import org.safetystock.io.write.ColumnChoice;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.run.CatalogueSteps;

/** What to plan, and on which terms. Each method sets a part, as the flag of its name does. */
public final class PlanRequest {
  final Map<SideFile, List<Path>> sideFiles = new EnumMap<>(SideFile.class);
  List<Path> history = List.of();
  @Nullable Path items;
  Item defaults = Item.builder("").build();
  Consumer<ReadOptions.Builder> reading = options -> {};
  CatalogueSteps steps = CatalogueSteps.standard();
  int threads = Runtime.getRuntime().availableProcessors();
  String currency = "";
  List<String> carried = List.of();
  @Nullable Path previous;
  @Nullable ColumnChoice columns;
  @Nullable String horizon;
  @Nullable Path book;
  double monthlyLimit = Double.POSITIVE_INFINITY;
  Function<Path, Input> opener = Input::of;
  UnaryOperator<String> wording = message -> message;

  /** Starts with no file and no term. */
  public PlanRequest() {}

  /** Sets the files of the sales history. */
  public PlanRequest history(Path... files) {
    history = List.of(files);
    return this;
  }

  /** Sets the item list; null for none. */
  public PlanRequest items(@Nullable Path file) {
    items = file;
    return this;
  }

  /** Sets the files of one kind. A folder of open orders stands for the files that it holds now. */
  public PlanRequest sideFiles(SideFile kind, Path... files) {
    sideFiles.put(
        kind,
        Stream.of(files)
            .flatMap(
                path ->
                    kind == SideFile.ORDERS ? OrderFolder.ordersIn(path).stream() : Stream.of(path))
            .toList());
    return this;
  }

  /**
   * Sets a term or a model's parameter for the items that leave it out, such as {@code lead_time}
   * to {@code 2w}.
   */
  public PlanRequest term(String name, String value) {
    return defaults(defaults.toBuilder().set(name, value).build());
  }

  /** Sets all such terms at once. */
  @Internal
  public PlanRequest defaults(Item terms) {
    defaults = terms;
    return this;
  }

  /** Adds choices of how the files are read, such as {@code options -> options.asOf(day)}. */
  public PlanRequest reading(Consumer<ReadOptions.Builder> choices) {
    reading = reading.andThen(choices);
    return this;
  }

  /** Keeps the value of the average stock within an amount of 0 or more. */
  public PlanRequest budget(double amount) {
    steps = steps.withBudget(amount);
    return this;
  }

  /** Keeps the value of the day's orders within an amount of 0 or more. */
  public PlanRequest spendLimit(double amount) {
    steps = steps.withSpendLimit(amount);
    return this;
  }

  /**
   * Keeps the value of a calendar month's orders, those in the book included, within an amount of 0
   * or more.
   */
  public PlanRequest monthlyLimit(double amount) {
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new InputException("the monthly limit is " + amount + ": give an amount of 0 or more");
    }
    monthlyLimit = amount;
    return this;
  }

  /**
   * Sets the order book, which gives open orders, lead times and the previous plan; null for none.
   */
  public PlanRequest book(@Nullable Path file) {
    book = file;
    return this;
  }

  /** Sets the threads to use; all cores by default. No result depends on it. */
  public PlanRequest threads(int count) {
    threads = count;
    return this;
  }

  /** Sets the code or sign that labels money in documents. */
  public PlanRequest currency(String label) {
    currency = label.strip();
    return this;
  }

  /**
   * Sets the columns of the item list to show in every output, the plan to compare with, and the
   * columns to write.
   */
  @Internal
  public PlanRequest showing(
      List<String> carriedColumns, @Nullable Path previousPlan, @Nullable ColumnChoice written) {
    carried = carriedColumns;
    previous = previousPlan;
    columns = written;
    return this;
  }

  /** Runs the plan forward for a duration such as {@code 6m}; blank for a year. */
  @Internal
  public PlanRequest horizon(String duration) {
    horizon = duration;
    return this;
  }

  /** Sets how a path becomes an input, for a caller that has a standard input or shows progress. */
  @Internal
  public PlanRequest openedBy(Function<Path, Input> open) {
    opener = open;
    return this;
  }

  /** Sets how documents word a message on the files, for a caller that keeps copies of them. */
  @Internal
  public PlanRequest worded(UnaryOperator<String> reworded) {
    wording = reworded;
    return this;
  }

  /** Returns the files that the items come from, which no output may replace. */
  @Internal
  public List<Path> inputs() {
    return Stream.of(
            history.stream(),
            Stream.ofNullable(items),
            Stream.ofNullable(book),
            sideFiles.values().stream().flatMap(List::stream))
        .flatMap(some -> some)
        .toList();
  }

  /** Returns what labels money. */
  @Internal
  public String currency() {
    return currency;
  }

  /** Returns the files of open orders. */
  @Internal
  public List<Path> openOrders() {
    return sideFiles.getOrDefault(SideFile.ORDERS, List.of());
  }
}
