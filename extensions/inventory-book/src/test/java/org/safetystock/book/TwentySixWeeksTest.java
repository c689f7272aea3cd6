package org.safetystock.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.service.Book;
import org.safetystock.service.Ordering;
import org.safetystock.service.PlanRequest;
import org.safetystock.service.PlanningService;
import org.safetystock.service.StoredPlan;

/**
 * A shop whose deliveries come late, in parts and mostly unmarked, and whose counts are corrected.
 */
class TwentySixWeeksTest {
  private static final LocalDate START = LocalDate.of(2026, 1, 5);
  private static final int ITEMS = 12;
  private static final int WARM_UP = 56;

  private record Shipment(String number, String sku, LocalDate day, int units) {}

  @TempDir Path folder;
  private final StringBuilder sales = new StringBuilder("sku,date,quantity\n");
  private final int[] stock = new int[ITEMS];
  private final List<Shipment> onTheRoad = new ArrayList<>();
  private Random random;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theOpenUnitsAreTrueOrAnAlertNamesTheLine(int seed) throws IOException {
    random = new Random(seed);
    Arrays.setAll(stock, item -> 20 * rate(item));
    Ordering ordering = new Ordering(Book.at(folder.resolve("shop.db")));
    START
        .minusDays(WARM_UP)
        .datesUntil(START)
        .forEach(day -> IntStream.range(0, ITEMS).forEach(item -> record(item, day, demand(item))));
    int right = 0;
    int found = 0;
    for (LocalDate monday = START;
        monday.isBefore(START.plusWeeks(26));
        monday = monday.plusWeeks(1)) {
      StoredPlan plan = plan();
      for (Plan item : plan.plans().toList()) {
        String sku = item.item().key().sku();
        List<BookLine> lines =
            plan.booked().lines().stream().filter(line -> line.key().sku().equals(sku)).toList();
        double truth =
            onTheRoad.stream().filter(each -> each.sku.equals(sku)).mapToInt(Shipment::units).sum();
        if (lines.stream().mapToDouble(BookLine::open).sum() == truth) {
          right++;
        } else {
          assertThat(item.result().alerts()).as("%s on %s: %s", sku, monday, lines).isNotEmpty();
          assertThat(String.join("; ", item.notes()))
              .as("%s on %s: %s, not %s", sku, monday, lines, truth)
              .containsAnyOf(lines.stream().map(BookLine::number).toArray(String[]::new));
        }
        found +=
            item.typedNotes().stream().anyMatch(note -> note.code() == NoteCode.SEEMS_RECEIVED)
                ? 1
                : 0;
      }
      List<String> numbers = plan.place(null);
      assertThat(plan().place(null)).isEmpty();
      ordering.list(false).stream()
          .filter(line -> numbers.contains(line.number()))
          .forEach(this::ship);
      monday.datesUntil(monday.plusWeeks(1)).forEach(day -> live(day, ordering));
    }

    assertThat(right).as("true without any help").isGreaterThan(26 * ITEMS * 9 / 10);
    assertThat(found).isGreaterThan(26 * ITEMS / 2);
  }

  private static int rate(int item) {
    return 1 + item * item / 3;
  }

  private int demand(int item) {
    return random.nextInt(2 * rate(item) + 1);
  }

  private void record(int item, LocalDate day, int units) {
    sales.append("P%s,%s,%s\n".formatted(item, day, units));
  }

  private StoredPlan plan() throws IOException {
    String items =
        IntStream.range(0, ITEMS)
            .mapToObj(item -> "P%s,S%s,%s\n".formatted(item, item % 3, stock[item]))
            .collect(Collectors.joining("", "sku,supplier,on_hand\n", ""));
    return PlanningService.create()
        .plan(
            new PlanRequest()
                .history(Files.writeString(folder.resolve("sales.csv"), sales))
                .items(Files.writeString(folder.resolve("items.csv"), items))
                .book(folder.resolve("shop.db"))
                .threads(1)
                .term("model", "fixed-period")
                .term("method", "brown")
                .term("review_period", "7")
                .term("lead_time", "10")
                .term("service_level", "95%"));
  }

  private void ship(BookLine line) {
    LocalDate day =
        line.due().plusDays(random.nextInt(4) == 0 ? random.nextInt(12) : -random.nextInt(2));
    int units = (int) line.quantity();
    int first = random.nextInt(5) == 0 ? units / 2 : units;
    Stream.of(
            new Shipment(line.number(), line.key().sku(), day, first),
            new Shipment(
                line.number(),
                line.key().sku(),
                day.plusDays(1 + random.nextInt(10)),
                units - first))
        .filter(part -> part.units > 0)
        .forEach(onTheRoad::add);
  }

  private void live(LocalDate day, Ordering ordering) {
    for (Shipment come : onTheRoad.stream().filter(each -> each.day.equals(day)).toList()) {
      onTheRoad.remove(come);
      stock[Integer.parseInt(come.sku.substring(1))] += come.units;
      boolean isWhole =
          onTheRoad.stream()
              .noneMatch(rest -> rest.number.equals(come.number) && rest.sku.equals(come.sku));
      if (isWhole && random.nextInt(6) == 0) {
        ordering.receive(new Ordering.Lines(come.number, come.sku), null, day, true);
      }
    }
    for (int item = 0; item < ITEMS; item++) {
      int sold = Math.min(stock[item], demand(item));
      record(item, day, sold);
      stock[item] -= sold;
      stock[item] += stock[item] > 100 && random.nextInt(40) == 0 ? random.nextInt(3) - 1 : 0;
    }
  }
}
