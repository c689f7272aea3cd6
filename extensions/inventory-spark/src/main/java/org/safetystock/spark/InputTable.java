package org.safetystock.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.safetystock.api.InputException;
import org.safetystock.io.read.cells.CellText;
import org.safetystock.optimizer.assemble.LaterTerms;
import org.safetystock.optimizer.item.Term;

/** A user's DataFrame, whose columns are found by name in any letter case. */
final class InputTable {
  /** Where Spark's readers put a line that does not fit the header. */
  static final String MALFORMED = "_corrupt_record";

  /** Marks the columns of a CSV file, and tells whether a dot may stand between thousands. */
  static final String DOT_IN_DOUBT = "csv_dot_in_doubt";

  private final String title;
  private final List<String> names;
  private final Dataset<Row> rows;
  private final Set<String> unused;
  private final Map<Term, Boolean> fitting = new EnumMap<>(Term.class);

  InputTable(String title, Dataset<Row> table) {
    this.title = title;
    this.names = Arrays.stream(table.columns()).map(InputTable::plain).toList();
    this.unused = new LinkedHashSet<>(names);
    // Spark would read a dot in a name as a path into a struct.
    Dataset<Row> numbered =
        table.toDF(IntStream.range(0, names.size()).mapToObj(i -> "c" + i).toArray(String[]::new));
    this.rows = mapped(numbered, InputTable::cleaned);
  }

  /** Takes text as one machine does, so that keys which look the same are the same. */
  private static Column cleaned(StructField field, Column cells) {
    if (!(field.dataType() instanceof StringType || field.dataType() instanceof BinaryType)) {
      return cells;
    }
    UDF1<String, String> clean =
        field.metadata().contains(DOT_IN_DOUBT) ? CellText::ofCsv : CellText::clean;
    return spelled(cells.cast(DataTypes.StringType), clean);
  }

  /** Returns a table with each column changed. Names and marks stay. */
  static Dataset<Row> mapped(Dataset<Row> table, BiFunction<StructField, Column, Column> change) {
    return table.select(
        Arrays.stream(table.schema().fields())
            .map(
                field -> {
                  Column cells = col("`" + field.name().replace("`", "``") + "`");
                  return change.apply(field, cells).as(field.name(), field.metadata());
                })
            .toArray(Column[]::new));
  }

  /** Returns the text that a function makes of each cell that is not null. */
  static Column spelled(Column cells, UDF1<?, String> spelling) {
    return when(cells.isNotNull(), udf(spelling, DataTypes.StringType).apply(cells));
  }

  /** Returns a header as a term's name: {@code Lead time} is {@code lead_time}. */
  static String plain(String header) {
    return CellText.clean(header).toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_");
  }

  String title() {
    return title;
  }

  Dataset<Row> rows() {
    return rows;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** Returns the columns that nothing has asked for. */
  Set<String> unused() {
    return unused;
  }

  /** Returns whether a column is the term's, which takes one pass to find out. */
  boolean fits(Term term) {
    return fitting.computeIfAbsent(term, this::mostlyFits);
  }

  private boolean mostlyFits(Term term) {
    MapFunction<String, Double> vote = text -> LaterTerms.vote(term, text);
    Row votes =
        rows.select(Cells.terms(this, term.toString()))
            .as(Encoders.STRING())
            .map(vote, Encoders.DOUBLE())
            .groupBy()
            .sum()
            .first();
    unused.add(term.toString());
    return votes.isNullAt(0) || votes.getDouble(0) >= 0;
  }

  DataType type(String name) {
    return rows.schema().fields()[index(name)].dataType();
  }

  boolean isDotInDoubt(String name) {
    Metadata marks = has(name) ? rows.schema().fields()[index(name)].metadata() : Metadata.empty();
    return marks.contains(DOT_IN_DOUBT) && marks.getBoolean(DOT_IN_DOUBT);
  }

  Column typed(String name) {
    if (!(type(name) instanceof AtomicType || type(name) instanceof NullType)) {
      throw wrongType(name, "give one value in each row");
    }
    unused.remove(name);
    return col("c" + index(name));
  }

  /** Returns the cells as trimmed text, which is empty for a null or a missing column. */
  Column text(String name) {
    return has(name) ? coalesce(typed(name).cast(DataTypes.StringType), lit("")) : lit("");
  }

  void require(String name) {
    index(name);
  }

  Column sku() {
    require("sku");
    return key("sku");
  }

  Column location() {
    return key("location");
  }

  /** Returns the cells as names: trimmed text, which is empty for a null or a missing column. */
  Column key(String name) {
    if (has(name) && List.of(DataTypes.DoubleType, DataTypes.FloatType).contains(type(name))) {
      throw wrongType(name, "read it as text, so that 0017 stays 0017");
    }
    if (has(name) && type(name) instanceof DecimalType) {
      // Databases export whole keys as decimal(38,10), whose text would end in ten zeros.
      return when(typed(name).equalTo(0), "0")
          .otherwise(regexp_replace(text(name), "(\\.\\d*[1-9])0+$|\\.0+$", "$1"));
    }
    return text(name);
  }

  InputException wrongType(String name, String cure) {
    return new InputException(
        "%s, column %s has the type %s: %s"
            .formatted(title, name, type(name).simpleString(), cure));
  }

  private int index(String name) {
    if (!has(name)) {
      String found =
          names.stream()
              .filter(other -> !other.equals(MALFORMED))
              .collect(Collectors.joining(", "));
      throw new InputException(
          "%s has no column %s: rename one of [%s]".formatted(title, name, found));
    }
    if (names.indexOf(name) != names.lastIndexOf(name)) {
      throw new InputException(title + " has two columns called " + name + ": remove one");
    }
    return names.indexOf(name);
  }
}
