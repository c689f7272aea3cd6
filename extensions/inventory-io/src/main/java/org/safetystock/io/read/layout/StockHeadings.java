package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Mapping;
import org.safetystock.io.read.values.Phrase;

/** Tells today's stock from the other columns of a stock report: opening, in, out and value. */
final class StockHeadings {
  private StockHeadings() {}

  /** Whether a column holds the units at a report's end, whatever else its header's rows say. */
  static boolean isClosing(Heading heading) {
    return says(heading, "stock.closing") && !heading.mentions("stock.veto") && !heading.isMoney();
  }

  /** Whether it holds what that stock is worth. */
  static boolean isClosingValue(Heading heading) {
    return says(heading, "stock.closing") && heading.isMoney();
  }

  /** Whether it is any of a report's opening, in, out and closing. */
  static boolean isOfReport(Header header, Heading heading) {
    return isPast(header, heading) || says(heading, "stock.closing");
  }

  /** Whether a column tells of a report's past, so that its "Incoming" is not on order. */
  static boolean isPast(Header header, Heading heading) {
    return says(heading, "stock.opening")
        || ((says(heading, "stock.in") || says(heading, "stock.out"))
            && header.first(other -> says(other, "stock.opening")).isPresent());
  }

  /** Dates, and words such as "Quantity" and "Value", may stand above or below the name. */
  private static boolean says(Heading heading, String list) {
    return Stream.concat(heading.names().stream(), heading.parts().stream().map(Phrase::of))
        .map(name -> new Phrase(name.words().stream().filter(StockHeadings::isWord).toList()))
        .flatMap(name -> Stream.of(name, name.without("count", "unit.piece", "unit.period")))
        .anyMatch(name -> name.is(list) || name.without("filler").is(list));
  }

  private static boolean isWord(String word) {
    return !Character.isDigit(word.charAt(0));
  }

  /** The columns that tell one item's rows apart: bins, batches, and places but the location. */
  static List<Heading> parts(Header header, KeyColumns keys) {
    return header.headings().stream()
        .filter(heading -> !keys.has(heading.column()))
        .filter(heading -> heading.is("stock.part") || heading.rank("location") != Heading.UNRANKED)
        .toList();
  }

  /** Whether a column of stock is in the item's own unit, whatever unit its row names. */
  static boolean isInBaseUnits(Heading heading) {
    return Phrase.of(heading.text()).is("quantity.base");
  }

  /** Beside bins or batches, a bare "Quantity" can only be what lies there. */
  static Header completed(Header header, Choices choices) {
    Predicate<Heading> isStock =
        heading ->
            TermHeading.of(heading, choices.parameters())
                .filter(term -> term.term().equals("on_hand"))
                .isPresent();
    if (header.first(heading -> heading.is("stock.part")).isEmpty()
        || header.first(isStock).isPresent()) {
      return header;
    }
    List<Heading> headings = new ArrayList<>(header.headings());
    header.headings().stream()
        .filter(h -> h.is("count") || isInBaseUnits(h))
        .filter(h -> !h.isMoney() && !isPast(header, h) && header.isNumeric(h))
        .min(Comparator.comparing(h -> !isInBaseUnits(h)))
        .ifPresent(h -> headings.set(h.column(), h.mapped(new Mapping(h.title(), "on_hand"))));
    return header.with(headings);
  }
}
