package org.safetystock.optimizer.present;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.time.TimeSpan;

/** Sets the lead time that is stated for each supplier beside the one that its receipts show. */
public final class SupplierLeadTimes {
  private record Row(
      String supplier,
      List<Object> measured,
      DoubleSummaryStatistics stated,
      DoubleSummaryStatistics planned) {
    Row(String supplier, List<Object> measured) {
      this(supplier, measured, new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    }

    double measured(int argument) {
      return ((Count) measured.get(argument)).number();
    }
  }

  private final Map<Supplier, Row> rows = new TreeMap<>();
  private final Item flags;

  /** Starts with the defaults of all items, whose lead time is stated where no cell has one. */
  public SupplierLeadTimes(Item flags) {
    this.flags = flags;
  }

  /** Counts a plan, if its supplier has receipts. */
  public void add(Plan plan) {
    List<Note> notes = plan.item().typedNotes();
    for (Note note : notes) {
      if (note.code() == NoteCode.SUPPLIER_LEAD_TIME && plan.error().isEmpty()) {
        Row row =
            rows.computeIfAbsent(
                Supplier.named(note.arguments().get(0).toString()),
                supplier -> new Row(supplier.toString(), note.arguments()));
        boolean overruled =
            notes.stream().anyMatch(each -> each.code() == NoteCode.LEAD_TIME_MEASURED);
        (overruled ? flags : plan.item())
            .duration(Term.LEAD_TIME)
            .ifPresent(span -> row.stated.accept(span.in(TimeSpan.Unit.DAY)));
        plan.get(Figure.LEAD_TIME).ifPresent(row.planned);
      }
    }
  }

  /** Returns a row for each supplier; nothing without receipts. */
  public Optional<Appendix<?>> table() {
    List<Column<Row>> columns =
        List.of(
            Column.ofText("Supplier", row -> row.supplier),
            Column.ofNumbers("Stated", Column.Kind.UNITS, row -> mean(row.stated)),
            Column.ofNumbers("Measured", Column.Kind.UNITS, row -> row.measured(1)),
            Column.ofNumbers("Standard deviation", Column.Kind.UNITS, row -> row.measured(2)),
            Column.ofNumbers("Orders received", Column.Kind.COUNT, row -> row.measured(3)),
            Column.ofNumbers("Used in the plan", Column.Kind.UNITS, row -> mean(row.planned)));
    List<String> remarks =
        List.of(
            "In days. Stated and used are means over the supplier's items.",
            "A lead time in a cell is used as it stands: empty the cell to use the measured one.");
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Appendix<>("Lead times", remarks, columns, List.copyOf(rows.values())));
  }

  private static double mean(DoubleSummaryStatistics days) {
    return days.getCount() == 0 ? Double.NaN : days.getAverage();
  }
}
