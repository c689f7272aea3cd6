package org.safetystock.io.write;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.safetystock.io.write.SheetLayout.Use;

/** Lays a table out on one sheet, or on several if it has more rows than Excel allows. */
final class TableSheets implements RowSpool.Cells {

  /** The rows of one sheet, below its header. */
  static final int MOST_ROWS = 1_048_575;

  private static final int ROWS_IN_MEMORY = 1000;
  private static final String FONT = "Calibri";
  private static final double LINE_HEIGHT = 14.5;
  private static final Set<String> KEYS = Set.of("sku", "location");

  /** The characters across an upright page, beyond which its type would be too small. */
  private static final int UPRIGHT_PAGE = 115;

  private final Worksheet sheet;
  private final SheetLayout layout;
  private final List<ColumnLook> looks;
  private final CellWriter cells;
  private final boolean paper;
  private final int[] widths;
  private int lines = 1;

  private TableSheets(CellWriter cells, SheetLayout layout, List<ColumnLook> looks) {
    this.sheet = cells.sheet();
    this.layout = layout;
    this.looks = looks;
    this.cells = cells;
    paper = layout.use() == Use.PAPER;
    widths = looks.stream().mapToInt(look -> paper ? look.widthOnPaper() : look.width()).toArray();
  }

  /** Adds the sheets "name", "name 2" and so on, and closes the spool. */
  static void add(WorkbookFile book, String name, RowSpool<?> rows, SheetLayout layout)
      throws IOException {
    rows.rewind();
    long left = rows.size();
    for (int part = 1; part == 1 || left > 0; part++) {
      int count = (int) Math.min(left, MOST_ROWS);
      CellWriter sheet = book.newSheet(part == 1 ? name : name + " " + part);
      new TableSheets(sheet, layout, rows.looks()).fill(rows, count);
      left -= count;
    }
    rows.close();
  }

  /** Makes a sheet print one page wide, with its pages numbered. */
  static void fitToPage(Worksheet sheet, int width) {
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.pageOrientation(width > UPRIGHT_PAGE ? "landscape" : "portrait");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.leftMargin(0.5f);
    sheet.rightMargin(0.5f);

    sheet.footer("page 1 of ?", Position.RIGHT, FONT, 10);
  }

  private void fill(RowSpool<?> rows, int count) throws IOException {
    for (String line : layout.above()) {
      cells.text(0, line);
      if (cells.row() == 0) {
        sheet.style(0, 0).bold().fontSize(16).set();
      }
      cells.nextRow();
    }
    int end = cells.row() + count;
    addHeader(count);
    while (cells.row() < end) {
      int first = cells.row() + 1;
      int last = Math.min(end, cells.row() + ROWS_IN_MEMORY);
      while (cells.row() < last) {
        cells.nextRow();
        rows.readRow(this);
        fitHeight();
      }
      style(first, last);
      sheet.flush();
    }
    if (paper && count == 0) {
      cells.nextRow();
      cells.text(0, "None");
      align(sheet.style(cells.row(), 0), looks.get(0)).italic().set();
    }
    addTotals();
    sheet.finish();
  }

  @Override
  public void text(int column, String text) {
    cells.text(column, text);
    if (paper) {
      lines = Math.max(lines, ColumnLook.lines(text, widths[column]));
    }
  }

  @Override
  public void number(int column, double number) {
    cells.number(column, number);
  }

  /** Not every spreadsheet fits a row to its wrapped text when it opens the file. */
  private void fitHeight() {
    if (lines > 1) {
      setLines(sheet, cells.row(), lines);
    }
    lines = 1;
  }

  static void setLines(Worksheet sheet, int row, int lines) {
    sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_HEIGHT * lines));
  }

  private void addHeader(int count) {
    int row = cells.row();
    int pageWidth = 0;
    for (int i = 0; i < looks.size(); i++) {
      ColumnLook look = looks.get(i);
      int width = widths[i];
      text(i, look.name());
      sheet.width(i, width);
      boolean empty = count > 0 && !look.isFilled() && layout.use() != Use.FORM;
      if (empty || layout.hidden().contains(look.name())) {
        sheet.hideColumn(i);
      } else {
        pageWidth += width;
      }
      StyleSetter style = sheet.style(row, i).bold().fillColor("DDE6F0");
      if (paper) {
        style.wrapText(true).verticalAlignment("top");
        align(style, look);
      }
      style.set();
    }
    fitHeight();
    if (layout.above().isEmpty()) {
      sheet.freezePane((int) looks.stream().takeWhile(l -> KEYS.contains(l.name())).count(), 1);
      sheet.setAutoFilter(0, 0, count, looks.size() - 1);
    }
    sheet.repeatRows(row);
    if (paper) {
      sheet.hideGridLines();
      fitToPage(sheet, pageWidth);
      if (layout.above().isEmpty()) {
        sheet.header(sheet.getName(), Position.LEFT, FONT, 16);
        sheet.topMargin(0.9f);
      }
      if (layout.day() != null) {
        sheet.header("Plan of " + layout.day(), Position.RIGHT, FONT, 10);
      }
    }
  }

  private void style(int first, int last) {
    for (int i = 0; i < looks.size(); i++) {
      ColumnLook look = looks.get(i);
      if (look.isFilled() || (layout.use() == Use.FORM && look.isText())) {
        StyleSetter style = sheet.range(first, i, last, i).style().format(look.format());
        if (paper) {
          style.wrapText(look.isText()).verticalAlignment("top");
          style.borderStyle(BorderSide.BOTTOM, BorderStyle.THIN);
          align(style.borderColor(BorderSide.BOTTOM, "D0D5DB"), look);
        }
        style.set();
      }
    }
  }

  /** The indent keeps a text apart from the number on its left. */
  private static StyleSetter align(StyleSetter style, ColumnLook look) {
    return look.isText()
        ? style.horizontalAlignment("left").indent(1)
        : style.horizontalAlignment("right");
  }

  private void addTotals() {
    if (layout.totals().isEmpty()) {
      return;
    }
    cells.nextRow();
    cells.text(0, "Total");
    align(sheet.style(cells.row(), 0), looks.get(0)).bold().set();
    for (int i = 0; i < looks.size(); i++) {
      Double total = layout.totals().get(looks.get(i).name());
      if (total != null) {
        cells.number(i, total);
        align(sheet.style(cells.row(), i), looks.get(i)).bold().format(looks.get(i).format()).set();
      }
    }
  }
}
