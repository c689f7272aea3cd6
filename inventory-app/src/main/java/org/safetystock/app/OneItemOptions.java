package org.safetystock.app;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.service.Catalogue;
import org.safetystock.service.PlanRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One item: from flags alone, or picked from files. */
final class OneItemOptions {
  @Mixin private final FileOptions files = new FileOptions();

  @Option(names = "--sku", paramLabel = "CODE", description = "The item, if a file has several.")
  private @Nullable String sku;

  @Option(names = "--location", paramLabel = "NAME", description = "The item's location.")
  private @Nullable String location;

  List<Path> paths(Context context) {
    return files.request(Item.builder("").build(), context.console()).inputs();
  }

  /** An item, with the planner that has learned from its catalogue. */
  record Picked(Item item, Planner planner) {}

  Picked pick(Item defaults, Context context) {
    Planner planner = context.planner();
    PlanRequest request = files.request(defaults, context.console());
    if (!files.listsItems()) {
      ItemKey key = new ItemKey(sku == null ? "" : sku, location == null ? "" : location);
      Catalogue one = Catalogue.of(defaults.toBuilder().key(key).build(), request, planner);
      return new Picked(context.console().told(one).files().iterator().next(), planner);
    }
    Iterable<Item> items = context.console().told(Catalogue.read(request, planner)).items();
    Item item = find(items);
    boolean learns = planner.pipeline().forecaster().awaitsCatalogue(item);
    return new Picked(item, learns ? CataloguePlanner.of(planner).learnFrom(items) : planner);
  }

  private Item find(Iterable<Item> items) {
    List<Item> found = new ArrayList<>();
    for (Item item : items) {
      if ((sku == null || sku.equals(item.key().sku()))
          && (location == null || location.equals(item.key().location()))
          && found.size() < 2) {
        found.add(item);
      }
    }
    if (found.size() == 1 || (found.size() == 2 && found.get(0).key().equals(found.get(1).key()))) {
      return found.get(0);
    }
    throw new InputException(
        found.isEmpty()
            ? notFound(items)
            : String.format(
                "there are several items, such as \"%s\" and \"%s\": pick one with %s, or use plan",
                found.get(0), found.get(1), sku == null ? "--sku" : "--location"));
  }

  private String notFound(Iterable<Item> items) {
    String asked =
        (sku == null ? "" : " --sku \"" + sku + "\"")
            + (location == null ? "" : " --location \"" + location + "\"");
    String cure = "write it as the file does";
    for (Item item : items) {
      if (resembles(sku, item.key().sku())) {
        if (resembles(location, item.key().location())) {
          return "no item has" + asked + ": did you mean \"" + item + "\"?";
        }
        cure = "write it as the file does, which has \"" + item + "\"";
      }
    }
    return "no item has" + asked + ": " + cure;
  }

  /** A spreadsheet drops leading zeros, and a person the letter case. */
  private static boolean resembles(@Nullable String asked, String written) {
    CharMatcher zeros = CharMatcher.is('0');
    return asked == null
        || zeros.trimLeadingFrom(asked).equalsIgnoreCase(zeros.trimLeadingFrom(written));
  }
}
