package org.safetystock.spark;

import com.google.common.base.Throwables;
import com.univocity.parsers.common.TextParsingException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.safetystock.api.InputException;
import org.safetystock.io.csv.Digits;
import org.safetystock.io.csv.FormulaGuard;

/**
 * Reads and writes CSV. Every cell is read as text, so that 0017 is not 17.
 *
 * @param multiLine whether a quoted cell may span lines, which leaves a whole file to one task
 * @param decimalDot whether the user has said that {@code 1.234} is about one
 */
record CsvFiles(boolean multiLine, boolean decimalDot) {
  private static final int LONGEST_CELL = 32_767;

  Dataset<Row> read(SparkSession spark, String path) {
    try {
      return open(spark, path);
    } catch (Exception failure) {
      // Spark names the file only once it is past the first rows.
      Optional<String> mistake = badQuote(failure);
      if (mistake.isPresent()) {
        throw new InputException(path + ": " + mistake.get(), failure);
      }
      throw failure;
    }
  }

  /** Returns the line and the cure, if the failure comes from a quote out of place. */
  static Optional<String> badQuote(Throwable failure) {
    return Throwables.getCausalChain(failure).stream()
        .filter(TextParsingException.class::isInstance)
        .map(cause -> ((TextParsingException) cause).getLineIndex() + 1)
        .map(
            line ->
                "a cell at or above line "
                    + line
                    + " does not end; close each quote, and double those within a cell")
        .findFirst();
  }

  private Dataset<Row> open(SparkSession spark, String path) {
    String separator = separator(spark, path);
    DataFrameReader reader =
        spark
            .read()
            .option("sep", separator)
            .option("escape", "\"")
            // With pruning, Spark would not notice a line that has too many cells.
            .option("columnPruning", false);
    if (multiLine) {
      // A quote that is never closed would take the rows below it into its cell.
      reader
          .option("multiLine", true)
          .option("unescapedQuoteHandling", "RAISE_ERROR")
          .option("maxCharsPerColumn", LONGEST_CELL);
    }
    List<Row> header = reader.csv(path).takeAsList(1);
    Dataset<Row> headed = reader.option("header", true).csv(path);
    Metadata mark =
        new MetadataBuilder()
            .putBoolean(InputTable.DOT_IN_DOUBT, !decimalDot && !separator.equals(","))
            .build();
    StructType schema = new StructType();
    for (String name : headed.schema().add(InputTable.MALFORMED, "string").fieldNames()) {
      schema = schema.add(name, DataTypes.StringType, true, mark);
    }
    // Several files must have the same header, or their columns would be mixed up.
    Dataset<Row> table =
        reader.option("enforceSchema", headed.inputFiles().length == 1).schema(schema).csv(path);
    return header.isEmpty() ? table : withRepeatedNames(table, header.get(0));
  }

  /** Returns the separator that the header holds most often. */
  private static String separator(SparkSession spark, String path) {
    String header = String.join("", spark.read().textFile(path).takeAsList(1));
    if (header.isEmpty() || header.contains("\0")) {
      throw new InputException(path + " does not start with a header: save it as CSV in UTF-8");
    }
    return Collections.max(
        List.of(",", ";", "\t", "|"),
        Comparator.comparingInt(mark -> header.length() - header.replace(mark, "").length()));
  }

  /** Takes off the number that Spark adds to a repeated name, which would hide the repeat. */
  private static Dataset<Row> withRepeatedNames(Dataset<Row> table, Row header) {
    String[] names = table.columns();
    for (int i = 0; i < Math.min(names.length, header.size()); i++) {
      if (names[i].equals(header.getString(i) + i)) {
        names[i] = header.getString(i);
      }
    }
    return table.toDF(names);
  }

  /** Writes cells as one machine spells them, and compresses them as the folder's name says. */
  static void write(Dataset<Row> rows, String out) {
    String compression =
        out.matches("(?i).*\\.gz/*") ? "gzip" : out.matches("(?i).*\\.bz2/*") ? "bzip2" : "none";
    UDF1<Object, String> spelling =
        cell ->
            cell instanceof Number number
                ? Digits.of(number.doubleValue())
                : FormulaGuard.added(cell.toString());
    InputTable.mapped(rows, (field, cells) -> InputTable.spelled(cells, spelling))
        .write()
        .option("header", true)
        .option("escape", "\"")
        .option("compression", compression)
        .csv(out);
  }
}
