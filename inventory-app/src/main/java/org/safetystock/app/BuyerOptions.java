package org.safetystock.app;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.ColumnChoice;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.optimizer.schedule.ScheduledOrder;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.service.BookedPlan;
import org.safetystock.service.PlanFiles;
import org.safetystock.service.PlanRequest;
import org.safetystock.service.Planning;
import picocli.CommandLine.Option;

/** Where a plan's orders go, and what a buyer wants of its outputs. */
final class BuyerOptions {

  @Option(
      names = "--purchase-orders",
      paramLabel = "DIR",
      description =
          "Add today's orders to this folder: a .csv, an .xlsx and a .pdf for each supplier and location."
              + " With --book, this places them.")
  private @Nullable Path purchaseOrders;

  @Option(
      names = "--book",
      paramLabel = "FILE",
      description =
          "The order book. It gives the open orders, the lead times and the previous plan.")
  private @Nullable Path book;

  @Option(
      names = "--place",
      paramLabel = "SUPPLIER",
      arity = "0..1",
      description = "Record the plan and today's orders, or one supplier's, in the book.")
  private @Nullable String place;

  @Option(
      names = "--lines",
      paramLabel = "FILE",
      description = "Write today's order lines: .csv, .xlsx or .json.")
  private @Nullable Path lines;

  @Option(
      names = "--schedule",
      paramLabel = "FILE",
      description = "Write the orders to expect in the months ahead: .csv, .xlsx or .json.")
  private @Nullable Path schedule;

  @Option(
      names = "--horizon",
      paramLabel = "TIME",
      description = "How far the schedule and the purchases by month reach, as in 6m. Default: 1y.")
  private String horizon = "";

  @Option(
      names = "--previous",
      paramLabel = "PLAN",
      description = "An earlier plan (.csv, .xlsx or .json): show what changed, and why.")
  private @Nullable Path previous;

  @Option(names = "--currency", paramLabel = "CODE", description = "Label money, as EUR or $.")
  private String currency = "";

  @Option(
      names = "--carry",
      paramLabel = "COLUMNS",
      description = "Columns of the item list to show in every output, as in 'Bin,Buyer'.")
  private List<String> carried = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "COLUMNS",
      description =
          "Write only these columns, under your names: 'sku=Product,min_level=Min'. A \"text\" in"
              + " quotes fills its column. An .xlsx file then has this table alone.")
  private @Nullable String columns;

  @Option(
      names = "--for",
      paramLabel = "odoo|erpnext",
      description =
          "Write the levels as this ERP imports them, in place of the plan's columns."
              + " 'erpnext=Stores - A' names the warehouse of items without a location.")
  private @Nullable String erp;

  Optional<String> erp() {
    return Optional.ofNullable(erp);
  }

  void addTo(PlanRequest request) {
    if (place != null && book == null) {
      throw new InputException("--place records orders in a book: add --book FILE");
    }
    request
        .book(book)
        .currency(currency)
        .showing(
            carried.stream()
                .flatMap(
                    names -> Splitter.on(',').trimResults().omitEmptyStrings().splitToStream(names))
                .distinct()
                .toList(),
            previous,
            columns == null ? null : new ColumnChoice(columns));
    if (schedule != null || !horizon.isEmpty()) {
      request.horizon(horizon);
    }
  }

  List<Path> files() {
    return Stream.concat(Stream.ofNullable(lines), Stream.ofNullable(schedule)).toList();
  }

  /** Adds the outputs, and returns what takes the schedule's rows. */
  RowSink<ScheduledOrder> addTo(PlanFiles files, Planning planning) {
    Optional.ofNullable(lines).ifPresent(files::addLines);
    OrderFolder folder =
        purchaseOrders == null
            ? null
            : new OrderFolder(purchaseOrders, planning.request().openOrders());
    BookedPlan booked = planning.book();
    if (booked != null && (place != null || folder != null)) {
      files.addPlacing(
          booked, place == null || place.isEmpty() ? null : Supplier.named(place), folder);
    } else if (place != null) {
      throw new InputException("an order book needs the day of the plan: give --as-of today");
    } else if (folder != null) {
      files.addOrders(folder);
    }
    return schedule == null
        ? RowSink.of(order -> {})
        : files.table("--schedule", schedule, ScheduledOrder.columns());
  }
}
