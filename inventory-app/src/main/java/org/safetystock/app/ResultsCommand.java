package org.safetystock.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.track.ResultTable;
import org.safetystock.optimizer.track.ResultTally;
import org.safetystock.optimizer.track.Results;
import org.safetystock.optimizer.track.Results.By;
import org.safetystock.service.Book;
import org.safetystock.service.Catalogue;
import org.safetystock.service.Ordering;
import org.safetystock.service.PlanRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Hold the placed plans of a book against the sales that followed.",
    footer = {
      "%nExample:",
      "  inventory results --book shop.db --history sales.csv --out results.html"
    })
final class ResultsCommand implements Runnable {
  private final Context context;

  @Option(names = "--book", paramLabel = "FILE", required = true, description = "The order book.")
  private Path book = Path.of("");

  @Option(
      names = "--by",
      paramLabel = "item|month|supplier|class",
      description =
          "The rows. Default: month on the screen, else item. An .html file has all but item.")
  private @Nullable By by;

  @Option(names = "--currency", paramLabel = "CODE", description = "Label money, as EUR or $.")
  private String currency = "";

  @Mixin private final FileOptions files = new FileOptions();
  @Mixin private final OutputOptions output = new OutputOptions.WithPage();

  ResultsCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Console console = context.console();
    Ordering ordering = new Ordering(Book.at(book));
    if (ordering.book().lastPlan().isEmpty()) {
      throw new InputException(
          book + " holds no placed plan: place one with plan --book " + book + " --place");
    }
    if (!files.hasHistory()) {
      throw new InputException("results need the sales since the plans: give --history");
    }
    PlanRequest request = files.request(Item.builder("").build(), console).book(book);
    try (OutputFiles targets = output.open(request.inputs())) {
      Results results =
          ordering.results(console.told(Catalogue.readPast(request, context.planner())));
      By rows = Objects.requireNonNullElse(by, By.ITEM);
      List<Column<ResultTally>> columns =
          ResultTally.columns(rows == By.ITEM ? "sku" : rows.toString()).stream()
              .filter(column -> rows == By.ITEM || !column.name().equals("location"))
              .toList();
      output.write(
          targets,
          console,
          (format, out) -> format.write(out, columns, results.rows(rows)),
          out -> Ordering.write(results, currency, out),
          () -> print(results, console));
      results.warnings().forEach(console::warn);
    }
  }

  private void print(Results results, Console console) {
    By rows = Objects.requireNonNullElse(by, By.MONTH);
    for (ResultTable table : ResultTable.all(Presentation.of(currency))) {
      List<ResultTally> filled =
          table.filled(
              Stream.concat(results.rows(rows).stream(), Stream.of(results.total())).toList());
      if (!filled.isEmpty()) {
        console.say(table.title() + ":");
        Format.TEXT.write(
            console.out(),
            Stream.concat(
                    Stream.of(
                        Column.ofText("By " + rows, ResultTally::name),
                        ResultTable.column("location")),
                    table.columns().stream())
                .toList(),
            filled);
        console.sayWrapped(table.legend() + "\n");
      }
    }
    output.files().forEach(file -> console.say("Written: " + file));
  }
}
