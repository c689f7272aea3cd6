package org.safetystock.service;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.assemble.SupplierRecords;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.PlanRow;
import org.safetystock.optimizer.present.PreviousPlan;
import org.safetystock.optimizer.present.TodaysOrders;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.Receipt;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.optimizer.track.ItemReview;
import org.safetystock.optimizer.track.PlanFigures;
import org.safetystock.optimizer.track.Reconciliation;
import org.safetystock.service.PlanWarning.Topic;

/** A plan's side of the order book: what it read there, and what placing it would record. */
@Internal
@SuppressWarnings("exports")
public final class BookedPlan implements RowSink<Plan> {

  private final PlanRequest request;
  private final Book book;
  private final long revision;
  private final LocalDate today;
  private final List<BookLine> unsettled;
  private final Map<ItemKey, ItemReview> before;
  private final Reconciliation reconciliation;
  private final Map<String, List<Receipt>> receipts;
  private final SupplierRecords suppliers;
  private final List<ItemReview> reviews = new ArrayList<>();
  private final List<PlanFigures> figures = new ArrayList<>();

  /**
   * A book whose lines are being read beside the files. The revision is read first, so a change
   * during the rest stops the placing.
   */
  record Opened(Book book, long revision, CompletableFuture<List<BookLine>> unsettled) {
    static Opened at(Path file) {
      Book book = Book.at(file);
      return new Opened(book, book.revision(), CompletableFuture.supplyAsync(book::unsettled));
    }
  }

  BookedPlan(Opened opened, PlanRequest request, Iterable<Item> items) {
    this.request = request;
    this.book = opened.book;
    this.revision = opened.revision;
    this.today =
        Streams.stream(items)
            .flatMap(item -> item.asOf().stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "an order book needs the day of the plan: give --as-of today"));
    this.before = book.reviews(today);
    List<Receipt> dated =
        request.sideFiles.getOrDefault(SideFile.RECEIPTS, List.of()).isEmpty()
            ? book.receipts(today.minusYears(1))
            : List.of();
    this.receipts = dated.stream().collect(Collectors.groupingBy(receipt -> receipt.key().sku()));
    this.suppliers = new SupplierRecords(dated);
    try {
      this.unsettled = opened.unsettled.join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
    this.reconciliation =
        new Reconciliation(items, today, unsettled, before, book.lastOrders(today));
  }

  /** Measured lead times come before the request's terms, and open orders after them. */
  Item apply(Item item) {
    Item measured =
        receipts.isEmpty()
            ? item
            : suppliers.withLeadTime(item, receipts.getOrDefault(item.key().sku(), List.of()));
    return reconciliation.apply(measured.withDefaults(request.defaults));
  }

  /** Returns the last plan that was placed on an earlier day; null if there is none. */
  @Nullable PreviousPlan previous() {
    LocalDate last =
        before.values().stream().map(ItemReview::day).max(Comparator.naturalOrder()).orElse(null);
    Map<ItemKey, PlanRow> rows = new LinkedHashMap<>();
    before.values().stream()
        .filter(review -> review.day().equals(last))
        .forEach(review -> rows.put(review.key(), review.row()));
    return last == null ? null : new PreviousPlan(rows);
  }

  /** Returns the request's steps, with the limits lowered by what the book has ordered. */
  CatalogueSteps steps() {
    double[] month = {0};
    double[] day = {0};
    if (request.steps.spendLimit() != null || Double.isFinite(request.monthlyLimit)) {
      book.lines(
          Double.isFinite(request.monthlyLimit) ? today.withDayOfMonth(1) : today,
          line -> {
            double value = line.current().value();
            if (!Double.isNaN(value)
                && YearMonth.from(line.ordered()).equals(YearMonth.from(today))) {
              (line.ordered().equals(today) ? day : month)[0] += value;
            }
          });
    }
    return request.steps.within(request.monthlyLimit - month[0], day[0]);
  }

  List<PlanWarning> warnings() {
    List<String> warnings = new ArrayList<>();
    List<BookLine> unplanned = reconciliation.unplanned();
    if (!unplanned.isEmpty()) {
      warnings.add(
          "the book has %s of items that are not planned, such as %s in %s"
              .formatted(
                  new Count(unplanned.size(), "open line"),
                  unplanned.get(0).key(),
                  unplanned.get(0).number()));
    }
    if (reconciliation.hasOldStock()) {
      warnings.add(
          "items have sold since the last placed plan, but no stock figure has moved: if the stock is still that of then, export it again before you order");
    }
    stale().ifPresent(warnings::add);
    return Topic.ORDERS.of(warnings);
  }

  private Optional<String> stale() {
    return book.lastPlan()
        .filter(today::isBefore)
        .map(
            later ->
                "this plan is for %s, but the book has one of %s: export the sales and the stock again, or give a later --as-of"
                    .formatted(today, later));
  }

  /** Returns the day of the plan. */
  public LocalDate day() {
    return today;
  }

  /**
   * Returns the unsettled lines as this plan counts them: what seems received is a pending event.
   * Call it after the run.
   */
  public List<BookLine> lines() {
    Map<List<Object>, BookLine> lines = new LinkedHashMap<>();
    Stream.concat(unsettled.stream(), found().flatMap(found -> found.lines().stream()))
        .forEach(line -> lines.put(List.of(line.number(), line.position()), line));
    return List.copyOf(lines.values());
  }

  private Stream<Reconciliation.Found> found() {
    return reviews.stream().map(review -> reconciliation.found(review.key()));
  }

  @Override
  public Runnable prepare(List<Plan> plans) {
    List<Plan> sound = plans.stream().filter(plan -> plan.failure().isEmpty()).toList();
    List<ItemReview> reviewed =
        sound.stream().map(plan -> reconciliation.found(plan.item().key()).review(plan)).toList();
    List<PlanFigures> kept = sound.stream().map(PlanFigures::of).toList();
    return () -> {
      reviews.addAll(reviewed);
      figures.addAll(kept);
    };
  }

  /** Places this plan, as {@link Placing#place} says. */
  List<Order> place(TodaysOrders todays, @Nullable Supplier only, Set<String> filed) {
    stale()
        .ifPresent(
            problem -> {
              throw new InputException(problem + ". Nothing was placed");
            });
    return new Placing(
            book,
            today,
            unsettled,
            found().toList(),
            reviews.stream().filter(this::isWorthKeeping).toList(),
            figures)
        .place(revision, todays, only, filed, request.openOrders());
  }

  /** A blank or old count must not hide the last true one from the next plan. */
  private boolean isWorthKeeping(ItemReview review) {
    ItemReview last = before.get(review.key());
    return !(Double.isNaN(review.stock()) || reconciliation.hasOldStock())
        || last == null
        || Double.isNaN(last.stock());
  }

  /** Returns all orders of the plan's day as they now stand, for their documents. */
  List<Order> ordersOfTheDay() {
    Map<String, List<BookLine>> byNumber = new LinkedHashMap<>();
    book.lines(
        today,
        line -> byNumber.computeIfAbsent(line.number(), number -> new ArrayList<>()).add(line));
    return byNumber.values().stream()
        .map(BookLine::order)
        .filter(order -> order.date().equals(today) && !order.lines().isEmpty())
        .toList();
  }
}
