package org.safetystock.web.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.csv.FormulaGuard;
import org.safetystock.io.write.Format;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.table.Column;

/** The buyer's edits, as the file that {@code --overrides} reads. */
public final class EditsFile {
  private static final String NAME = "overrides.csv";
  private static final String SKU = "sku";
  private static final String LOCATION = "location";
  private static final String AS_OF = "as_of";
  private static final String QUANTITY = Term.ORDER_OVERRIDE.toString();
  private static final List<String> KEYS = List.of(SKU, LOCATION, AS_OF);

  private final PlanFolder folder;
  private final Path file;
  private final String flag;
  private final Map<ItemKey, Map<String, String>> rows = new LinkedHashMap<>();

  /**
   * Reads the file, if there is one.
   *
   * @throws InputException if another program has saved it in a form that would lose something
   */
  public EditsFile(PlanFolder folder) {
    this.folder = folder;
    this.file = folder.path().resolve(NAME);
    this.flag = InputKind.flag("overrides", folder.flags()).name();
    if (Files.exists(file)) {
      try {
        String text = Files.readString(file).replaceFirst("^\uFEFF", "");
        CsvReader.builder().ofNamedCsvRecord(text).forEach(row -> add(row.getFieldsAsMap()));
      } catch (IOException | CsvParseException damaged) {
        throw notOurs();
      }
    }
  }

  private void add(Map<String, String> cells) {
    Map<String, String> row = new LinkedHashMap<>();
    cells.forEach((column, cell) -> row.put(column, FormulaGuard.removed(cell)));
    if (!row.containsKey(SKU)) {
      throw notOurs();
    }
    ItemKey key = new ItemKey(row.get(SKU), row.getOrDefault(LOCATION, ""));
    row.values().removeIf(String::isEmpty);
    rows.computeIfAbsent(key, any -> new LinkedHashMap<>()).putAll(row);
  }

  private InputException notOurs() {
    return new InputException(
        file + " cannot be edited here: save it as CSV in UTF-8, with commas and a column sku");
  }

  /** Whether an item has a row. */
  public boolean has(ItemKey key) {
    return rows.containsKey(key);
  }

  /** An item's edits by term, less a quantity that was for the plan of another day. */
  public Map<String, String> of(ItemKey key, String day) {
    Map<String, String> terms = new LinkedHashMap<>(rows.getOrDefault(key, Map.of()));
    if (isOld(terms, day)) {
      terms.remove(QUANTITY);
    }
    KEYS.forEach(terms::remove);
    return terms;
  }

  private static boolean isOld(Map<String, String> row, String day) {
    return row.containsKey(QUANTITY) && !row.getOrDefault(AS_OF, day).equals(day);
  }

  /** Changes some of an item's terms; a blank takes an edit back. */
  public void set(ItemKey key, Map<String, String> terms, String day) {
    Map<String, String> row = rows.computeIfAbsent(key, any -> new LinkedHashMap<>());
    row.put(SKU, key.sku());
    row.put(LOCATION, key.location());
    row.putAll(terms);
    if (terms.containsKey(QUANTITY)) {
      row.put(AS_OF, terms.get(QUANTITY).isEmpty() ? "" : day);
    }
    row.values().removeIf(String::isEmpty);
    save();
  }

  /** The number of quantities that were for the plan of another day. */
  public long oldQuantities(String day) {
    return rows.values().stream().filter(row -> isOld(row, day)).count();
  }

  /** Removes those. */
  public void removeOldQuantities(String day) {
    rows.values().stream()
        .filter(row -> isOld(row, day))
        .forEach(row -> row.keySet().removeAll(List.of(QUANTITY, AS_OF)));
    save();
  }

  /** All files of overrides that the plan reads. */
  public List<Path> sources() {
    return folder.files(flag);
  }

  /** The settings never name the file while it is missing. */
  private void save() {
    rows.values().removeIf(row -> KEYS.containsAll(row.keySet()));
    List<String> named = new ArrayList<>(folder.values(flag));
    if (rows.isEmpty()) {
      if (named.remove(NAME)) {
        folder.set(Map.of(flag, named));
      }
      try {
        Files.deleteIfExists(file);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      return;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Format.CSV.write(text, columns(), List.copyOf(rows.values()));
    PlanFolder.write(file, text.toString(UTF_8));
    if (!named.contains(NAME)) {
      named.add(NAME);
      folder.set(Map.of(flag, named));
    }
  }

  private List<Column<Map<String, String>>> columns() {
    return Stream.concat(
            Stream.of(SKU, LOCATION), rows.values().stream().flatMap(row -> row.keySet().stream()))
        .distinct()
        .map(name -> Column.<Map<String, String>>ofText(name, row -> row.getOrDefault(name, "")))
        .toList();
  }
}
