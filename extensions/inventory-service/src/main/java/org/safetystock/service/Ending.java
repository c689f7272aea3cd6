package org.safetystock.service;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.write.Format;
import org.safetystock.optimizer.note.Internal;

/** The formats of files, named by their endings. */
@Internal
public enum Ending {
  CSV,
  XLSX,
  JSON,
  HTML;

  /** Returns the ending of a file for {@code --out}. */
  public static Ending of(Path file) {
    return find(file)
        .orElseThrow(
            () ->
                new InputException(
                    "--out " + file + ": end the name with .csv, .xlsx, .json or .html"));
  }

  /** Returns the format of a file that holds a table, which this flag names. */
  public static Format table(String flag, Path file) {
    return find(file)
        .filter(ending -> ending != HTML)
        .map(ending -> Format.valueOf(ending.name()))
        .orElseThrow(
            () ->
                new InputException(flag + " " + file + ": end the name with .csv, .xlsx or .json"));
  }

  private static Optional<Ending> find(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Stream.of(values()).filter(ending -> name.endsWith("." + ending)).findFirst();
  }
}
