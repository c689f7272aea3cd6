package org.safetystock.io.write;

import java.io.OutputStream;
import java.util.List;

/** Any table as a workbook. */
record XlsxTable<R>(OutputStream out, RowSpool<R> spool) implements TableWriter<R> {

  @Override
  public Runnable prepare(List<R> rows) {
    return spool.prepare(rows);
  }

  @Override
  public void finish() {
    WorkbookFile.write(
        out, book -> TableSheets.add(book, "Results", spool, SheetLayout.of(SheetLayout.Use.DATA)));
  }
}
