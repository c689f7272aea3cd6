package org.safetystock.optimizer.run;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.assemble.Failure;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.table.Rounded;

/**
 * Finds all the terms that items lack, where planning stops at the first. It fills every gap with
 * an example, and then takes out each example that the plan can do without. So it needs no list of
 * what a model or a method asks for.
 */
public final class MissingTerms {

  /**
   * A term that must be given.
   *
   * @param example a value with which the items can be planned, as a user would type it
   * @param problem what goes wrong without it, with the cure
   */
  public record Missing(String name, String example, String problem) {}

  /** The items of one file mostly lack the same terms. */
  private static final int ITEMS_TRIED = 200;

  private MissingTerms() {}

  /** Returns what the first items lack; nothing for items that fail for another reason. */
  public static List<Missing> of(Iterable<Item> items, Planner planner) {
    List<Missing> found = new ArrayList<>();
    Map<String, String> given = new LinkedHashMap<>();
    for (Item item : Iterables.limit(items, ITEMS_TRIED)) {
      for (Missing missing : of(with(item, given), planner)) {
        found.add(missing);
        given.put(missing.name, missing.example);
      }
    }
    return found;
  }

  private static List<Missing> of(Item item, Planner planner) {
    if (item.error().isPresent() || problem(item, planner).isEmpty()) {
      return List.of();
    }
    Map<String, String> needed = examples(item, planner);
    if (problem(with(item, needed), planner).isPresent()) {
      return List.of();
    }
    for (String name : List.copyOf(needed.keySet())) {
      if (problemWithout(name, needed, item, planner).isEmpty()) {
        needed.remove(name);
      }
    }
    List<Missing> missing = new ArrayList<>();
    needed.forEach(
        (name, example) ->
            problemWithout(name, needed, item, planner)
                .ifPresent(problem -> missing.add(new Missing(name, example, problem))));
    return missing;
  }

  /** Of two terms that would each do, the later one is kept. */
  private static Map<String, String> examples(Item item, Planner planner) {
    Map<String, String> examples = new LinkedHashMap<>();
    BiConsumer<Term, String> offer =
        (term, example) -> {
          if (!item.has(term)) {
            examples.put(term.toString(), example);
          }
        };
    offer.accept(Term.LEAD_TIME, "14");
    for (InventoryModel model : planner.models()) {
      for (Parameter parameter : model.parameters()) {
        if (parameter.defaultValue().isEmpty()
            && !item.parameterOrigins().containsKey(parameter.name())) {
          example(parameter).ifPresent(value -> examples.putIfAbsent(parameter.name(), value));
        }
      }
    }
    // A user who gave the cost of a shortage wants costs to decide.
    if (item.has(Term.SHORTAGE_COST)) {
      offer.accept(Term.UNIT_COST, "10");
    } else {
      offer.accept(Term.SERVICE_LEVEL, "95%");
    }
    offer.accept(Term.ORDER_QUANTITY, "100");
    offer.accept(Term.HOLDING_RATE, "25%");
    offer.accept(Term.ORDER_COST, "25");
    return examples;
  }

  private static Optional<String> example(Parameter parameter) {
    DoubleStream values =
        switch (parameter.kind()) {
          case DURATION -> DoubleStream.of(7, 1, 30, 365);
          case FRACTION -> DoubleStream.of(0.5, 0.1, 0.9);
          case NUMBER -> DoubleStream.of(1, 10, 100, 0);
        };
    return values.filter(parameter::accepts).mapToObj(Rounded::units).findFirst();
  }

  private static Optional<String> problemWithout(
      String name, Map<String, String> examples, Item item, Planner planner) {
    return problem(with(item, Maps.filterKeys(examples, other -> !other.equals(name))), planner);
  }

  private static Optional<String> problem(Item item, Planner planner) {
    return planner.tryPlan(item).failure().map(Failure::problem);
  }

  private static Item with(Item item, Map<String, String> terms) {
    Item.Builder flags = Item.builder("").origin(Origin.FLAGS);
    terms.forEach(flags::set);
    return item.withDefaults(flags.build());
  }
}
