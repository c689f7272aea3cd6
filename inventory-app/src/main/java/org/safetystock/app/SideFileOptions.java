package org.safetystock.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.assemble.TimeFrame;
import org.safetystock.service.PlanRequest;
import picocli.CommandLine.Option;

/** The day of the plan, and the files that add to its items. */
final class SideFileOptions {
  /** Lets a test set the clock, as an ISO date. */
  static final String TODAY = "inventory.today";

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description =
          "Day of the plan: 2026-03-31, or today. Demand from then on is left out. Default: the day"
              + " after the history.")
  private @Nullable String asOf;

  @Option(
      names = "--orders",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Open purchase orders: sku, location, due, quantity; or a folder of such .csv files. They replace on_order.")
  private List<Path> orders = new ArrayList<>();

  @Option(
      names = "--forecast",
      paramLabel = "FILE",
      description =
          "Your own forecast, laid out like a history. It sets the mean where it has values.")
  private List<Path> forecast = new ArrayList<>();

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description =
          "Promotions and outages: sku (blank for all), from, to, factor. Past ones are left out of"
              + " the history; coming ones multiply the forecast.")
  private List<Path> events = new ArrayList<>();

  @Option(
      names = "--holidays",
      paramLabel = "FILE",
      description = "Dates that the unit wd does not count, as in --lead-time 10wd.")
  private List<Path> holidays = new ArrayList<>();

  @Option(
      names = "--suppliers",
      paramLabel = "FILE",
      description = "A row for each supplier, with min_order_value and any term for its items.")
  private List<Path> suppliers = new ArrayList<>();

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description =
          "Terms that win over the item list: sku, location, any term. With as_of, an order_override"
              + " holds only for that day's plan.")
  private List<Path> overrides = new ArrayList<>();

  @Option(
      names = "--receipts",
      paramLabel = "FILE",
      description =
          "Past deliveries: sku, supplier, ordered, received. They give the lead time and its sd.")
  private List<Path> receipts = new ArrayList<>();

  @Option(
      names = "--customer-orders",
      paramLabel = "FILE",
      description = "Orders that customers have booked: sku, location, due, quantity.")
  private List<Path> customerOrders = new ArrayList<>();

  @Option(
      names = "--closures",
      paramLabel = "FILE",
      description = "Days on which suppliers do not deliver: supplier, from, to.")
  private List<Path> closures = new ArrayList<>();

  @Option(
      names = "--kits",
      paramLabel = "FILE",
      description = "Kits, whose sales are their components' demand: kit, component, quantity.")
  private List<Path> kits = new ArrayList<>();

  @Option(
      names = "--pool-locations",
      description = "Plan each sku once, on the sum of its locations.")
  private boolean poolLocations;

  private Map<SideFile, List<Path>> files() {
    return Map.of(
        SideFile.RECEIPTS,
        receipts,
        SideFile.CUSTOMER_ORDERS,
        customerOrders,
        SideFile.CLOSURES,
        closures,
        SideFile.KITS,
        kits,
        SideFile.OVERRIDES,
        overrides,
        SideFile.SUPPLIERS,
        suppliers,
        SideFile.ORDERS,
        orders,
        SideFile.FORECAST,
        forecast,
        SideFile.EVENTS,
        events,
        SideFile.HOLIDAYS,
        holidays);
  }

  void addTo(PlanRequest request) {
    LocalDate today = today();
    LocalDate day = asOf == null ? null : TimeFrame.dayOfPlan(asOf, today);
    files().forEach((kind, paths) -> request.sideFiles(kind, paths.toArray(Path[]::new)));
    request.reading(options -> options.poolLocations(poolLocations).today(today).asOf(day));
  }

  static LocalDate today() {
    String set = System.getProperty(TODAY);
    return set == null ? LocalDate.now(ZoneId.systemDefault()) : LocalDate.parse(set);
  }
}
