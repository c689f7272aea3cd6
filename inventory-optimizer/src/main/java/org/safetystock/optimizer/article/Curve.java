package org.safetystock.optimizer.article;

import java.util.List;

/**
 * One line of a figure, or a single marked point. Immutable.
 *
 * @param name what the line shows, for people
 * @param x the points along the horizontal axis, rising
 * @param y the value at each of them
 */
public record Curve(String name, List<Double> x, List<Double> y) {}
