package org.safetystock.optimizer.step;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.safetystock.optimizer.Plan;

/** What some steps have decided, in their order. */
public record Settlements(List<Settlement> all) implements Serializable {
  /** Before any step. */
  public static final Settlements NONE = new Settlements(List.of());

  /**
   * Takes a catalogue through these steps. One pass tallies for all that are left, and only a
   * settlement that changes figures makes another necessary.
   */
  public static Settlements of(List<CatalogueStep<?>> steps, CataloguePass catalogue) {
    Settlements settled = NONE;
    Deque<Tally<?>> counted = new ArrayDeque<>();
    for (int i = 0; i < steps.size(); i++) {
      Settlements earlier = settled;
      if (counted.isEmpty()) {
        Stream<Tally<?>> empty = steps.stream().skip(i).map(step -> step.tally(earlier));
        counted.addAll(catalogue.take(new Tallies(earlier, empty.toList())).parts);
      }
      Settlement next = earlier.settle(steps.get(i), counted.remove(), catalogue);
      settled = new Settlements(Stream.concat(earlier.all.stream(), Stream.of(next)).toList());
      if (next.changesFigures()) {
        counted.clear();
      }
    }
    return settled;
  }

  private <T extends Tally<T>> Settlement settle(
      CatalogueStep<T> step, Tally<?> tally, CataloguePass catalogue) {
    T own = asItsKind(tally);
    return step.settle(
        own,
        new CataloguePass() {
          @Override
          public <U extends Tally<U>> U take(U empty) {
            return asItsKind(
                catalogue.take(new Tallies(Settlements.this, List.of(empty))).parts.get(0));
          }
        });
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Tallies keep their places.
  private static <T extends Tally<T>> T asItsKind(Tally<?> tally) {
    return (T) tally;
  }

  /** Returns an item's own plan as the catalogue has it. */
  public Plan apply(Plan own) {
    Plan plan = own;
    for (Settlement settlement : all) {
      plan = plan.failure().isPresent() ? plan : settlement.apply(plan);
    }
    return plan;
  }

  /** Returns the settlement of a kind, if its step was taken. */
  public <S extends Settlement> Optional<S> find(Class<S> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /** Returns what the planner should know, in whole sentences. */
  public List<String> warnings() {
    return all.stream().flatMap(settlement -> settlement.warnings().stream()).toList();
  }

  /** Several tallies of the plans that some settlements leave. */
  private record Tallies(Settlements earlier, List<Tally<?>> parts) implements Tally<Tallies> {
    @Override
    public Tallies fresh() {
      return new Tallies(earlier, parts.stream().<Tally<?>>map(Tally::fresh).toList());
    }

    @Override
    public void add(Plan own) {
      Plan plan = earlier.apply(own);
      if (plan.failure().isEmpty()) {
        parts.forEach(part -> part.add(plan));
      }
    }

    @Override
    public void merge(Tallies other) {
      for (int i = 0; i < parts.size(); i++) {
        merge(parts.get(i), other.parts.get(i));
      }
    }

    private static <T extends Tally<T>> void merge(Tally<T> sum, Tally<?> part) {
      sum.merge(Settlements.<T>asItsKind(part));
    }
  }
}
