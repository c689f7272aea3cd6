package org.safetystock.web.orders;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.safetystock.io.write.OrderDocument;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.service.Book;
import org.safetystock.web.typed.TypedValue;
import org.safetystock.web.work.PlanJob;
import org.safetystock.web.work.Workspace;

/** The placed orders, with the deliveries that the latest plan has found in the stock. */
public final class BookView {
  private static final int PAGE = 50;

  private final Book book;
  private final LocalDate today;
  private final Map<List<Object>, BookLine> counted = new HashMap<>();

  public BookView(Workspace workspace) {
    synchronized (workspace) {
      this.book = workspace.book();
      this.today = workspace.buyersDay();
      workspace
          .planning()
          .map(PlanJob::counted)
          .orElse(List.of())
          .forEach(line -> counted.put(place(line), line));
    }
  }

  private static List<Object> place(BookLine line) {
    return List.of(line.number(), line.position());
  }

  /** What a plan has found holds only while the user has not touched the line since. */
  private BookLine asCounted(BookLine line) {
    BookLine found = counted.getOrDefault(place(line), line);
    return found.events().stream()
            .filter(event -> event.change() != BookLine.PENDING)
            .toList()
            .equals(line.events())
        ? found
        : line;
  }

  private boolean isLate(BookLine line) {
    return line.open() > 0 && line.due().isBefore(today);
  }

  private static boolean seemsReceived(BookLine line) {
    return line.isDoubted() || line.units(e -> e.kind() == BookLine.Kind.SEEMS_RECEIVED) > 0;
  }

  /** A page of the orders that have a line of some kind, or else of the last year's. */
  public Map<String, Object> list(String show, int wanted) {
    List<BookLine> unsettled = book.unsettled();
    Map<String, Predicate<BookLine>> kinds =
        Map.of(
            "open",
            line -> line.open() > 0,
            "late",
            this::isLate,
            "seems",
            BookView::seemsReceived);
    Map<String, Long> counts = new HashMap<>();
    Collection<List<BookLine>> current = byOrder(unsettled);
    kinds.forEach(
        (name, test) ->
            counts.put(name, current.stream().filter(o -> o.stream().anyMatch(test)).count()));
    Map<List<Object>, BookLine> lines = new LinkedHashMap<>();
    if (!kinds.containsKey(show)) {
      book.lines(today.minusYears(1), line -> lines.put(place(line), line));
    }
    unsettled.forEach(line -> lines.put(place(line), line));
    List<List<BookLine>> orders =
        byOrder(lines.values()).stream()
            .filter(order -> order.stream().anyMatch(kinds.getOrDefault(show, any -> true)))
            .sorted(
                Comparator.comparing((List<BookLine> order) -> order.get(0).ordered())
                    .reversed()
                    .thenComparing(order -> order.get(0).number()))
            .toList();
    int pages = Math.max(1, (orders.size() + PAGE - 1) / PAGE);
    int page = Math.max(0, Math.min(wanted, pages - 1));
    Map<String, Object> view = shared();
    view.put("counts", counts);
    view.put("page", page);
    view.put("pages", pages);
    view.put(
        "rows",
        orders.stream()
            .skip((long) page * PAGE)
            .limit(PAGE)
            .map(some -> summary(whole(some.get(0).number())))
            .toList());
    Optional<LocalDate> lastPlan = book.lastPlan();
    view.put("lastPlan", lastPlan.map(LocalDate::toString).orElse(""));
    view.put("lastPlaced", lastPlan.map(day -> new Documents(book).numbers(day).size()).orElse(0));
    return view;
  }

  private Collection<List<BookLine>> byOrder(Collection<BookLine> lines) {
    return lines.stream()
        .map(this::asCounted)
        .collect(groupingBy(BookLine::number, LinkedHashMap::new, toList()))
        .values();
  }

  /** With the settled lines too, since they have a say in the names of the order's documents. */
  private List<BookLine> whole(String number) {
    return Documents.lines(book, number).stream().map(this::asCounted).toList();
  }

  private Map<String, Object> shared() {
    Map<String, Object> view = new HashMap<>(Map.of("today", today));
    book.undoable().ifPresent(change -> view.put("lastChange", change));
    return view;
  }

  private Map<String, Object> summary(List<BookLine> lines) {
    Order order = BookLine.order(lines);
    List<BookLine> open = lines.stream().filter(line -> line.open() > 0).toList();
    double value =
        open.stream()
            .mapToDouble(line -> line.placed().with(line.open(), line.due()).value())
            .filter(Double::isFinite)
            .reduce(Double::sum)
            .orElse(Double.NaN);
    Map<String, Object> view = new HashMap<>();
    view.put("number", order.number());
    view.put("supplier", order.route().supplier());
    view.put("location", order.route().location());
    view.put("ordered", order.date().equals(BookLine.UNDATED) ? "" : order.date());
    view.put(
        "due", open.stream().map(line -> line.due().toString()).sorted().findFirst().orElse(""));
    view.put("open", open.size());
    view.put("late", lines.stream().filter(this::isLate).count());
    view.put(
        "seems", lines.stream().filter(line -> seemsReceived(line) && !line.isDoubted()).count());
    view.put("doubts", lines.stream().filter(BookLine::isDoubted).count());
    view.put("cancelled", order.lines().isEmpty());
    view.put("value", money(value, order));
    view.put(
        "documents",
        order.lines().isEmpty() ? List.of() : new OrderDocument(order).files().keySet());
    return view;
  }

  private static String money(double value, Order order) {
    return Presentation.of(order.currency()).inMoney(Rounded.of(value, Column.Kind.MONEY));
  }

  /** One order, with its lines. */
  public Map<String, Object> order(String number) {
    List<BookLine> lines = whole(number);
    Order order = BookLine.order(lines);
    Map<String, Object> view = shared();
    view.putAll(summary(lines));
    view.put("total", money(order.total(), order));
    view.put("lines", lines.stream().map(this::line).toList());
    if (!order.lines().isEmpty()) {
      new OrderDocument(order).warning().ifPresent(warning -> view.put("warning", warning));
    }
    return view;
  }

  private Map<String, Object> line(BookLine line) {
    return Map.of(
        "sku", line.key().sku(),
        "location", line.key().location(),
        "description", line.placed().description(),
        "quantity", TypedValue.units(line.quantity()),
        "received", TypedValue.units(line.received()),
        "open", TypedValue.units(line.open()),
        "due", line.due(),
        "status", line.status(),
        "late", isLate(line),
        "seems", seemsReceived(line));
  }
}
