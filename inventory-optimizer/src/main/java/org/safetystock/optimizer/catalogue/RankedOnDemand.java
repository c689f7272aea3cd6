package org.safetystock.optimizer.catalogue;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.survey.Survey;
import org.safetystock.optimizer.survey.ValueRanking;

/** Items that rank their catalogue when the first unit cost is met, so others skip that pass. */
final class RankedOnDemand implements Iterable<Item> {
  private final Iterable<Item> items;
  private final Survey survey;
  private volatile ValueRanking.@Nullable Classes classes;

  RankedOnDemand(Iterable<Item> items, Survey survey) {
    this.items = items;
    this.survey = survey;
  }

  @Override
  public Iterator<Item> iterator() {
    return Iterators.transform(
        items.iterator(),
        item -> {
          if (classes == null && item.has(Term.UNIT_COST)) {
            classes = survey.take(new ValueRanking()).classes();
          }
          return item;
        });
  }

  /** Classifies the plan of an item that has come from {@link #iterator()}. */
  Plan classify(Plan plan) {
    ValueRanking.Classes known = classes;
    return known == null ? plan : known.classify(plan);
  }
}
