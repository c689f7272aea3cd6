package org.safetystock.web.folder;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the user has said of how to read one file.
 *
 * @param flags the values of some of {@link #FLAGS}
 * @param roles by the column's number from 1, or by its header where release 1.1 saved them
 */
public record Answers(Map<String, List<String>> flags, Map<String, String> roles) {
  public static final Answers NONE = new Answers(Map.of(), Map.of());

  /** The options that serve any file with two readings. */
  public static final List<String> OF_ANY_FILE =
      List.of("--sheet", "--date-order", "--decimal", "--encoding");

  /** Those, and the ones that describe only the sales. */
  public static final List<String> FLAGS =
      List.of(
          """
          --sheet --date-order --decimal --encoding --header-row --year --where --no-header
          --count-rows --sku-column --date-column --quantity-column --location-column"""
              .split("\\s+"));

  /** Gives some flags new values, or none. */
  public Answers with(Map<String, List<String>> changes) {
    Map<String, List<String>> changed = new LinkedHashMap<>(flags);
    changed.putAll(changes);
    changed.values().removeIf(List::isEmpty);
    return new Answers(changed, roles);
  }

  /** Leaves a column, which goes by any of these names, to the reader. */
  public Answers withoutRole(List<String> names) {
    return new Answers(flags, Map.copyOf(Maps.filterKeys(roles, name -> !names.contains(name))));
  }

  /** Gives a column a role, and takes back whatever else had settled that role. */
  public Answers withRole(String column, String role) {
    Map<String, String> changed = new LinkedHashMap<>(roles);
    changed.values().removeIf(other -> !role.isEmpty() && other.equals(role));
    changed.put(column, role);
    Answers answers = new Answers(flags, changed).with(Map.of("--" + role + "-column", List.of()));
    return role.equals("quantity") ? answers.with(Map.of("--count-rows", List.of())) : answers;
  }
}
