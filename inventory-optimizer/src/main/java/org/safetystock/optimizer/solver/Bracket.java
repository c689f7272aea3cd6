package org.safetystock.optimizer.solver;

import java.util.function.DoublePredicate;

/** A range in which a condition ceases to hold. Bisection narrows it, and needs no continuity. */
public record Bracket(double low, double high) {
  /** Returns the range after so many halvings; {@code isBelow} holds at its low end. */
  public Bracket halved(int times, DoublePredicate isBelow) {
    return narrowed(times, 0, isBelow);
  }

  /** Returns the range once it is no wider than this. */
  public Bracket within(double width, DoublePredicate isBelow) {
    return narrowed(Integer.MAX_VALUE, width, isBelow);
  }

  private Bracket narrowed(int times, double width, DoublePredicate isBelow) {
    double from = low;
    double to = high;
    for (int i = 0; i < times && to - from > width; i++) {
      double middle = (from + to) / 2;
      if (isBelow.test(middle)) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return new Bracket(from, to);
  }
}
