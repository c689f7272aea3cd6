package org.safetystock.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.OrderLines;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

class CompactItemTest {
  @Test
  void everyValueComesBackExactlyWithItsDatesAndTerms() {
    double[] demand = {
      0, 1, 127, 128, 251, 252, 253, 254, 255, Double.NaN, 65_535, 65_536, 0.1, 1e300
    };
    LocalDate monday = LocalDate.of(2025, 1, 6);
    OrderLines lines = OrderLines.of(9, 0.5);
    History history = History.of(Period.WEEK, demand).startingOn(monday).withOrderLines(lines);

    Item item =
        new CompactItem(Item.builder("A").set(Term.LEAD_TIME, "2w").history(history).build())
            .unpacked();

    assertThat(item.history().orElseThrow().toArray()).containsExactly(demand);
    assertThat(item.history().flatMap(History::orderLines)).contains(lines);
    assertThat(item.asOf()).contains(LocalDate.of(2025, 4, 14));
    assertThat(item.text(Term.LEAD_TIME)).contains("2w");
  }

  @Test
  void anItemWithoutAHistoryGetsNone() {
    assertThat(new CompactItem(Item.builder("A").build()).unpacked().history()).isEmpty();
  }
}
