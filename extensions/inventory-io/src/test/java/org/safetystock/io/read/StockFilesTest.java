package org.safetystock.io.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.safetystock.io.read.ReadingFixture.items;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.safetystock.api.InputException;
import org.safetystock.io.read.LayoutsTest.Case;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.assemble.ItemStatus;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;

/** Runs the cases of {@code stock.txt} and {@code orders.txt}, as written and saved otherwise. */
class StockFilesTest {
  private static final Map<String, UnaryOperator<String>> SAVINGS =
      Map.of(
          "with tabs", text -> text.replace(';', '\t'),
          "in quotes", text -> text.replaceAll("(?m)^[^>].*", "\"$0\"").replace(";", "\",\""),
          "in capitals", text -> text.toUpperCase(Locale.ROOT),
          "with empty rows", text -> text.replaceAll("(?m)^[^>].*", "$0\n"),
          "under a title", text -> text.replaceAll("(?m)\\A|^> .*\n", "$0Acme Ltd\n\n"));

  static List<Case> cases() {
    return Stream.of("stock.txt", "orders.txt")
        .flatMap(resource -> LayoutsTest.cases(resource).stream())
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> readsOrRefuses() {
    return cases().stream().map(each -> dynamicTest(each.name(), () -> check(each)));
  }

  @TestFactory
  Stream<DynamicTest> readsTheSameHoweverItIsSaved() {
    return cases().stream()
        .filter(each -> each.outcome().startsWith("="))
        .flatMap(each -> SAVINGS.keySet().stream().sorted().map(way -> saved(each, way)));
  }

  private static DynamicTest saved(Case each, String way) {
    String name = each.name() + ", " + way;
    Case other = new Case(name, SAVINGS.get(way).apply(each.file()), each.flags(), "", List.of());
    return dynamicTest(
        name,
        () ->
            assertThat(stock(read(other)))
                .as(name)
                .isEqualToIgnoringCase(each.outcome().substring(2)));
  }

  private static void check(Case each) {
    String expected = each.outcome().substring(2);
    if (each.outcome().startsWith("!")) {
      assertThatThrownBy(() -> read(each))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(expected);
      return;
    }
    ItemFiles files = read(each);
    assertThat(stock(files)).as(each.name()).isEqualTo(expected);
    assertThat(files.warnings())
        .as(each.name())
        .zipSatisfy(each.warnings(), (warning, words) -> assertThat(warning).contains(words));
  }

  static ItemFiles read(Case each) {
    List<Input> files = each.files();
    ReadOptions.Builder options = each.options().asOf(LocalDate.of(2026, 3, 2));
    for (SideFile kind : SideFile.values()) {
      options.sideFiles(kind, named(files, kind.format().name()));
    }
    return ItemFiles.readAll(named(files, "history"), files.get(0), options.build());
  }

  private static List<Input> named(List<Input> files, String name) {
    return files.stream().filter(file -> file.name().equalsIgnoreCase(name)).toList();
  }

  static String stock(ItemFiles files) {
    return items(files).stream().map(item -> item + stock(item)).collect(joining("; "));
  }

  private static String stock(Item item) {
    if (item.error().isPresent()) {
      return " fails";
    }
    StringBuilder text = new StringBuilder();
    try {
      item.number(Term.ON_HAND).ifPresent(units -> text.append(" " + Findings.number(units)));
      for (Term term : List.of(Term.ON_ORDER, Term.BACKORDERS, Term.MIN_STOCK)) {
        item.number(term).ifPresent(x -> text.append(" " + term + " " + Findings.number(x)));
      }
      text.append(ItemStatus.of(item) == ItemStatus.ACTIVE ? "" : " " + ItemStatus.of(item));
    } catch (InputException badCell) {
      return " fails";
    }
    item.timetable(Timetable.OPEN_ORDERS)
        .orElse(List.of())
        .forEach(
            due -> text.append(" +" + Findings.number(due.value()) + " on " + day(due.from())));
    item.timetable(Timetable.EVENTS)
        .orElse(List.of())
        .forEach(event -> text.append(" event on " + day(event.from())));
    return text.toString();
  }

  private static String day(LocalDate date) {
    return date.toString().substring("2026-".length());
  }
}
