package com.example.embedding;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.TableWriter;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/** Plans a catalogue from files, on all cores. */
public final class PlanFiles {
  private PlanFiles() {}

  /** Takes a sales history and an item list, and prints the plans as CSV. */
  public static void main(String[] args) {
    Planner planner = Planner.create();
    Item defaults = Item.builder("").set(Term.HOLDING_RATE, "25%").build();
    planner.checkDefaults(defaults);

    Input history = Input.of(Path.of(args[0]));
    Input list = Input.of(Path.of(args[1]));
    ReadOptions options = ReadOptions.builder().models(planner.models()).build();
    ItemFiles read = ItemFiles.read(history, list, options);
    read.warnings().forEach(System.err::println);
    Iterable<Item> items = Iterables.transform(read, item -> item.withDefaults(defaults));

    TableWriter<Plan> csv = Format.CSV.table(System.out, PlanColumns.of(planner.models()));
    Summary summary = CataloguePlanner.of(planner).plan(items, csv);
    csv.finish();
    System.err.println(summary.planned() + " planned, " + summary.failed() + " failed");
  }
}
