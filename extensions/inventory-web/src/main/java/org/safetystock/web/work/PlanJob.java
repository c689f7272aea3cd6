package org.safetystock.web.work;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.Reading;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.run.MissingTerms;
import org.safetystock.optimizer.run.MissingTerms.Missing;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.service.PlanRequest;
import org.safetystock.service.PlanWarning;
import org.safetystock.service.Planning;
import org.safetystock.service.StoredPlan;

/** Makes the plan that the page shows. */
public final class PlanJob extends Job {
  private final Supplier<PlanRequest> request;
  private final Planner planner;
  private volatile List<Reading> readings;
  private volatile @Nullable StoredPlan plan;
  private volatile List<Missing> missing = List.of();
  private volatile long unlisted;

  /** Starts with what is shown until the run has its own. */
  PlanJob(
      String revision,
      Supplier<PlanRequest> request,
      Planner planner,
      List<Reading> readings,
      @Nullable StoredPlan shown) {
    super(revision);
    this.request = request;
    this.planner = planner;
    this.readings = readings;
    this.plan = shown;
  }

  /** How the files were read; empty until all of them are. */
  public List<Reading> readings() {
    return readings;
  }

  public Optional<StoredPlan> plan() {
    return Optional.ofNullable(plan);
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
      unlisted = files.onlyInHistory();
      items = planning.catalogue().items();
      stored = planning.store(through(files.size()));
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

  /** Only for a later job, since all of them run on one thread. */
  StoredPlan whole() {
    return plan()
        .filter(any -> status() == Status.DONE)
        .orElseThrow(() -> new InputException("there is no plan yet"));
  }

  PlanRequest request() {
    return request.get();
  }

  Planner planner() {
    return planner;
  }
}
