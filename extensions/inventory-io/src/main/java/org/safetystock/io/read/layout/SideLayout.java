package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Table;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Phrase;

/**
 * Where a table keeps the fields of a side file.
 *
 * @param fallbacks the columns that serve in turn where a field's own cell is blank
 */
public record SideLayout(
    Header header,
    KeyColumns keys,
    Map<Field, Heading> columns,
    Map<Field, List<Heading>> fallbacks,
    List<TermHeading> terms,
    Findings findings) {

  /**
   * The layout of the table that has the most fields.
   *
   * @param namesItems whether any of some texts is the sku of an item to plan
   */
  public static SideLayout among(
      List<Table> tables,
      String file,
      SideFormat format,
      Choices choices,
      Predicate<Set<String>> namesItems) {
    return SheetChoice.among(
        tables,
        file,
        table -> new Search(table, format, choices).find(namesItems),
        layout -> layout.columns.size() + layout.terms.size(),
        SideLayout::findings);
  }

  /** Whether a table is a header and no more, as the export of an empty list is. */
  public static boolean isEmpty(Table table, SideFormat format) {
    List<Row> rows = table.sample();
    if (rows.isEmpty()) {
      return false;
    }
    List<Heading> last = rows.get(rows.size() - 1).filled().stream().map(Heading::of).toList();
    Predicate<Field> named =
        field ->
            field.kind() == Field.Kind.ITEM
                || last.stream().anyMatch(h -> format.rank(field, h) != Heading.UNRANKED);
    // Where no column but the item's is needed, any row would pass for the header.
    boolean isHeader =
        format.fields().stream()
                .anyMatch(field -> field.required() && field.kind() != Field.Kind.ITEM)
            || rows.size() == 1;
    return isHeader
        && last.stream().allMatch(heading -> Numeral.of(heading.text()) == null)
        && format.fields().stream().noneMatch(field -> field.isMissing(named))
        && rows.stream().noneMatch(row -> row.filled().stream().anyMatch(DateCells::isSurelyDate));
  }

  private static final class Search {
    private final SideFormat format;
    private final Header header;
    private final FreeColumns free;
    private final Findings findings;
    private final Map<Field, Heading> columns = new LinkedHashMap<>();

    Search(Table table, SideFormat format, Choices choices) {
      this.format = format;
      this.header = Mappings.ofSideFile(HeaderSearch.of(table, choices, format), choices, format);
      this.free = new FreeColumns(header, Mappings.settled(header, choices));
      this.findings = free.findings;
    }

    SideLayout find(Predicate<Set<String>> namesItems) {
      findings.fact("layout", format.name());
      List<Field> fields =
          format.fields().stream()
              .filter(field -> field.kind() != Field.Kind.ITEM && field.kind() != Field.Kind.TERMS)
              .toList();
      fields.forEach(field -> named(field).ifPresent(heading -> take(field, heading)));
      for (Field field : fields) {
        if (field.isMissing(columns::containsKey)) {
          take(field, unnamed(field));
        }
      }
      // A line that has no promised date yet has an expected or a planned one.
      Map<Field, List<Heading>> fallbacks = new HashMap<>();
      for (Field field : fields) {
        if (field.name().equals("due")) {
          List<Heading> others = ranked(field);
          free.take(others, field.name());
          fallbacks.put(field, others);
        }
      }
      KeyColumns keys =
          format
              .field(Field.Kind.ITEM)
              .map(item -> keys(item, namesItems))
              .orElse(new KeyColumns(-1, -1, -1));
      boolean takesTerms = format.field(Field.Kind.TERMS).isPresent();
      List<TermHeading> terms = free.finish(keys, heading -> takesTerms, term -> true);
      List<String> names = takesTerms ? TermHeading.names(free.choices.parameters()) : List.of();
      UnknownColumns.warn(free.that(h -> isSlip(h, names)), names, findings);
      for (Heading other : free.that(h -> h.mentions("quantity.mention") && header.isNumeric(h))) {
        if (format.field(Field.Kind.NUMBER).isPresent()
            && format.roleOf(other).isEmpty()
            && !other.isMoney()
            && !other.mentions("invoiced")) {
          findings.warn("column " + quote(other.title()) + " holds quantities, but is not used");
        }
      }
      return new SideLayout(header, keys, columns, fallbacks, terms, findings);
    }

    private boolean isSlip(Heading heading, List<String> names) {
      return TermHeading.of(heading, free.choices.parameters()).isEmpty()
          && UnknownColumns.nearest(heading, names).isPresent();
    }

    private void take(Field field, Heading heading) {
      columns.put(field, heading);
      free.take(heading.column(), field.name());
      findings.fact(field.name().replace('_', ' ') + " column", heading.title());
    }

    /** A line's own column wins over its order's, and "Received" over "Received (base)". */
    private Comparator<Heading> surerFor(Field field) {
      return Comparator.comparing((Heading heading) -> heading.mapping().isEmpty())
          .thenComparing(heading -> header.cells(heading).isEmpty())
          .thenComparing(Heading::isMoney)
          .thenComparingInt(heading -> format.rank(field, heading))
          .thenComparing(heading -> !heading.isOfLines())
          .thenComparing(heading -> heading.mentions("base"));
    }

    private List<Heading> ranked(Field field) {
      return free
          .that(
              h ->
                  format.rank(field, h) != Heading.UNRANKED
                      && (h.mapping().isPresent() || suits(field, h)))
          .stream()
          .sorted(surerFor(field))
          .toList();
    }

    private Optional<Heading> named(Field field) {
      List<Heading> named = ranked(field);
      List<Heading> best =
          named.stream().filter(h -> surerFor(field).compare(h, named.get(0)) == 0).toList();
      if (best.stream().map(header::cells).distinct().count() > 1) {
        throw header.askToMap("more than one column may be " + field.name(), field.name(), best);
      }
      return best.stream().findFirst();
    }

    /** "Received" may head dates, units or yes and no. */
    private boolean suits(Field field, Heading heading) {
      List<String> cells = header.cells(heading);
      Phrase name = Phrase.of(field.name());
      // "Still to be delivered (value)" may be all that a report has.
      if (name.is("field.units") && heading.isMoney()) {
        return false;
      }
      return switch (field.kind()) {
        case DATE ->
            cells.stream().anyMatch(DateCells::isDated)
                || (field.required() && !header.isNumeric(heading));
        case NUMBER -> cells.isEmpty() ? field.required() : header.isNumeric(heading);
        default ->
            name.is("field.mark")
                ? LineColumns.onlyMarks(cells)
                : !(name.mentions("uom") && header.isNumeric(heading));
      };
    }

    /** The only column of dates needs no header. */
    private Heading unnamed(Field field) {
      List<Heading> dated =
          free.that(
              h ->
                  field.kind() == Field.Kind.DATE
                      && !h.mentions(format.name() + "." + field.name() + ".veto")
                      && header.mostly(h, DateCells::isSurelyDate));
      if (dated.size() != 1) {
        throw header.askToMap("no header names " + field.name(), field.name(), header.headings());
      }
      if (format.fields().stream().filter(other -> other.kind() == Field.Kind.DATE).count() > 1
          && !header.rows().isEmpty()) {
        findings.warn(
            "no header names %s, so column %s was taken"
                .formatted(field.name(), quote(dated.get(0).title())));
      }
      return dated.get(0);
    }

    /** "Name" may be the supplier's and "Item" the line's number, so the items' codes decide. */
    private KeyColumns keys(Field item, Predicate<Set<String>> namesItems) {
      KeyColumns named = KeyColumns.of(header, free.choices, free::has);
      Predicate<Heading> hasItems = heading -> namesItems.test(Set.copyOf(header.cells(heading)));
      if (!header.mappedTo("sku").isEmpty()) {
        return named;
      }
      if (named.sku() >= 0 && hasItems.test(header.headings().get(named.sku()))) {
        return named;
      }
      List<Heading> others =
          free.that(h -> !named.has(h.column()) && header.isText(h) && hasItems.test(h));
      if (others.size() == 1) {
        findings.warn(
            "column %s was taken for the item, since it has the items' codes"
                .formatted(quote(others.get(0).title())));
        return new KeyColumns(others.get(0).column(), -1, named.location());
      }
      if (named.sku() < 0 && item.required()) {
        throw header.askToMap("no header names the item", "sku", header.headings());
      }
      return named;
    }
  }
}
