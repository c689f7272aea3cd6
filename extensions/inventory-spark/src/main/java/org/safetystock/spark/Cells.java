package org.safetystock.spark;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.date_from_unix_date;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.unix_date;
import static org.apache.spark.sql.functions.when;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.NumericType;

/**
 * A column read from typed or text cells. No cell makes it throw.
 *
 * @param value what each cell says; meaningless where there is a mistake
 * @param mistake the place and cure of a cell that cannot be read, else null
 */
record Cells(Column value, Column mistake) {
  /** Is set in a session in which text with Z or an offset counts as a timestamp. */
  static final String MOVES_STAMPS = "spark.inventory.movesStamps";

  private static final double LARGEST = 1e15;
  private static final String DATE = "^\\d{4}-\\d\\d?(-\\d\\d?([ T].*)?)?$";
  private static final String NUMBER = "^[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?$";

  private static final Pattern ONE_NUMBER = Pattern.compile(NUMBER);

  /** A number such as 1.234, perhaps with a currency or a unit; no percentage is that large. */
  private static final String ONE_OR_A_THOUSAND = "^[^\\d.]*[1-9]\\d{0,2}\\.\\d{3}[^\\d%]*$";

  private static final int LONGEST_EXAMPLE = 200;

  /** Reads epoch days. A timestamp falls on its date in the session's time zone. */
  static Cells days(InputTable table, String name) {
    Column date = table.typed(name);
    if (!(table.type(name) instanceof DatetimeType)) {
      // Spark alone would take 45000 for a year.
      Column dashed = regexp_replace(table.text(name), "^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
      date = when(dashed.rlike(DATE), dashed);
      if (table.rows().sparkSession().conf().contains(MOVES_STAMPS)) {
        // A stamp without an offset is read in the session's zone, and so stays on its day.
        date = date.try_cast(DataTypes.TimestampType);
      }
    }
    Column day = unix_date(date.try_cast(DataTypes.DateType));
    return new Cells(
        day, mistake(day.isNull(), table, name, "is not a date; write it like 2025-03-31"));
  }

  /** Reads dates that may be left out, as text like 2025-03-31. */
  static Cells dates(InputTable table, String name) {
    Cells days = days(table, name);
    Column text = date_from_unix_date(days.value).cast(DataTypes.StringType);
    return new Cells(coalesce(text, lit("")), when(terms(table, name).notEqual(""), days.mistake));
  }

  /** Reads a number that has left its column, by the rule for quantities. */
  static OptionalDouble number(String text) {
    double value = ONE_NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Math.abs(value) <= LARGEST ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Reads units: a null or a blank is zero, and {@code NA} is NaN. */
  static Cells quantities(InputTable table, String name) {
    DataType type = table.type(name);
    Column text = table.text(name);
    // A float's own digits say 0.1, where its nearest double says 0.10000000149.
    Column units =
        type instanceof NumericType && !type.equals(DataTypes.FloatType)
            ? when(table.typed(name).isNull(), 0.0).otherwise(table.typed(name).cast("double"))
            : when(text.rlike(NUMBER), text.try_cast("double"))
                .when(isNothing(text), 0.0)
                .when(isUnknown(text), Double.NaN);
    Column bad = units.isNull().or(abs(units).gt(LARGEST).and(not(units.isNaN())));
    return new Cells(
        units,
        mistake(
            bad,
            table,
            name,
            "is not a quantity; write units like 1234.5, or NA if it is not known"));
  }

  /** Reads whether an item was out of stock: its cell says no, or a number of zero or less. */
  static Cells stockOuts(InputTable table, String name) {
    Column text = lower(table.text(name));
    Column out =
        when(text.isin("", "true", "yes", "y", "t"), false)
            .when(text.isin("false", "no", "n", "f"), true)
            .when(text.rlike(NUMBER), text.try_cast("double").leq(0))
            .when(isUnknown(text), false);
    return new Cells(out, mistake(out.isNull(), table, name, "is not yes, no or a number"));
  }

  /** Reads a term as text, which the item checks; it is empty if the cell gives none. */
  static Column terms(InputTable table, String name) {
    Column text = table.text(name);
    return table.has(name) ? when(isNothing(text).or(isUnknown(text)), "").otherwise(text) : text;
  }

  /** Returns the mistake of each row in which one of these columns has two readings. */
  static Column doubtfulDots(InputTable table, Stream<String> names) {
    String problem =
        "may be about one or over a thousand; give --decimal . if the dot is decimal, or else write"
            + " the number without it";
    return names
        .filter(table::isDotInDoubt)
        .map(name -> mistake(table.text(name).rlike(ONE_OR_A_THOUSAND), table, name, problem))
        .reduce((first, second) -> coalesce(first, second))
        .orElse(lit(null).cast(DataTypes.StringType));
  }

  /** Returns the mistake of each line that Spark's reader could not fit to the header. */
  static Column malformedLines(InputTable table) {
    Column line = table.text(InputTable.MALFORMED);
    return when(
        line.notEqual(""),
        concat(
            lit(table.title() + ": the line \""),
            line.substr(1, LONGEST_EXAMPLE),
            lit(
                "\" does not fit the header; give one cell for each column, write a decimal dot,"
                    + " quote a cell that holds the separator, and give --multi-line if a quoted"
                    + " cell spans lines")));
  }

  private static Column isNothing(Column text) {
    return text.isin("", "-");
  }

  private static Column isUnknown(Column text) {
    return lower(text).isin("na", "n/a", "#n/a", "nan", "null", "none", "?");
  }

  private static Column mistake(Column bad, InputTable table, String name, String problem) {
    return when(
        bad,
        concat(
            lit(table.title() + ", column " + name + ": \""),
            table.text(name),
            lit("\" " + problem)));
  }
}
