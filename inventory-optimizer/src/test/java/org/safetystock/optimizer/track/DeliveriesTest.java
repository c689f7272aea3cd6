package org.safetystock.optimizer.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.present.PlanRow;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.track.BookLine.Kind;

/** Ten sell a day. A week ago the stock was 200, so without a delivery it is 130 now. */
class DeliveriesTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 3, 9);
  private static final LocalDate THEN = TODAY.minusDays(7);

  private static BookLine line(String number, int units, int dueIn) {
    return new BookLine(
        number,
        0,
        THEN.minusDays(7),
        "",
        new OrderLine(
            ItemKey.of("A"),
            Supplier.named(""),
            "",
            TODAY.plusDays(dueIn),
            units,
            Double.NaN,
            2,
            1,
            Map.of(),
            Map.of()),
        List.of());
  }

  private static Item.Builder item(double onHand, int gap) {
    double[] sales = new double[60];
    Arrays.fill(sales, 10);
    return Item.builder("A")
        .set(Term.ON_HAND, onHand)
        .history(History.of(Period.DAY, sales).startingOn(TODAY.minusDays(60 + gap)));
  }

  private static Deliveries found(Item.Builder item, double elsewhere, BookLine... lines) {
    PlanRow row = PlanRow.of(name -> "", name -> Double.NaN);
    return new Deliveries(
        item.build(),
        TODAY,
        List.of(lines),
        new ItemReview(ItemKey.of("A"), THEN, 1, 200, elsewhere, null, false, row),
        false);
  }

  private static String outcome(Deliveries found) {
    return Stream.concat(
            found.lines.stream().map(line -> "" + (int) line.open()),
            found.notes.stream().map(note -> note.code().toString()).distinct())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nothing has come            | 130 | 0 | 0  | 100 60
      a small correction          | 133 | 0 | 0  | 100 60
      the older line              | 230 | 0 | 0  | 0 60 seems_received
      it, beside a breakage       | 227 | 0 | 0  | 0 60 seems_received
      the newer has overtaken     | 190 | 0 | 0  | 100 0 seems_received
      both                        | 290 | 0 | 0  | 0 0 seems_received
      a part                      | 160 | 0 | 0  | 70 60 seems_received
      one and a part              | 255 | 0 | 0  | 0 35 seems_received
      two days of unknown sales   | 236 | 2 | 0  | 0 60 seems_received
      far more than was ordered   | 500 | 0 | 0  | 100 60 check_delivery
      a part, but sales unknown   | 166 | 5 | 0  | 100 60 check_delivery
      an order of the list's own  | 160 | 0 | 30 | 100 60
      """)
  void theGainInStockTellsWhatHasCome(
      String story, double onHand, int gap, double elsewhere, String expected) {
    assertThat(outcome(found(item(onHand, gap), elsewhere, line("1", 100, -2), line("2", 60, 1))))
        .as(story)
        .isEqualTo(expected);
  }

  @Test
  void aGainLongBeforeTheDueDayIsAQuestion() {
    assertThat(outcome(found(item(230, 0), 0, line("1", 100, 60)))).isEqualTo("100 check_delivery");
  }

  @Test
  void aMarkedReceiptIsNotFoundAgainInTheNextLine() {
    BookLine marked = line("1", 60, -2).with(Kind.RECEIVED, TODAY.minusDays(2), 60);

    assertThat(outcome(found(item(190, 0), 0, marked, line("2", 60, 1)))).isEqualTo("0 60");
  }

  @Test
  void aMarkedReceiptThatTheStockLacksIsNotOrderedAgain() {
    Deliveries found = found(item(130, 0), 0, line("1", 60, -2).with(Kind.RECEIVED, TODAY, 60));

    assertThat(outcome(found)).isEqualTo("0 receipt_not_in_stock");
    assertThat(OnOrder.of(item(130, 0).build(), TODAY, found).entries())
        .containsExactly(DatedValue.on(TODAY, 60));
  }

  @Test
  void theUsersNoHolds() {
    assertThat(outcome(found(item(230, 0), 0, line("1", 100, -2).with(Kind.RECEIVED, TODAY, 0))))
        .isEqualTo("100");
  }

  @Test
  void aCorrectionOfThePastDoesNotHideALaterReceipt() {
    BookLine first = line("1", 70, -7);
    List<BookLine.Event> events =
        List.of(
            new BookLine.Event(1, Kind.SEEMS_RECEIVED, THEN, 70),
            new BookLine.Event(2, Kind.SEEMS_RECEIVED, THEN, -70),
            new BookLine.Event(2, Kind.RECEIVED, THEN, 30),
            new BookLine.Event(3, Kind.RECEIVED, THEN.plusDays(3), 40));

    assertThat(
            outcome(
                found(
                    item(170, 0),
                    0,
                    new BookLine("1", 0, first.ordered(), "", first.placed(), events),
                    line("2", 70, 0))))
        .isEqualTo("0 70");
  }

  @Test
  void aReceiptMarkedTheDayAfterCountsOnceWhetherOrNotTheStockHasIt() {
    BookLine marked = line("1", 70, 0).with(Kind.RECEIVED_BY, TODAY.plusDays(1), 70);

    assertThat(found(item(200, 0), 0, marked).unseen).isEmpty();
    assertThat(found(item(130, 0), 0, marked).unseen)
        .containsExactly(DatedValue.on(TODAY.plusDays(1), 70));
  }

  /**
   * The export has the first line under another date, the second cut to 50, and one more of its
   * own.
   */
  @Test
  void anExportCountsEachOrderOnce() {
    List<DatedValue> exported =
        List.of(
            DatedValue.on(TODAY.plusDays(20), 100),
            DatedValue.on(TODAY.plusDays(2), 50),
            DatedValue.on(TODAY.plusDays(9), 7));
    Item.Builder item = item(130, 0).timetable(Timetable.OPEN_ORDERS, exported);

    OnOrder onOrder =
        OnOrder.of(
            item.build(),
            TODAY,
            found(item, 0, line("1", 100, -2), line("2", 60, 1), line("3", 11, 30)));

    assertThat(onOrder.entries())
        .map(DatedValue::value)
        .containsExactlyInAnyOrder(100.0, 50.0, 7.0, 11.0);
  }

  @Test
  void halfOfASmallLineCountsOnceItsDayHasCome() {
    assertThat(outcome(found(item(136, 0), 0, line("1", 12, 0)))).isEqualTo("6 seems_received");
    assertThat(outcome(found(item(136, 0), 0, line("1", 12, 2)))).isEqualTo("12");
  }

  /** The gain of 106 is nearer to the first line than to both. */
  @Test
  void aSecondLookAtTheSameFilesFindsNothingMore() {
    Deliveries first = found(item(236, 0), 0, line("1", 100, -2), line("2", 20, 0));

    assertThat(outcome(first)).isEqualTo("0 20 seems_received");
    assertThat(outcome(found(item(236, 0), 0, first.lines.toArray(BookLine[]::new))))
        .isEqualTo("0 20");
  }
}
