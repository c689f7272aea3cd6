package org.safetystock.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.write.BuyerSheets.Listing;
import org.safetystock.io.write.SheetLayout.Use;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Appendix;
import org.safetystock.optimizer.present.BuyerColumns;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.SupplierTotals;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;

/**
 * The workbook of a planned catalogue: a summary, lists for a buyer to print, and the sheet Plan
 * with every column. Rows wait in temporary files; memory holds only the order of the sorted lists.
 * A table of more than 1,048,575 rows goes on in further sheets, such as "Plan 2".
 */
public final class PlanWorkbook implements RowSink<Plan> {

  private final OutputStream out;
  private final Presentation presentation;
  private final List<Listing> lists;
  private final RowSpool<Plan> plans;
  private final RowSpool<Plan> problems;
  private final SupplierTotals suppliers = new SupplierTotals();
  private final List<Appendix<?>> appendices = new ArrayList<>();
  private @Nullable LocalDate day;

  private PlanWorkbook(OutputStream out, List<Column<Plan>> columns, Presentation presentation) {
    this.out = out;
    this.presentation = presentation;
    lists = new BuyerSheets(presentation).open();
    plans = new RowSpool<>(columns);
    problems =
        new RowSpool<>(
            List.of(
                BuyerColumns.ITEM,
                BuyerColumns.DESCRIPTION,
                BuyerColumns.LOCATION,
                BuyerColumns.standard("error").named("Why it is not planned")));
  }

  /**
   * Starts a workbook. Nothing reaches the stream before {@link #finish}, and it is never closed.
   *
   * @param columns those of the sheet Plan, at least one
   * @throws org.safetystock.api.InputException if the temporary folder cannot be written, here or
   *     later
   */
  public static PlanWorkbook to(OutputStream out, List<Column<Plan>> columns) {
    return to(out, columns, Presentation.PLAIN);
  }

  /** Starts a workbook with a currency, the user's own columns or a comparison. */
  @Internal
  public static PlanWorkbook to(
      OutputStream out, List<Column<Plan>> columns, Presentation presentation) {
    return new PlanWorkbook(out, columns, presentation);
  }

  @Override
  public Runnable prepare(List<Plan> rows) {
    List<Runnable> steps = new ArrayList<>();
    lists.forEach(
        list -> steps.add(list.rows().prepare(rows.stream().filter(list.takes()).toList())));
    steps.add(plans.prepare(rows));
    steps.add(problems.prepare(rows.stream().filter(plan -> plan.error().isPresent()).toList()));
    return () -> {
      steps.forEach(Runnable::run);
      for (Plan plan : rows) {
        suppliers.add(plan);
        day = day == null ? plan.item().asOf().orElse(null) : day;
      }
    };
  }

  /** Adds a sheet, before {@link #finish}. */
  @Internal
  public void add(Appendix<?> appendix) {
    appendices.add(appendix);
  }

  private <R> void write(WorkbookFile book, Appendix<R> appendix) throws IOException {
    RowSpool<R> rows = new RowSpool<>(appendix.columns());
    rows.prepare(appendix.rows()).run();
    List<String> heading = new ArrayList<>(List.of(appendix.title()));
    heading.addAll(appendix.remarks());
    heading.add("");
    TableSheets.add(
        book, appendix.title(), rows, new SheetLayout(Use.PAPER, heading, Set.of(), Map.of(), day));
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
          new SummarySheet(book, summary, presentation).fill(day, suppliers, lines);
          for (Listing list : lists) {
            TableSheets.add(book, list.name(), list.rows(), SheetLayout.paperOf(day));
          }
          for (Appendix<?> appendix : appendices) {
            write(book, appendix);
          }
          TableSheets.add(book, "Plan", plans, SheetLayout.of(Use.DATA));
          TableSheets.add(book, "Problems", problems, SheetLayout.paperOf(day));
        });
  }
}
