package org.safetystock.optimizer.step;

/** A pass over the catalogue, on one machine or many. */
public interface CataloguePass {
  /** Plans every item by itself, and returns a tally like {@code empty} of those plans. */
  <T extends Tally<T>> T take(T empty);
}
