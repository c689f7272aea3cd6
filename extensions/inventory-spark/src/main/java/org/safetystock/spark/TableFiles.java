package org.safetystock.spark;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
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

  private final SparkSession spark;
  private final CsvFiles csv;

  TableFiles(SparkSession spark, CsvFiles csv) {
    this.spark = spark;
    this.csv = csv;
    // Or the folder location=007 would give the location 7.
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
  }

  Dataset<Row> read(String path, Format format) {
    return format == Format.PARQUET ? ParquetFiles.read(spark, path) : csv.read(spark, path);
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
      CsvFiles.write(rows, out);
    }
  }
}
