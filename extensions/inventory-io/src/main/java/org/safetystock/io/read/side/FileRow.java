package org.safetystock.io.read.side;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.safetystock.api.InputException;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.layout.Field;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;

/** One row of a side file. */
final class FileRow implements SideRow {
  private final SideTable table;
  private final Row row;
  private final ItemKey key;

  FileRow(SideTable table, Row row, ItemKey key) {
    this.table = table;
    this.row = row;
    this.key = key;
  }

  @Override
  public ItemKey key() {
    return key;
  }

  @Override
  public boolean has(Field field) {
    return table.column(field) >= 0;
  }

  @Override
  public String text(Field field) {
    return row.cell(table.column(field));
  }

  @Override
  public Set<String> textsInFile(Field field) {
    return table.texts(field);
  }

  @Override
  public OptionalDouble number(Field field) {
    return table.number(field, row);
  }

  @Override
  public Optional<LocalDate> date(Field field) {
    return table.date(text(field));
  }

  @Override
  public Item terms() {
    return table.terms(row, this::place);
  }

  long number() {
    return row.number();
  }

  @Override
  public String place() {
    return table.name() + ", row " + row.number();
  }

  @Override
  public InputException mistake(Field field, String problem) {
    return table.mistake(field, row, problem);
  }

  @Override
  public void leaveOut(String kind, double units) {
    table.count(kind, /* warns= */ false, row.number(), units);
  }

  @Override
  public void warn(String kind, double units) {
    table.count(kind, /* warns= */ true, row.number(), units);
  }

  @Override
  public void unmatched(String problem, String name) {
    table.unmatched(problem, name);
  }

  @Override
  public boolean sharesFileWith(SideRow other) {
    return other instanceof FileRow theirs && theirs.table.equals(table);
  }
}
