package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.safetystock.io.read.cells.ErrorCells;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;

/**
 * The columns that name an item; -1 for one that is not there.
 *
 * @param name the column that stands in where a row has no code
 */
public record KeyColumns(int sku, int name, int location) {
  /** The first rank of headings that may as well number the rows, such as "No". */
  static final int VAGUE = 3;

  /** What is wrong with a key that {@link #isRounded}; it follows the quoted key. */
  public static final String ROUNDED =
      " is a long code that a spreadsheet has rounded, so items may have merged; export the codes"
          + " as text, or give another --sku-column";

  private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

  /** Whether a key is like 4.00638E+12. */
  public static boolean isRounded(String sku) {
    return sku.indexOf('+') > 0 && EXPONENT.matcher(sku).matches();
  }

  /** The columns that the user or the header names; {@code usable} rules out those taken. */
  static KeyColumns of(Header header, Choices choices, Predicate<Heading> usable) {
    List<Heading> ranked =
        header.headings().stream()
            .filter(heading -> heading.rank("sku") != Heading.UNRANKED && usable.test(heading))
            .sorted(Comparator.comparingInt(heading -> rank(header, heading)))
            .toList();
    Optional<Heading> place = given(header, choices, "location");
    Optional<Heading> given = given(header, choices, "sku");
    int sku =
        given
            .or(
                () ->
                    best(
                        header,
                        ranked.stream().filter(h -> !place.equals(Optional.of(h))).toList()))
            .map(Heading::column)
            .orElse(-1);
    int name =
        ranked.stream()
            .filter(heading -> heading.column() != sku && given.isEmpty() && header.isText(heading))
            .filter(heading -> mayStandIn(header, heading, sku))
            .mapToInt(Heading::column)
            .findFirst()
            .orElse(-1);
    int location =
        place
            .or(
                () ->
                    header.headings().stream()
                        .filter(heading -> heading.rank("location") != Heading.UNRANKED)
                        .filter(heading -> heading.column() != sku && usable.test(heading))
                        .min(Comparator.comparingInt(heading -> heading.rank("location"))))
            .map(Heading::column)
            .orElse(-1);
    refuseErrorsOnly(header, sku);
    refuseErrorsOnly(header, location);
    return new KeyColumns(sku, name, location);
  }

  /** A bare "Name" that varies for one code is the customer's, or the order's. */
  static boolean mayStandIn(Header header, Heading name, int sku) {
    if (sku < 0 || !name.is("any.name")) {
      return true;
    }
    Heading code = header.headings().get(sku);
    return 2 * header.distinct(List.of(code, name)) <= 3 * header.distinct(List.of(code));
  }

  private static void refuseErrorsOnly(Header header, int column) {
    if (header.body().stream().allMatch(row -> ErrorCells.isError(row.cell(column)))) {
      String first = quote(header.body().get(0).cell(column));
      throw header
          .table()
          .mistake(
              header.firstRow(),
              header.title(column),
              "the column has errors where it should have names, such as " + first);
    }
  }

  private static Optional<Heading> given(Header header, Choices choices, String role) {
    String name = choices.shape().columns().get(role);
    if (name == null) {
      return Optional.empty();
    }
    return choices.hints() && header.mappedTo(role).isEmpty()
        ? header.first(heading -> heading.isCalled(name))
        : Optional.of(header.required(name, "--" + role + "-column"));
  }

  private static int rank(Header header, Heading heading) {
    int rank = heading.rank("sku");
    if (header.cells(heading).isEmpty()) {
      return Heading.UNRANKED + 1;
    }
    return rank >= VAGUE && countsRows(header.cells(heading)) ? Heading.UNRANKED : rank;
  }

  static boolean countsRows(List<String> cells) {
    int start = cells.isEmpty() || cells.get(0).equals("0") ? 0 : 1;
    int size = Math.min(cells.size(), 30);
    return size > 1
        && IntStream.range(0, size).allMatch(i -> cells.get(i).equals(String.valueOf(i + start)));
  }

  private static Optional<Heading> best(Header header, List<Heading> ranked) {
    if (ranked.isEmpty()) {
      return Optional.empty();
    }
    Heading best = ranked.get(0);
    List<Heading> rivals =
        ranked.stream().filter(h -> rank(header, h) == rank(header, best)).toList();
    long items = header.distinct(List.of(best));
    if (header.distinct(rivals) != items) {
      throw header.ask("more than one column may name the item", "--sku-column", rivals);
    }
    return Optional.of(best);
  }

  /**
   * For a table with a row for each item: a reference that every row has, and none shares, wins
   * over a name that repeats.
   */
  KeyColumns orReference(Header header, Choices choices) {
    if (sku < 0 || choices.skuColumn() != null) {
      return this;
    }
    List<Row> rows =
        header.body().stream()
            .filter(row -> !row.cell(sku).isEmpty() && !Remarks.mentionsTotal(row))
            .toList();
    long names =
        rows.stream().map(row -> List.of(row.cell(sku), row.cell(location))).distinct().count();
    if (header.headings().get(sku).rank("sku") <= VAGUE || names == rows.size()) {
      return this;
    }
    return header
        .first(
            heading ->
                heading.is("reference")
                    && rows.stream()
                            .map(row -> row.cell(heading.column()))
                            .filter(cell -> !cell.isEmpty())
                            .distinct()
                            .count()
                        == rows.size())
        .map(heading -> new KeyColumns(heading.column(), -1, location))
        .orElse(this);
  }

  /** These columns with an item column that no header names, which the user is told. */
  KeyColumns guessing(Heading heading, Findings findings) {
    findings.warn(
        "no header names the item, so column %s was taken; if that is wrong, give --sku-column"
            .formatted(quote(heading.title())));
    return new KeyColumns(heading.column(), -1, location);
  }

  /** The item that a row names; empty if it names none. */
  public String skuOf(Row row) {
    String code = row.cell(sku);
    return code.isEmpty() ? row.cell(name) : code;
  }

  boolean has(int column) {
    return column == sku || column == location;
  }

  void describe(Header header, Findings findings) {
    if (sku >= 0) {
      findings.fact("sku column", header.title(sku));
    }
    if (location >= 0) {
      findings.fact("location column", header.title(location));
    }
  }
}
