package org.safetystock.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.table.Column;

/**
 * A table to search, sort and filter, with a view of its own for each row. The views are compressed
 * in packs, and the browser unpacks only the one that it shows.
 *
 * @param columns named for people; the first names the item
 * @param filters gives the labels of the filters that keep an item
 * @param html gives the view of an item
 * @param <R> the type of an item's result
 */
record ItemTable<R>(
    List<Column<R>> columns, Function<R, List<String>> filters, Function<R, String> html) {
  private static final int PACK_SIZE = 50;

  /** An item as the page needs it, which is far smaller than its result. */
  record Row(List<String> cells, List<String> filters) {}

  /** Consecutive rows, with their views. */
  record Pack(List<Row> rows, String views) {}

  static Workers workers(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("A report needs at least one thread: " + threads);
    }
    return Workers.threads(threads);
  }

  /**
   * Returns the values of the template {@code items}.
   *
   * @param items each is asked once for its result, which is dropped as soon as it is worded
   * @param firstFilters the filters to list first, in this order, if they keep any item
   */
  Map<String, Object> view(List<Supplier<R>> items, List<String> firstFilters, Workers workers) {
    List<Pack> packs = packs(items, workers);
    List<Row> rows = packs.stream().flatMap(pack -> pack.rows.stream()).toList();
    int[] shown =
        IntStream.range(0, columns.size())
            .filter(i -> i == 0 || rows.stream().anyMatch(row -> !row.cells.get(i).isEmpty()))
            .toArray();
    List<Map<String, Object>> headers = new ArrayList<>();
    for (int i : shown) {
      Column<R> column = columns.get(i);
      headers.add(Map.of("label", column.name(), "numeric", column.kind() != Column.Kind.TEXT));
    }
    Map<String, List<Integer>> kept = filters(rows, firstFilters);
    List<Map<String, String>> options = new ArrayList<>();
    kept.forEach(
        (label, which) -> options.add(Map.of("label", label, "count", Words.count(which.size()))));
    List<List<String>> cells =
        rows.stream().map(row -> Arrays.stream(shown).mapToObj(row.cells::get).toList()).toList();
    return Map.of(
        "headers",
        headers,
        "filters",
        options,
        "packs",
        packs.stream().map(Pack::views).toList(),
        "json",
        Json.of(Map.of("rows", cells, "filters", kept, "packSize", PACK_SIZE)));
  }

  private static Map<String, List<Integer>> filters(List<Row> rows, List<String> first) {
    Map<String, List<Integer>> sorted = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (String label : rows.get(i).filters) {
        sorted.computeIfAbsent(label, absent -> new ArrayList<>()).add(i);
      }
    }
    // A filter that keeps every row is of use only where a headline figure leads to it.
    sorted
        .entrySet()
        .removeIf(f -> f.getValue().size() == rows.size() && !first.contains(f.getKey()));
    Map<String, List<Integer>> ordered = new LinkedHashMap<>();
    first.forEach(label -> ordered.put(label, List.of()));
    ordered.putAll(sorted);
    ordered.values().removeIf(List::isEmpty);
    return ordered;
  }

  private List<Pack> packs(List<Supplier<R>> items, Workers workers) {
    List<Pack> packs = new ArrayList<>();
    workers.inOrder(
        IntStream.iterate(0, from -> from < items.size(), from -> from + PACK_SIZE).iterator(),
        from -> {
          Pack pack = pack(items.subList(from, Math.min(items.size(), from + PACK_SIZE)));
          return () -> packs.add(pack);
        });
    return packs;
  }

  private Pack pack(List<Supplier<R>> items) {
    List<Row> rows = new ArrayList<>();
    List<String> views = new ArrayList<>();
    for (Supplier<R> item : items) {
      R result = item.get();
      rows.add(new Row(Words.cells(columns, result), filters.apply(result)));
      views.add(html.apply(result));
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(Base64.getEncoder().wrap(text))) {
      out.write(Json.of(views).getBytes(UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new Pack(rows, text.toString(UTF_8));
  }
}
