package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.List;
import org.safetystock.io.read.layout.HistoryLayout.DatesDown;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.Phrase;

/** Finds the items and the quantities of a table in which each row has a date. */
final class DatesDownSearch {
  private final FreeColumns free;
  private final Header header;
  private final Choices choices;
  private final Findings findings;
  private final QuantityColumns quantities;
  private final DateCells date;

  DatesDownSearch(FreeColumns free, DateCells date) {
    this.free = free;
    this.header = free.header;
    this.choices = free.choices;
    this.findings = free.findings;
    this.quantities = new QuantityColumns(header, choices);
    this.date = date;
  }

  DatesDown find() {
    free.take(date.parts(), "date");
    KeyColumns keys = checked(orHeadings(KeyColumns.of(header, choices, free::has)));
    KeyEvidence.check(free, keys);
    free.take(keys);
    Across across = new Across(free, quantities);
    List<Heading> columns =
        keys.sku() < 0 ? across.items(datesDiffer(keys)) : across.locations(keys);
    String layout = keys.sku() < 0 ? "items across" : "locations across";
    findings.fact("layout", columns.isEmpty() ? "dated rows" : layout);
    findings.fact("date column", date.title());
    LineColumns lines = LineColumns.NONE;
    if (columns.isEmpty()) {
      columns = quantities.one(free::has, findings);
      free.take(columns, "quantity");
      keys = keys.sku() < 0 ? withoutItemHeader(keys) : keys;
      free.take(keys);
      findings.fact(
          "quantity column",
          columns.isEmpty() ? "none: each row is one unit" : columns.get(0).title());
      if (!choices.forecast()) {
        lines = LineColumns.of(free, keys, columns.isEmpty() ? null : columns.get(0));
      }
    } else {
      free.take(columns, "quantity");
    }
    StockColumn stock = StockColumn.of(free);
    int promotion = promotion();
    List<Filter> filters = Filter.of(free);
    // Beside a sale, "Cost" is the line's and "Order quantity" the customer's.
    List<TermHeading> terms =
        free.finish(keys, h -> !h.is("cost") && h.quantityRank() == Heading.UNRANKED);
    warnOfMovements(lines);
    List<Heading> otherUnits =
        free.that(h -> h.mentions("quantity.mention") && !h.isMoney() && header.isNumeric(h));
    return new DatesDown(
        header, keys, date, columns, stock, promotion, lines, otherUnits, terms, filters, findings);
  }

  private int promotion() {
    List<Heading> named = free.that(h -> h.is("promotion") && !h.isMoney() && !choices.forecast());
    if (named.isEmpty()) {
      return -1;
    }
    free.take(named.get(0).column(), "promotion");
    findings.fact("promotion column", named.get(0).title());
    return named.get(0).column();
  }

  /** A ledger's report names each item on a row of its own, and its "Name" is the customer's. */
  private KeyColumns orHeadings(KeyColumns keys) {
    Heading labels =
        GroupHeadings.in(header).filter(h -> h.column() != keys.location()).orElse(null);
    if (labels == null) {
      return keys;
    }
    Heading over = header.headings().get(header.body().get(0).extent() - 1);
    free.take(free.that(h -> h.text().isEmpty() && h.column() < date.parts().get(0).column()), "");
    if (choices.skuColumn() != null) {
      return keys.sku() == over.column()
          ? new KeyColumns(labels.column(), -1, keys.location())
          : keys;
    }
    Heading named = keys.sku() < 0 ? null : header.headings().get(keys.sku());
    if (named != null && named.rank("sku") < 5 && named.rank("sku") != KeyColumns.VAGUE) {
      return keys;
    }
    boolean byCustomer =
        header.titles().stream()
            .flatMap(row -> row.filled().stream())
            .anyMatch(cell -> Phrase.of(cell).mentions("customer"));
    if (byCustomer
        || (named != null
            && !named.is("any.name")
            && !named.is("order.number")
            && !over.text().isEmpty())) {
      throw header.ask(
          "the rows stand under headings such as %s, which may or may not be the items"
              .formatted(quote(header.cells(labels).get(0))),
          "--sku-column",
          free.that(header::isText));
    }
    return keys.guessing(labels, findings);
  }

