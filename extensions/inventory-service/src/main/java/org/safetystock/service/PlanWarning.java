package org.safetystock.service;

import java.util.List;

/** Something that a planner should check. The wording of its text may change. */
public record PlanWarning(Topic topic, String text) {
  /** What a warning is about. */
  public enum Topic {
    /** How a file was read. */
    FILES,
    /** A term of the request that has no effect. */
    TERMS,
    /** A budget, a spend limit or another step across items. */
    LIMITS,
    /** What the purchase orders leave out. */
    ORDERS,
    /** What the schedule leaves out. */
    SCHEDULE,
    /** What to know before levels are imported into an ERP. */
    EXPORT;

    List<PlanWarning> of(List<String> texts) {
      return texts.stream().map(text -> new PlanWarning(this, text)).toList();
    }
  }
}
