package org.safetystock.app;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.schedule.ScheduledOrder;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.service.Catalogue;
import org.safetystock.service.PlanFiles;
import org.safetystock.service.PlanOutcome;
import org.safetystock.service.PlanRequest;
import org.safetystock.service.Planning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description = "Plan every item of a sales history or an item list.",
    footer = {
      "%nExample:",
      "  inventory plan --history sales.csv --lead-time 14 --service-level 95%% --out plan.xlsx"
    })
final class PlanCommand implements Callable<Integer> {
  private final Context context;

  @Spec private @Nullable CommandSpec command;

  @Mixin private final FileOptions files = new FileOptions();
  @Mixin private final OutputOptions output = new OutputOptions.WithPage();

  @Option(
      names = "--budget",
      paramLabel = "AMOUNT",
      description = "Keep the value of the average stock within this amount, at the least cost.")
  private @Nullable Double budget;

  @Mixin private final BuyerOptions buyer = new BuyerOptions();

  @Option(
      names = "--spend-limit",
      paramLabel = "AMOUNT",
      description =
          "Keep today's orders within this amount: those that avert most shortage for their money.")
  private @Nullable Double spendLimit;

  @Option(
      names = "--monthly-limit",
      paramLabel = "AMOUNT",
      description = "Likewise for a calendar month's orders, those in the book included.")
  private @Nullable Double monthlyLimit;

  @Mixin private final WorkOptions work = new WorkOptions();
  @Mixin private final TermOptions terms = new TermOptions();

  PlanCommand(Context context) {
    this.context = context;
  }

  /** What the flags ask for, apart from the outputs. */
  PlanRequest request() {
    PlanRequest request =
        files.request(terms.defaults(context.planner()), context.console()).threads(work.threads());
    Optional.ofNullable(budget).ifPresent(request::budget);
    Optional.ofNullable(spendLimit).ifPresent(request::spendLimit);
    Optional.ofNullable(monthlyLimit).ifPresent(request::monthlyLimit);
    buyer.addTo(request);
    return request;
  }

  @Override
  public Integer call() {
    Console console = context.console();
    PlanRequest request = request();
    try (OutputFiles targets = output.open(request.inputs(), buyer.files())) {
      Planning planning = Planning.of(request, context.planner());
      Catalogue read = console.told(planning.catalogue());
      try {
        planning.requireSome();
      } catch (InputException nonePlanned) {
        throw FirstRun.of(read.items(), command, context.planner()).explain(nonePlanned);
      }
      PlanFiles results = new PlanFiles(planning.layout(), targets);
      buyer.erp().ifPresent(results::exportFor);
      output.files().forEach(results::addPlan);
      if (output.printed() != Format.TEXT) {
        results.addTable(output.printed(), console.out());
      }
      RowSink<ScheduledOrder> schedule = buyer.addTo(results, planning);
      PlanOutput terminal = new PlanOutput(console, output, planning);
      PlanOutcome outcome;
      try (Progress progress = new Progress(console, read.files().size())) {
        outcome = planning.run(results.and(RowSink.of(terminal::add)), schedule, progress);
      }
      terminal.print(outcome, results.finish(outcome), results);
      if (outcome.summary().planned() == 0) {
        FirstRun.of(read.items(), command, context.planner()).tell(console);
      }
      return outcome.summary().failed() == 0 ? ExitCodes.DONE : ExitCodes.ITEMS_FAILED;
    }
  }
}
