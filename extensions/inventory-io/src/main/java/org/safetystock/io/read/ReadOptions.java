package org.safetystock.io.read;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Parameter;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Condition;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.Mapping;
import org.safetystock.io.read.source.Preview;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.assemble.TimeFrame;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.note.Internal;

/** What to assume where a file has two readings. Most files need none of this. Immutable. */
public final class ReadOptions {
  private static volatile @Nullable List<InventoryModel> installed;

  private final Choices choices;
  private final List<String> carried;
  private final boolean poolLocations;
  private final Map<SideFile, List<Input>> sideFiles;

  private ReadOptions(
      Choices choices,
      Map<SideFile, List<Input>> sideFiles,
      List<String> carried,
      boolean poolLocations) {
    this.poolLocations = poolLocations;
    this.carried = carried;
    this.choices = choices;
    this.sideFiles = sideFiles;
  }

  /** Returns the options that leave everything to the reader, for the installed models. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Starts from the {@link #defaults()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Finding them starts an injector, so it is done once, and only if no models are given. */
  private static List<InventoryModel> installedModels() {
    List<InventoryModel> models = installed;
    if (models == null) {
      models = Planner.create().models();
      installed = models;
    }
    return models;
  }

  Map<SideFile, List<Input>> sideFiles() {
    return sideFiles;
  }

  List<String> carried() {
    return carried;
  }

  boolean poolLocations() {
    return poolLocations;
  }

  Choices choices() {
    return choices;
  }

  /** Returns what is wrong with each mapping that none of these files had a use for. */
  @Internal
  public List<String> unusedMappings(List<Reading> readings) {
    List<Preview.ColumnRole> columns =
        readings.stream().flatMap(reading -> reading.preview().columns().stream()).toList();
    return choices.mappings().stream()
        .filter(
            mapping ->
                columns.stream()
                    .filter(column -> column.mapping().equals(Optional.of(mapping)))
                    .noneMatch(column -> mapping.role().isEmpty() || !column.role().isEmpty()))
        .map(
            mapping ->
                "--map %s: no file has such a column and a use for that role; inspect shows the columns"
                    .formatted(Findings.quote(mapping.toString())))
        .toList();
  }

  /** Collects options. */
  public static final class Builder {
    private @Nullable Period period;
    private @Nullable LocalDate asOf;
    private @Nullable LocalDate today;
    private final Map<SideFile, List<Input>> sideFiles = new EnumMap<>(SideFile.class);
    private @Nullable DateOrder dateOrder;
    private @Nullable Character decimal;
    private @Nullable Charset encoding;
    private List<String> sheets = List.of();
    private List<String> carried = List.of();
    private boolean noHeader;
    private boolean poolLocations;
    private @Nullable Integer headerRow;
    private @Nullable Integer year;
    private @Nullable ZoneId timeZone;
    private final Map<String, String> columns = new HashMap<>();
    private List<String> mappings = List.of();
    private List<String> conditions = List.of();
    private boolean countRows;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable List<InventoryModel> models;

    private Builder() {}

    /** Sets whether each sku is one item, with the demand and the stock of all its locations. */
    public Builder poolLocations(boolean poolLocations) {
      this.poolLocations = poolLocations;
      return this;
    }

    /** Names columns of the item list to keep, for {@link ItemFiles#carried}. */
    @Internal
    public Builder carried(List<String> headers) {
      this.carried = List.copyOf(headers);
      return this;
    }

    /** Sets the period to sum a history into; null for its own spacing. */
    public Builder period(@Nullable Period period) {
      this.period = period;
      return this;
    }

    /**
     * Sets the day of the plan; null for the day after the history. Demand on or after it, and a
     * period that it cuts, are left out.
     */
    public Builder asOf(@Nullable LocalDate asOf) {
      this.asOf = asOf;
      return this;
    }

    /** Sets today's date, to be warned of a history that is old or unfinished; null for never. */
    public Builder today(@Nullable LocalDate today) {
      this.today = today;
      return this;
    }

    /** Sets the files of one kind that {@link ItemFiles} adds to its items; none to add nothing. */
    public Builder sideFiles(SideFile kind, List<Input> files) {
      sideFiles.compute(kind, (same, old) -> files.isEmpty() ? null : List.copyOf(files));
      return this;
    }

    /** Sets the order of day and month; null to tell it from the column. */
    public Builder dateOrder(@Nullable DateOrder dateOrder) {
      this.dateOrder = dateOrder;
      return this;
    }

    /** Sets the decimal mark, a dot or a comma; null to tell it from the column. */
    public Builder decimal(@Nullable Character decimal) {
      this.decimal = decimal;
      return this;
    }

