package org.safetystock.app;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.write.ErpExport;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.io.write.PlanWorkbook;
import org.safetystock.io.write.PurchaseOrders;
import org.safetystock.io.write.TableWriter;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.present.Appendix;
import org.safetystock.optimizer.present.ChangeCount;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.SupplierLeadTimes;
import org.safetystock.optimizer.schedule.PurchaseSchedule;
import org.safetystock.optimizer.schedule.ScheduledOrder;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.report.PlanReport;

/** Streams a catalogue's plans to every output at once, and ends with the summary. */
final class PlanOutput {

  private final Console console;
  private final OutputOptions output;
  private final OutputFiles targets;
  private final ItemFiles read;
  private final Presentation presentation;
  private final List<Column<Plan>> columns;
  private final boolean chosen;
  private final @Nullable ErpExport export;
  private final FirstScreen screen;
  private final Failures failures = new Failures();
  private final CommonNotes notes = new CommonNotes();
  private final UnusedFlags unused;
  private final @Nullable ChangeCount changes;
  private final List<BiConsumer<Summary, List<String>>> endings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private final List<Consumer<Appendix<?>>> appendixTakers = new ArrayList<>();
  private final SupplierLeadTimes leadTimes;
  private Runnable scheduling = () -> {};
  private Runnable filing = () -> {};
  private RowSink<Plan> sink = RowSink.of(this::observe);

  PlanOutput(
      Context context,
      OutputOptions output,
      BuyerOptions buyer,
      OutputFiles targets,
      FileOptions.Catalogue catalogue,
      int threads) {
    this.console = context.console();
    this.output = output;
    this.targets = targets;
    this.read = catalogue.files();
    this.unused = new UnusedFlags(catalogue.defaults());
    this.leadTimes = new SupplierLeadTimes(catalogue.defaults());
    this.presentation = buyer.presentation(console);
    List<Column<Plan>> all = presentation.extend(PlanColumns.of(context.models()));
    this.columns = buyer.columns().map(choice -> choice.from(all)).orElse(all);
    this.chosen = buyer.columns().isPresent();
    this.export = buyer.export(presentation).orElse(null);
    if (export != null) {
      if (output.printed() == Format.TEXT
          && output.files().stream()
              .allMatch(f -> OutputOptions.ending(f) == OutputOptions.Ending.HTML)) {
        throw new InputException("--for needs a file to write: add --out rules.xlsx");
      }
      sink = sink.and(export);
    }
    this.screen = new FirstScreen(console, presentation);
    this.changes =
        presentation.previous() == null ? null : new ChangeCount(presentation.previous());
    if (changes != null) {
      sink = sink.and(changes);
    }
    output.files().forEach(file -> addFile(file, threads));
    if (output.printed() != Format.TEXT) {
      addTable(output.printed(), console.out());
    }
  }

  private void addFile(Path file, int threads) {
    OutputStream out = targets.stream(file);
    OutputOptions.Ending ending = OutputOptions.ending(file);
    if (ending == OutputOptions.Ending.HTML) {
      PlanReport report = PlanReport.of(out, presentation, threads);
      add(report, report::finish);
      appendixTakers.add(report::add);
    } else if (ending == OutputOptions.Ending.XLSX && !chosen && export == null) {
      PlanWorkbook workbook = PlanWorkbook.to(out, columns, presentation);
      add(workbook, workbook::finish);
      appendixTakers.add(workbook::add);
    } else {
      addTable(Format.valueOf(ending.name()), out);
    }
    written.add(file.toString());
  }

  private void addTable(Format format, OutputStream out) {
    ErpExport rules = export;
    if (rules != null) {
      endings.add((summary, messages) -> rules.write(format, out));
      return;
    }
    TableWriter<Plan> table = format.table(out, columns);
    add(table, (summary, messages) -> table.finish());
  }

  private void add(RowSink<Plan> rows, BiConsumer<Summary, List<String>> ending) {
    sink = sink.and(rows);
    endings.add(ending);
  }

  void addOrders(OrderFolder folder) {
    PurchaseOrders orders = new PurchaseOrders(presentation);
    sink = sink.and(orders);
    filing =
        () -> {
          int count = folder.add(orders, targets).size();
          warnings.addAll(orders.warnings());
          warnings.addAll(folder.warnings());
          written.add(
              count == 0
                  ? "no purchase order"
                  : new Count(count, "purchase order") + " in " + folder);
        };
  }

  void addSchedule(ScheduleOptions options) {
    Path file = options.file().orElse(null);
    TableWriter<ScheduledOrder> table =
        file == null
            ? null
            : options.format().table(targets.stream(file), ScheduledOrder.columns());
    PurchaseSchedule schedule =
        new PurchaseSchedule(options.horizon(), table == null ? RowSink.of(order -> {}) : table);
    sink = sink.and(schedule);
    scheduling =
        () -> {
          if (table != null) {
            table.finish();
            written.add(String.valueOf(file));
          }
          warnings.addAll(schedule.warnings());
          schedule.byMonth().ifPresent(this::append);
        };
  }

  private void append(Appendix<?> appendix) {
    appendixTakers.forEach(taker -> taker.accept(appendix));
  }

  RowSink<Plan> sink() {
    return sink.and(console.observer().plans(presentation));
  }

  private void observe(Plan plan) {
    if (plan.failure().isPresent()) {
      failures.add(plan.item(), plan.failure().get());
      return;
    }
    notes.add(plan);
    unused.add(plan);
    screen.add(plan);
    leadTimes.add(plan);
  }

  void finish(Summary summary) {
    filing.run();
    scheduling.run();
    leadTimes.table().ifPresent(this::append);
    warnings.addAll(unused.warnings());
    warnings.addAll(summary.warnings());
    if (export != null) {
      warnings.addAll(export.warnings());
    }
    List<String> compared =
        changes == null ? List.of() : List.of("Since the previous plan: " + changes.text());
    List<String> messages =
        Stream.of(compared, read.summaries(), read.warnings(), warnings)
            .flatMap(List::stream)
            .toList();
    endings.forEach(ending -> ending.accept(summary, messages));
    targets.commit();
    console.observer().planned(summary, warnings);

    failures.tell(console);
    notes.tell(console);
    warnings.forEach(console::warn);
    boolean text = output.printed() == Format.TEXT;
    if (text) {
      printScreen(summary);
    }
    printSummary(summary, text ? console.text() : console.messages());
  }

  private void printScreen(Summary summary) {
    if (output.files().isEmpty()) {
      screen.printItems(columns, chosen, summary);
    }
    screen.printOrders();
    screen.printExceptions(summary);
    if (changes != null) {
      screen.printChanges(changes);
    }
  }

  private void printSummary(Summary summary, PrintWriter to) {
    Map<String, String> lines = new LinkedHashMap<>(summary.lines());
    if (changes != null) {
      lines.put("Changes", changes.text());
    }
    if (read.onlyInHistory() + read.onlyInList() > 0) {
      lines.put(
          "Unmatched",
          count(read.onlyInList())
              + " only in the item list, "
              + count(read.onlyInHistory())
              + " only in the history (not planned)");
    }
    if (!written.isEmpty()) {
      lines.put("Written", String.join(", ", written));
    }
    lines.forEach((label, value) -> Console.print(to, String.format("%-12s %s", label, value)));
  }

  private static String count(long items) {
    return Rounded.units((double) items);
  }
}
