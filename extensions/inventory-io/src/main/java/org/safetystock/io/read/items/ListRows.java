package org.safetystock.io.read.items;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Rows;
import org.safetystock.io.read.layout.Header;
import org.safetystock.io.read.layout.Heading;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.layout.Remarks;
import org.safetystock.io.read.layout.TermHeading;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.RowCount;
import org.safetystock.optimizer.item.ItemKey;

/** One pass over the rows of an item list that are items. */
final class ListRows implements Rows {
  private final ListLayout layout;
  private final Header header;
  private final Rows rows;
  private final Remarks remarks;
  private final Sections sections;
  private final int product;
  private final int[] parts;
  private final Consumer<Row> totalListener;
  private @Nullable Row firstVariant;
  private @Nullable Row above;
  private final RowCount pictures = new RowCount("that only add to the product above");
  private final RowCount totals = new RowCount("of totals");
  private final RowCount headings = new RowCount("of headings");
  private final RowCount remarked = new RowCount("of remarks left out");

  ListRows(ListLayout layout) {
    this(layout, total -> {});
  }

  /** A pass that also tells of each row that calls itself a total. */
  ListRows(ListLayout layout, Consumer<Row> totalListener) {
    this.layout = layout;
    this.header = layout.header();
    this.remarks = new Remarks(header);
    this.sections = new Sections(layout);
    this.product = layout.product();
    this.parts = layout.parts().stream().mapToInt(Heading::column).toArray();
    this.totalListener = totalListener;
    this.rows = header.bodyRows();
  }

  @Override
  public @Nullable Row next() {
    for (Row row = rows.next(); row != null; row = rows.next()) {
      row = row.unmerged();
      String sku = layout.keys().skuOf(row);
      if (remarks.isRemark(row)) {
        remarked.add(row.number());
      } else if (isTotal(row, sku)) {
        totals.add(row.number());
        totalListener.accept(row);
      } else if (sections.isHeading(row)) {
        headings.add(row.number());
      } else if (firstVariant == null
          || row.cell(product).isEmpty()
          || !row.cell(product).equals(firstVariant.cell(product))) {
        firstVariant = row;
        above = sku.isEmpty() ? underItem(row) : row;
        return above;
      } else if (sku.isEmpty()
          && columns(term -> true).mapToObj(row::cell).allMatch(String::isEmpty)) {
        pictures.add(row.number());
      } else {
        return filled(row, firstVariant, columns(TermHeading::isText));
      }
    }
    return null;
  }

  /** SAP marks its totals with stars. */
  private boolean isTotal(Row row, String sku) {
    if ((sku.isEmpty() || sku.startsWith("*"))
        && row.filled().stream().limit(1).anyMatch(cell -> cell.matches("\\*+"))) {
      return true;
    }
    for (int part : parts) {
      if (Remarks.isTotal(row.cell(part))) {
        return true;
      }
    }
    return sku.isEmpty()
        ? Remarks.mentionsTotal(row)
        : Remarks.isTotal(sku) || Remarks.isTotal(row.cell(layout.keys().location()));
  }

  /** A list of bins or batches may name an item on its first row only. */
  private Row underItem(Row row) {
    return above == null || IntStream.of(parts).allMatch(part -> row.cell(part).isEmpty())
        ? row
        : filled(
            row.with(layout.keys().sku(), layout.keys().skuOf(above)),
            above,
            IntStream.of(layout.keys().location()).filter(column -> column >= 0));
  }

  /** As a web shop names the product and its supplier on the first variant's row only. */
  private static Row filled(Row own, Row first, IntStream columns) {
    Row row = own;
    for (int column : columns.toArray()) {
      row = row.cell(column).isEmpty() ? row.with(column, first.cell(column)) : row;
    }
    return row;
  }

  private IntStream columns(Predicate<TermHeading> which) {
    return layout.terms().stream().filter(which).mapToInt(term -> term.heading().column());
  }

  ItemKey keyOf(Row row) {
    return new ItemKey(layout.keys().skuOf(row), row.cell(layout.keys().location()));
  }

  void report(Findings findings) {
    totals.report(findings::leaveOut);
    headings.report(findings::leaveOut);
    pictures.report(findings::leaveOut);
    remarked.report(findings::warn);
  }

  @Override
  public void close() {
    rows.close();
  }
}
