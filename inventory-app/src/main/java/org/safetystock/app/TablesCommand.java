package org.safetystock.app;

import java.util.List;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.article.ArticleTable;
import org.safetystock.optimizer.article.ArticleTables;
import org.safetystock.optimizer.article.TableCell;
import org.safetystock.report.TablesReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Compute the tables of Zayats, Makarov and Takina (2007).")
final class TablesCommand implements Runnable {
  private final Context context;

  @Option(
      names = "--intervals",
      paramLabel = "T",
      description = "Periods that the stock must cover. Default: 100, as in the article.")
  private int intervals = 100;

  @Mixin private final OutputOptions output = new OutputOptions.WithPage();

  TablesCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    ArticleTables tables = new ArticleTables(intervals);
    List<ArticleTable> grids = tables.grids();
    Console console = context.console();
    try (OutputFiles targets = output.open(List.of())) {
      output.write(
          targets,
          console,
          (format, out) -> format.write(out, TableCell.columns(), TableCell.of(grids)),
          out -> TablesReport.write(intervals, out),
          () ->
              console.say(
                  String.join("\n\n", grids.stream().map(ArticleTable::toString).toList())));
    }
  }
}
