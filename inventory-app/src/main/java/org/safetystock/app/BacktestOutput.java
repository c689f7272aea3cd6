package org.safetystock.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.safetystock.api.InputException;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.io.write.TableWriter;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.table.RowSink;

/** Streams a backtest's rows to every output at once, and ends with the totals by method. */
final class BacktestOutput {
  private static final int ERRORS_SHOWN = 10;
  private static final List<Column<BacktestRow>> FOR_PEOPLE =
      List.of(
          Column.ofText("method", BacktestRow::method),
          headed("items", Score.ITEMS),
          headed("annual cost", Score.ANNUAL_COST),
          headed("vs textbook", Score.COST_VS_TEXTBOOK),
          headed("promised", Score.PROMISED_SERVICE_LEVEL),
          headed("delivered", Score.DELIVERED_SERVICE_LEVEL),
          headed("fill rate", Score.DELIVERED_FILL_RATE),
          headed("average stock", Score.AVERAGE_STOCK),
          headed("cycles", Score.CYCLES));

  private final Console console;
  private final OutputOptions output;
  private final OutputFiles targets;
  private final List<TableWriter<BacktestRow>> tables = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  BacktestOutput(Console console, OutputOptions output, OutputFiles targets) {
    this.console = console;
    this.output = output;
    this.targets = targets;
    for (Path file : output.files()) {
      OutputOptions.Ending ending = OutputOptions.ending(file);
      if (ending == OutputOptions.Ending.HTML) {
        throw new InputException("--out " + file + ": no HTML report is installed");
      }
      tables.add(Format.valueOf(ending.name()).table(targets.stream(file), BacktestRow.columns()));
    }
    if (output.printed() != Format.TEXT) {
      tables.add(output.printed().table(console.out(), BacktestRow.columns()));
    }
  }

  private static Column<BacktestRow> headed(String heading, Score score) {
    return Column.ofNumbers(heading, score.kind(), row -> row.get(score).orElse(Double.NaN));
  }

  RowSink<BacktestRow> sink() {
    return tables.stream().reduce(RowSink.of(this::keepError), RowSink::and, RowSink::and);
  }

  private void keepError(BacktestRow row) {
    if (row.error().isPresent() && errors.size() < ERRORS_SHOWN) {
      errors.add(row.item().orElseThrow() + ": " + row.error().get());
    }
  }

  void finish(BacktestTotals totals, long unlisted) {
    tables.forEach(TableWriter::finish);
    targets.commit();
    errors.forEach(error -> console.tell("failed: " + error));
    totals
        .assumptions()
        .forEach((note, items) -> console.tell("note: " + note + " (" + counted(items) + ")"));
    String summary =
        counted(totals.tested())
            + " tested, "
            + Rounded.units((double) totals.failed())
            + " failed"
            + (unlisted > 0
                ? ", " + counted(unlisted) + " only in the history (not tested)."
                : ".");
    if (output.printed() != Format.TEXT) {
      console.tell(summary);
      return;
    }
    if (totals.tested() > 0) {
      Format.TEXT.write(console.out(), FOR_PEOPLE, totals.rows());
      console.say("\nPromised and delivered are shares of order cycles without a shortage.");
    }
    console.say(summary + (output.files().isEmpty() ? " --out backtest.xlsx shows each." : ""));
    output.files().forEach(file -> console.say("Written: " + file));
  }

  private static String counted(long items) {
    return Rounded.units((double) items) + (items == 1 ? " item" : " items");
  }
}
