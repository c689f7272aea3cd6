package org.safetystock.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.safetystock.api.InputException;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.io.write.TableWriter;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.Backtester;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.report.BacktestReport;

/** A request whose files are read, ready to be replayed. */
@Internal
public record Backtesting(PlanRequest request, Catalogue catalogue, Backtester untaught) {
  /** Reads the files. */
  public static Backtesting of(
      PlanRequest request, Planner planner, UnaryOperator<Backtester> options) {
    if (request.history.isEmpty()) {
      throw new InputException("a backtest replays past demand: give --history");
    }
    Backtester untaught = options.apply(Backtester.of(planner)).withThreads(request.threads);
    return new Backtesting(request, Catalogue.readPast(request, planner), untaught);
  }

  /** Streams the rows to these files, which are among the targets, and to a sink. */
  public BacktestTotals run(
      OutputFiles targets, List<Path> files, RowSink<BacktestRow> rows, LongConsumer itemsDone) {
    Backtester backtester = untaught.learnFrom(catalogue.items());
    catalogue.requireSome(request, "tested", item -> backtester.run(item).get(0).error());
    RowSink<BacktestRow> sink = rows;
    List<Consumer<BacktestTotals>> endings = new ArrayList<>();
    for (Path file : files) {
      if (Ending.of(file) == Ending.HTML) {
        BacktestReport page =
            BacktestReport.to(targets.stream(file), backtester, request.threads)
                .inCurrency(request.currency);
        sink = sink.and(page);
        endings.add(totals -> page.finish(totals, catalogue.messages(request)));
      } else {
        TableWriter<BacktestRow> table =
            Ending.table("--out", file).table(targets.stream(file), BacktestRow.columns());
        sink = sink.and(table);
        endings.add(totals -> table.finish());
      }
    }
    BacktestTotals totals = backtester.withProgress(itemsDone).run(catalogue.items(), sink);
    endings.forEach(ending -> ending.accept(totals));
    targets.commit();
    return totals;
  }
}
