package org.safetystock.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.when;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;

/** Reads and writes the job's tables, on any file system that Spark knows. */
final class TableFiles {
  /** A table's format. */
  enum Format {
    CSV,
    PARQUET;

    /** Returns the format that the user gave, else the one that the path's ending tells. */
    static Format of(String path, @Nullable Format given) {
      return given != null ? given : path.matches("(?i).*\\.csv(\\.(gz|bz2))?/*") ? CSV : PARQUET;
    }
  }

  /** The start of a text that a spreadsheet would run, looking past apostrophes as plan does. */
  private static final String FORMULA = "('*[=+\\-@\\t\\r])";

  private final SparkSession spark;

  TableFiles(SparkSession spark) {
    this.spark = spark;
  }

  Dataset<Row> read(String path, Format format) {
    if (format == Format.PARQUET) {
      return spark.read().parquet(path);
    }
    DataFrameReader reader =
        spark
            .read()
            .option("header", true)
            .option("sep", separator(path))
            .option("escape", "\"")
            // With pruning, Spark would not notice a line that has too many cells.
            .option("columnPruning", false);
    // Every cell stays text, so that 0017 is not 17.
    Dataset<Row> headed = reader.csv(path);
    Dataset<Row> table =
        reader
            // Several files must have the same header, or their columns would be mixed up.
            .option("enforceSchema", headed.inputFiles().length == 1)
            .schema(headed.schema().add(InputTable.MALFORMED, "string"))
            .csv(path);
    return withTexts(
        table,
        text ->
            when(text.startsWith("'"), regexp_replace(text, "^'" + FORMULA, "$1")).otherwise(text));
  }

  /** Returns the separator that the header holds most often. */
  private String separator(String path) {
    String header = String.join("", spark.read().textFile(path).takeAsList(1));
    if (header.isEmpty() || header.contains("\0")) {
      throw new InputException(path + " does not start with a header: save it as CSV in UTF-8");
    }
    return Collections.max(
        List.of(",", ";", "\t", "|"),
        Comparator.comparingInt(mark -> header.length() - header.replace(mark, "").length()));
  }

  private static Dataset<Row> withTexts(Dataset<Row> table, UnaryOperator<Column> change) {
    List<Column> columns = new ArrayList<>();
    for (StructField field : table.schema().fields()) {
      Column cells = col("`" + field.name().replace("`", "``") + "`");
      boolean text = field.dataType().equals(DataTypes.StringType);
      columns.add(text ? change.apply(cells).as(field.name()) : cells);
    }
    return table.select(columns.toArray(Column[]::new));
  }

  /** Refuses, before any work, a folder that exists or lies within an input. */
  void requireFree(String out, List<String> inputs) {
    try {
      Path folder = qualified(out);
      if (fileSystem(folder).exists(folder)) {
        throw new InputException("--out " + out + " exists already: name a new folder");
      }
      for (String input : inputs) {
        if ((folder + "/").startsWith(qualified(input) + "/")) {
          throw new InputException("--out " + out + " lies within " + input + ": name another");
        }
      }
    } catch (IOException | IllegalArgumentException unusable) {
      throw new InputException("check the paths: " + unusable.getMessage(), unusable);
    }
  }

  private Path qualified(String name) throws IOException {
    Path path = new Path(name);
    return fileSystem(path).makeQualified(path);
  }

  private FileSystem fileSystem(Path path) throws IOException {
    return path.getFileSystem(spark.sparkContext().hadoopConfiguration());
  }

  static void write(Dataset<Row> rows, String out, Format format) {
    if (format == Format.PARQUET) {
      rows.write().parquet(out);
    } else {
      withTexts(rows, text -> regexp_replace(text, "^" + FORMULA, "'$1"))
          .write()
          .option("header", true)
          .option("escape", "\"")
          .csv(out);
    }
  }
}
