package org.safetystock.io.read.layout;

import java.util.List;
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

  /** What was found out on the way. */
  Findings findings();

  /**
   * Each row has a date. Its item is in the key columns or, where there is none, is the heading of
   * each quantity.
   *
   * @param stock the column that says whether the item was in stock, or -1
   * @param stockMeansOut whether a yes in that column means out of stock
   */
  record DatesDown(
      Header header,
      KeyColumns keys,
      DateCells date,
      List<Heading> quantities,
      int stock,
      boolean stockMeansOut,
      List<TermHeading> terms,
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
      Findings findings)
      implements HistoryLayout {

    /** Whether a row holds units, rather than revenue or a forecast. */
    public boolean holdsUnits(Row row) {
      return measure < 0 || row.cell(measure).equalsIgnoreCase(units);
    }
  }
}
