package org.safetystock.web.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.safetystock.io.read.SideFile;
import org.safetystock.web.call.Flag;

/**
 * A kind of file that can be dropped on the page.
 *
 * @param name such as {@code customer-orders}
 * @param roles what its columns may be, besides the terms
 */
public record InputKind(String name, Flag flag, List<String> roles, boolean takesTerms) {
  private static final List<String> HISTORY = List.of("sku", "location", "date", "quantity");

  /** Every file that {@code plan} reads, but the overrides, which the page writes itself. */
  public static List<InputKind> all(Map<String, Flag> flags) {
    List<InputKind> kinds = new ArrayList<>();
    kinds.add(of("history", flags, HISTORY, true));
    kinds.add(of("items", flags, List.of("sku", "location"), true));
    for (SideFile file : SideFile.values()) {
      if (file != SideFile.OVERRIDES) {
        String name = file.name().toLowerCase(Locale.ROOT).replace('_', '-');
        List<String> roles = new ArrayList<>(file.columns());
        boolean takesTerms = roles.remove("terms");
        kinds.add(of(name, flags, roles, takesTerms));
      }
    }
    kinds.add(of("previous", flags, List.of(), false));
    return kinds;
  }

  private static InputKind of(
      String name, Map<String, Flag> flags, List<String> roles, boolean takesTerms) {
    return new InputKind(name, flag(name, flags), roles, takesTerms);
  }

  public boolean isHistory() {
    return name.equals("history");
  }

  public boolean isItems() {
    return name.equals("items");
  }

  /** Our flag has a longer name where a plugin's parameter has taken the short one. */
  public static Flag flag(String name, Map<String, Flag> flags) {
    return Objects.requireNonNull(
        flags.getOrDefault("--inventory-" + name, flags.get("--" + name)), name);
  }
}
