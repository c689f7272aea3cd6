package org.safetystock.optimizer.order;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import java.util.List;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.assemble.ItemStatus;
import org.safetystock.optimizer.decide.BackordersOnly;
import org.safetystock.optimizer.decide.Criterion;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Performance;
import org.safetystock.optimizer.decide.Prices;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;

/**
 * A criterion under the buyer's last word. A status wins over {@code fixed_level}, that over {@code
 * min_stock}, and a cap over them all.
 */
public record Overruled(Criterion asked) implements Criterion {
  /** What an item is planned by. */
  public static final Criterion AS_ASKED = new Overruled(Criterion.AS_ASKED);

  /**
   * Chooses the level. Any other criterion asks what a level would give, and so is not overruled;
   * but under none does an order pass a cap, or stock an item that is not bought.
   */
  public static Decision decide(Problem problem, Criterion criterion, Notes notes) {
    Cap cap = Cap.of(problem);
    Decision decision;
    Policy free;
    if (criterion instanceof Overruled overruled) {
      double wanted = overruled.uncapped(problem, notes);
      double z = cap == null ? wanted : cap.lower(problem, wanted);
      Decision at = Decision.of(problem, same -> z);
      decision = new Decision(problem, criterion, at.policy(), at.performance());
      free = z == wanted ? at.policy() : problem.policy(wanted);
      if (cap != null && z != wanted) {
        notes.add(
            NoteCode.LEVEL_CAPPED,
            cap.term(),
            cap.units(),
            problem.tradeOff().level(wanted),
            problem.tradeOff().level(z));
      } else if (cap != null
          && problem.notes().stream().noneMatch(note -> note.code() == NoteCode.LOT_CAPPED)) {
        notes.add(NoteCode.CAP_NOT_REACHED, cap.term(), cap.units());
      }
    } else {
      decision = Decision.of(problem, criterion);
      free = decision.policy();
    }
    ItemStatus status = problem.item().terms().status();
    if (status == ItemStatus.ACTIVE && cap == null) {
      return decision;
    }
    Policy policy = decision.policy();
    if (status != ItemStatus.ACTIVE) {
      notes.add(NoteCode.NOT_BOUGHT, status);
      policy = new BackordersOnly(policy, problem.packing(), "The item is " + status);
      free = policy;
    }
    boolean neverStocked =
        status != ItemStatus.ACTIVE
            || (cap != null && cap.units() < problem.packing().roundUp(2 * ROUNDING));
    return new Decision(
        problem,
        criterion,
        cap == null ? policy : new CappedPolicy(policy, free, cap, problem.packing()),
        neverStocked && problem.hasDemand()
            ? withoutStock(decision.performance(), problem)
            : decision.performance());
  }

  /** Returns whether the item sells and is bought, so that its policy aims to hold stock. */
  public static boolean isStocked(Problem problem) {
    return problem.sells() && problem.item().terms().status() == ItemStatus.ACTIVE;
  }

  /** The model's figures count on its orders, which will not be placed. */
  private static Performance withoutStock(Performance model, Problem problem) {
    Prices prices = problem.prices();
    // Sales that the buyer has given up are no shortage.
    double unitsShort = isStocked(problem) ? problem.annualDemand() : 0;
    return new Performance(
        model.z(),
        model.level(),
        model.safetyStock(),
        0,
        0,
        model.shortage(),
        0,
        0 * prices.holding(),
        model.cycleShortage(),
        new Performance.Yearly(
            0, 0 * prices.annualHolding(), unitsShort * prices.shortage(), 0 * prices.order()));
  }

  @Override
  public double z(Problem problem) {
    double wanted = uncapped(problem, new Notes(List.of()));
    Cap cap = Cap.of(problem);
    return cap == null ? wanted : cap.lower(problem, wanted);
  }

  double uncapped(Problem problem, Notes notes) {
    CheckedTerms terms = problem.item().terms();
    TradeOff tradeOff = problem.tradeOff();
    if (terms.status() != ItemStatus.ACTIVE) {
      return tradeOff.z(0);
    }
    if (terms.has(Term.FIXED_LEVEL)) {
      notes.add(NoteCode.LEVEL_FIXED, terms.get(Term.FIXED_LEVEL));
      return tradeOff.z(terms.get(Term.FIXED_LEVEL));
    }
    double z = asked.z(problem);
    if (!(terms.get(Term.MIN_STOCK) > 0)) {
      return z;
    }
    double least = tradeOff.level(0) + terms.get(Term.MIN_STOCK);
    least = problem.packing().wholeUnits() ? Math.ceil(least * (1 - ROUNDING)) : least;
    if (tradeOff.level(z) >= least) {
      notes.add(NoteCode.FLOOR_NOT_REACHED);
      return z;
    }
    notes.add(NoteCode.LEVEL_RAISED, tradeOff.level(z), least);
    return tradeOff.z(least);
  }
}
