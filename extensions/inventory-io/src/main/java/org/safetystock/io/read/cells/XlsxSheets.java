package org.safetystock.io.read.cells;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Source;

/** The sheets of an XLSX workbook, streamed. */
final class XlsxSheets {
  /** How the format writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Source source;
  private final File file;
  private final XlsxSettings settings;
  private final Map<Integer, Boolean> calculated = new ConcurrentHashMap<>();

  private XlsxSheets(Source source, File file, XlsxSettings settings) {
    this.settings = settings;
    this.source = source;
    this.file = file;
  }

  static List<Sheet> of(Source source) throws IOException {
    File file = source.file().toFile();
    WorkbookArchive.check(source.name(), file);
    XlsxSettings settings = XlsxSettings.of(file);
    if (settings.strict()) {
      throw notRead(source, "the workbook is Strict Open XML");
    }
    return new XlsxSheets(source, file, settings).sheets();
  }

  private List<Sheet> sheets() {
    try (ReadableWorkbook book = openBook()) {
      return book.getSheets().map(this::sheet).toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private Sheet sheet(org.dhatim.fastexcel.reader.Sheet sheet) {
    boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
    int index = sheet.getIndex();
    return new Sheet(
        source.name(), "XLSX", sheet.getName(), visible, self -> new Pass(self, index));
  }

  private ReadableWorkbook openBook() throws IOException {
    return new ReadableWorkbook(file, new ReadingOptions(settings.styled(), true));
  }

  /**
   * Whether a sheet's formulas have their results. A writer that cannot calculate stores zero or
   * nothing for all of them, and asks Excel to calculate on opening.
   */
  private boolean isCalculated(int index) {
    return !settings.recalculates() || calculated.computeIfAbsent(index, this::hasAnyResult);
  }

  private boolean hasAnyResult(int index) {
    try (ReadableWorkbook book = openBook()) {
      return book.getSheet(index)
          .orElseThrow()
          .openStream()
          .flatMap(org.dhatim.fastexcel.reader.Row::stream)
          .anyMatch(cell -> cell != null && cell.getFormula() != null && !mayBePlaceholder(cell));
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private static boolean mayBePlaceholder(Cell formula) {
    return formula.getValue() == null || "0".equals(formula.getRawValue());
  }

  private static InputException notRead(Source source, String kind) {
    return new InputException(
        "%s: %s, which is not read; open it and save it as an ordinary XLSX workbook or as CSV"
            .formatted(source.name(), kind));
  }

  /** The parser reports bad XML through whichever unchecked exception it happens to meet. */
  private InputException damaged(Exception cause) {
    if ("Unknown cell type : d".equals(cause.getMessage())) {
      return notRead(source, "the workbook stores its dates in the ISO 8601 cell type");
    }
    return cause instanceof InputException mistake
        ? mistake
        : new InputException(
            source.name() + ": the workbook is damaged; open it and save it again, or export CSV",
            cause);
  }

  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private final class Pass implements Rows {
    private final ReadableWorkbook book;
    private final SheetCells cells;
    private final int index;
    private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> rows;

    Pass(Sheet sheet, int index) {
      try {
        this.book = openBook();
      } catch (IOException e) {
        throw damaged(e);
      }
      this.cells = new SheetCells(sheet, book.isDate1904(), settings.formats());
      this.index = index;
    }

    @Override
    public @Nullable Row next() {
      try {
        if (rows == null) {
          rows = book.getSheet(index).orElseThrow().openStream().iterator();
        }
        Row row = null;
        while (row == null && rows.hasNext()) {
          org.dhatim.fastexcel.reader.Row stored = rows.next();
          cells.begin(stored.getRowNum());
          stored.stream().filter(Objects::nonNull).forEach(this::add);
          row = cells.end();
        }
        return row;
      } catch (IOException | RuntimeException e) {
        throw damaged(e);
      }
    }

    private void add(Cell cell) {
      int column = cell.getColumnIndex();
      Object value = cell.getValue();
      if (isUncalculated(cell)) {
        cells.text(column, ErrorCells.UNCALCULATED);
      } else if (value instanceof BigDecimal number) {
        int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        cells.number(column, number.doubleValue(), format);
      } else if (cell.getType() == CellType.ERROR) {
        cells.text(column, Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!"));
      } else if (value != null) {
        cells.text(column, unescaped(value.toString()));
      }
    }

    private boolean isUncalculated(Cell cell) {
      return cell.getFormula() != null
          && mayBePlaceholder(cell)
          && (cell.getRawValue() == null || !isCalculated(index));
    }

    @Override
    public void close() {
      try {
        book.close();
      } catch (IOException e) {
        throw source.unreadable(e);
      }
    }
  }
}
