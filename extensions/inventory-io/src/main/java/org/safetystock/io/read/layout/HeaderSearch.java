package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.ErrorCells;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Table;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Stamp;

/** Finds the header: the row that names the most that we know, and the rows that belong to it. */
final class HeaderSearch {
  private static final int CANDIDATES = 50;
  private static final int TALLEST = 5;

  /** A digit, but for that of a unit as in "Volume, m3". */
  private static final Pattern FIGURE = Pattern.compile("(?<![ (][mм])\\p{Nd}");

  private final Table table;
  private final Choices choices;
  private final List<Row> sample;

  /** The fields of a side file, which has no periods across; null for any other file. */
  private final @Nullable SideFormat format;

  private HeaderSearch(Table table, Choices choices, @Nullable SideFormat format) {
    this.format = format;
    this.table = table;
    this.choices = choices;
    this.sample = table.sample();
  }

  static Header of(Table table, Choices choices) {
    return new HeaderSearch(table, choices, null).find();
  }

  static Header of(Table table, Choices choices, SideFormat format) {
    return new HeaderSearch(table, choices, format).find();
  }

  private Header find() {
    if (sample.isEmpty()) {
      throw table.mistake("there is nothing in it");
    }
    if (choices.shape().noHeader() || hasRoleOnFigure(sample.get(0))) {
      return divide(0, 0);
    }
    Integer given = choices.shape().headerRow();
    if (given != null) {
      int start = (int) sample.stream().filter(row -> row.number() < given).count();
      if (start == sample.size() || sample.get(start).number() != given) {
        throw table.mistake(
            "--header-row %s is blank, or not among the first rows; count the rows from 1"
                .formatted(given));
      }
      return divide(start, end(start));
    }
    int anchor = anchor();
    if (isDatedData(sample.get(anchor)) && score(sample.get(anchor)) == 0) {
      int first = 0;
      while (!isDatedData(sample.get(first))) {
        first++;
      }
      return divide(first, first);
    }
    int start = anchor;
    int end = end(anchor);
    while (start > 0 && end - start < TALLEST && continuesAbove(start, sample.get(anchor))) {
      start--;
    }
    return divide(start, end);
  }

  /**
   * Whether a column that is given a role by its number starts with a figure, as no header does.
   */
  private boolean hasRoleOnFigure(Row first) {
    return first.extent() >= sample.get(sample.size() / 2).extent()
        && choices.mappings().stream()
            .filter(
                each ->
                    !each.role().isEmpty() && !each.headerIn(table.name()).equals(each.header()))
            .map(each -> each.headerIn(table.name()))
            .filter(column -> column.matches("[1-9]\\d{0,4}"))
            .map(column -> first.cell(Integer.parseInt(column) - 1))
            .anyMatch(cell -> Numeral.of(cell) != null || DateCells.isSurelyDate(cell));
  }

  private int end(int start) {
    int end = start + 1;
    while (end < sample.size()
        && end - start < TALLEST
        && continuesBelow(sample.get(end), sample.get(start))) {
      end++;
    }
    return end;
  }

  private int anchor() {
    int[] widths = sample.stream().mapToInt(row -> row.filled().size()).toArray();
    int usual = Arrays.stream(widths).sorted().toArray()[widths.length / 2];
    int best = -1;
    int bestScore = 0;
    for (int i = 0; i < Math.min(CANDIDATES, sample.size()); i++) {
      int score = widths[i] > 1 || usual == 1 ? score(sample.get(i)) : 0;
      boolean wider = score > 0 && score == bestScore && 2 * widths[i] > 3 * widths[best];
      if (score > bestScore || wider) {
        best = i;
        bestScore = score;
      }
      if (bestScore > 2 && widths[best] >= usual && i >= best + TALLEST) {
        break;
      }
    }
    for (int i = 0; best < 0; i++) {
      best = sample.get(i).extent() >= usual ? i : -1;
    }
    return best;
  }

  private int score(Row row) {
    Set<String> roles = new HashSet<>();
    int named = 0;
    for (String cell : row.filled()) {
      if (Character.isDigit(cell.charAt(0)) || cell.endsWith(":")) {
        continue;
      }
      Heading heading = Heading.of(cell);
      roles.add(role(heading));
      named +=
          (int)
              Stream.concat(
                      choices.shape().columns().values().stream(),
                      choices.mappings().stream().map(each -> each.headerIn(table.name())))
                  .filter(heading::isCalled)
                  .count();
    }
    roles.remove("");
    int score = roles.size() + named + periodScore(row);
    return score <= 2 && named == 0 && isDatedData(row) ? 0 : score;
  }

