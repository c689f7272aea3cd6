package org.safetystock.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Item;
import org.safetystock.service.PlanRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The files that items come from. */
final class FileOptions {
  @Option(
      names = "--history",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Sales history: CSV, Excel, ODS or HTML, also in zip or gzip; - for standard input.")
  private List<Path> history = new ArrayList<>();

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "Item list: a row for each item, a column for each term. Flags fill its gaps.")
  private @Nullable Path items;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Mixin private final SideFileOptions side = new SideFileOptions();
  @Mixin private final ReadingOptions reading = new ReadingOptions();

  /** Starts a request with the files, and with the flags as the items' defaults. */
  PlanRequest request(Item defaults, Console console) {
    PlanRequest request =
        new PlanRequest()
            .history(history.toArray(Path[]::new))
            .items(items)
            .defaults(defaults)
            .reading(reading::addTo)
            .openedBy(console::open);
    side.addTo(request);

    // An option that takes several files would also take a misspelled option.
    for (Path path : request.inputs()) {
      if (path.toString().startsWith("--") && Files.notExists(path)) {
        throw new UnmatchedArgumentException(
            Objects.requireNonNull(command).commandLine(), List.of(path.toString()));
      }
    }
    if (request.inputs().stream().filter(path -> path.toString().equals("-")).count() > 1) {
      throw new InputException("only one of the files can be standard input");
    }
    return request;
  }

  boolean listsItems() {
    return !history.isEmpty() || items != null;
  }

  boolean hasHistory() {
    return !history.isEmpty();
  }
}
