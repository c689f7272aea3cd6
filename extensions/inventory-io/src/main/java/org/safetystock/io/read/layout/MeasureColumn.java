package org.safetystock.io.read.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.safetystock.io.read.source.Choices;

/**
 * A column that says what each row of an item measures: units, revenue, a forecast.
 *
 * @param units the cell that marks the rows of units
 * @param given whether the user named that cell
 */
record MeasureColumn(int column, String units, boolean given) {
  private static final int MOST_MEASURES = 12;

  static Optional<MeasureColumn> of(Header header, Choices choices) {
    for (Heading heading : header.headings().subList(0, Math.min(header.headings().size(), 20))) {
      List<Heading> measures =
          header.cells(heading).stream()
              .distinct()
              .limit(MOST_MEASURES + 1L)
              .map(Heading::of)
              .toList();
      if (measures.size() > MOST_MEASURES || heading.rank("sku") != Heading.UNRANKED) {
        continue;
      }
      String name = choices.quantityColumn();
      Optional<Heading> given =
          measures.stream()
              .filter(m -> name != null && m.isCalled(name) && header.isText(heading))
              .findFirst();
      Optional<Heading> units =
          measures.stream()
              .filter(measure -> measure.quantityRank() != Heading.UNRANKED)
              .min(Comparator.comparingInt(Heading::quantityRank))
              .filter(best -> measures.stream().anyMatch(MeasureColumn::isOtherMeasure));
      Optional<Heading> chosen = given.or(() -> units);
      if (chosen.isPresent()) {
        return Optional.of(
            new MeasureColumn(heading.column(), chosen.get().text(), given.isPresent()));
      }
    }
    return Optional.empty();
  }

  /** A column of units of measure has "pcs" and "case", which is no other measure. */
  private static boolean isOtherMeasure(Heading cell) {
    return cell.isMoney() || cell.mentions("other.measure");
  }
}