  private String role(Heading heading) {
    String field = format == null ? "" : format.roleOf(heading);
    if (!field.isEmpty()) {
      return field;
    }
    for (String role : List.of("sku", "location")) {
      if (heading.rank(role) != Heading.UNRANKED) {
        return role;
      }
    }
    if (heading.dateRank() != Heading.UNRANKED) {
      return "date";
    }
    if (heading.quantityRank() != Heading.UNRANKED) {
      return "quantity";
    }
    return Stream.of("year", "month", "week", "day", "money")
        .filter(heading::is)
        .findFirst()
        .or(
            () ->
                TermHeading.of(heading, choices.parameters())
                    .filter(TermHeading::isTelling)
                    .map(TermHeading::term))
        .orElse("");
  }

  /** Periods mark a header unless other numbers stand among them, as in a row with three dates. */
  private int periodScore(Row row) {
    if (format != null) {
      return 0;
    }
    int spelled = 0;
    List<Integer> bare = new ArrayList<>();
    for (String cell : row.filled()) {
      DateText text = DateText.of(cell);
      Stamp stamp = text.anyReading();
      boolean number = Numeral.of(cell) != null && cell.matches("[^\\p{L}]*(\\d[eE][-+]?\\d+)?");
      if (number && !cell.matches("\\d\\d?\\.20\\d\\d|20\\d\\d\\.(?!00)[0-5]\\d")) {
        if (stamp == null || !text.isBareNumber() || (bare.size() == 4 && !isRun(bare))) {
          return 0;
        }
        bare.add(stamp.value());
      } else if (stamp != null && !text.isBareNumber()) {
        spelled++;
      }
    }
    // Among months, a bare year heads that year's total.
    if (!bare.isEmpty() && !(spelled > 2 && bare.stream().allMatch(year -> year / 100 == 20))) {
      return spelled == 0 && bare.size() >= 3 && isRun(bare) ? 1 : 0;
    }
    return spelled < 2 ? 0 : Math.min(spelled, 3);
  }

  /** Whether numbers count periods: up or down by one, or as serial dates do. */
  private static boolean isRun(List<Integer> values) {
    int steps = 0;
    for (int i = 1; i < values.size(); i++) {
      int step = Math.abs(values.get(i) - values.get(i - 1));
      boolean dates = values.get(i) > 10_000 && (step == 7 || (step >= 28 && step <= 31));
      steps += step == 1 || dates ? 1 : 0;
    }
    return 4 * steps >= 3 * (values.size() - 1);
  }

  private boolean isDatedData(Row row) {
    return periodScore(row) == 0 && row.filled().stream().anyMatch(DateCells::isSurelyDate);
  }

  private boolean continuesBelow(Row row, Row top) {
    List<String> cells = row.filled();
    if (periodScore(row) > 1 || (periodScore(row) == 1 && row.cell(0).isEmpty())) {
      // Under the item's heading, P1 or M12 is an item.
      long periods =
          IntStream.range(0, row.extent())
              .filter(i -> !row.cell(i).isEmpty() && isPeriod(row.cell(i)))
              .filter(i -> !role(Heading.of(top.cell(i))).equals("sku"))
              .count();
      return cells.size() > 2 && 2 * periods > cells.size();
    }
    if (cells.stream().anyMatch(cell -> FIGURE.matcher(cell).find())) {
      return false;
    }
    if (row.cell(0).isEmpty() && cells.stream().allMatch(cell -> cell.matches("[(\\[].*[)\\]]"))) {
      return true;
    }
    long known =
        cells.stream()
            .map(Heading::of)
            .filter(heading -> !role(heading).isEmpty() || heading.isMoney() || isUnit(heading))
            .count();
    return known >= (row.cell(0).isEmpty() ? 1 : 2) && 3 * known >= cells.size();
  }

  private static boolean isUnit(Heading heading) {
    return Stream.of(
            "unit.piece", "unit.day", "unit.week", "unit.month", "unit.workday", "date.noise")
        .anyMatch(heading::is);
  }

  private static boolean isPeriod(String cell) {
    return DateText.of(cell).anyReading() != null;
  }

