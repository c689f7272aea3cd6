package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.io.read.values.Stamp;
import org.safetystock.io.read.values.Stamp.Grain;

/**
 * Columns that hold one measure in periods of one kind, such as "Qty" under each month.
 *
 * @param measure the words of their headings that are no part of the date
 * @param first the period of the first of them
 */
record PeriodColumns(String measure, Stamp first, List<Heading> headings) {
  /** Between a heading that mentions units and one that may mean money. */
  private static final int UNNAMED = 4;

  /** Every run of periods in the header. */
  static List<PeriodColumns> candidates(Header header) {
    Map<String, PeriodColumns> groups = new LinkedHashMap<>();
    for (Heading heading : header.headings()) {
      // A time of day would take the measure below it along.
      DateText text =
          DateText.of(
              heading.parts().stream().map(DateText::withoutTime).collect(Collectors.joining(" ")));
      Stamp stamp = text.anyReading();
      Phrase rest = text.rest();
      String measure = String.join(" ", rest.words());
      if (stamp == null
          || heading.mapping().isPresent()
          || rest.is("total")
          || rest.is("statistic")) {
        continue;
      }
      // "Product 2" and "Address 2" count something else.
      boolean counts = text.isBareNumber() && !stamp.dated();
      if (!counts || rest.isEmpty() || Heading.of(measure).quantityRank() != Heading.UNRANKED) {
        // 202513 alone tells that 202501 is a week, so the two must stay together.
        String kind =
            stamp.dated() && heading.text().matches("\\d{4}\\D?\\d\\d")
                ? ""
                : stamp.grain() + " " + stamp.dated();
        groups
            .computeIfAbsent(
                measure + "/" + kind, key -> new PeriodColumns(measure, stamp, new ArrayList<>()))
            .headings
            .add(heading);
      }
    }
    return groups.values().stream().filter(group -> group.headings.size() >= 2).toList();
  }

  /** Whether the headings are dates or months' names, which item codes never look like. */
  boolean isSure() {
    return headings.size() >= 3
        && (first.dated() || first.grain() == Grain.MONTH)
        && !DateText.of(headings.get(0).text()).isBareNumber();
  }

  /**
   * The one candidate that holds units of demand, in the finest periods, or that is {@code given}.
   */
  static PeriodColumns choose(
      Header header, List<PeriodColumns> candidates, @Nullable String given) {
    List<PeriodColumns> ranked =
        candidates.stream()
            .sorted(
                Comparator.comparing(PeriodColumns::isCoarse)
                    .thenComparingInt(PeriodColumns::rank)
                    .thenComparingInt(group -> -group.headings.size()))
            .toList();
    List<Heading> firsts = ranked.stream().map(group -> group.headings.get(0)).toList();

    if (given != null) {
      return ranked.stream()
          .filter(group -> group.isCalled(given, header))
          .findFirst()
          .orElseThrow(
              () ->
                  header.ask("no periods are called " + quote(given), "--quantity-column", firsts));
    }
    PeriodColumns best = ranked.get(0);
    boolean tied =
        ranked.stream()
            .anyMatch(
                other ->
                    other.rank() == best.rank()
                        && !other.measure.equals(best.measure)
                        && !other.isCoarse());
    if (tied) {
      throw header.ask(
          "more than one column of each period may hold the units", "--quantity-column", firsts);
    }
    Heading measure = Heading.of(best.measure);
    if (measure.isMoney() || measure.mentions("quantity.veto")) {
      throw header.ask(
          "the periods hold " + quote(best.measure) + ", which does not look like units of demand",
          "--quantity-column",
          firsts);
    }
    return best;
  }

  /**
   * Whether these may be further periods of the same demand, under a header that is spelled
   * otherwise.
   */
  boolean mayContinue(PeriodColumns taken) {
    return !equals(taken)
        && !isCoarse()
        && rank() <= Heading.UNRANKED
        && headings.size() != taken.headings.size();
  }

  private boolean isCalled(String name, Header header) {
    return (!measure.isEmpty() && Heading.of(measure).isCalled(name))
        || headings.stream().anyMatch(heading -> heading.isCalled(name))
        || header.called(name).filter(headings::contains).isPresent();
  }

  private boolean isCoarse() {
    return first.grain() == Grain.QUARTER || first.grain() == Grain.YEAR;
  }

  int rank() {
    Heading heading = Heading.of(measure);
    if (heading.isMoney() || heading.mentions("quantity.veto")) {
      return Heading.UNRANKED + 1;
    }
    return measure.isEmpty() ? UNNAMED : heading.quantityRank();
  }
}
