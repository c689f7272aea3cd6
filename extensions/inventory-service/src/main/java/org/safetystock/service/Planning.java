package org.safetystock.service;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

/**
 * A request whose files are read, ready to be planned once.
 *
 * @param book null without one, and for an empty one beside a plan that has no day
 */
@Internal
@SuppressWarnings("exports")
public record Planning(
    PlanRequest request,
    Planner planner,
    Catalogue catalogue,
    PlanLayout layout,
    @Nullable BookedPlan book) {
  /** Reads the files. The previous plan is read whole, so the new one may take its place. */
  public static Planning of(PlanRequest request, Planner planner) {
    BookedPlan.Opened opened = request.book == null ? null : BookedPlan.Opened.at(request.book);
    Catalogue read = Catalogue.read(request, planner);
    BookedPlan book = opened == null ? null : booked(opened, request, read);
    Catalogue catalogue = book == null ? read : read.with(book);
    PreviousPlan previous =
        request.previous != null
            ? request.opener.apply(request.previous).asPlan()
            : book == null ? null : book.previous();
    Presentation presentation =
        new Presentation(
            request.currency,
            request.carried.stream().map(name -> ItemFiles.carried(name).from(Plan::item)).toList(),
            previous);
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
            request.threads),
        book);
  }

  /** An empty book has nothing to tell, so a plan that has no day can do without it. */
  private static @Nullable BookedPlan booked(
      BookedPlan.Opened book, PlanRequest request, Catalogue read) {
    return book.revision() == 0 && Iterables.all(read.items(), item -> item.asOf().isEmpty())
        ? null
        : new BookedPlan(book, request, read.items());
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
        request.horizon == null
            ? null
            : new PurchaseSchedule(
                request.horizon, request.steps.among(catalogue.items()), laterOrders);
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
            .withSteps(book == null ? request.steps.within(request.monthlyLimit, 0) : book.steps())
            .withProgress(itemsDone)
            .plan(
                catalogue.items(),
                Stream.of(
                        Stream.ofNullable(changes),
                        Stream.ofNullable(schedule),
                        Stream.ofNullable(book))
                    .<RowSink<Plan>>flatMap(some -> some)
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
    if (book == null && Double.isFinite(request.monthlyLimit)) {
      warnings.add(
          new PlanWarning(
              Topic.LIMITS,
              "without --book, the monthly limit knows no earlier order of the month"));
    }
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
                  List<PlanEntry> batch =
                      plans.stream()
                          .map(plan -> PlanEntry.of(plan, layout.presentation()))
                          .toList();
                  return () -> entries.addAll(batch);
                }),
            RowSink.of(later -> {}),
            itemsDone);
    return new StoredPlan(
        new StoredPlan.Sources(request.inputs(), request.openOrders(), book != null),
        layout,
        catalogue.warnings(),
        outcome,
        entries,
        orders,
        book);
  }
}
