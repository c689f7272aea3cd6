package org.safetystock.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.HistoryFile;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ItemList;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.read.Reading;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Column.Kind;
import org.safetystock.service.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show how a file is read, and what is left out and why.",
    footer = {
      "%nExamples:",
      "  inventory inspect sales.xlsx",
      "  inventory inspect --items items.csv"
    })
final class InspectCommand implements Runnable {
  private final Context context;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A sales history, in one file or more; - for standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--history", description = "The file is a sales history. This is the default.")
  private boolean salesHistory;

  @Option(names = "--items", description = "The file is an item list.")
  private boolean itemList;

  @Option(
      names = "--period",
      paramLabel = "day|week|month",
      description = "Sum the history into this period.")
  private @Nullable Period period;

  @Mixin private final ReadingOptions reading = new ReadingOptions();
  @Mixin private final OutputOptions output = new OutputOptions.WithoutPage();

  InspectCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    if (itemList && (salesHistory || files.size() > 1)) {
      throw new InputException("inspect reads one file at a time: give --history or --items");
    }
    try (OutputFiles targets = output.open(files)) {
      List<Input> inputs = Catalogue.inputs(files, context.console()::open);
      ReadOptions.Builder chosen = ReadOptions.builder().period(period).models(context.models());
      reading.addTo(chosen);
      ReadOptions options = chosen.build();
      if (itemList) {
        ItemList list = ItemList.read(inputs.get(0), options);
        show(
            targets,
            options,
            list.reading(),
            List.of(number("items", Kind.COUNT, (double) list.size())));
      } else {
        HistoryFile history = HistoryFile.readAll(inputs, options);
        show(targets, options, history.reading(), figures(history));
      }
    }
  }

  private static List<Column<Reading>> figures(HistoryFile history) {
    return List.of(
        number("items", Kind.COUNT, history.items().size()),
        number("periods", Kind.COUNT, history.periods()),
        Column.ofText("period", any -> history.period().toString()),
        date("first", history.first()),
        date("last", history.last()),
        number("total_quantity", Kind.UNITS, history.totalQuantity()));
  }

  private static Column<Reading> number(String name, Kind kind, double value) {
    return Column.ofNumbers(name, kind, any -> value);
  }

  private static Column<Reading> date(String name, Optional<LocalDate> date) {
    return Column.ofText(name, any -> date.map(LocalDate::toString).orElse(""));
  }

  private void show(
      OutputFiles targets, ReadOptions options, Reading how, List<Column<Reading>> figures) {
    List<Column<Reading>> columns = new ArrayList<>(figures);
    how.facts()
        .forEach(
            (name, fact) -> columns.add(Column.ofText(name.replaceAll("[ -]", "_"), any -> fact)));
    columns.add(Column.ofText("columns", found -> String.join("\n", roles(found))));
    columns.add(Column.ofText("first_rows", found -> String.join("\n", firstRows(found))));
    columns.add(Column.ofText("left_out", found -> String.join("\n", found.leftOut())));
    columns.add(Column.ofText("warnings", found -> String.join("\n", found.warnings())));
    Console console = context.console();
    output.write(
        targets,
        console,
        (format, out) -> format.writeOne(out, columns, how),
        null,
        () -> print(how));
    how.warnings().forEach(console::warn);
    options.unusedMappings(List.of(how)).forEach(console::warn);
  }

  /** Each column that is used, as --map would say it. */
  private static List<String> roles(Reading how) {
    return how.preview().columns().stream()
        .filter(column -> !column.role().isEmpty())
        .map(
            column ->
                (column.text().isEmpty() ? column.number() : column.text()) + "=" + column.role())
        .toList();
  }

  private static List<String> firstRows(Reading how) {
    return how.preview().understood().stream()
        .map(
            row ->
                row.values().entrySet().stream()
                    .map(value -> value.getKey() + ": " + value.getValue())
                    .collect(Collectors.joining("; ", "row " + row.row() + ": ", "")))
        .toList();
  }

  private void print(Reading how) {
    Console console = context.console();
    console.say(how.summary());
    how.facts().forEach((name, fact) -> console.say("  %-16s %s".formatted(name, fact)));
    how.leftOut().forEach(part -> console.say("  %-16s %s".formatted("left out", part)));
    console.say("The first rows, as understood:");
    firstRows(how).forEach(row -> console.say("  " + row));
  }
}
