package org.safetystock.io.read.items;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.history.Totals;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.RowCount;
import org.safetystock.io.read.values.Measure;
import org.safetystock.optimizer.assemble.ItemStatus;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/** Makes one item of the rows that its bins, storage places or batches have. */
final class StockParts {
  private static final List<Term> STOCK = List.of(Term.ON_HAND, Term.ON_ORDER, Term.BACKORDERS);

  /** One row, with the cells that tell it from the item's others. */
  record Part(long row, List<String> place, Item item) {
    double units(Term term) {
      return item.number(term).orElse(0);
    }

    boolean isNowhere() {
      return place.stream().allMatch(String::isEmpty);
    }
  }

  private final List<Term> terms;
  private final Set<Term> summed = EnumSet.of(Term.ON_HAND);
  private final Findings findings;
  private final RowCount totals = new RowCount("that sum up an item's other rows");
  private final RowCount blocked = new RowCount("of blocked stock left out");
  private final RowCount blank = new RowCount("without a stock figure counted as none");
  private double leftOut;

  /** For the rows of each item that has several, and the terms that the list has. */
  StockParts(Collection<List<Part>> items, List<Term> terms, Findings findings) {
    this.terms = terms;
    this.findings = findings;
    // What is on order is often the item's figure, repeated in each of its rows.
    STOCK.stream()
        .filter(term -> items.stream().anyMatch(parts -> texts(parts, term).count() > 1))
        .forEach(summed::add);
  }

  private static Stream<String> texts(List<Part> parts, Term term) {
    return parts.stream().map(part -> part.item.text(term).orElse("")).distinct();
  }

  /** Two rows that nothing tells apart, as "2 and 4", if there are such. */
  static Optional<String> repeat(List<Part> parts) {
    Map<List<String>, Long> firstRows = new HashMap<>();
    for (Part part : parts) {
      Long first = firstRows.putIfAbsent(part.place, part.row);
      if (first != null) {
        return Optional.of(first + " and " + part.row);
      }
    }
    return Optional.empty();
  }

  /** The item, which fails if any of its rows does. */
  Item sum(List<Part> rows) {
    Item first = rows.get(0).item;
    Item.Builder sum = first.toBuilder();
    rows.forEach(part -> part.item.mistake().ifPresent(sum::fail));
    try {
      checkUnits(rows);
      List<Part> parts = usable(withoutTotal(rows));
      sum.set(Term.STATUS, parts.get(0).item.text(Term.STATUS).orElse(""));
      if (parts.stream().anyMatch(part -> part.item.has(Term.ON_HAND))) {
        parts.stream()
            .filter(part -> !part.item.has(Term.ON_HAND) && !part.isNowhere())
            .forEach(part -> blank.add(part.row));
      }
      for (Term term : terms) {
        if (summed.contains(term) && parts.stream().anyMatch(part -> part.item.has(term))) {
          sum.set(term, parts.stream().mapToDouble(part -> part.units(term)).sum());
        } else if (STOCK.contains(term) && parts.get(0).units(term) != 0) {
          findings.warn(term + " is the same in all rows of each item, and counts once");
        } else if (!term.isLabel() && texts(parts, term).filter(t -> !t.isEmpty()).count() > 1) {
          findings.warn(term + " differs between the rows of an item; that of the first is used");
        }
      }
    } catch (InputException mistake) {
      sum.fail(mistake);
    }
    Item item = sum.build();
    for (Part part : rows.subList(1, rows.size())) {
      Item given = item;
      if (terms.stream().anyMatch(term -> !given.has(term) && part.item.has(term))) {
        item = item.withDefaults(part.item.without(List.of(Term.STATUS)));
      }
    }
    return item;
  }

  private static void checkUnits(List<Part> rows) {
    String first = "";
    for (Part part : rows) {
      String unit = part.item.origin().unit();
      first = first.isEmpty() ? unit : first;
      if (!unit.isEmpty() && !Measure.of(unit).equals(Measure.of(first))) {
        throw InputException.at(
            part.item.origin().row(),
            "the stock is in %s and in %s, which cannot be added; export it in base units"
                .formatted(quote(first), quote(unit)));
      }
    }
  }

  /** A report may give the item a row of its own, over or under those of its batches. */
  private List<Part> withoutTotal(List<Part> rows) {
    double all = rows.stream().mapToDouble(part -> part.units(Term.ON_HAND)).sum();
    for (Part part : rows) {
      if (part.isNowhere() && all != 0 && Totals.agree(all, 2 * part.units(Term.ON_HAND))) {
        totals.add(part.row, all / 2);
        leftOut += all / 2;
        return List.of(part);
      }
    }
    return rows;
  }

  /** Where only some rows are blocked, it is their stock that is, and not the item. */
  private List<Part> usable(List<Part> rows) {
    Map<Boolean, List<Part>> active =
        rows.stream()
            .collect(
                Collectors.partitioningBy(
                    part ->
                        !terms.contains(Term.STATUS)
                            || ItemStatus.of(part.item) == ItemStatus.ACTIVE));
    List<Part> usable = active.getOrDefault(true, List.of());
    if (usable.isEmpty()) {
      return rows;
    }
    active
        .getOrDefault(false, List.of())
        .forEach(part -> blocked.add(part.row, part.units(Term.ON_HAND)));
    return usable;
  }

  /** Tells of the rows that did not count, and returns the units that the list had twice. */
  double report() {
    totals.report(findings::leaveOut);
    blocked.report(findings::warn);
    blank.report(findings::warn);
    return leftOut;
  }
}
