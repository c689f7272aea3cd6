package org.safetystock.app;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.write.Format;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.present.ChangeCount;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.service.PlanFiles;
import org.safetystock.service.PlanOutcome;
import org.safetystock.service.PlanWarning;
import org.safetystock.service.Planning;

/** What a terminal shows of a catalogue's plans. */
final class PlanOutput {
  private final Console console;
  private final OutputOptions output;
  private final Planning planning;
  private final FirstScreen screen;
  private final Failures failures = new Failures();
  private final CommonNotes notes = new CommonNotes();

  PlanOutput(Console console, OutputOptions output, Planning planning) {
    this.console = console;
    this.output = output;
    this.planning = planning;
    this.screen = new FirstScreen(console, planning.layout().presentation());
  }

  void add(Plan plan) {
    if (plan.failure().isPresent()) {
      failures.add(plan.item(), plan.failure().get());
    } else {
      notes.add(plan);
      screen.add(plan);
    }
  }

  void print(PlanOutcome outcome, List<PlanWarning> warnings, PlanFiles files) {
    failures.tell(console);
    notes.tell(console);
    warnings.forEach(warning -> console.warn(warning.text()));
    boolean text = output.printed() == Format.TEXT;
    Optional<ChangeCount> changes = Optional.ofNullable(outcome.changes());
    if (text) {
      if (output.files().isEmpty()) {
        screen.printItems(
            planning.layout().columns(), planning.layout().isChosen(), outcome.summary());
      }
      screen.printOrders();
      screen.printExceptions(outcome.summary());
      changes.ifPresent(screen::printChanges);
    }
    Map<String, String> lines = new LinkedHashMap<>(outcome.summary().lines());
    changes.ifPresent(count -> lines.put("Changes", count.text()));
    ItemFiles read = planning.catalogue().files();
    if (read.onlyInHistory() + read.onlyInList() > 0) {
      lines.put(
          "Unmatched",
          Rounded.units((double) read.onlyInList())
              + " only in the item list, "
              + Rounded.units((double) read.onlyInHistory())
              + " only in the history (not planned)");
    }
    if (planning.book() != null) {
      lines.put(
          "Placed",
          files
              .placed()
              .map(
                  orders ->
                      orders.isEmpty()
                          ? "the plan, with no new order"
                          : orders.get(0).number()
                              + (orders.size() > 1
                                  ? " to " + orders.get(orders.size() - 1).number()
                                  : ""))
              .orElse("nothing yet: add --place to record these orders in the book"));
    }
    if (!files.written().isEmpty()) {
      lines.put("Written", String.join(", ", files.written()));
    }
    PrintWriter to = text ? console.text() : console.messages();
    lines.forEach((label, value) -> Console.print(to, String.format("%-12s %s", label, value)));
  }
}
