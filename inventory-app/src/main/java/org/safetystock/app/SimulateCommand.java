package org.safetystock.app;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.simulation.Comparison;
import org.safetystock.optimizer.simulation.Simulation;
import org.safetystock.optimizer.simulation.Simulator;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Run one item's policy on random demand, beside the figures of its plan.",
    footer = {
      "%nExample:",
      "  inventory simulate --mean 100 --sd 30 --lead-time 7 --order-quantity 1400 --fill-rate 99%%"
    })
final class SimulateCommand implements Runnable {
  private static final List<Column<Comparison>> FOR_PEOPLE =
      List.of(
          Column.ofText("figure", row -> row.figure().toString().replace("expected_", "")),
          Column.ofText("computed", row -> shown(row, row.computed().orElse(Double.NaN))),
          Column.ofText("simulated", row -> shown(row, row.simulated())),
          Column.ofText(
              "95% interval",
              row ->
                  shown(row, row.simulated() - row.margin())
                      + " to "
                      + shown(row, row.simulated() + row.margin())));

  private final Context context;
  @Mixin private final OutputOptions output = new OutputOptions.WithoutPage();
  @Mixin private final OneItemOptions source = new OneItemOptions();

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "Periods to simulate. Default: 5000000.")
  private @Nullable Long periods;

  @Mixin private final ReplayOptions replay = new ReplayOptions();
  @Mixin private final TermOptions terms = new TermOptions();

  SimulateCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Planner planner = context.planner();
    Item defaults = terms.defaults(planner);

    try (OutputFiles targets = output.open(source.paths(context))) {
      OneItemOptions.Picked picked = source.pick(defaults, context);
      Simulation simulation = simulator(picked.planner()).run(picked.item());
      output.write(
          targets,
          context.console(),
          (format, out) -> format.write(out, simulation.columns(), simulation.comparisons()),
          null,
          () -> print(simulation));
    }
  }

  private Simulator simulator(Planner planner) {
    Simulator simulator =
        Simulator.of(planner).withSeed(replay.seed).withLostSales(replay.lostSales);
    return periods == null ? simulator : simulator.withPeriods(periods);
  }

  private void print(Simulation simulation) {
    Console console = context.console();
    console.sayWrapped(simulation.rule());
    for (boolean single : List.of(false, true)) {
      List<Comparison> rows =
          simulation.comparisons().stream().filter(c -> c.isOfSingleCycles() == single).toList();
      if (!rows.isEmpty()) {
        console.say(single ? "\nSingle cycles that start at the level:" : "\nPeriod by period:");
        Format.TEXT.write(console.out(), FOR_PEOPLE, rows);
      }
    }
    simulation.notes().forEach(note -> console.sayWrapped("\n" + note));
  }

  /** An interval is narrow, so it needs more digits than a plan shows. */
  private static String shown(Comparison row, double value) {
    Column.Kind kind = row.figure().kind();
    return kind == Column.Kind.SHARE && !Double.isNaN(value)
        ? String.format(Locale.ROOT, "%.2f%%", 100 * Math.max(0, Math.min(1, value)))
        : Rounded.of(value, kind == Column.Kind.MONEY ? kind : Column.Kind.NUMBER);
  }
}
