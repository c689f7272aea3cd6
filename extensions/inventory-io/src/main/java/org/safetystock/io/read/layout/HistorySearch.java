package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.safetystock.io.read.cells.Table;
import org.safetystock.io.read.layout.HistoryLayout.DatesDown;
import org.safetystock.io.read.layout.HistoryLayout.PeriodsAcross;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.Numeral;

/** Tells the layout of a history from its header and its first rows. */
public final class HistorySearch {
  private final Header header;
  private final Choices choices;
  private final Findings findings = new Findings();
  private final QuantityColumns quantities;
  private final Set<Integer> used = new HashSet<>();

  private HistorySearch(Table table, Choices choices) {
    this.header = HeaderSearch.of(table, choices);
    this.choices = choices;
    this.quantities = new QuantityColumns(header, choices);
    header.describe(findings);
  }

  /** The layout of the one table that holds a history. */
  public static HistoryLayout among(List<Table> tables, String file, Choices choices) {
    return SheetChoice.among(
        tables,
        file,
        table -> new HistorySearch(table, choices).find(),
        layout -> layout.findings().warnings().isEmpty() && layout.keys().sku() >= 0 ? 1 : 0);
  }

  private HistoryLayout find() {
    boolean allGiven =
        choices.dateColumn() != null && (choices.countRows() || choices.quantityColumn() != null);
    if (header.rows().isEmpty() && !allGiven) {
      throw header.ask(
          "there is no header to tell the columns by",
          "--no-header, and --sku-column, --date-column and --quantity-column (or --count-rows, if each row is one unit)",
          header.headings());
    }
    List<PeriodColumns> periods =
        choices.dateColumn() == null ? PeriodColumns.candidates(header) : List.of();
    if (periods.stream().anyMatch(PeriodColumns::isSure)
        && header.first(h -> h.rank("sku") != Heading.UNRANKED).isPresent()) {
      return periodsAcross(periods);
    }
    Optional<DateCells> date = DateCells.of(header, choices);
    if (date.isEmpty() && periods.isEmpty()) {
      throw header.ask(
          "no column holds dates, and no header names periods", "--date-column", header.headings());
    }
    if (date.isEmpty()) {
      return periodsAcross(periods);
    }
    KeyColumns keys = KeyColumns.of(header, choices, heading -> !date.get().has(heading));
    date.get().parts().forEach(part -> used.add(part.column()));
    used.add(keys.sku());
    used.add(keys.location());
    boolean wide =
        keys.sku() >= 0
            && !periods.isEmpty()
            && !choices.countRows()
            && quantities.named(this::isFree).isEmpty();
    if (wide && choices.quantityColumn() == null) {
      used.clear();
      return periodsAcross(periods);
    }
    return datesDown(date.get(), keys);
  }

  private boolean isFree(Heading heading) {
    return !used.contains(heading.column());
  }

  private HistoryLayout datesDown(DateCells date, KeyColumns named) {
    KeyColumns keys = named;
    if (keys.sku() >= 0 && isRowNumber(header.headings().get(keys.sku()))) {
      keys = new KeyColumns(-1, -1, keys.location());
    }
    List<Heading> unknown = header.headings().stream().filter(this::mayNameItems).toList();
    List<Heading> columns = keys.sku() < 0 ? itemsAcross(date, keys) : List.of();
    if (columns.isEmpty()) {
      findings.fact("layout", "dated rows");
      columns = quantities.one(this::isFree, findings);
      columns.forEach(heading -> used.add(heading.column()));
      unknown = unknown.stream().filter(this::isFree).toList();
      if (keys.sku() < 0 && unknown.size() == 1 && header.isText(unknown.get(0))) {
        keys = keys.guessing(unknown.get(0), findings);
      } else if (keys.sku() < 0
          && (columns.isEmpty() || !(unknown.isEmpty() || datesDiffer(date, keys)))) {
        throw header.ask("no header names the item", "--sku-column", header.headings());
      } else if (keys.sku() < 0) {
        findings.warn(
            "no column names the item, so all rows are one item; if that is wrong, give --sku-column");
      }
      findings.fact(
          "quantity column",
          columns.isEmpty() ? "none: each row is one unit" : columns.get(0).title());
    } else {
      findings.fact("layout", "items across");
    }
    findings.fact("date column", date.title());
    columns.forEach(heading -> used.add(heading.column()));
    Optional<Heading> stock =
        header.first(h -> isFree(h) && (h.is("in_stock") || h.is("out_of_stock")));
    stock.ifPresent(heading -> findings.fact("in-stock column", heading.title()));
    stock.ifPresent(heading -> used.add(heading.column()));
    return new DatesDown(
        header,
        keys,
        date,
        columns,
        stock.map(Heading::column).orElse(-1),
        stock.filter(heading -> heading.is("out_of_stock")).isPresent(),
        // Beside a sale, "Cost" is the line's and "Order quantity" the customer's.
        terms(keys, HistorySearch::mayBeTermOfSale),
        findings);
  }

  private static boolean mayBeTermOfSale(Heading heading) {
    return !heading.is("cost") && heading.quantityRank() == Heading.UNRANKED;
  }

  private boolean isRowNumber(Heading heading) {
    return choices.skuColumn() == null
        && heading.rank("sku") > 2
        && KeyColumns.countsRows(header.cells(heading))
        && header.first(other -> isFree(other) && mayNameItems(other)).isPresent();
  }