  /**
   * A row above belongs to the header if it groups periods, tells like headings apart or fills
   * gaps.
   */
  private boolean continuesAbove(int start, Row anchor) {
    Row above = sample.get(start - 1);
    // A gap sets a title apart, unless every row has one.
    if (above.extent() < 2
        || (!followsAtOnce(start)
            && IntStream.range(1, sample.size()).anyMatch(this::followsAtOnce))) {
      return false;
    }
    boolean anchorHasPeriods = periodScore(anchor) > 0;
    List<String> anchorCells = anchor.filled();
    int groups = 0;
    for (int column = 0; column < above.extent(); column++) {
      String cell = above.cell(column);
      if (cell.isEmpty()) {
        continue;
      }
      Heading heading = Heading.of(cell);
      String below = anchor.cell(column);
      boolean measure = heading.quantityRank() != Heading.UNRANKED || heading.isMoney();
      boolean overPeriod = anchorHasPeriods && isPeriod(below);
      if (overPeriod && isPeriod(cell) && !cell.matches("\\D*\\d{4}\\D*") && isDated(below)) {
        return false;
      }
      boolean yearless = overPeriod && isPeriod(cell) && !isDated(below);
      boolean overMeasure = !anchorHasPeriods && above.filled().size() > 2 && isPeriod(cell);
      boolean inGap = below.isEmpty() && !role(heading).isEmpty();
      boolean overTwin = !below.isEmpty() && Collections.frequency(anchorCells, below) > 1;
      boolean overStock = StockHeadings.isClosing(heading) && Heading.of(below).is("count");
      groups +=
          overStock || yearless || overTwin || (overPeriod && measure) || overMeasure || inGap
              ? 1
              : 0;
    }
    return groups > 0 && above.filled().stream().noneMatch(cell -> cell.endsWith(":"));
  }

  private boolean followsAtOnce(int index) {
    return sample.get(index - 1).number() + 1 == sample.get(index).number();
  }

  private static boolean isDated(String cell) {
    Stamp stamp = DateText.of(cell).anyReading();
    return stamp != null && stamp.dated();
  }

  private Header divide(int start, int end) {
    if (end == sample.size()) {
      throw table.mistake(
          "there are no rows below the header in row " + sample.get(start).number());
    }
    List<Row> rows = sample.subList(start, end);
    for (Row row : rows) {
      if (row.filled().contains(ErrorCells.UNCALCULATED)) {
        throw table.mistake(row.number(), "a header is " + Findings.quote(ErrorCells.UNCALCULATED));
      }
    }
    List<Row> body = sample.subList(end, sample.size());
    boolean bounded = table.separator() != null && !rows.isEmpty();
    int width = (bounded ? rows : sample).stream().mapToInt(Row::size).max().orElseThrow();
    List<Heading> headings = new ArrayList<>();
    String[] carried = new String[rows.size()];
    Arrays.fill(carried, "");
    for (int column = 0; column < width; column++) {
      List<String> parts = parts(rows, column, carried);
      // A pivot table's last column, of totals, may have a measure but no period of its own.
      if (column == width - 1
          && parts.size() > 1
          && column > 0
          && String.join(" ", parts).equals(headings.get(column - 1).text())
          && rows.subList(0, rows.size() - 1).stream().allMatch(row -> row.extent() < width)) {
        parts = parts.subList(parts.size() - 1, parts.size());
      }
      headings.add(new Heading(column, parts));
    }
    Header header =
        new Header(table, sample.subList(0, start), rows, YearsAbove.completed(headings), body);
    List<Row> records = body.stream().filter(row -> !header.isRepeatedIn(row)).toList();
    return records.isEmpty()
        ? header
        : new Header(table, header.titles(), rows, header.headings(), records);
  }

  /** A merged cell has its text in its first column, and goes on while a lower row has text. */
  private static List<String> parts(List<Row> rows, int column, String[] carried) {
    List<String> parts = new ArrayList<>();
    boolean newGroup = false;
    for (int i = 0; i < rows.size(); i++) {
      String cell = rows.get(i).cell(column);
      boolean textBelow = rows.stream().skip(i + 1L).anyMatch(row -> !row.cell(column).isEmpty());
      newGroup |= !cell.isEmpty();
      String text = cell.isEmpty() && textBelow && !newGroup ? carried[i] : cell;
      carried[i] = textBelow ? text : "";
      boolean yearAgain = text.matches("\\d{4}") && isDated(rows.get(rows.size() - 1).cell(column));
      if (!text.isEmpty() && !parts.contains(text) && !(yearAgain && textBelow)) {
        parts.add(text);
      }
    }
    return parts;
  }
}
