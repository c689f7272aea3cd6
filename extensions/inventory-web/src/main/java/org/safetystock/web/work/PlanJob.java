package org.safetystock.web.work;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.Reading;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.run.MissingTerms;
import org.safetystock.optimizer.run.MissingTerms.Missing;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.service.BookedPlan;
import org.safetystock.service.PlanRequest;
import org.safetystock.service.PlanWarning;
import org.safetystock.service.Planning;
import org.safetystock.service.StoredPlan;

/** Makes the plan that the page shows. */
public final class PlanJob extends Job {
  /** Reads the settings; a mistake in them fails the job. */
  interface Request {
    PlanRequest get();
  }

  private final Request request;
  private final Planner planner;
  private volatile List<Reading> readings;
  private volatile List<BookLine> counted;
  private volatile @Nullable LocalDate day;
  private volatile @Nullable StoredPlan plan;
  private volatile List<Missing> missing = List.of();
  private volatile long unlisted;

  /** Starts with what an earlier run on the same files has found, until it has its own. */
  PlanJob(
      String revision,
      Request request,
      Planner planner,
      @Nullable PlanJob earlier,
      @Nullable StoredPlan shown) {
    super(revision);
    this.request = request;
    this.planner = planner;
    this.readings = earlier == null ? List.of() : earlier.readings;
    this.counted = earlier == null ? List.of() : earlier.counted;
    this.day = earlier == null ? null : earlier.day;
    this.plan = shown;
  }

  /** The book's unsettled lines, with what seems received. */
  public List<BookLine> counted() {
    return counted;
  }

  /** How the files were read; empty until all of them are. */
  public List<Reading> readings() {
    return readings;
  }

  public Optional<StoredPlan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Whether there is a plan to show, and not a question. */
  public boolean isShown() {
    return plan != null && missing.isEmpty();
  }

  /** The terms for lack of which nothing was planned. */
  public List<Missing> missing() {
    return missing;
  }

  /** What the files and the run warned of. */
  public List<String> warnings() {
    Stream<String> left =
        Stream.of(unlisted)
            .filter(items -> items > 0)
            .map(
                items ->
                    "not planned, since the item list lacks them: %s of the items that have sales"
                        .formatted(Rounded.units((double) items)));
    return Stream.concat(
            left,
            plan().stream().flatMap(stored -> stored.warnings().stream()).map(PlanWarning::text))
        .toList();
  }

  @Override
  void work() {
    Iterable<Item> items = List.of();
    StoredPlan stored = null;
    try {
      Planning planning = Planning.of(followed(request.get()), planner);
      ItemFiles files = planning.catalogue().files();
      readings = files.readings();
      day = Optional.ofNullable(planning.book()).map(BookedPlan::day).orElse(null);
      unlisted = files.onlyInHistory();
      items = planning.catalogue().items();
      stored = planning.store(through(files.size()));
      counted = Optional.ofNullable(planning.book()).map(BookedPlan::lines).orElse(List.of());
    } finally {
      if (status() == Status.RUNNING) {
        missing =
            stored == null || stored.summary().planned() == 0
                ? MissingTerms.of(items, planner)
                : List.of();
        // Only now, or the page would ask for a plan that turns out to be a question.
        plan = stored;
      }
    }
  }

  /**
   * The plan with all that edits do to other items. A later job finds it, since jobs take turns.
   */
  StoredPlan whole() {
    return plan()
        .filter(any -> status() == Status.DONE)
        .orElseThrow(() -> new InputException("the plan is not finished yet"));
  }

  void place(@Nullable String supplier) {
    whole().place(supplier == null ? null : Supplier.named(supplier));
  }

  /** The day of the plan, once it is known. */
  Optional<LocalDate> day() {
    return Optional.ofNullable(day);
  }

  PlanRequest request() {
    return request.get();
  }

  Planner planner() {
    return planner;
  }
}
