package org.safetystock.service;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.service.PlanWarning.Topic;

/**
 * What a request's files hold.
 *
 * @param items those of the files, with the request's terms as their defaults
 */
@Internal
public record Catalogue(ItemFiles files, Iterable<Item> items, List<PlanWarning> warnings) {
  /** Reads the files. */
  public static Catalogue read(PlanRequest request, Planner planner) {
    ReadOptions.Builder options = options(request, planner);
    if (request.book != null && !request.openOrders().isEmpty()) {
      options.bookedOrders(Book.at(request.book).standingNumbers());
    }
    return read(request, options, List.of());
  }

  /** Reads them for a replay of the past, which neither today nor open orders concern. */
  public static Catalogue readPast(PlanRequest request, Planner planner) {
    return read(
        request,
        options(request, planner).today(null).sideFiles(SideFile.ORDERS, List.of()),
        request.openOrders().isEmpty()
            ? List.of()
            : List.of("--orders plays no part in a backtest: leave it out"));
  }

  /** Returns one item that no file lists, with the day of the plan and the side files. */
  public static Catalogue of(Item item, PlanRequest request, Planner planner) {
    return of(ItemFiles.of(List.of(item), options(request, planner).build()), request, List.of());
  }

  private static Catalogue read(
      PlanRequest request, ReadOptions.Builder options, List<String> unused) {
    if (request.history.isEmpty() && request.items == null) {
      throw new InputException("there is nothing to plan: give --history, --items or both");
    }
    return of(
        ItemFiles.readAll(
            inputs(request.history, request.opener),
            request.items == null ? null : request.opener.apply(request.items),
            options.build()),
        request,
        unused);
  }

  private static Catalogue of(ItemFiles files, PlanRequest request, List<String> unused) {
    Item defaults = request.defaults;
    List<String> overruled = new ArrayList<>(unused);
    if (!request.openOrders().isEmpty() && defaults.has(Term.ON_ORDER)) {
      overruled.add("--orders replaces --on-order: leave one of them out");
    }
    // A sales file's stock is seldom today's.
    files.history().stream()
        .flatMap(past -> past.reading().preview().columns().stream())
        .forEach(
            column ->
                Term.named(column.role())
                    .filter(List.of(Term.ON_HAND, Term.ON_ORDER, Term.BACKORDERS)::contains)
                    .filter(defaults::has)
                    .ifPresent(
                        term ->
                            overruled.add(
                                "the history's column \"%s\" overrules %s; give --map '%1$s=' if the flag is meant"
                                    .formatted(
                                        column.text(), Origin.FLAGS.cell(term.toString())))));
    return new Catalogue(
        files,
        Iterables.transform(files, item -> item.withDefaults(defaults)),
        Stream.concat(Topic.FILES.of(files.warnings()).stream(), Topic.TERMS.of(overruled).stream())
            .toList());
  }

  private static ReadOptions.Builder options(PlanRequest request, Planner planner) {
    planner.checkDefaults(request.defaults);
    ReadOptions.Builder options =
        ReadOptions.builder()
            .models(planner.models())
            .threads(request.threads)
            .carried(request.carried)
            .period(request.defaults.has(Term.PERIOD) ? request.defaults.period() : null);
    request.sideFiles.forEach(
        (kind, paths) -> options.sideFiles(kind, inputs(paths, request.opener)));
    request.reading.accept(options);
    return options;
  }

  /** Opens files. One that is named twice, as by two patterns, is read once. */
  public static List<Input> inputs(List<Path> files, Function<Path, Input> opener) {
    Set<Path> seen = new HashSet<>();
    return files.stream()
        .filter(file -> seen.add(file.toAbsolutePath().normalize()))
        .map(opener)
        .toList();
  }

  /** Returns this catalogue with what the book knows. */
  Catalogue with(BookedPlan book) {
    return new Catalogue(
        files,
        Iterables.transform(files, book::apply),
        Stream.concat(warnings.stream(), book.warnings().stream()).toList());
  }

  /** Returns how the files were read, and the warnings, for the head of a document. */
  List<String> messages(PlanRequest request) {
    return Stream.concat(files.summaries().stream(), warnings.stream().map(PlanWarning::text))
        .map(request.wording)
        .toList();
  }

  /** Without a list, a term missing from every item is a wrong call, not thousands of failures. */
  void requireSome(PlanRequest request, String done, Function<Item, Optional<String>> attempt) {
    String firstError = null;
    for (Item item : request.items != null ? List.<Item>of() : items) {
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
