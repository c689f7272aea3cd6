package org.safetystock.io.read.side;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.SideFormat;
import org.safetystock.optimizer.assemble.attribution.Attribution;
import org.safetystock.optimizer.assemble.attribution.DemandLinks;
import org.safetystock.optimizer.assemble.attribution.DemandLinks.Link;
import org.safetystock.optimizer.item.Item;

/** What kits are made of. With the column {@code replaces}, it says whose demand each sale is. */
public final class Kits implements Supplement {
  private static final Field KIT = Field.text("kit");
  private static final Field COMPONENT = Field.text("component");
  private static final Field QUANTITY = Field.number("quantity").optional();
  private static final Field MAKES = Field.number("makes").optional();

  public static final SideFormat FORMAT = SideFormat.of("kits", KIT, COMPONENT, QUANTITY, MAKES);

  private final @Nullable Iterable<Item> unlisted;
  private final boolean hasSuccessors;

  /**
   * Starts with what the item list and the history say.
   *
   * @param unlisted the items of the history that the list leaves out; null if there is no list
   * @param hasSuccessors whether either has the column {@code replaces}
   */
  public Kits(@Nullable Iterable<Item> unlisted, boolean hasSuccessors) {
    this.unlisted = unlisted;
    this.hasSuccessors = hasSuccessors;
  }

  @Override
  public SideFormat format() {
    return FORMAT;
  }

  @Override
  public Iterable<Item> apply(SideRows rows, Iterable<Item> items) {
    List<Link> links = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    UnaryOperator<String> sku = skus(rows, items);
    String kit = "";
    double makes = 1;
    for (SideRow row : rows.all()) {
      // A bill of materials often names the kit on its first line only.
      if (!row.text(KIT).isEmpty()) {
        String named = sku.apply(row.text(KIT));
        makes = row.number(MAKES).orElse(named.equals(kit) ? makes : 1);
        kit = named;
      }
      if (!(makes > 0)) {
        throw row.mistake(MAKES, "is not above 0; give the number of kits that the lines make");
      }
      String component = sku.apply(row.text(COMPONENT));
      double quantity = row.number(QUANTITY).orElse(1) / makes;
      if (component.isEmpty()) {
        row.leaveOut("without a component", 0);
      } else if (kit.isEmpty()) {
        throw row.mistake(KIT, "is blank; name the kit");
      } else if (!(quantity > 0)) {
        throw row.mistake(QUANTITY, "is not above 0; give the units in one kit");
      } else {
        if (row.number(QUANTITY).isEmpty()) {
          row.warn("without a quantity, counted as 1", 0);
        }
        if (makes != 1) {
          row.warn("for several kits at once, divided by their number", 0);
        }
        if (!seen.add(List.of(kit, component))) {
          row.warn("with a component that their kit has already, added to it", quantity);
        }
        links.add(new Link(kit, component, quantity, /* isSuccession= */ false));
      }
    }
    return attribute(links, items, rows);
  }

  /** Finds the item that a row means, where one of the two writes "[A-1] Bolt" for A-1. */
  private UnaryOperator<String> skus(SideRows rows, Iterable<Item> items) {
    Map<String, Set<String>> byCode = new HashMap<>();
    for (SideRow row : rows.all()) {
      Stream.of(KIT, COMPONENT)
          .forEach(field -> byCode.put(RowsByItem.code(row.text(field)), new HashSet<>()));
    }
    for (Iterable<Item> known : List.of(items, unlisted == null ? List.<Item>of() : unlisted)) {
      for (Item item : known) {
        String sku = item.key().sku();
        Optional.ofNullable(byCode.get(RowsByItem.code(sku))).ifPresent(skus -> skus.add(sku));
      }
    }
    return name -> {
      Set<String> skus = byCode.getOrDefault(RowsByItem.code(name), Set.of());
      return skus.size() == 1 ? skus.iterator().next() : name;
    };
  }

  /** Passes demand along these links and those of the successors, and names what leads nowhere. */
  public Iterable<Item> attribute(List<Link> kits, Iterable<Item> items, Warnings warnings) {
    List<Link> links = new ArrayList<>(kits);
    if (hasSuccessors) {
      items.forEach(item -> links.addAll(DemandLinks.successions(item)));
    }
    if (links.isEmpty()) {
      return items;
    }
    Attribution attributed = new Attribution(items, unlisted, new DemandLinks(links));
    warnings.warnOf(
        "these kits or replaced items are in neither the history nor the list",
        attributed.unknown());
    warnings.warnOf(
        "these components or successors are not in the list, so their demand is not planned",
        attributed.unplanned());
    return attributed;
  }
}
