package org.safetystock.service;

import org.safetystock.optimizer.Planner;

/**
 * Goes from files to a plan and its orders, as the command line and the page do. Safe to share
 * among threads.
 */
public final class PlanningService {
  private final Planner planner;

  private PlanningService(Planner planner) {
    this.planner = planner;
  }

  /** Returns a service with the models and methods that {@link java.util.ServiceLoader} finds. */
  public static PlanningService create() {
    return of(Planner.create());
  }

  /** Returns a service with this planner's models and methods. */
  public static PlanningService of(Planner planner) {
    return new PlanningService(planner);
  }

  /**
   * Reads the request's files and plans every item. It writes nothing.
   *
   * @throws org.safetystock.api.InputException if a file cannot be read or a term of the request is
   *     wrong; an item's own mistake fails only its plan
   */
  public StoredPlan plan(PlanRequest request) {
    return Planning.of(request, planner).store(done -> {});
  }
}
