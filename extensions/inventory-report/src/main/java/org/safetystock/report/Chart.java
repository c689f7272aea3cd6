package org.safetystock.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What one chart shows. The page's script draws it, and computes nothing. */
final class Chart {
  /** How an axis words its values. */
  enum Scale {
    NUMBER,
    SHARE,
    /** Days since 1970. */
    DAY,
    /** Days since 1970, of which only the month is shown. */
    MONTH
  }

  /** How a series is drawn. */
  enum Style {
    LINE,
    STEPS,
    BARS,
    /** A thin stem with a head, for events; a zero is not drawn. */
    PINS,
    /** The area between two lines. */
    BAND
  }

  private final String title;
  private final Map<String, Object> axes = new HashMap<>();
  private final List<Object> series = new ArrayList<>();
  private final List<Object> marks = new ArrayList<>();
  private String caption = "";

  Chart(String title) {
    this.title = title;
  }

  /** Sets the horizontal axis; every series has one value for each of these rising ones. */
  Chart x(String label, Scale scale, List<Double> values) {
    axes.put("x", Map.of("label", label, "scale", scale.name(), "values", values));
    return this;
  }

  /** Sets a horizontal axis of names; the bars of each stand side by side. */
  Chart x(String label, List<String> names) {
    List<Integer> places = IntStream.range(0, names.size()).boxed().toList();
    axes.put("x", Map.of("label", label, "scale", "NAME", "values", places, "names", names));
    return this;
  }

  Chart y(String label, Scale scale) {
    axes.put("y", Map.of("label", label, "scale", scale.name()));
    return this;
  }

  /** Adds a series; NaN leaves a gap. */
  Chart add(String label, Style style, List<Double> values) {
    series(label, style, values);
    return this;
  }

  /** Adds bars to an axis of names, each with the words that stand above it. */
  Chart bars(String label, List<Double> values, List<String> words) {
    series(label, Style.BARS, values).put("words", words);
    return this;
  }

  Chart line(String label, List<Double> values) {
    return add(label, Style.LINE, values);
  }

  /** Adds a line and the band around it, both from a later point of the axis on. */
  Chart forecast(int from, List<Double> means, String band, List<Double> lows, List<Double> highs) {
    series("Forecast", Style.LINE, means).put("from", from);
    series(band, Style.BAND, highs).putAll(Map.of("from", from, "lows", lows));
    return this;
  }

  private Map<String, Object> series(String label, Style style, List<Double> values) {
    Map<String, Object> added =
        new HashMap<>(Map.of("label", label, "style", style.name(), "values", values));
    series.add(added);
    return added;
  }

  Chart mark(String label, double x, double y) {

    marks.add(Map.of("label", label, "x", x, "y", y));
    return this;
  }

  Chart caption(String text) {
    caption = text;
    return this;
  }

  /** Returns the values of the template {@code chart}. */
  Map<String, Object> view() {
    Map<String, Object> drawing = new HashMap<>(axes);
    drawing.put("series", series);
    drawing.put("marks", marks);
    return Map.of("title", title, "caption", caption, "json", Json.of(drawing));
  }
}
