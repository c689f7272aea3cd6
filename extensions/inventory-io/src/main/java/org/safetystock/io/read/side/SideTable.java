package org.safetystock.io.read.side;

import static org.safetystock.io.read.source.Findings.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Rows;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.FillDown;
import org.safetystock.io.read.layout.Header;
import org.safetystock.io.read.layout.Heading;
import org.safetystock.io.read.layout.KeyColumns;
import org.safetystock.io.read.layout.Remarks;
import org.safetystock.io.read.layout.SideLayout;
import org.safetystock.io.read.layout.TermCells;
import org.safetystock.io.read.layout.TermHeading;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.Preview;
import org.safetystock.io.read.source.RowCount;
import org.safetystock.io.read.values.DateColumn;
import org.safetystock.io.read.values.DateColumn.Label;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.DateText.Order;
import org.safetystock.io.read.values.NumberColumn;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.ZonedStamps;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Origin;

/** One side file, read with the tolerance of a history. Its rows are kept in memory. */
final class SideTable {
  private static final Pattern NO_DATE =
      Pattern.compile("^(0001|1753|1900)-01-01|^0?1[./]0?1[./](0001|1753|1900)");

  private final SideLayout layout;
  private final Header header;
  private final Map<Field, NumberColumn> numbers = new HashMap<>();
  private final Map<String, LocalDate> dates = new HashMap<>();
  private final Map<Field, Set<String>> texts = new HashMap<>();
  private final ZonedStamps stamps;
  private final List<TermCells> terms = new ArrayList<>();
  private final List<FileRow> rows = new ArrayList<>();
  private final Map<String, RowCount> leftOut = new LinkedHashMap<>();
  private final Map<String, RowCount> doubtful = new LinkedHashMap<>();
  private final Map<String, Set<String>> unmatched = new LinkedHashMap<>();

  /**
   * Reads the table.
   *
   * @param usualOrder the order of day and month where the table's own dates do not tell it
   */
  SideTable(SideLayout layout, Choices choices, @Nullable Order usualOrder) {
    this.layout = layout;
    this.header = layout.header();
    this.stamps = new ZonedStamps(choices.zone());
    layout
        .columns()
        .forEach(
            (field, heading) ->
                numbers.put(
                    field,
                    new NumberColumn(
                        header.table(),
                        header.firstRow(),
                        new int[] {heading.column()},
                        heading.title(),
                        choices,
                        findings())));
    layout.terms().forEach(term -> terms.add(new TermCells(header, term, 1, choices, findings())));
    readDates(readRows(), usualOrder);
    rows.stream().limit(Preview.ROWS).forEach(this::preview);
  }

  private List<Label> readRows() {
    KeyColumns keys = layout.keys();
    Map<String, Label> labels = new LinkedHashMap<>();
    Remarks remarks = new Remarks(header);
    FillDown skus = new FillDown(header, keys::skuOf, "item", new Findings());
    // Where a blank item means all items, nothing is filled down.
    boolean grouped = skus.isGrouped() && header.body().get(0).filled().size() == 1;
    Row above = null;
    try (Rows all = header.bodyRows()) {
      for (Row own = all.next(); own != null; own = all.next()) {
        header.refuseOverflow(own);
        String sku = grouped ? skus.of(own) : keys.skuOf(own);
        Row dated = dated(own);
        Row row = above != null && continuesOrder(own) ? under(above, dated) : dated;
        above = row;
        if (isTotal(dated)) {
          count("of totals", false, row.number(), 0);
        } else if ((remarks.isRemark(own) && !hasDate(dated)) || !hasField(row)) {
          count("of headings or remarks", false, row.number(), 0);
        } else {
          rows.add(new FileRow(this, row, new ItemKey(sku, row.cell(keys.location()))));
          check(row, labels);
        }
      }
    }
    stamps.report(findings());
    return List.copyOf(labels.values());
  }

  /** The row with the best date that it has for each field, as a day in the user's zone. */
  private Row dated(Row own) {
    Row row = own;
    for (Field field : layout.columns().keySet()) {
      int column = column(field);
      for (Heading next : layout.fallbacks().getOrDefault(field, List.of())) {
        row = isUnset(row.cell(column)) ? row.with(column, own.cell(next.column())) : row;
      }
      row = field.kind() == Field.Kind.DATE ? stamps.onItsDay(row, column) : row;
    }
    return row;
  }

  /** Databases write 0001-01-01, 1753-01-01 or 1900-01-01 for no date. */
  private static boolean isUnset(String date) {
    return !date.matches("(?s).*[1-9].*") || NO_DATE.matcher(date).find();
  }

  /** An order's number, supplier and dates may stand before the item on its first line only. */
  private boolean continuesOrder(Row row) {
    int item = layout.keys().sku();
    return item > 0
        && !row.cell(item).isEmpty()
        && IntStream.range(0, item).allMatch(column -> row.cell(column).isEmpty());
  }

