package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.safetystock.io.read.layout.HistoryLayout.PeriodsAcross;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;

/** Finds the items and the quantities of a table whose header names periods. */
final class PeriodsAcrossSearch {
  private PeriodsAcrossSearch() {}

  static PeriodsAcross of(FreeColumns free, List<PeriodColumns> candidates) {
    Header header = free.header;
    Choices choices = free.choices;
    Findings findings = free.findings;
    Optional<MeasureColumn> measure = MeasureColumn.of(header, choices);
    String given =
        measure.filter(MeasureColumn::given).isPresent() ? null : choices.quantityColumn();
    PeriodColumns periods = PeriodColumns.choose(header, candidates, given);
    List<Heading> columns = periods.headings();
    if (choices.quantityColumn() == null && measure.isEmpty()) {
      new QuantityColumns(header, choices).refuseMoney(columns, periods.rank(), findings);
    }
    findings.fact("layout", "periods across");
    findings.fact(
        "period columns",
        columns.get(0).title() + " to " + columns.get(columns.size() - 1).title());
    measure.ifPresent(found -> findings.fact("rows of units", found.units()));
    measure.ifPresent(found -> free.take(found.column(), "measure"));
    for (PeriodColumns other : candidates) {
      free.take(other.headings(), other.headings().equals(columns) ? "period" : "");
      if (!other.headings().equals(columns)) {
        findings.leaveOut(
            "%s like %s: not the units of single periods"
                .formatted(
                    Findings.count(other.headings().size(), "column"),
                    quote(other.headings().get(0).title())));
      }
    }
    List<Heading> year =
        free.that(h -> h.is("year") && !periods.first().dated() && header.isNumeric(h));
    free.take(year, "year");
    KeyColumns named = KeyColumns.of(header, choices, free::has);
    KeyColumns keys =
        named.sku() < 0 ? named.guessing(likeliestItem(free, columns.get(0)), findings) : named;
    if (year.isEmpty() && measure.isEmpty()) {
      keys = keys.orReference(header, choices);
    }
    KeyEvidence.check(free, keys);
    free.take(keys);
    List<Filter> filters = Filter.of(free);
    List<TermHeading> terms = free.finish(keys, heading -> true);
    refuseMinority(free, periods, candidates);
    return new PeriodsAcross(
        header,
        keys,
        columns,
        year.isEmpty() ? -1 : year.get(0).column(),
        measure.map(MeasureColumn::column).orElse(-1),
        measure.map(MeasureColumn::units).orElse(""),
        terms,
        filters,
        findings);
  }

  /**
   * Most columns of bare numbers must not be left out because their headers were not understood.
   */
  private static void refuseMinority(
      FreeColumns free, PeriodColumns taken, List<PeriodColumns> candidates) {
    Header header = free.header;
    List<Heading> lost = new ArrayList<>();
    for (PeriodColumns other : candidates) {
      if (other.mayContinue(taken)) {
        lost.addAll(other.headings());
      }
    }
    int first = taken.headings().get(0).column();
    lost.addAll(
        free.that(
            h ->
                (h.column() > first || h.text().matches(".*\\d.*"))
                    && h.isNameless()
                    && header.isNumeric(h)));
    if (lost.size() > Math.max(2, taken.headings().size())) {
      String problem =
          "%s like %s would be read, but %s like %s left out"
              .formatted(
                  Findings.count(taken.headings().size(), "period"),
                  quote(taken.headings().get(0).title()),
                  Findings.count(lost.size(), "column") + " of numbers",
                  quote(lost.get(0).title()));
      if (free.choices.quantityColumn() == null) {
        throw header
            .table()
            .mistake(
                problem
                    + "; write all periods alike, give --header-row, or give --quantity-column if only the first are demand");
      }
      free.findings.warn(problem);
    }
  }

  /** Of the columns before the periods, the one that best tells the rows apart. */
  private static Heading likeliestItem(FreeColumns free, Heading firstPeriod) {
    Header header = free.header;
    return free
        .that(
            heading -> heading.column() < firstPeriod.column() && !header.cells(heading).isEmpty())
        .stream()
        .filter(
            heading ->
                !heading.isCalendar()
                    && !heading.isMoney()
                    && heading.rank("location") == Heading.UNRANKED)
        .min(
            Comparator.comparing((Heading heading) -> KeyColumns.countsRows(header.cells(heading)))
                .thenComparingLong(heading -> -header.distinct(List.of(heading))))
        .orElseThrow(
            () -> header.ask("no header names the item", "--sku-column", header.headings()));
  }
}
