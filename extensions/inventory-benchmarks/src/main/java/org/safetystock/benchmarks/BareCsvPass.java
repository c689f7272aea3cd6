package org.safetystock.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;

/** The least that reading a history takes: one FastCSV pass that parses each date and number. */
public final class BareCsvPass {
  private BareCsvPass() {}

  /** Reads the file that the first argument names. */
  public static void main(String[] args) throws IOException {
    System.out.println(sum(Path.of(args[0])));
  }

  static double sum(Path history) throws IOException {
    double sum = 0;
    try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(history)) {
      rows.skipLines(1);
      for (CsvRecord row : rows) {
        sum += (double) date(row.getField(1)).toEpochDay() + Double.parseDouble(row.getField(2));
      }
    }
    return sum;
  }

  /** By position, since {@code LocalDate.parse} is so slow that it would flatter the product. */
  private static LocalDate date(String iso) {
    return LocalDate.of(
        Integer.parseInt(iso, 0, 4, 10),
        Integer.parseInt(iso, 5, 7, 10),
        Integer.parseInt(iso, 8, 10, 10));
  }
}
