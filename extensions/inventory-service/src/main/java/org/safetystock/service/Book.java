package org.safetystock.service;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.Receipt;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.optimizer.track.ItemReview;
import org.safetystock.optimizer.track.PlanFigures;

/**
 * Where orders, what happened to them and placed plans are kept. A missing file is an empty book,
 * and reading makes none.
 */
@Internal
@SuppressWarnings("exports")
public interface Book {
  /** Keeps books in files. {@link ServiceLoader} finds it, so a build may leave it out. */
  interface Storage {
    /** Returns the book in a file. */
    Book at(Path file);
  }

  /**
   * One change, which is recorded whole or not at all.
   *
   * @param what in words, for the log
   * @param orders new ones, with their numbers
   * @param lines those with pending events, which may be of these orders
   * @param settled those that plans need no longer read
   */
  record Entry(
      String what,
      List<Order> orders,
      List<BookLine> lines,
      List<BookLine> settled,
      List<ItemReview> reviews,
      List<PlanFigures> figures) {}

  /** A line of the log. */
  record Logged(long number, Instant at, String what, boolean isUndone) {}

  /** Returns the book in a file. */
  static Book at(Path file) {
    return ServiceLoader.load(Storage.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "this build has no order book: leave --book out, or add inventory-book to it"))
        .at(file);
  }

  /** Returns a mark that every change replaces. */
  long revision();

  /** Returns the lines that are not settled: all open ones, and those that changed lately. */
  List<BookLine> unsettled();

  /** Hands on the lines of the orders of a day and later ones, in their order. */
  void lines(LocalDate since, Consumer<BookLine> taker);

  /** Returns the lines of one order; none if there is no such order. */
  List<BookLine> order(String number);

  /** Returns every number that was ever given, those of undone orders too. */
  Set<String> numbers();

  /** Returns those of the orders that were not undone. Both are in capitals. */
  Set<String> standingNumbers();

  /** Returns each route's last order before a day that was not wholly cancelled. */
  Map<Route, LocalDate> lastOrders(LocalDate before);

  /** Returns the latest receipts whose day the user gave, of the orders since a day. */
  List<Receipt> receipts(LocalDate since);

  /** Returns each item's latest review before a day. */
  Map<ItemKey, ItemReview> reviews(LocalDate before);

  /** Returns the day of the latest placed plan. */
  Optional<LocalDate> lastPlan();

  /** Hands on each item's latest figures of each day, by day. */
  void figures(Consumer<PlanFigures> taker);

  /** Returns the changes, the latest first. */
  List<Logged> log();

  /**
   * Records a change, unless it tells nothing new.
   *
   * @throws InputException if the book is no longer at this revision, or cannot be written
   */
  void record(long revision, Entry entry);

  /** Returns what {@link #undo} would take back. */
  Optional<String> undoable();

  /** Takes back the latest change that still stands, and returns what it was. */
  String undo(long revision);
}