    /** Sets the encoding of text without a byte-order mark; null for UTF-8, else a guess. */
    public Builder encoding(@Nullable Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    /** Sets the sheets to choose from, by title or number from 1; none for all visible ones. */
    public Builder sheets(List<String> sheets) {
      this.sheets = List.copyOf(sheets);
      return this;
    }

    /**
     * Sets the most threads that parse a text file; all cores by default. No result depends on it.
     */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new InputException("--threads is " + threads + ": give 1 or more");
      }
      this.threads = threads;
      return this;
    }

    /** Sets whether a history's first row is data; its columns must then be given by number. */
    public Builder noHeader(boolean noHeader) {
      this.noHeader = noHeader;
      return this;
    }

    /** Sets the item's column, by name or number from 1; null to tell it from the header. */
    public Builder skuColumn(@Nullable String skuColumn) {
      return column("sku", skuColumn);
    }

    /** Sets the date's column, by name or number from 1; null to tell it from the header. */
    public Builder dateColumn(@Nullable String dateColumn) {
      return column("date", dateColumn);
    }

    /** Sets the units' column, by name or number from 1; null to tell it from the header. */
    public Builder quantityColumn(@Nullable String quantityColumn) {
      return column("quantity", quantityColumn);
    }

    /** Sets the location's column, by name or number from 1; null to tell it from the header. */
    public Builder locationColumn(@Nullable String locationColumn) {
      return column("location", locationColumn);
    }

    private Builder column(String role, @Nullable String name) {
      columns.compute(role, (same, old) -> name);
      return this;
    }

    /** Sets the number of the header's first row, from 1; null to find it. */
    public Builder headerRow(@Nullable Integer headerRow) {
      this.headerRow = headerRow;
      return this;
    }

    /** Sets the year of the oldest date, for a history whose dates have none. */
    public Builder year(@Nullable Integer year) {
      this.year = year;
      return this;
    }

    /** Sets the zone in which a stamp with Z or an offset falls on its day; null for its own. */
    public Builder timeZone(@Nullable ZoneId timeZone) {
      this.timeZone = timeZone;
      return this;
    }

    /** Sets the roles of columns in any file, each as {@code Their header=on_hand}. */
    public Builder map(List<String> mappings) {
      this.mappings = List.copyOf(mappings);
      return this;
    }

    /** Sets what a history's rows must meet, each as {@code Status!=Cancelled,Draft}. */
    public Builder where(List<String> conditions) {
      this.conditions = List.copyOf(conditions);
      return this;
    }

    /** Sets whether each row of a history is one unit, as in a till's log. */
    public Builder countRows(boolean countRows) {
      this.countRows = countRows;
      return this;
    }

    /**
     * Sets the models whose parameters are read as columns beside the terms. Without this they are
     * those of {@link Planner#create()}.
     */
    public Builder models(Collection<? extends InventoryModel> models) {
      this.models = List.copyOf(models);
      return this;
    }

    /**
     * Returns the options.
     *
     * @throws InputException if the decimal mark is neither a dot nor a comma, or options conflict
     *     or are misspelled
     */
    public ReadOptions build() {
      if (decimal != null && decimal != '.' && decimal != ',') {
        throw new InputException("--decimal: \"" + decimal + "\" is no decimal mark; give . or ,");
      }
      if (countRows && columns.containsKey("quantity")) {
        throw new InputException("--count-rows and --quantity-column conflict; give one of them");
      }
      if (headerRow != null && (noHeader || headerRow < 1)) {
        throw new InputException("--header-row: give a number from 1, and not --no-header");
      }
      if (year != null && (year < 1900 || year > 2200)) {
        throw new InputException("--year: " + year + " is no year; write it like 2025");
      }
      Map<String, Parameter> parameters = new HashMap<>();
      for (InventoryModel model : models != null ? models : installedModels()) {
        model.parameters().forEach(each -> parameters.putIfAbsent(each.name(), each));
      }
      String order = dateOrder == null ? null : dateOrder.name();
      return new ReadOptions(
          new Choices(
              encoding,
              sheets,
              decimal,
              order,
              year,
              timeZone,
              new Choices.Shape(
                  noHeader,
                  headerRow,
                  Map.copyOf(columns),
                  countRows,
                  conditions.stream().map(Condition::of).toList()),
              mappings.stream().map(Mapping::of).toList(),
              new TimeFrame(period, asOf, today),
              Map.copyOf(parameters),
              threads,
              false,
              false),
          new EnumMap<>(sideFiles),
          carried,
          poolLocations);
    }
  }
}
