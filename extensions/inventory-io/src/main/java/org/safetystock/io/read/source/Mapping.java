package org.safetystock.io.read.source;

import java.util.regex.Pattern;
import org.safetystock.api.InputException;

/**
 * The role that the user gives to a column, in whichever file has it.
 *
 * @param header the column's name or number, perhaps after a file's name and a colon
 * @param role such as {@code sku} or a term's name; empty to leave the column out
 */
public record Mapping(String header, String role) {
  /** Reads {@code Their header=role}. */
  public static Mapping of(String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 1) {
      throw new InputException(
          "--map " + Findings.quote(text) + ": write HEADER=ROLE, as in 'Shelf count=on_hand'");
    }
    return new Mapping(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  /** The header, less a file's name that is this table's. */
  public String headerIn(String table) {
    int colon = header.indexOf(':');
    String file = header.substring(0, Math.max(0, colon));
    // orders.csv is not customer-orders.csv.
    return file.contains(".")
            && Pattern.compile("(?<![\\p{L}\\d_-])" + Pattern.quote(file)).matcher(table).find()
        ? header.substring(colon + 1).strip()
        : header;
  }

  @Override
  public String toString() {
    return header + "=" + role;
  }
}
