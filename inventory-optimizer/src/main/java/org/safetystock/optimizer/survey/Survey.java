package org.safetystock.optimizer.survey;

/** A pass over the catalogue, on one machine or many. */
public interface Survey {
  /** Plans every item with no budget, and returns a tally like {@code empty} of those plans. */
  <T extends Tally<T>> T take(T empty);
}
