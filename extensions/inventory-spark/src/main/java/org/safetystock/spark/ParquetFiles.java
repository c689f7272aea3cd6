package org.safetystock.spark;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.safetystock.api.InputException;

/**
 * Reads Parquet files that agree on their columns. Spark takes the columns of one file and fills
 * them with nulls where another lacks them, which would count as zero demand.
 */
final class ParquetFiles {
  private ParquetFiles() {}

  static Dataset<Row> read(SparkSession spark, String path) {
    Dataset<Row> table = spark.read().parquet(path);
    JavaSparkContext cluster = JavaSparkContext.fromSparkContext(spark.sparkContext());
    SerializableConfiguration hadoop = new SerializableConfiguration(cluster.hadoopConfiguration());
    TreeMap<String, String> fileOfColumns =
        cluster
            .parallelize(List.of(table.inputFiles()))
            .aggregate(
                new TreeMap<>(),
                (found, file) -> {
                  found.putIfAbsent(columns(file, hadoop.value()), file);
                  return found;
                },
                (found, more) -> {
                  found.putAll(more);
                  return found;
                });
    if (fileOfColumns.size() > 1) {
      throw new InputException(
          fileOfColumns.entrySet().stream()
              .limit(2)
              .map(kind -> kind.getValue() + " has the columns " + kind.getKey())
              .collect(Collectors.joining(", but ", "", ": give every file the same columns")));
    }
    return table;
  }

  private static String columns(String file, Configuration hadoop) {
    ParquetReadOptions schemaOnly =
        HadoopReadOptions.builder(hadoop)
            .withMetadataFilter(ParquetMetadataConverter.SKIP_ROW_GROUPS)
            .build();
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(new Path(URI.create(file)), hadoop), schemaOnly)) {
      // Spark matches the files' names in any letter case, but in no other spelling.
      return reader.getFileMetaData().getSchema().getFields().stream()
          .map(field -> field.getName().toLowerCase(Locale.ROOT))
          .sorted()
          .toList()
          .toString();
    } catch (IOException | RuntimeException unreadable) {
      throw new InputException(
          file + " cannot be read as Parquet; mend it or move it away: " + unreadable.getMessage(),
          unreadable);
    }
  }
}
