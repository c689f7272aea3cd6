package org.safetystock.app;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.DateOrder;
import org.safetystock.io.read.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that settle how a file is read where it allows two readings. */
final class ReadingOptions {
  /** Few files need these, so the help lists them after the terms. */
  private static final int LAST = 1;

  @Option(
      order = LAST,
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "Day, month or year first.")
  private @Nullable DateOrder dateOrder;

  @Option(order = LAST, names = "--decimal", paramLabel = ".|,", description = "The decimal mark.")
  private @Nullable Character decimal;

  @Option(
      order = LAST,
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      order = LAST,
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet.")
  private List<String> sheets = new ArrayList<>();

  @Option(order = LAST, names = "--no-header", description = "The history's first row is data.")
  private boolean noHeader;

  @Option(
      order = LAST,
      names = "--sku-column",
      paramLabel = "COLUMN",
      description = "A name, or a number from 1.")
  private @Nullable String skuColumn;

  @Option(
      order = LAST,
      names = "--date-column",
      paramLabel = "COLUMN",
      description = "Likewise, for dates.")
  private @Nullable String dateColumn;

  @Option(
      order = LAST,
      names = "--quantity-column",
      paramLabel = "COLUMN",
      description = "Likewise, for units.")
  private @Nullable String quantityColumn;

  @Option(
      order = LAST,
      names = "--count-rows",
      description = "Each row of the history is one unit sold.")
  private boolean countRows;

  @Option(
      order = LAST,
      names = "--location-column",
      paramLabel = "COLUMN",
      description = "Likewise, for locations; or sheet, or file.")
  private @Nullable String locationColumn;

  @Option(
      order = LAST,
      names = "--header-row",
      paramLabel = "N",
      description = "The row in which the header starts.")
  private @Nullable Integer headerRow;

  @Option(
      order = LAST,
      names = "--year",
      paramLabel = "YYYY",
      description = "The year of the oldest date, if dates have none.")
  private @Nullable Integer year;

  @Option(
      order = LAST,
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Where stamps with Z or an offset fall on their day, as Europe/Berlin.")
  private @Nullable ZoneId timeZone;

  @Option(
      order = LAST,
      names = "--map",
      paramLabel = "HEADER=ROLE",
      description = "A column of any file: 'Shelf count=on_hand'; 'Header=' leaves it out.")
  private List<String> mappings = new ArrayList<>();

  @Option(
      order = LAST,
      names = "--where",
      paramLabel = "CONDITION",
      description = "The history's rows to keep: 'Type=Sale', 'Status!=Void,Draft', 'Qty<0'.")
  private List<String> conditions = new ArrayList<>();

  void addTo(ReadOptions.Builder options) {
    options
        .dateOrder(dateOrder)
        .decimal(decimal)
        .encoding(encoding)
        .sheets(sheets)
        .noHeader(noHeader)
        .skuColumn(skuColumn)
        .dateColumn(dateColumn)
        .quantityColumn(quantityColumn)
        .countRows(countRows)
        .locationColumn(locationColumn)
        .headerRow(headerRow)
        .year(year)
        .timeZone(timeZone)
        .map(mappings)
        .where(conditions);
  }
}