  private Row under(Row above, Row own) {
    Row row = own;
    for (Map.Entry<Field, Heading> entry : layout.columns().entrySet()) {
      int column = entry.getValue().column();
      if (entry.getKey().kind() != Field.Kind.NUMBER && own.cell(column).isEmpty()) {
        row = row.with(column, above.cell(column));
      }
    }
    int place = layout.keys().location();
    return place >= 0 && own.cell(place).isEmpty() ? row.with(place, above.cell(place)) : row;
  }

  private boolean isTotal(Row row) {
    String sku = layout.keys().skuOf(row);
    return Remarks.isTotal(sku)
        || (!hasDate(row)
            && (sku.isEmpty()
                ? Remarks.mentionsTotal(row.filled().get(0))
                : Remarks.mentionsTotal(sku) && hasColumn(Field.Kind.DATE)));
  }

  private boolean hasColumn(Field.Kind kind) {
    return layout.columns().keySet().stream().anyMatch(field -> field.kind() == kind);
  }

  private boolean hasDate(Row row) {
    return layout.columns().keySet().stream()
        .filter(field -> field.kind() == Field.Kind.DATE)
        .map(field -> DateText.of(row.cell(column(field))))
        .anyMatch(text -> text.rest().isEmpty() && text.anyReading() != null);
  }

  private boolean hasField(Row row) {
    return Stream.concat(
            layout.columns().values().stream(), layout.terms().stream().map(TermHeading::heading))
        .anyMatch(each -> !row.cell(each.column()).isEmpty());
  }

  /** Meets a bad cell before any item is planned, and gathers the dates. */
  private void check(Row row, Map<String, Label> labels) {
    layout
        .columns()
        .forEach(
            (field, heading) -> {
              String date = DateText.withoutTime(row.cell(heading.column()));
              if (field.kind() == Field.Kind.NUMBER) {
                number(field, row);
              } else if (field.kind() == Field.Kind.DATE && !isUnset(date)) {
                labels.putIfAbsent(
                    date, new Label(date, header.table(), row.number(), heading.title()));
              }
            });
    terms.forEach(term -> term.read(row));
  }

  /** All columns of dates are read together, so that one may tell day from month for another. */
  private void readDates(List<Label> labels, @Nullable Order usualOrder) {
    List<LocalDate> read =
        labels.isEmpty() ? List.of() : new DateColumn(labels, findings()).dates(usualOrder);
    for (int i = 0; i < read.size(); i++) {
      dates.put(labels.get(i).text(), read.get(i));
    }
  }

  private void preview(FileRow row) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("sku", row.key().sku());
    values.put("location", row.key().location());
    for (Field field : layout.columns().keySet()) {
      String value =
          switch (field.kind()) {
            case DATE -> row.date(field).map(LocalDate::toString).orElse("");
            case NUMBER ->
                row.number(field).stream().mapToObj(Findings::number).findAny().orElse("");
            default -> row.text(field);
          };
      values.put(field.name(), value);
    }
    findings().understood(row.number(), values);
  }

  List<FileRow> rows() {
    return rows;
  }

  String name() {
    return header.table().name();
  }

  Findings findings() {
    return layout.findings();
  }

  int column(Field field) {
    Heading heading = layout.columns().get(field);
    return heading == null ? -1 : heading.column();
  }

  Set<String> texts(Field field) {
    return texts.computeIfAbsent(
        field, any -> rows.stream().map(row -> row.text(field)).collect(Collectors.toSet()));
  }

  OptionalDouble number(Field field, Row row) {
    String cell = row.cell(column(field));
    NumberColumn spelling = numbers.get(field);
    if (spelling == null || Numeral.isNothing(cell) || Numeral.isUnknown(cell)) {
      return OptionalDouble.empty();
    }
    Numeral numeral = Numeral.of(cell);
    double value =
        numeral != null && numeral.unit().without("currency", "unit.piece", "unit.bulk").isEmpty()
            ? spelling.value(numeral, row, column(field)) / (numeral.percent() ? 100 : 1)
            : Double.NaN;
    if (!(Math.abs(value) <= 1e15)) {
      throw mistake(field, row, "is not a number; write it like 1234.5");
    }
    return OptionalDouble.of(value);
  }

  Optional<LocalDate> date(String cell) {
    return Optional.ofNullable(dates.get(DateText.withoutTime(cell)));
  }

  Item terms(Row row, Origin origin) {
    Item.Builder item = Item.builder("").origin(origin);
    terms.forEach(term -> term.set(item, term.read(row)));
    return item.build();
  }

  InputException mistake(Field field, Row row, String problem) {
    int column = column(field);
    return header
        .table()
        .mistake(row.number(), header.title(column), quote(row.cell(column)) + " " + problem);
  }

  void count(String kind, boolean warns, long row, double units) {
    (warns ? doubtful : leftOut).computeIfAbsent(kind, RowCount::new).add(row, units);
  }

  void unmatched(String problem, String name) {
    unmatched.computeIfAbsent(problem, any -> new LinkedHashSet<>()).add(name);
  }

  /** Says what became of the rows. */
  void report() {
    Warnings warnings = findings()::warn;
    unmatched.forEach(warnings::warnOf);
    leftOut.values().forEach(count -> count.report(findings()::leaveOut));
    doubtful.values().forEach(count -> count.report(findings()::warn));
  }
}
