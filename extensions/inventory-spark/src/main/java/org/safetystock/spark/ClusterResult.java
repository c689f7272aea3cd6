package org.safetystock.spark;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The rows of a plan or a backtest, with what was learnt about the whole catalogue. Immutable. */
public final class ClusterResult {
  private final Dataset<Row> rows;
  private final Dataset<Row> lines;
  private final List<String> warnings;
  private final long onlyInHistory;
  private final long onlyInList;
  private final OptionalDouble shadowPrice;

  ClusterResult(
      Dataset<Row> rows,
      Dataset<Row> lines,
      List<String> warnings,
      long onlyInHistory,
      long onlyInList,
      OptionalDouble shadowPrice) {
    this.rows = rows;
    this.lines = lines;
    this.warnings = warnings;
    this.onlyInHistory = onlyInHistory;
    this.onlyInList = onlyInList;
    this.shadowPrice = shadowPrice;
  }

  /**
   * Returns the rows, in no order, with the columns of the command line. An empty cell is null, and
   * a failed item has its reason in {@code error}.
   */
  public Dataset<Row> rows() {
    return rows;
  }

  /** Returns today's order lines, with the columns of {@code --lines}; none for a backtest. */
  public Dataset<Row> lines() {
    return lines;
  }

  /** Returns what the user should check: unused columns, rows left out, a budget out of reach. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the number of the history's items that the list leaves out; 0 without both inputs. */
  public long onlyInHistory() {
    return onlyInHistory;
  }

  /** Returns the number of listed items that have no history; 0 without both inputs. */
  public long onlyInList() {
    return onlyInList;
  }

  /**
   * Returns the yearly cost that one more unit of money in the budget would save: zero if the
   * budget does not bind, and empty if there is none or it cannot be met.
   */
  public OptionalDouble shadowPrice() {
    return shadowPrice;
  }
}
