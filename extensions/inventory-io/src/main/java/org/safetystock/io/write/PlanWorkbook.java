package org.safetystock.io.write;

import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;

/**
 * The workbook of a planned catalogue, with the sheets Summary, Orders due, Plan and Problems. Rows
 * wait in temporary files, so memory does not grow with their number. A table of more than
 * 1,048,575 rows goes on in further sheets, such as "Plan 2".
 */
public final class PlanWorkbook implements RowSink<Plan> {
  private static final List<String> ORDER_COLUMNS =
      List.of(
          "sku",
          "location",
          "order_now",
          "order_value",
          "stock_position",
          "level",
          "periods_of_cover",
          "period",
          "abc_class",
          "notes");
  private static final List<String> PROBLEM_COLUMNS = List.of("sku", "location", "error");

  private final OutputStream out;
  private final RowSpool<Plan> orders;
  private final RowSpool<Plan> plans;
  private final RowSpool<Plan> problems;

  private PlanWorkbook(OutputStream out, List<Column<Plan>> columns) {
    this.out = out;
    List<Column<Plan>> standard = PlanColumns.of(List.of());
    orders = new RowSpool<>(named(ORDER_COLUMNS, standard));
    plans = new RowSpool<>(columns);
    problems = new RowSpool<>(named(PROBLEM_COLUMNS, standard));
  }

  /**
   * Starts a workbook. Nothing reaches the stream before {@link #finish}, and it is never closed.
   *
   * @param columns those of the sheet Plan, at least one
   * @throws InputException if the temporary folder cannot be written, here or later
   */
  public static PlanWorkbook to(OutputStream out, List<Column<Plan>> columns) {
    return new PlanWorkbook(out, columns);
  }

  private static List<Column<Plan>> named(List<String> names, List<Column<Plan>> columns) {
    return names.stream()
        .map(name -> columns.stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow())
        .toList();
  }

  @Override
  public Runnable prepare(List<Plan> rows) {
    List<Runnable> steps =
        List.of(
            orders.prepare(rows.stream().filter(Summary::isDue).toList()),
            plans.prepare(rows),
            problems.prepare(rows.stream().filter(plan -> plan.error().isPresent()).toList()));
    return () -> steps.forEach(Runnable::run);
  }

  /**
   * Writes the workbook and flushes the stream. Call it once, after the last step.
   *
   * @param messages lines to show below the totals, such as how the files were read; the summary's
   *     own warnings are added unless they are among them
   * @throws java.io.UncheckedIOException if the stream fails
   */
  public void finish(Summary summary, List<String> messages) {
    Set<String> lines = new LinkedHashSet<>(messages);
    lines.addAll(summary.warnings());
    if (plans.size() > TableSheets.MOST_ROWS) {
      lines.add("A sheet holds 1,048,575 items, so the plan goes on in the sheet Plan 2.");
    }
    WorkbookFile.write(
        out,
        book -> {
          SummarySheet.add(book, summary, lines);
          TableSheets.add(book, "Orders due", orders);
          TableSheets.add(book, "Plan", plans);
          TableSheets.add(book, "Problems", problems);
        });
  }
}
