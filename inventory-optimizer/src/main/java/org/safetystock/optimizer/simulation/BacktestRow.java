package org.safetystock.optimizer.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.Failure;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.table.Column;

/**
 * What one method delivered for one item or for all of them, or why an item could not be tested.
 * Immutable.
 */
public final class BacktestRow {
  private final @Nullable Item item;
  private final String method;
  private final Scorecard scores;
  private final List<Note> notes;
  private final @Nullable Failure error;
  private final @Nullable Basis basis;

  /**
   * What stands behind the row of an item that was tested.
   *
   * @param rules the outcomes of the settings that this method is to be compared with
   * @param traces kept only for an item of a group, which cannot be traced again by itself
   */
  record Basis(
      PastFits fits, Outcome outcome, Map<SimpleRule, List<Outcome>> rules, List<Trace> traces) {}

  BacktestRow(
      @Nullable Item item,
      String method,
      Scorecard scores,
      List<Note> notes,
      @Nullable Failure error,
      @Nullable Basis basis) {
    this.basis = basis;
    this.item = item;
    this.method = method;
    this.scores = scores;
    this.notes = List.copyOf(notes);
    this.error = error;
  }

  /** Returns the columns, in the order in which every format writes them. */
  public static List<Column<BacktestRow>> columns() {
    List<Column<BacktestRow>> columns = new ArrayList<>();
    columns.add(Column.ofText("scope", row -> row.isTotal() ? "total" : "item"));
    columns.add(Column.ofText("sku", row -> row.item == null ? "" : row.item.key().sku()));
    columns.add(
        Column.ofText("location", row -> row.item == null ? "" : row.item.key().location()));
    columns.add(Column.ofText("method", BacktestRow::method));
    for (Score score : Score.values()) {
      columns.add(column(score.toString(), score));
    }
    columns.add(Column.ofText("notes", row -> String.join("; ", row.notes())));
    columns.add(Column.ofText("error", row -> row.error().orElse("")));
    return List.copyOf(columns);
  }

  /** Returns the column of one score, under a heading. */
  @Internal
  public static Column<BacktestRow> column(String heading, Score score) {
    return Column.ofNumbers(heading, score.kind(), row -> row.scores.get(score));
  }

  /** Returns whether this row sums all the items that the method was tested on. */
  public boolean isTotal() {
    return item == null;
  }

  /** Returns the item; empty for a total. */
  public Optional<Item> item() {
    return Optional.ofNullable(item);
  }

  /**
   * Returns who set the levels: a demand method such as {@code auto}, or {@code textbook}, or
   * {@code current_level}. It is the empty string for an item that failed.
   */
  public String method() {
    return method;
  }

  /** Returns a score; empty if the terms give it no price, or there was nothing to count. */
  public OptionalDouble get(Score score) {
    double value = scores.get(score);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns, in plain words, what was assumed or left out. */
  public List<String> notes() {
    return notes.stream().map(Note::text).toList();
  }

  List<Note> typedNotes() {
    return notes;
  }

  Optional<Basis> basis() {
    return Optional.ofNullable(basis);
  }

  /** Returns why the item could not be tested, with the place and the cure. */
  public Optional<String> error() {
    return failure().map(Failure::text);
  }

  /** Returns the same with its place apart. */
  @Internal
  public Optional<Failure> failure() {
    return Optional.ofNullable(error);
  }

  Scorecard scores() {
    return scores;
  }
}
