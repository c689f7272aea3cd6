package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.layout.KindColumn.Role;
import org.safetystock.io.read.values.Phrase;

/**
 * The columns of dated rows that tell which of them are demand, and how they belong together; -1
 * for one that is not there.
 *
 * @param order the number of the order or invoice
 * @param lineId the columns that together tell each line from all others; none if none do
 * @param surelyLines whether their headers say so, rather than only their cells
 * @param unit the unit of measure of the quantity
 * @param inward the units that came in, where a ledger has them apart from those that went out
 */
public record LineColumns(
    List<KindColumn> kinds,
    int order,
    List<Integer> lineId,
    boolean surelyLines,
    int unit,
    int inward) {
  static final LineColumns NONE = new LineColumns(List.of(), -1, List.of(), false, -1, -1);

  /** More kinds than this in the first rows are no kinds of row. */
  private static final int MOST_KINDS = 40;

  /** Takes them from the free columns; {@code quantity} is null if rows are counted. */
  static LineColumns of(FreeColumns free, KeyColumns keys, @Nullable Heading quantity) {
    Header header = free.header;
    List<KindColumn> kinds = new ArrayList<>();
    for (Heading heading : free.that(any -> true)) {
      Role role = role(header, heading, keys);
      if (role != null) {
        kinds.add(new KindColumn(heading.column(), heading.title(), role));
        free.take(heading.column(), role.name().toLowerCase(Locale.ROOT));
      }
    }
    // The series is the last resort: Odoo books a customer's return as WH/IN too.
    List<Heading> series =
        kinds.stream().anyMatch(kind -> kind.role() == Role.MOVEMENT)
            ? List.of()
            : free.that(heading -> hasSeriesInAndOut(header.cells(heading)));
    series.forEach(h -> kinds.add(new KindColumn(h.column(), h.title(), Role.SERIES)));
    Optional<Heading> order =
        free.that(h -> h.is("order.number") && !header.cells(h).isEmpty()).stream().findFirst();
    List<Heading> id = lineId(free, order, keys);
    order.ifPresent(heading -> free.take(heading.column(), "order"));
    id.stream().skip(id.size() == 2 ? 1 : 0).forEach(h -> free.take(h.column(), "line_id"));
    free.take(series.stream().filter(free::has).toList(), "type");
    int unit = quantity == null ? -1 : unit(free, quantity);
    free.take(unit, "uom");
    if (!kinds.isEmpty()) {
      free.findings.fact(
          "kinds of row", kinds.stream().map(KindColumn::title).collect(Collectors.joining(", ")));
    }
    return new LineColumns(
        kinds,
        order.map(Heading::column).orElse(-1),
        id.stream().map(Heading::column).toList(),
        id.stream().anyMatch(heading -> !heading.is("line.maybe") && !heading.is("order.number")),
        unit,
        free.that(h -> h.is("inward") && quantity != null).stream()
            .mapToInt(Heading::column)
            .findFirst()
            .orElse(-1));
  }

  private static @Nullable Role role(Header header, Heading heading, KeyColumns keys) {
    List<String> cells = header.cells(heading);
    boolean marks = onlyMarks(cells);
    if (heading.is("mark.cancelled") && (marks || heading.mentions("reason"))) {
      return Role.CANCELLED;
    }
    if (heading.is("mark.return") && marks) {
      return Role.RETURN;
    }
    if (cells.stream().distinct().count() > MOST_KINDS
        || header.mostly(heading, DateCells::isSurelyDate)) {
      return null;
    }
    if (heading.is("column.movement")
        || (heading.is("column.to")
            && header.first(other -> other.is("column.from")).isPresent())) {
      return Role.MOVEMENT;
    }
    if (heading.mentions("column.veto") && !heading.mentions("line")) {
      return null;
    }
    if (heading.mentions("column.status")) {
      return Role.STATUS;
    }
    if (heading.mentions("payment")) {
      return null;
    }
    boolean named = heading.mentions("column.type") && !describesItems(header, heading, keys);
    if (named && header.first(other -> other.is("inward")).isPresent()) {
      // Only a ledger has a column of what came in, and more than sales goes out of one.
      return Role.MOVEMENT;
    }
    return named || opposesSales(heading, cells) ? Role.TYPE : null;
  }

  /** "Cancelled" over 2 and 5 counts units. */
  static boolean onlyMarks(List<String> cells) {
    return cells.stream()
        .allMatch(
            cell -> !cell.matches("-?\\d{1,4}([.,]\\d+)?") || cell.matches("-?[01]([.,]0+)?"));
  }

  private static boolean hasSeriesInAndOut(List<String> cells) {
    List<Phrase> series =
        cells.stream()
            .filter(cell -> !KindColumn.series(cell).equals(cell))
            .map(KindColumn::series)
            .distinct()
            .limit(MOST_KINDS + 1)
            .map(Phrase::of)
            .toList();
    return series.size() <= MOST_KINDS
        && series.stream().anyMatch(words -> words.mentions("series.in"))
        && series.stream().anyMatch(words -> words.mentions("series.out"));
  }

  /** "Sale" beside "Purchase" tells kinds of row under any header. */
  private static boolean opposesSales(Heading heading, List<String> cells) {
    KindColumn column = new KindColumn(heading.column(), heading.title(), Role.TYPE);
    List<String> texts = cells.stream().distinct().toList();
    return texts.stream().anyMatch(text -> column.meaning(text) == KindColumn.Meaning.NO_DEMAND)
        && texts.stream()
            .map(Phrase::of)
            .anyMatch(words -> words.is("kind.selling") || words.is("kind.order"));
  }

  /** "Type" over "Transfer paper" and "Ink" is the same in all rows of an item. */
  private static boolean describesItems(Header header, Heading type, KeyColumns keys) {
    if (keys.sku() < 0) {
      return false;
    }
    Heading item = header.headings().get(keys.sku());
    long items = header.distinct(List.of(item));
    return header.distinct(List.of(item, type)) == items
        && header.distinct(List.of(type)) > 1
        && header.body().size() >= 2 * items
        && header.cells(type).stream().noneMatch(cell -> Phrase.of(cell).is("kind.sale"));
  }

  /** An id that two different rows share is a document's, whatever its header says. */
  private static List<Heading> lineId(FreeColumns free, Optional<Heading> order, KeyColumns keys) {
    Header header = free.header;
    List<List<Heading>> candidates = new ArrayList<>();
    free.that(h -> h.is("line.id")).forEach(id -> candidates.add(List.of(id)));
    order.ifPresent(
        number ->
            free.that(h -> h.is("line.number") || h.is("line.id"))
                .forEach(line -> candidates.add(List.of(number, line))));
    free.that(h -> h.is("line.maybe")).forEach(id -> candidates.add(List.of(id)));
    for (List<Heading> id : candidates) {
      List<Heading> withItem = new ArrayList<>(id);
      header.first(heading -> heading.column() == keys.sku()).ifPresent(withItem::add);
      if (header.distinct(id) > 1 && header.distinct(id) == header.distinct(withItem)) {
        return id;
      }
    }
    return List.of();
  }

  /**
   * The unit that stands nearest to the quantity, rather after it; a base quantity has just one.
   */
  private static int unit(FreeColumns free, Heading quantity) {
    return free
        .that(h -> h.is("uom") && free.header.isText(h) && quantity.quantityRank() > 0)
        .stream()
        .mapToInt(Heading::column)
        .boxed()
        .min(Comparator.comparingInt(column -> Math.abs(2 * (column - quantity.column()) - 1)))
        .orElse(-1);
  }
}
