package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.safetystock.io.read.cells.ErrorCells;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Rows;
import org.safetystock.io.read.cells.Table;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;

/** Where a table keeps the keys and the terms of an item list. */
public record ListLayout(
    Header header,
    KeyColumns keys,
    List<TermHeading> terms,
    List<StatusFlag> flags,
    Map<String, Integer> carried,
    Findings findings) {

  /** The column of the stock on hand, or -1. */
  public int stock() {
    return terms.stream()
        .filter(term -> term.term().equals("on_hand"))
        .mapToInt(term -> term.heading().column())
        .findFirst()
        .orElse(-1);
  }

  /** The column of that stock's value in a report, or -1. */
  public int stockValue() {
    return header.first(StockHeadings::isClosingValue).map(Heading::column).orElse(-1);
  }

  /** The columns, such as a bin or a batch, that tell the rows of one item's stock apart. */
  public List<Heading> parts() {
    return stock() < 0 ? List.of() : StockHeadings.parts(header, keys);
  }

  /** The column of the unit that the items are stocked in, or -1. */
  public int unit() {
    boolean base = stock() >= 0 && StockHeadings.isInBaseUnits(header.headings().get(stock()));
    return header
        .first(heading -> heading.is("stock.unit"))
        .or(() -> header.first(heading -> !base && heading.is("uom") && header.isText(heading)))
        .map(Heading::column)
        .orElse(-1);
  }

  /**
   * The layout whose locations are those of a history, where the list has several columns of
   * places, or its only one names places inside a location.
   *
   * @param sold the history's locations; none if it has none
   */
  public ListLayout beside(Set<String> sold) {
    if (keys.location() < 0 || stock() < 0 || !header.mappedTo("location").isEmpty()) {
      return this;
    }
    Heading own = header.headings().get(keys.location());
    Predicate<Heading> suits =
        place ->
            sold.isEmpty()
                ? !place.is("stock.place")
                : header.cells(place).stream().anyMatch(sold::contains);
    int best =
        Stream.concat(Stream.of(own), parts().stream())
            .filter(place -> place.equals(own) || place.rank("location") != Heading.UNRANKED)
            .filter(suits)
            .min(
                Comparator.comparingLong(
                    place -> sold.isEmpty() ? header.distinct(List.of(place)) : 0))
            .map(Heading::column)
            .orElse(sold.isEmpty() ? -1 : own.column());
    if (best == own.column() || (sold.isEmpty() && !repeatsAnItem())) {
      return this;
    }
    KeyColumns moved = new KeyColumns(keys.sku(), keys.name(), best);
    findings.facts().remove("location column");
    moved.describe(header, findings);
    findings.role(own.column(), "part of stock");
    findings.role(best, "location");
    return new ListLayout(header, moved, terms, flags, carried, findings);
  }

  private boolean repeatsAnItem() {
    Set<String> skus = new HashSet<>();
    try (Rows rows = header.bodyRows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (!skus.add(keys.skuOf(row))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The column that a product's variants share, of which only the first is described; or -1. */
  public int product() {
    return header.first(heading -> heading.is("product.handle")).map(Heading::column).orElse(-1);
  }

  /** The layout of the table with an item column and the most terms, or of a workbook's plan. */
  public static ListLayout among(
      List<Table> tables, String file, Choices choices, List<String> carried) {
    ListLayout best =
        SheetChoice.among(
            tables,
            file,
            table -> of(table, choices, carried),
            layout ->
                PlanHeadings.isPlan(layout.header)
                    ? Integer.MAX_VALUE
                    : (int) layout.terms.stream().filter(TermHeading::isTelling).count(),
            ListLayout::findings);
    for (String name : carried) {
      if (!best.carried.containsKey(name)) {
        throw best.header.ask(
            "there is no column " + quote(name), "--carry", best.header.headings());
      }
    }
    return best;
  }

  private static ListLayout of(Table table, Choices given, List<String> wanted) {
    Header header =
        StockHeadings.completed(Mappings.ofList(HeaderSearch.of(table, given), given), given);
    Choices choices = Mappings.settled(header, given);
    if (header.rows().isEmpty() && header.mappedTo("sku").isEmpty()) {
      throw table.mistake(
          "an item list needs a header that names its columns, such as sku,lead_time");
    }
    Findings findings = new Findings();
    header.describe(findings);
    findings.fact("layout", "item list");
    KeyColumns found = KeyColumns.of(header, choices, heading -> !heading.isCalled("model"));
    KeyColumns named =
        StockHeadings.parts(header, found).isEmpty() ? found.orReference(header, choices) : found;
    Predicate<Heading> isResult = PlanHeadings.results(header, choices);
    Predicate<Heading> isPast = heading -> StockHeadings.isPast(header, heading);
    List<TermHeading> terms =
        TermColumns.of(
            header,
            choices,
            heading -> !named.has(heading.column()) && !isResult.or(isPast).test(heading),
            term -> suits(header, term),
            findings);
    KeyColumns keys = named;
    if (keys.sku() < 0) {
      terms =
          terms.stream().filter(term -> term.isTelling() || term.heading().column() > 0).toList();
      if (terms.stream().noneMatch(TermHeading::isTelling)
          || terms.stream().anyMatch(term -> term.heading().column() == 0)
          || keys.location() == 0) {
        throw header.ask("no header names the item", "--sku-column", header.headings());
      }
      keys = keys.guessing(header.headings().get(0), findings);
    }
    keys.describe(header, findings);
    findings.role(keys.sku(), "sku");
    findings.role(keys.location(), "location");
    Map<String, Integer> carried = new HashMap<>();
    for (Heading heading : header.headings()) {
      wanted.stream()
          .filter(heading::isCalled)
          .forEach(name -> carried.putIfAbsent(name, heading.column()));
      if (heading.names().stream().anyMatch(name -> name.without("currency").is("ambiguous"))) {
        throw table.mistake(
            "the column "
                + quote(heading.title())
                + " does not say for how long; call it annual_holding_cost (a unit for a year) or cycle_holding_cost (a unit for one order cycle)");
      }
    }
    List<StatusFlag> flags =
        choices.parameters().containsKey("status") ? List.of() : StatusFlag.in(header);
    ListLayout layout = new ListLayout(header, keys, terms, flags, carried, findings);
    layout.account(isResult, choices);
    return layout;
  }

  /** Gives the other columns their roles, and names those that have none. */
  private void account(Predicate<Heading> isResult, Choices choices) {
    parts().forEach(part -> findings.role(part.column(), "part of stock"));
    flags.forEach(flag -> findings.role(flag.heading().column(), "status"));
    findings.role(unit(), "uom");
    List<Heading> unknown = new ArrayList<>();
    for (Heading heading : header.headings()) {
      if (findings.hasRole(heading.column())
          || isResult.test(heading)
          || carried.containsValue(heading.column())
          || heading.isIgnored()
          || findings.isExplained(heading.column())
          || heading.text().isEmpty()) {
        continue;
      }
      if (heading.rank("sku") != Heading.UNRANKED
          || (stock() >= 0 && StockHeadings.isOfReport(header, heading))) {
        findings.unused(heading.title());
      } else {
        unknown.add(heading);
      }
    }
    List<String> names = new ArrayList<>(List.of("sku", "location"));
    names.addAll(TermHeading.names(choices.parameters()));
    UnknownColumns.warn(unknown, names, findings);
  }

  /** A synonym over text, such as "Pack" over "box", means something else. */
  private static boolean suits(Header header, TermHeading term) {
    return term.exact()
        || term.isLabel()
        || header.cells(term.heading()).isEmpty()
        || header.cells(term.heading()).stream()
            .anyMatch(cell -> cell.matches("(?s).*\\d.*") || ErrorCells.isError(cell));
  }
}
