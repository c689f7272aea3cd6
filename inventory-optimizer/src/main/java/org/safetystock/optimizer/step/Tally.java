package org.safetystock.optimizer.step;

import java.io.Serializable;
import org.safetystock.optimizer.Plan;

/**
 * A small running total over plans. Adding and merging in any order give the same result.
 *
 * @param <T> the implementing class
 */
public interface Tally<T extends Tally<T>> extends Serializable {
  /** Returns a new tally of the same kind that has counted nothing. */
  T fresh();

  /** Counts one plan. A step is shown none that failed. */
  void add(Plan plan);

  /** Counts what {@code other} has counted. */
  void merge(T other);
}
