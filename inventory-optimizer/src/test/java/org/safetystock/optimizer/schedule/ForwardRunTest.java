package org.safetystock.optimizer.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.ShelfModel;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.replay.Buyer;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.time.TimeSpan;

/** The shelf is refilled to 100 at once, every ten days, and sells ten a day for certain. */
class ForwardRunTest {
  private static final LocalDate DAY = LocalDate.of(2026, 3, 2);

  private static List<String> orders(UnaryOperator<Item.Builder> more) {
    Item item =
        more.apply(
                Item.builder("A")
                    .asOf(DAY)
                    .method(Method.BROWN)
                    .set(Term.MEAN, 10)
                    .set(Term.SD, 0)
                    .set(Term.SERVICE_LEVEL, 0.9)
                    .set(Term.ON_HAND, 30))
            .build();
    ForwardRun run =
        new ForwardRun(
            Planner.create(List.of(new ShelfModel())).plan(item), TimeSpan.days(25), false);
    Buyer.run(List.of(run), plans -> Settlements.NONE);
    assertThat(run.failure()).isEmpty();
    return run.orders.stream()
        .map(order -> order.orderDate().getDayOfMonth() + ": " + Math.round(order.quantity()))
        .toList();
  }

  @Test
  void eachReviewBuysWhatWasSoldSinceTheLast() {
    assertThat(orders(item -> item)).containsExactly("2: 70", "12: 100", "22: 100");
  }

  @Test
  void theBuyersOwnQuantityHoldsOnlyToday() {
    assertThat(orders(item -> item.set(Term.ORDER_OVERRIDE, 120)))
        .containsExactly("2: 120", "12: 50", "22: 100");
  }

  @Test
  void whatRanShortIsBoughtLaterUnlessItWasLost() {
    assertThat(orders(item -> item.set(Term.ORDER_OVERRIDE, 10)))
        .containsExactly("2: 10", "12: 160", "22: 100");
    assertThat(orders(item -> item.set(Term.ORDER_OVERRIDE, 10).set(Term.LOST_SALES, "yes")))
        .containsExactly("2: 10", "12: 100", "22: 100");
  }
}
