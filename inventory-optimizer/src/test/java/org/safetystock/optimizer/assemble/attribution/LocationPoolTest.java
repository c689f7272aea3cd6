package org.safetystock.optimizer.assemble.attribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

class LocationPoolTest {
  private static Item.Builder at(String location, double mean, double onHand) {
    return Item.builder(new ItemKey("A", location))
        .set(Term.MEAN, mean)
        .set(Term.SD, 0)
        .set(Term.ON_HAND, onHand);
  }

  private static Item pool(Item.Builder... parts) {
    return LocationPool.of(Stream.of(parts).map(Item.Builder::build).toList(), null);
  }

  @Test
  void aShopThatStopsGivesItsStockButNoDemandAndNoStatus() {
    Item pool = pool(at("Small", 1, 5).set(Term.STATUS, "discontinued"), at("Big", 50, 20));

    assertThat(pool.has(Term.STATUS)).isFalse();
    assertThat(pool.number(Term.MEAN)).hasValue(50);
    assertThat(pool.number(Term.ON_HAND)).hasValue(25);
  }

  @Test
  void anSkuThatEveryShopHasStoppedStaysSo() {
    assertThat(
            pool(
                    at("Small", 1, 5).set(Term.STATUS, "paused"),
                    at("Big", 50, 20).set(Term.STATUS, "paused"))
                .text(Term.STATUS))
        .hasValue("paused");
  }

  @Test
  void capsAddUpOnlyIfEveryLocationHasOne() {
    assertThat(
            pool(at("Small", 1, 5).set(Term.MAX_STOCK, 10), at("Big", 50, 20)).has(Term.MAX_STOCK))
        .isFalse();
    assertThat(
            pool(
                    at("Small", 1, 5).set(Term.MAX_STOCK, 10),
                    at("Big", 50, 20).set(Term.MAX_STOCK, 900))
                .number(Term.MAX_STOCK))
        .hasValue(910);
  }

  @Test
  void aShopThatOnlyTheHistoryHasGoesOn() {
    Function<String, Item> sold =
        place ->
            Item.builder(new ItemKey("A", place))
                .history(
                    History.of(Period.DAY, place.length(), 1).startingOn(LocalDate.of(2026, 3, 2)))
                .build();
    Item row = Item.builder(new ItemKey("A", "Small")).set(Term.STATUS, "discontinued").build();

    Item pool = LocationPool.of(List.of(row), List.of(sold.apply("Small"), sold.apply("Big")));

    assertThat(pool.has(Term.STATUS)).isFalse();
    assertThat(pool.history().orElseThrow().toArray()).containsExactly(3, 1);
  }
}
