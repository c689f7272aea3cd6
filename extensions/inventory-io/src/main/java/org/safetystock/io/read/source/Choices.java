package org.safetystock.io.read.source;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.assemble.TimeFrame;

/**
 * What the user settled about a file; null leaves the matter to the reader.
 *
 * @param dateOrder {@code DMY}, {@code MDY} or {@code YMD}
 * @param year that of the oldest date, for dates that have none
 * @param zone that in which a stamp with an offset falls on its day
 * @param parameters those of the models, by name
 * @param threads the most that may parse a file
 * @param hints true when the choices were made for another file, and only break ties in this one
 * @param forecast true for a forecast, in which a blank is not zero but no value
 */
public record Choices(
    @Nullable Charset encoding,
    List<String> sheets,
    @Nullable Character decimal,
    @Nullable String dateOrder,
    @Nullable Integer year,
    @Nullable ZoneId zone,
    Shape shape,
    List<Mapping> mappings,
    TimeFrame time,
    Map<String, Parameter> parameters,
    int threads,
    boolean hints,
    boolean forecast) {

  /**
   * Where one table has its header and its columns, and which of its rows count.
   *
   * @param columns the name or number of a column, by its role: sku, location, date or quantity
   */
  public record Shape(
      boolean noHeader,
      @Nullable Integer headerRow,
      Map<String, String> columns,
      boolean countRows,
      List<Condition> conditions) {}

  /** The same choices for a file that is read beside the history they were made for. */
  public Choices asHints() {
    Map<String, String> keys = new HashMap<>(shape.columns);
    keys.keySet().retainAll(Set.of("sku", "location"));
    return with(new Shape(false, null, keys, false, List.of()), true);
  }

  /** The same choices with a column for a role. */
  public Choices withColumn(String role, String name) {
    Map<String, String> columns = new HashMap<>(shape.columns);
    columns.put(role, name);
    return with(
        new Shape(shape.noHeader, shape.headerRow, columns, shape.countRows, shape.conditions),
        hints);
  }

  private Choices with(Shape other, boolean onlyHints) {
    return new Choices(
        encoding,
        sheets,
        decimal,
        dateOrder,
        year,
        zone,
        other,
        mappings,
        time,
        parameters,
        threads,
        onlyHints,
        forecast);
  }

  /** The same hints for a forecast, whose periods are its own; its units' column may be known. */
  public Choices forForecast(@Nullable String units) {
    TimeFrame own = new TimeFrame(null, null, null);
    Choices plain =
        new Choices(
            encoding,
            sheets,
            decimal,
            dateOrder,
            null,
            zone,
            shape,
            mappings,
            own,
            parameters,
            threads,
            true,
            true);
    return units == null ? plain : plain.withColumn("quantity", units);
  }

  public @Nullable String skuColumn() {
    return shape.columns.get("sku");
  }

  public @Nullable String locationColumn() {
    return shape.columns.get("location");
  }

  public @Nullable String dateColumn() {
    return shape.columns.get("date");
  }

  public @Nullable String quantityColumn() {
    return shape.columns.get("quantity");
  }

  public boolean countRows() {
    return shape.countRows;
  }
}
