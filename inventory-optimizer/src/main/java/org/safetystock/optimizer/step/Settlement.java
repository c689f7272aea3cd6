package org.safetystock.optimizer.step;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.safetystock.optimizer.Plan;

/** What a step has decided for the whole catalogue. Immutable. */
public interface Settlement extends Serializable {
  /** Returns what becomes of a plan that did not fail. */
  Plan apply(Plan plan);

  /** Returns whether a level or an order may change, so that later steps must count again. */
  default boolean changesFigures() {
    return true;
  }

  /** Returns its lines of the summary: a value in words for each label. */
  default Map<String, String> lines() {
    return Map.of();
  }

  /** Returns what the planner should know, in whole sentences. */
  default List<String> warnings() {
    return List.of();
  }
}
