package org.safetystock.io.read.values;

import static org.safetystock.io.read.source.Findings.quote;

import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Table;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;

/**
 * The numbers of one column, or of several that hold the same thing. Most cells have one reading;
 * the rest of the table is asked only when a cell such as {@code 1,234} has two.
 */
public final class NumberColumn {
  private final Table table;
  private final long firstRow;
  private final int[] columns;
  private final String name;
  private final Findings findings;
  private final char demanded;
  private final char hinted;

  private char mark;
  private @Nullable String dotted;
  private @Nullable String commaed;
  private @Nullable String ambiguous;

  /** The numbers in {@code columns} from {@code firstRow} on; messages call them {@code name}. */
  public NumberColumn(
      Table table, long firstRow, int[] columns, String name, Choices choices, Findings findings) {
    this.table = table;
    this.firstRow = firstRow;
    this.columns = columns.clone();
    this.name = name;
    this.findings = findings;
    Character given = choices.decimal();
    this.hinted = given == null ? 0 : given;
    this.demanded = choices.hints() ? 0 : hinted;
  }

  /** The value of the numeral in a cell. */
  public double value(Numeral numeral, Row row, int column) {
    if (numeral.withDot() == numeral.withComma() || row.isNumeric(column)) {
      return numeral.withDot();
    }
    char decimal = demanded != 0 ? demanded : markOf(numeral, row, row.cell(column));
    double value = decimal == '.' ? numeral.withDot() : numeral.withComma();
    if (Double.isNaN(value)) {
      throw table.mistake(
          row.number(), name, quote(row.cell(column)) + " does not fit --decimal " + demanded);
    }
    return value;
  }

  private char markOf(Numeral numeral, Row row, String text) {
    char proven = numeral.provenMark();
    if (proven == '.' && dotted == null) {
      dotted = text;
    } else if (proven == ',' && commaed == null) {
      commaed = text;
      findings.fact("decimal mark", "comma");
    } else if (proven == 0 && ambiguous == null) {
      ambiguous = text;
      mark = dotted != null ? '.' : commaed != null ? ',' : search(row, text);
    }
    String against = mark == '.' ? commaed : dotted;
    if (ambiguous != null && against != null) {
      throw table.mistake(
          row.number(),
          name,
          "the column mixes decimal marks (%s), so %s has two readings; spell its numbers alike, with the mark that --decimal names"
              .formatted(quote(against), quote(ambiguous)));
    }
    return proven != 0 ? proven : mark;
  }

  private char search(Row row, String text) {
    DecimalEvidence evidence = DecimalEvidence.gather(table, firstRow, columns);
    char found = evidence.proven();
    if (found == 0) {
      found = hinted;
    }
    if (found == 0) {
      found = evidence.likely(text.indexOf(',') >= 0 ? ',' : '.');
    }
    if (found == 0) {
      throw table.mistake(
          row.number(),
          name,
          quote(text)
              + " may have a decimal mark or a thousands separator, and no other cell tells;"
              + " give --decimal . or --decimal ,");
    }
    findings.fact("decimal mark", found == '.' ? "dot" : "comma");
    return found;
  }
}
