package org.safetystock.app;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.item.Item;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Plan every item of a sales history or an item list.",
    footer = {
      "%nExample:",
      "  inventory plan --history sales.csv --lead-time 14 --service-level 95%% --out plan.xlsx"
    })
final class PlanCommand implements Callable<Integer> {
  private final Context context;

  @Mixin private final FileOptions files = new FileOptions();
  @Mixin private final OutputOptions output = new OutputOptions.WithPage();

  @Option(
      names = "--budget",
      paramLabel = "AMOUNT",
      description = "Keep the value of the average stock within this amount, at the least cost.")
  private @Nullable Double budget;

  @Mixin private final WorkOptions work = new WorkOptions();
  @Mixin private final TermOptions terms = new TermOptions();

  PlanCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    Planner planner = context.planner();
    Item defaults = terms.defaults(planner);
    CataloguePlanner catalogue = CataloguePlanner.of(planner).withThreads(work.threads());
    if (budget != null) {
      catalogue = catalogue.withBudget(budget);
    }
    try (OutputFiles targets = output.open(files.paths())) {
      FileOptions.Catalogue read = files.read(defaults, context);
      files.requireSome(read, "planned", item -> planner.tryPlan(item).error());
      PlanOutput results = new PlanOutput(context, output, targets, read, work.threads());
      Summary summary;
      try (Progress progress = new Progress(context.console(), read.files().size())) {
        summary = catalogue.withProgress(progress).plan(read.items(), results.sink());
      }
      results.finish(summary);
      return summary.failed() == 0 ? ExitCodes.DONE : ExitCodes.ITEMS_FAILED;
    }
  }
}
