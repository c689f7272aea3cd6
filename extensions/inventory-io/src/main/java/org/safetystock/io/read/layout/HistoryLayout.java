package org.safetystock.io.read.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.source.Findings;

/** Where a table keeps the items, the periods and the quantities of a history. */
public sealed interface HistoryLayout {
  Header header();

  KeyColumns keys();

  /** The columns of quantities; none if rows are counted. */
  List<Heading> quantities();

  /** The columns that give terms of the items. */
  List<TermHeading> terms();

  /** The user's conditions on the rows. */
  List<Filter> filters();

  /** What was found out on the way. */
  Findings findings();

  /**
   * Each row has a date. Where there are several quantities, the heading of each is its item or, if
   * the key columns have that, its location.
   *
   * @param stock the column that says whether, or how long, the item was in stock; null for none
   * @param promotion the column that marks promotions, or -1
   * @param otherUnits the columns of quantities that are not used
   */
  record DatesDown(
      Header header,
      KeyColumns keys,
      DateCells date,
      List<Heading> quantities,
      @Nullable StockColumn stock,
      int promotion,
      LineColumns lines,
      List<Heading> otherUnits,
      List<TermHeading> terms,
      List<Filter> filters,
      Findings findings)
      implements HistoryLayout {}

  /**
   * Each row is an item, and the heading of each quantity is a period.
   *
   * @param year the column that gives a row's year to headings without one, or -1
   * @param measure the column that says what a row measures, or -1
   * @param units the cell in that column that marks a row of units
   */
  record PeriodsAcross(
      Header header,
      KeyColumns keys,
      List<Heading> quantities,
      int year,
      int measure,
      String units,
      List<TermHeading> terms,
      List<Filter> filters,
      Findings findings)
      implements HistoryLayout {

    /** Whether a row holds units, rather than revenue or a forecast. */
    public boolean holdsUnits(Row row) {
      return measure < 0 || row.cell(measure).equalsIgnoreCase(units);
    }
  }
}
