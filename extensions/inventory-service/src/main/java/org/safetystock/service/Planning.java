package org.safetystock.service;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Appendix;
import org.safetystock.optimizer.present.ChangeCount;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.PreviousPlan;
import org.safetystock.optimizer.present.SupplierLeadTimes;
import org.safetystock.optimizer.present.TodaysOrders;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.schedule.PurchaseSchedule;
import org.safetystock.optimizer.schedule.ScheduledOrder;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.service.PlanWarning.Topic;

/** A request whose files are read, ready to be planned. */
@Internal
@SuppressWarnings("exports")
public record Planning(
    PlanRequest request, Planner planner, Catalogue catalogue, PlanLayout layout) {
  /** Reads the files. The previous plan is read whole, so the new one may take its place. */
  public static Planning of(PlanRequest request, Planner planner) {
    Catalogue catalogue = Catalogue.read(request, planner);
    Presentation presentation =
        new Presentation(
            request.currency,
            request.carried.stream().map(name -> ItemFiles.carried(name).from(Plan::item)).toList(),
            request.previous == null ? null : request.opener.apply(request.previous).asPlan());
    List<Column<Plan>> all = presentation.extend(PlanColumns.of(planner.models()));
    return new Planning(
        request,
        planner,
        catalogue,
        new PlanLayout(
            presentation,
            request.columns == null ? all : request.columns.from(all),
            request.columns != null,
            catalogue.messages(request),
            request.threads));
  }

  /** Refuses a request without an item list by which no item can be planned. */
  public void requireSome() {
    catalogue.requireSome(request, "planned", item -> planner.tryPlan(item).error());
  }

  /** Streams each plan to a sink, and each later order too if the request has a horizon. */
  public PlanOutcome run(
      RowSink<Plan> plans, RowSink<ScheduledOrder> laterOrders, LongConsumer itemsDone) {
    UnusedTerms unused = new UnusedTerms(request.defaults);
    SupplierLeadTimes leadTimes = new SupplierLeadTimes(request.defaults);
    PreviousPlan previous = layout.presentation().previous();
    ChangeCount changes = previous == null ? null : new ChangeCount(previous);
    PurchaseSchedule schedule =
        request.horizon == null ? null : new PurchaseSchedule(request.horizon, laterOrders);
    RowSink<Plan> counts =
        RowSink.of(
            plan -> {
              if (plan.failure().isEmpty()) {
                unused.add(plan);
                leadTimes.add(plan);
              }
            });
    Summary summary =
        CataloguePlanner.of(planner)
            .withThreads(request.threads)
            .withSteps(request.steps)
            .withProgress(itemsDone)
            .plan(
                catalogue.items(),
                Stream.<RowSink<Plan>>concat(
                        Stream.ofNullable(changes), Stream.ofNullable(schedule))
                    .reduce(counts.and(plans), RowSink::and));
    List<PlanWarning> warnings = new ArrayList<>();
    List<Appendix<?>> appendices = new ArrayList<>();
    if (schedule != null) {
      schedule.finish(Workers.threads(request.threads));
      warnings.addAll(Topic.SCHEDULE.of(schedule.warnings()));
      schedule.byMonth().ifPresent(appendices::add);
    }
    leadTimes.table().ifPresent(appendices::add);
    warnings.addAll(Topic.TERMS.of(unused.warnings()));
    warnings.addAll(Topic.LIMITS.of(summary.warnings()));
    return new PlanOutcome(summary, warnings, appendices, changes);
  }

  /** Plans every item, and keeps the result. */
  public StoredPlan store(LongConsumer itemsDone) {
    requireSome();
    List<PlanEntry> entries = new ArrayList<>();
    TodaysOrders orders = new TodaysOrders(layout.presentation());
    PlanOutcome outcome =
        run(
            orders.and(
                plans -> {
                  List<PlanEntry> batch = plans.stream().map(PlanEntry::of).toList();
                  return () -> entries.addAll(batch);
                }),
            RowSink.of(later -> {}),
            itemsDone);
    return new StoredPlan(request, layout, catalogue.warnings(), outcome, entries, orders);
  }
}