  /** Among sales, "No" or "Reference" may number the rows or the invoices. */
  private KeyColumns checked(KeyColumns keys) {
    if (keys.sku() < 0 || choices.skuColumn() != null) {
      return keys;
    }
    Heading code = header.headings().get(keys.sku());
    if (code.is("any.name")
        && !free.that(h -> h.is("order.number") && !h.equals(code)).isEmpty()
        && free.that(h -> h.mentions("customer")).isEmpty()) {
      throw header.ask(
          "column %s may name the item or the customer".formatted(quote(code.title())),
          "--sku-column",
          header.headings());
    }
    if (code.rank("sku") != KeyColumns.VAGUE && !code.is("sku.6")) {
      return keys;
    }
    if (KeyColumns.countsRows(header.cells(code)) && free.that(this::mayNameItems).size() > 1) {
      free.take(keys.sku(), "");
      return new KeyColumns(-1, -1, keys.location());
    }
    List<Heading> rivals =
        free.that(h -> h.equals(code) || (h.mentions("item") && h.mentions("code")));
    if (rivals.size() > 1) {
      throw header.ask("more than one column may name the item", "--sku-column", rivals);
    }
    if (keys.name() >= 0) {
      List<Heading> both = List.of(code, header.headings().get(keys.name()));
      long fewer =
          Math.min(header.distinct(both.subList(0, 1)), header.distinct(both.subList(1, 2)));
      if (2 * header.distinct(both) > 3 * fewer) {
        throw header.ask("more than one column may name the item", "--sku-column", both);
      }
    }
    return keys;
  }

  /** The one column that may name the item; or none, if the table is one item's series. */
  private KeyColumns withoutItemHeader(KeyColumns keys) {
    List<Heading> unknown = free.that(this::mayNameItems);
    boolean series = !choices.countRows() && datesDiffer(keys);
    List<List<Heading>> likeliestFirst =
        List.of(
            unknown.stream().filter(heading -> heading.mentions("item")).toList(),
            unknown.stream().filter(heading -> heading.mentions("name")).toList(),
            unknown.stream().filter(heading -> heading.mentions("code") && !series).toList(),
            unknown.stream().filter(header::isText).toList());
    List<Heading> likeliest =
        likeliestFirst.stream().filter(list -> !list.isEmpty()).findFirst().orElse(List.of());
    if (likeliest.size() == 1) {
      return keys.guessing(likeliest.get(0), findings);
    }
    if (choices.countRows() || !likeliest.isEmpty() || !(unknown.isEmpty() || series)) {
      throw header.ask("no header names the item", "--sku-column", header.headings());
    }
    findings.warn(
        "no column names the item, so all rows are one item; if that is wrong, give --sku-column");
    return keys;
  }

  private boolean mayNameItems(Heading heading) {
    return !(heading.isCalendar()
            || heading.isMoney()
            || heading.mentions("other")
            || heading.mentions("customer")
            || heading.mentions("quantity.mention")
            || heading.mentions("column.type")
            || heading.mentions("column.status")
            || heading.is("total"))
        && heading.dateRank() == Heading.UNRANKED
        && heading.rank("location") == Heading.UNRANKED
        && !heading.is("in_stock")
        && !heading.is("out_of_stock")
        && TermHeading.of(heading, choices.parameters()).filter(TermHeading::isTelling).isEmpty()
        && header.distinct(List.of(heading)) > 1;
  }

  /** Whether no moment has two rows, but for those of different locations. */
  private boolean datesDiffer(KeyColumns keys) {
    List<Integer> columns = new ArrayList<>(List.of(keys.location()));
    header.headings().stream()
        .filter(heading -> date.has(heading) || heading.is("calendar") || heading.is("date.4"))
        .forEach(heading -> columns.add(heading.column()));
    List<List<String>> moments =
        header.body().stream()
            .filter(row -> !date.text(row).isEmpty())
            .map(row -> columns.stream().map(row::cell).toList())
            .toList();
    return 10 * moments.stream().distinct().count() >= 9L * moments.size();
  }

  /** A column that is no kind of row by its header, or a status, may still have such a word. */
  private void warnOfMovements(LineColumns lines) {
    List<Heading> texts =
        new ArrayList<>(free.that(h -> header.isText(h) && !h.mentions("payment")));
    lines.kinds().stream()
        .filter(kind -> kind.role() == KindColumn.Role.STATUS)
        .filter(
            kind ->
                lines.kinds().stream().noneMatch(other -> other.role() == KindColumn.Role.RETURN))
        .forEach(kind -> texts.add(header.headings().get(kind.column())));
    for (Heading heading : texts) {
      header.cells(heading).stream()
          .distinct()
          .limit(20)
          .filter(
              cell ->
                  Phrase.of(cell).is("movement")
                      && (lines.kinds().isEmpty() || !Phrase.of(cell).is("cancelled")))
          .findFirst()
          .ifPresent(
              cell ->
                  findings.warn(
                      "rows with %s in column %s count like any other, by the sign of their quantity; if they are not demand, give --where %s"
                          .formatted(
                              quote(cell),
                              quote(heading.title()),
                              quote(heading.title() + "!=" + cell))));
    }
  }
}
