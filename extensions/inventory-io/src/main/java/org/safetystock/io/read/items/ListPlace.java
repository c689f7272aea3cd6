package org.safetystock.io.read.items;

import java.util.List;
import java.util.Map;
import org.safetystock.io.read.layout.TermCells;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;

/** The row of an item list that an item comes from. */
record ListPlace(
    String table,
    long number,
    List<TermCells> terms,
    Map<String, String> own,
    boolean listsStock,
    String unit)
    implements Origin {

  /** The item, with the unit that it is sold in if its row names none. */
  static Item withUnit(Item item, String sold) {
    return !sold.isEmpty() && item.origin() instanceof ListPlace at && at.unit.isEmpty()
        ? item.toBuilder()
            .origin(new ListPlace(at.table, at.number, at.terms, at.own, at.listsStock, sold))
            .build()
        : item;
  }

  @Override
  public String carried(String header) {
    return own.getOrDefault(header, "");
  }

  @Override
  public String row() {
    return table + ", row " + number;
  }

  @Override
  public String cell(String term) {
    int index = TermCells.indexOf(terms, term);
    return Origin.super.cell(index < 0 ? term : terms.get(index).title());
  }
}
