package org.safetystock.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.safetystock.report.Samples.priced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

class PlanReportTest {
  @Test
  void oneFilterListsASuppliersOrderHoweverItsNameIsSpelled() {
    List<Item> items =
        Stream.of("Acme", "ACME")
            .map(
                name ->
                    Samples.priced(name, 20).set(Term.SUPPLIER, name).set(Term.ON_HAND, 0).build())
            .toList();

    assertThat(Samples.plan(items, 1))
        .contains("Order from Acme (2)")
        .doesNotContain("Order from ACME");
  }

  @Test
  void keepsTheCostliestItemsInUnderTenMegabytesAndSaysSo() {
    List<Item> items = new ArrayList<>();
    IntStream.rangeClosed(1, 5_003)
        .forEach(
            i ->
                items.add(
                    priced("n" + i, i)
                        .history(Samples.history(109, 5_000, i))
                        .set(Term.CURRENT_LEVEL, 0)
                        .set(Term.ON_HAND, 1)
                        .build()));
    IntStream.rangeClosed(1, 502).forEach(i -> items.add(Item.builder("f" + i).fail("no").build()));
    String page = Samples.plan(items, 2);
    assertThat(
            Stream.of("n3", "n4", "n5003", "f500", "f501")
                .filter(sku -> page.contains("[\"" + sku + "\",")))
        .containsExactly("n4", "n5003", "f500");
    assertThat(page.lines().filter(line -> line.contains("id=\"limit\"")).findFirst().orElseThrow())
        .contains("the 5,000 costliest of 5,003 planned items and the first 500 of 502 items");
    assertThat(page.contains("List these items\">5,003<"))
        .as("orders due count all items")
        .isTrue();
    assertThat(page.length()).isLessThan(10_000_000);
  }

  @Test
  void doesNotDependOnTheNumberOfThreads() {
    List<Item> items =
        IntStream.range(0, 120)
            .mapToObj(
                i -> priced("item " + i).history(Samples.history(200, 10 + i % 7, i % 14)).build())
            .toList();
    assertThat(Samples.plan(items, 3).equals(Samples.plan(items, 1))).isTrue();
  }

  @Test
  void theCurveSumsTheLevelsOfOneTargetWhereNothingHasAPrice() {
    Item item = Samples.unpriced(0.9);
    ServiceCurve curve = new ServiceCurve();
    curve.add(Samples.PLANNER.plan(item));
    curve.add(Samples.PLANNER.plan(item));
    // Twice 6,400 + 240 Z, at the normal quantiles 0, 0.5244, 0.8416, 1.2816 and 1.6449.
    assertThat(curve.charts(3))
        .singleElement()
        .extracting(chart -> chart.view().toString())
        .asString()
        .contains(
            "[12800,13052,13204,13415,13590,",
            "\"x\":0.9,\"y\":13415",
            "In units",
            "For 2 of 3 items");
  }

  @Test
  void aLongHistoryIsSummedIntoWeeksThatEndOnItsLastDay() {
    History history = History.of(Period.DAY, IntStream.range(0, 703).asDoubleStream().toArray());
    TimeAxis time = new TimeAxis(history, 0, 5_000, 1);
    assertThat(time.span()).isEqualTo("7 days");
    assertThat(time.values(history::demand, DoubleStream::sum))
        .hasSize(100)
        .startsWith(7 * 6.0)
        .endsWith(7 * 699.0);
  }

  @Test
  void aLargeTotalFitsItsTile() {
    assertThat(
            DoubleStream.of(12.5, 99_999_999, -123_456_789, 18_342_323_459.0)
                .mapToObj(Words::total))
        .containsExactly("12.50", "99,999,999", "-123.5 million", "18.34 billion");
  }

  @Test
  void carriesTheLicenceOfItsChartLibrary() {
    assertThat(
            Samples.plan(List.of(), 1)
                .lines()
                .limit(400)
                .filter(line -> line.startsWith("Copyright")))
        .singleElement()
        .asString()
        .contains("Leon Sorokin");
  }

  @Test
  void anItemWithoutDemandNeitherLeadsTheTableNorPricesTheCatalogue() {
    String page =
        Samples.plan(
            List.of(
                Samples.workedExample("idle").set(Term.MEAN, 0).set(Term.SD, 0).build(),
                Samples.workedExample("cheap").set(Term.SD, 10).build(),
                Samples.workedExample("dear").build()),
            1);
    assertThat(
            Stream.of("idle", "cheap", "dear")
                .sorted(Comparator.comparingInt(sku -> page.indexOf("[\"" + sku + "\","))))
        .containsExactly("dear", "cheap", "idle");
    assertThat(Stream.of(">Cycle cost<", ">Annual cost<", "1 of 3 items").filter(page::contains))
        .containsExactly(">Cycle cost<");
  }
}
