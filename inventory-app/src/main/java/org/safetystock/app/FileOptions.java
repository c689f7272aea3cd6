package org.safetystock.app;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that items come from. */
final class FileOptions {
  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Sales history: CSV, TSV, gzip, XLSX or XLS; - for standard input.")
  private @Nullable Path history;

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "Item list: a row for each item, a column for each term. Flags fill its gaps.")
  private @Nullable Path items;

  @Mixin private final ReadingOptions reading = new ReadingOptions();

  /** The items of the files, with the flags as their defaults. */
  record Catalogue(ItemFiles files, Item defaults, Iterable<Item> items) {}

  boolean hasHistory() {
    return history != null;
  }

  boolean hasList() {
    return items != null;
  }

  List<Path> paths() {
    return Stream.of(history, items).filter(Objects::nonNull).toList();
  }

  /** Reads the files, and tells on standard error how they were read. */
  Catalogue read(Item defaults, Context context) {
    Console console = context.console();
    if (history == null && items == null) {
      throw new InputException("there is nothing to plan: give --history, --items or both");
    }
    if (Objects.equals(history, items) && String.valueOf(history).equals("-")) {
      throw new InputException("only one of --history and --items can be standard input");
    }
    ItemFiles files =
        ItemFiles.read(
            history == null ? null : ReadingOptions.input(history, console),
            items == null ? null : ReadingOptions.input(items, console),
            reading.options(defaults.has(Term.PERIOD) ? defaults.period() : null, context));
    files.summaries().forEach(console::tell);
    files.warnings().forEach(console::warn);
    return new Catalogue(
        files, defaults, Iterables.transform(files, item -> item.withDefaults(defaults)));
  }

  /** Without a list, a term missing from every item is a wrong call, not thousands of failures. */
  void requireSome(Catalogue catalogue, String done, Function<Item, Optional<String>> attempt) {
    String firstError = null;
    for (Item item : hasList() ? List.<Item>of() : catalogue.items()) {
      Optional<String> error = attempt.apply(item);
      if (error.isEmpty()) {
        return;
      }
      firstError = firstError == null ? error.get() : firstError;
    }
    if (firstError != null) {
      throw new InputException("no item can be " + done + ": " + firstError);
    }
  }
}
