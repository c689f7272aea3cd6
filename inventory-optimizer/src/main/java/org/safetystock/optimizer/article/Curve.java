package org.safetystock.optimizer.article;

import java.util.List;

/**
 * One line of a figure, or a single marked point. Immutable.
 *
 * @param name what the line shows, for people
 * @param x the points along the horizontal axis, rising
 * @param y the value at each of them
 */
public record Curve(String name, List<Double> x, List<Double> y) {
  /** Copies the values, and rejects lists of different lengths. */
  public Curve {
    x = List.copyOf(x);
    y = List.copyOf(y);
    if (x.size() != y.size()) {
      throw new IllegalArgumentException(name + " needs one y for each x");
    }
  }
}
