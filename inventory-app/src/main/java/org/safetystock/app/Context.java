package org.safetystock.app;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.Planner;

/** What every command works with: the console, the installed models and their planner. */
final class Context {
  private final Console console;
  private final List<InventoryModel> models;
  private final List<DemandMethod> pluginMethods;
  private final CompletableFuture<Planner> planner;

  Context(Console console, List<InventoryModel> models, List<DemandMethod> pluginMethods) {
    this.pluginMethods = pluginMethods;
    this.console = console;
    this.models = models.stream().sorted(Comparator.comparing(InventoryModel::id)).toList();
    // Guice starts while the command line is still being parsed.
    this.planner = CompletableFuture.supplyAsync(() -> Planner.create(models, pluginMethods));
  }

  Console console() {
    return console;
  }

  List<InventoryModel> models() {
    return models;
  }

  List<DemandMethod> pluginMethods() {
    return pluginMethods;
  }

  Planner planner() {
    try {
      return planner.join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
