package org.safetystock.service;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.ErpExport;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.io.write.PlanWorkbook;
import org.safetystock.io.write.TableWriter;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Appendix;
import org.safetystock.optimizer.present.TodaysOrders;
import org.safetystock.optimizer.supply.Order;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.report.PlanReport;
import org.safetystock.service.PlanWarning.Topic;

/** Streams a catalogue's plans to all its outputs at once, which appear together at the end. */
@Internal
@SuppressWarnings("exports")
public final class PlanFiles implements RowSink<Plan> {
  private final PlanLayout layout;
  private final OutputFiles targets;
  private final List<BiConsumer<PlanOutcome, List<String>>> endings = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private final List<PlanWarning> warnings = new ArrayList<>();
  private RowSink<Plan> sink = plans -> () -> {};
  private @Nullable ErpExport export;
  private @Nullable List<Order> placed;
  private Consumer<Runnable> filing = Runnable::run;

  /** Starts with no output; each file that is added must be among the targets. */
  public PlanFiles(PlanLayout layout, OutputFiles targets) {
    this.layout = layout;
    this.targets = targets;
  }

  /** Makes the tables that are added from now on hold the levels as an ERP imports them. */
  public void exportFor(String erp) {
    if (layout.isChosen()) {
      throw new InputException("--for and --columns both choose the columns: give one of them");
    }
    export = new ErpExport(erp, layout.presentation().carried());
    sink = sink.and(export);
  }

  /** Adds the plan in the format of the file's ending. */
  public void addPlan(Path file) {
    OutputStream out = targets.stream(file);
    if (Ending.of(file) == Ending.HTML) {
      PlanReport report = PlanReport.of(out, layout.presentation(), layout.threads());
      addDocument(report, report::add, report::finish);
    } else if (Ending.of(file) == Ending.XLSX && !layout.isChosen() && export == null) {
      PlanWorkbook workbook = PlanWorkbook.to(out, layout.columns(), layout.presentation());
      addDocument(workbook, workbook::add, workbook::finish);
    } else {
      addTable(Ending.table("--out", file), out);
    }
    written.add(file.toString());
  }

  private void addDocument(
      RowSink<Plan> rows, Consumer<Appendix<?>> append, BiConsumer<Summary, List<String>> finish) {
    sink = sink.and(rows);
    endings.add(
        (outcome, messages) -> {
          outcome.appendices().forEach(append);
          finish.accept(outcome.summary(), messages);
        });
  }

  /** Adds the plan as a table in a stream. */
  public void addTable(Format format, OutputStream out) {
    if (export == null) {
      sink = sink.and(table(format, out, layout.columns()));
    } else {
      export.addTable(format, out);
    }
  }

  /** Adds today's order lines. */
  public void addLines(Path file) {
    RowSink<OrderLine> lines = table("--lines", file, OrderLine.columns());
    sink =
        sink.and(
            plans ->
                lines.prepare(
                    plans.stream()
                        .flatMap(plan -> TodaysOrders.lineOf(plan, List.of()).stream())
                        .toList()));
  }

  /** Adds a table of other rows than plans, for the caller to fill. */
  public <R> RowSink<R> table(String flag, Path file, List<Column<R>> columns) {
    written.add(file.toString());
    return table(Ending.table(flag, file), targets.stream(file), columns);
  }

  private <R> RowSink<R> table(Format format, OutputStream out, List<Column<R>> columns) {
    TableWriter<R> table = format.table(out, columns);
    endings.add((outcome, messages) -> table.finish());
    return table;
  }

  /** Adds today's purchase orders to a folder. */
  public void addOrders(OrderFolder folder) {
    TodaysOrders orders = new TodaysOrders(layout.presentation());
    sink = sink.and(orders);
    filing =
        commit ->
            folder.add(
                orders,
                targets,
                added -> {
                  warnings.addAll(Topic.ORDERS.of(orders.warnings()));
                  warnings.addAll(Topic.ORDERS.of(folder.warnings()));
                  written.add(
                      added.isEmpty()
                          ? "no purchase order"
                          : new Count(added.size(), "purchase order") + " in " + folder);
                  commit.run();
                });
  }

  /** Places the plan in its book, and then adds the documents to a folder if there is one. */
  public void addPlacing(BookedPlan book, @Nullable Supplier only, @Nullable OrderFolder folder) {
    TodaysOrders orders = new TodaysOrders(layout.presentation());
    sink = sink.and(orders);
    filing =
        commit -> {
          placed = book.place(orders, only, folder == null ? Set.of() : folder.numbers());

          warnings.addAll(Topic.ORDERS.of(orders.warnings()));
          try {
            if (folder != null) {
              List<Order> ofTheDay = book.ordersOfTheDay();
              folder.addDocuments(ofTheDay, targets);
              warnings.addAll(Topic.ORDERS.of(folder.warnings()));
              written.add(new Count(ofTheDay.size(), "purchase order") + " in " + folder);
            }
            commit.run();
          } catch (InputException | UncheckedIOException failure) {
            throw new InputException(
                failure.getMessage()
                    + "\nThe orders are placed all the same. The same call again writes their documents, and orders nothing twice.",
                failure);
          }
        };
  }

  /** Returns the orders that were placed in a book; empty if the plan was not placed. */
  public Optional<List<Order>> placed() {
    return Optional.ofNullable(placed);
  }

  @Override
  public Runnable prepare(List<Plan> plans) {
    return sink.prepare(plans);
  }

  /** Puts all files in place, and returns the outcome's warnings with those on the files. */
  public List<PlanWarning> finish(PlanOutcome outcome) {
    if (export != null) {
      warnings.addAll(Topic.EXPORT.of(export.finish()));
    }
    filing.accept(
        () -> {
          warnings.addAll(outcome.warnings());
          List<String> messages =
              Stream.of(
                      Stream.ofNullable(outcome.changes())
                          .map(changes -> "Since the previous plan: " + changes.text()),
                      layout.messages().stream(),
                      warnings.stream().map(PlanWarning::text))
                  .flatMap(some -> some)
                  .toList();
          endings.forEach(ending -> ending.accept(outcome, messages));
          targets.commit();
        });
    return warnings;
  }

  /** Returns what was written, in words. */
  public List<String> written() {
    return written;
  }
}
