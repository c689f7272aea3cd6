package org.safetystock.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.assemble.TimeFrame;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.service.Book;
import org.safetystock.service.OrderImport;
import org.safetystock.service.Ordering;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "List, receive, cancel, change, print, import or undo the orders in a book.",
    footer = {
      "%nExamples:",
      "  inventory orders list --book shop.db",
      "  inventory orders receive PO-20260302-001 --sku A --quantity 30 --book shop.db"
    })
final class OrdersCommand implements Runnable {
  /** Each action, with the flags that it takes beside --book. */
  enum Action {
    LIST("--all --out --format"),
    RECEIVE("--sku --quantity --on"),
    CANCEL("--sku --quantity --on"),
    CHANGE("--sku --quantity --due"),
    PRINT("--purchase-orders"),
    IMPORT("--date-order --decimal --encoding --sheet --header-row --map"),
    UNDO(""),
    LOG("--out --format");

    private final String flags;

    Action(String flags) {
      this.flags = flags;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Context context;

  @Spec private @Nullable CommandSpec command;

  @Parameters(index = "0", paramLabel = "ACTION", description = "${COMPLETION-CANDIDATES}.")
  private Action action = Action.LIST;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ORDER",
      description = "An order's number; for import, a folder of orders or an export.")
  private @Nullable String subject;

  @Option(names = "--book", paramLabel = "FILE", required = true, description = "The order book.")
  private Path book = Path.of("");

  @Option(names = "--all", description = "list: also the lines that are no longer open.")
  private boolean all;

  @Option(names = "--sku", paramLabel = "CODE", description = "One line. Default: the whole order.")
  private @Nullable String sku;

  @Option(
      names = "--quantity",
      paramLabel = "N",
      description =
          "The units that came (0: none has), that are cancelled, or that the line now has.")
  private @Nullable Double quantity;

  @Option(
      names = "--on",
      paramLabel = "DATE",
      description = "The day on which it came. Without it, a receipt tells no lead time.")
  private @Nullable String on;

  @Option(names = "--due", paramLabel = "DATE", description = "change: the new due day.")
  private @Nullable String due;

  @Option(
      names = "--purchase-orders",
      paramLabel = "DIR",
      description = "print: the folder for the documents. Default: this one.")
  private Path folder = Path.of("");

  @Mixin private final OutputOptions output = new OutputOptions.WithoutPage();
  @Mixin private final ReadingOptions reading = new ReadingOptions();

  OrdersCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    requireOwnFlags();
    Console console = context.console();
    Ordering ordering = new Ordering(Book.at(book));
    if (action != Action.IMPORT && Files.notExists(book)) {
      console.warn(book + " does not exist, so it is an empty book");
    }
    switch (action) {
      case LIST ->
          write(
              BookLine.columns(),
              ordering.list(all),
              all ? "The book has no order." : "No order is open.");
      case LOG ->
          write(
              List.of(
                  Column.ofText("at", change -> change.at().toString()),
                  Column.ofText("change", Book.Logged::what),
                  Column.ofText("undone", change -> change.isUndone() ? "yes" : "no")),
              ordering.book().log(),
              "The book has no change.");
      case RECEIVE -> say(ordering.receive(lines(), quantity, on(), on != null));
      case CANCEL -> say(ordering.cancel(lines(), quantity, on()));
      case CHANGE ->
          say(ordering.change(lines(), quantity, due == null ? null : day("--due", due)));
      case PRINT ->
          ordering
              .print(lines().number(), folder, console::warn)
              .forEach(file -> console.say("Written: " + file));
      case IMPORT ->
          say(
              OrderImport.run(
                  ordering.book(),
                  FlagValues.path(subject("a folder of orders or an export")),
                  reading::addTo,
                  console::tell));
      case UNDO -> say(ordering.undo());
    }
  }

  /** A flag that is passed over in silence might have been meant to narrow the change. */
  private void requireOwnFlags() {
    List<String> own = List.of((action.flags + " --book --verbose --plugins").split(" "));
    for (OptionSpec flag :
        Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions()) {
      if (!own.contains(flag.longestName())) {
        throw new InputException(
            "orders " + action + " does not take " + flag.longestName() + ": leave it out");
      }
    }
    if (subject != null && List.of(Action.LIST, Action.LOG, Action.UNDO).contains(action)) {
      throw new InputException(
          "orders " + action + " takes no order: leave \"" + subject + "\" out");
    }
  }

  private String subject(String wanted) {
    return Optional.ofNullable(subject)
        .orElseThrow(
            () -> new InputException("orders " + action + " needs " + wanted + " after it"));
  }

  private Ordering.Lines lines() {
    return new Ordering.Lines(subject("an order's number"), sku);
  }

  private LocalDate on() {
    return day("--on", Objects.requireNonNullElse(on, "today"));
  }

  private static LocalDate day(String flag, String text) {
    try {
      return TimeFrame.dayOfPlan(text, SideFileOptions.today());
    } catch (InputException mistake) {
      throw new InputException(
          flag + ": \"" + text + "\" is no day; write it like 2026-03-31, or today", mistake);
    }
  }

  private void say(String done) {
    context.console().say(Character.toUpperCase(done.charAt(0)) + done.substring(1) + ".");
  }

  private <R> void write(List<Column<R>> columns, List<R> rows, String ifNone) {
    Console console = context.console();
    try (OutputFiles targets = output.open(List.of(book))) {
      output.write(
          targets,
          console,
          (format, out) -> format.write(out, columns, rows),
          null,
          () -> {
            if (rows.isEmpty()) {
              console.say(ifNone);
            } else if (output.files().isEmpty()) {
              Format.TEXT.write(console.out(), columns, rows);
            }
            output.files().forEach(file -> console.say("Written: " + file));
          });
    }
  }
}
