package org.safetystock.io.read.history;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.layout.Filter;
import org.safetystock.io.read.layout.HistoryLayout.DatesDown;
import org.safetystock.io.read.layout.KindColumn;
import org.safetystock.io.read.layout.KindColumn.Meaning;
import org.safetystock.io.read.layout.KindColumn.Role;
import org.safetystock.io.read.values.Phrase;

/**
 * Decides which rows are demand, from all the columns that say what a row is. A row that any of
 * them plainly rules out is left out. Where a column tells kinds of row apart, and no column says
 * what one of those is, the user is asked.
 */
final class RowKinds {
  private final DatesDown layout;
  private final List<Votes> columns;
  private boolean allNamed = true;

  /** What one column has said. */
  private final class Votes {
    final KindColumn column;
    final Map<String, Meaning> meanings = new HashMap<>();
    final ValueCounts all = new ValueCounts();
    final ValueCounts ruledOut = new ValueCounts();
    final ValueCounts cancelled = new ValueCounts();
    final Set<Meaning> said = EnumSet.noneOf(Meaning.class);
    final List<Filter> filters;
    boolean leavesRowsOpen;

    Votes(KindColumn column) {
      this.column = column;
      this.filters =
          layout.filters().stream().filter(filter -> filter.column() == column.column()).toList();
    }

    String text(Row row) {
      return column.text(row.cell(column.column()));
    }

    Meaning meaning(Row row) {
      String text = text(row);
      Meaning known = meanings.get(text);
      if (known == null) {
        known = told(column.meaning(text), row.cell(column.column()));
        if (meanings.size() < 1000) {
          meanings.put(text, known);
        }
      }
      return known;
    }

    /** A kind that the user's condition lets through is demand; a plain one must be asked for. */
    private Meaning told(Meaning plain, String cell) {
      boolean asked = filters.stream().anyMatch(filter -> filter.asksFor(cell));
      return switch (plain) {
        case CANCELLED, NO_DEMAND -> asked ? (tellsType() ? Meaning.SALE : Meaning.NOTHING) : plain;
        case ORDER, DOUBTFUL, UNKNOWN -> filters.isEmpty() ? plain : Meaning.SALE;
        default -> plain;
      };
    }

    boolean tellsType() {
      return column.role() == Role.MOVEMENT || column.role() == Role.TYPE;
    }

    boolean mustAsk() {
      boolean mixed =
          column.role() == Role.MOVEMENT
              || said.contains(Meaning.NO_DEMAND)
              || said.contains(Meaning.DOUBTFUL);
      boolean ordersAndInvoices =
          said.contains(Meaning.ORDER)
              && all.texts().stream().anyMatch(text -> Phrase.of(text).mentions("kind.invoice"));
      return ordersAndInvoices || (leavesRowsOpen && mixed && all.texts().size() > 1);
    }
  }

  RowKinds(DatesDown layout) {
    this.layout = layout;
    this.columns = layout.lines().kinds().stream().map(Votes::new).toList();
  }

  boolean isEmpty() {
    return columns.isEmpty();
  }

  /** What a row is: a sale, a return, cancelled or no demand. One without units proves nothing. */
  Meaning of(Row row, double units) {
    Meaning verdict = Meaning.NOTHING;
    Votes decisive = null;
    for (Votes votes : columns) {
      Meaning meaning = votes.meaning(row);
      if (weight(meaning) > weight(verdict)) {
        verdict = meaning;
        decisive = votes;
      }
    }
    if (units != 0) {
      count(row, units, verdict, decisive);
    }
    return weight(verdict) > weight(Meaning.SALE) ? verdict : Meaning.SALE;
  }

  /** Whether a column's own words call the row a sale or a return, whatever the user asks for. */
  boolean namesCustomer(Row row) {
    return columns.stream()
        .map(votes -> votes.column.meaning(votes.text(row)))
        .anyMatch(meaning -> meaning == Meaning.SALE || meaning == Meaning.RETURN);
  }

  private static int weight(Meaning meaning) {
    return switch (meaning) {
      case NO_DEMAND -> 4;
      case CANCELLED -> 3;
      case RETURN -> 2;
      case SALE, ORDER -> 1;
      case DOUBTFUL, UNKNOWN, NOTHING -> 0;
    };
  }

  private void count(Row row, double units, Meaning verdict, @Nullable Votes decisive) {
    allNamed &= decisive != null;
    for (Votes votes : columns) {
      Meaning meaning = votes.meaning(row);
      votes.all.add(votes.text(row), units);
      votes.said.add(meaning);
      votes.leavesRowsOpen |= decisive == null && meaning != Meaning.NOTHING;
    }
    if (decisive != null && weight(verdict) > weight(Meaning.RETURN)) {
      (verdict == Meaning.CANCELLED ? decisive.cancelled : decisive.ruledOut)
          .add(decisive.text(row), units);
    }
  }

  /** Whether some column has said of every row what it is. */
  boolean namedAll() {
    return allNamed && !columns.isEmpty();
  }

  /** Stops if a column tells kinds of row apart that it does not explain, or if no sale is left. */
  void refuseDoubt(boolean anySale) {
    for (Votes votes : columns) {
      boolean tookAll =
          !anySale && !(votes.ruledOut.texts().isEmpty() && votes.cancelled.texts().isEmpty());
      if (votes.mustAsk() || tookAll) {
        throw layout
            .header()
            .table()
            .mistake(
                "column %s does not say plainly which rows are demand: %s; give --where '%s=A,B' with the values that are sales, and those of returns if their sign is the opposite"
                    .formatted(quote(votes.column.title()), votes.all, votes.column.title()));
      }
    }
  }

  /** Tells of the rows left out; the cancelled ones may have been netted instead. */
  void report(boolean cancelledLeftOut) {
    for (Votes votes : columns) {
      String listed =
          Stream.of(votes.ruledOut, cancelledLeftOut ? votes.cancelled : new ValueCounts())
              .map(ValueCounts::toString)
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      if (!listed.isEmpty()) {
        String what =
            "rows that column %s shows to be no demand: %s"
                .formatted(quote(votes.column.title()), listed);
        layout.findings().leaveOut(what);
        layout.findings().warn("left out are " + what + "; --where can ask for them");
      }
    }
  }
}
