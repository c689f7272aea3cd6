package org.safetystock.io.read.cells;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.Limits;
import org.safetystock.io.read.source.Source;

/** Opens a file by what its first bytes say it is; its name may say anything. */
public final class Tables {
  private Tables() {}

  /** The one table of a text file, or the sheets of a workbook that are named or else visible. */
  public static List<Table> of(Source source, Choices choices) {
    try {
      String signature = HexFormat.of().formatHex(source.head(4));
      return switch (signature) {
        case "504b0304" -> chosen(source, XlsxSheets.of(source), choices);
        case "d0cf11e0" -> chosen(source, XlsSheets.of(source), choices);
        default -> List.of(new TextTable(source, choices));
      };
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static List<Table> chosen(Source source, List<Sheet> sheets, Choices choices) {
    List<Sheet> named =
        sheets.stream()
            .filter(sheet -> choices.sheets().stream().anyMatch(n -> sheet.isCalled(n, sheets)))
            .toList();
    if (!named.isEmpty()) {
      return List.copyOf(named);
    }
    if (!choices.sheets().isEmpty() && !choices.hints()) {
      List<String> titles = sheets.stream().map(sheet -> Findings.quote(sheet.title())).toList();
      throw new InputException(
          "%s has no sheet %s; give --sheet one of %s"
              .formatted(
                  source.name(),
                  Findings.quote(choices.sheets().get(0)),
                  String.join(", ", titles)));
    }
    return List.copyOf(sheets.stream().filter(Sheet::visible).toList());
  }

  static InputException beyondLimits(Table table, long row, int column, int cellLength) {
    String limit;
    if (column >= Limits.COLUMNS) {
      limit = "the row is wider than the limit of " + Findings.count(Limits.COLUMNS, "column");
    } else if (cellLength > Limits.CELL_LENGTH) {
      limit =
          "the cell in column %s is longer than the limit of %s"
              .formatted(column + 1, Findings.count(Limits.CELL_LENGTH, "character"));
    } else {
      limit =
          "the row is longer than the limit of " + Findings.count(Limits.ROW_LENGTH, "character");
    }
    return table.mistake(row, limit + "; check that this is the right file");
  }
}
