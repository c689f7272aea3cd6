package org.safetystock.web;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.TradeOff;
import org.safetystock.io.read.SideFile;
import org.safetystock.io.settings.Argument;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.service.PlanRequest;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.call.Flag;

/** The flags that the tests need. A run of --items stands still at an item whose mean is 2. */
final class FakeSyntax implements CallSyntax {
  final Semaphore reached = new Semaphore(0);
  final Semaphore released = new Semaphore(0);
  final AtomicInteger planned = new AtomicInteger();

  private final class Slow implements InventoryModel {
    private final InventoryModel usual = Planner.create().models().get(0);

    @Override
    public String id() {
      return "slow";
    }

    @Override
    public String description() {
      return "Waits for the test.";
    }

    @Override
    public TradeOff tradeOff(ItemTerms item) {
      planned.incrementAndGet();
      if (item.demand().mean() == 2) {
        reached.release();
        released.acquireUninterruptibly();
      }
      return usual.tradeOff(item);
    }
  }

  private final Planner planner = Planner.create(List.of(new Slow()));

  @Override
  public Planner planner() {
    return planner;
  }

  @Override
  public Map<String, Flag> flags() {
    Map<String, Flag> flags = new HashMap<>();
    Stream.concat(
            Stream.of("history", "items", "previous", "out", "book"),
            Stream.of(SideFile.values()).map(kind -> kind.name().toLowerCase(Locale.ROOT)))
        .map(name -> "--" + name.replace('_', '-'))
        .forEach(name -> flags.put(name, new Flag(name, "FILE", "A file.", true, true)));
    flags.put("--lead-time", new Flag("--lead-time", "TIME", "A time.", false, false));
    Stream.of("--service-level", "--fill-rate")
        .forEach(name -> flags.put(name, new Flag(name, "SHARE", "A target.", false, false)));
    flags.put("--currency", new Flag("--currency", "CODE", "A sign.", false, false));
    return flags;
  }

  @Override
  public List<Argument> pluginArguments() {
    return List.of();
  }

  @Override
  public PlanRequest request(List<String> words) {
    PlanRequest request = new PlanRequest().threads(1);
    Item.Builder terms = Item.builder("").origin(Origin.FLAGS).set("model", "slow");
    for (String word : words) {
      String name = word.substring(2, word.indexOf('=')).replace('-', '_');
      String value = word.substring(word.indexOf('=') + 1);
      switch (name) {
        case "items" -> request.items(Path.of(value));
        case "history" -> request.history(Path.of(value));
        case "suppliers" -> request.sideFiles(SideFile.SUPPLIERS, Path.of(value));
        default -> Term.named(name).ifPresent(term -> terms.set(term, value));
      }
    }
    planner.checkDefaults(terms.build());
    return request.defaults(terms.build());
  }
}