  private boolean mayNameItems(Heading heading) {
    return isFree(heading)
        && !(heading.isCalendar()
            || heading.isMoney()
            || heading.mentions("other")
            || heading.is("total"))
        && heading.dateRank() == Heading.UNRANKED
        && TermHeading.of(heading, choices.parameters()).isEmpty()
        && header.cells(heading).stream().distinct().count() > 1;
  }

  /** The item columns of a table that has a row for each date; none if it is not one. */
  private List<Heading> itemsAcross(DateCells date, KeyColumns keys) {
    if (choices.quantityColumn() != null || choices.countRows() || !datesDiffer(date, keys)) {
      return List.of();
    }
    List<Heading> named = quantities.named(this::isFree);
    if (named.size() == 1 || named.stream().anyMatch(heading -> heading.quantityRank() < 3)) {
      return List.of();
    }
    return header.headings().stream()
        .filter(heading -> isFree(heading) && !heading.text().isEmpty() && !header.isText(heading))
        .filter(heading -> heading.dateRank() == Heading.UNRANKED && !heading.isCalendar())
        .filter(heading -> !(heading.is("total") || heading.is("statistic") || heading.is("other")))
        .filter(heading -> !QuantityColumns.isMoney(heading, header))
        .toList();
  }

  /** Whether no moment has two rows, but for those of different locations. */
  private boolean datesDiffer(DateCells date, KeyColumns keys) {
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

  private HistoryLayout periodsAcross(List<PeriodColumns> candidates) {
    Optional<MeasureColumn> measure = MeasureColumn.of(header, choices);
    boolean nameTaken = measure.filter(MeasureColumn::given).isPresent();
    PeriodColumns periods =
        PeriodColumns.choose(header, candidates, nameTaken ? choices.asHints() : choices);
    if (choices.quantityColumn() == null && measure.isEmpty()) {
      quantities.refuseMoney(periods.headings(), periods.rank(), findings);
    }
    candidates.forEach(group -> group.headings().forEach(heading -> used.add(heading.column())));
    measure.ifPresent(found -> used.add(found.column()));
    KeyColumns keys = KeyColumns.of(header, choices, this::isFree);
    if (keys.sku() < 0) {
      List<Heading> before =
          header.headings().subList(0, periods.headings().get(0).column()).stream()
              .filter(
                  h ->
                      isFree(h)
                          && !h.isCalendar()
                          && h.rank("location") == Heading.UNRANKED
                          && !header.cells(h).isEmpty())
              .sorted(
                  Comparator.comparing((Heading h) -> KeyColumns.countsRows(header.cells(h)))
                      .thenComparingLong(h -> -header.cells(h).stream().distinct().count()))
              .toList();
      if (before.isEmpty()) {
        throw header.ask("no header names the item", "--sku-column", header.headings());
      }
      keys = keys.guessing(before.get(0), findings);
    }
    Optional<Heading> year =
        header.first(
            h ->
                h.is("year")
                    && !periods.first().dated()
                    && header.mostly(h, cell -> Numeral.of(cell) != null));
    year.ifPresent(heading -> used.add(heading.column()));
    List<Heading> columns = periods.headings();
    findings.fact("layout", "periods across");
    findings.fact(
        "period columns",
        columns.get(0).title() + " to " + columns.get(columns.size() - 1).title());
    measure.ifPresent(found -> findings.fact("rows of units", found.units()));
    candidates.stream()
        .filter(other -> !other.equals(periods))
        .forEach(
            other ->
                findings.leaveOut(
                    Findings.count(other.headings().size(), "column")
                        + " like "
                        + quote(other.headings().get(0).title())
                        + ": not units of single periods"));
    return new PeriodsAcross(
        header,
        keys,
        columns,
        year.map(Heading::column).orElse(-1),
        measure.map(MeasureColumn::column).orElse(-1),
        measure.map(MeasureColumn::units).orElse(""),
        terms(keys, heading -> true),
        findings);
  }

  /** The terms among the columns still free; the others are then known to be unused. */
  private List<TermHeading> terms(KeyColumns keys, Predicate<Heading> allowed) {
    keys.describe(header, findings);
    Predicate<Heading> free = heading -> isFree(heading) && !keys.has(heading.column());
    List<TermHeading> terms =
        TermColumns.of(header, choices, free.and(allowed), this::suitsHistory, findings);
    terms.forEach(term -> used.add(term.heading().column()));
    List<String> unused =
        header.headings().stream()
            .filter(heading -> free.test(heading) && !header.cells(heading).isEmpty())
            .map(heading -> quote(heading.title()))
            .toList();
    if (!unused.isEmpty()) {
      findings.leaveOut("columns that are neither units nor terms: " + Findings.some(unused));
    }
    return terms;
  }

  /** Beside sales, "Mean" sums up the row, "Model" is the product's and "Method" the payment's. */
  private boolean suitsHistory(TermHeading term) {
    return switch (term.term()) {
      case "mean", "sd", "period" -> false;
      case "model" ->
          header.cells(term.heading()).stream()
              .anyMatch(cell -> cell.matches("(?i)fixed.(quantity|period)"));
      case "method" -> header.mostly(term.heading(), TermColumns::isMethod);
      default -> true;
    };
  }
}
