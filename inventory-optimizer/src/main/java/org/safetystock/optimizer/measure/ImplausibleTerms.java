package org.safetystock.optimizer.measure;

import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.order.Cap;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.order.TodaysOrder;

/** Finds terms that are valid, but more likely a slip: a wrong unit, or a shifted decimal point. */
record ImplausibleTerms(Decision decision, TodaysOrder order, Notes notes) {
  private static final double HOUR_IN_DAYS = 1.0 / 24;
  private static final double TWO_YEARS_IN_DAYS = 730;

  /** A unit short seldom costs more than this many units. */
  private static final double DEAREST_SHORTAGE = 1000;

  static void add(Decision decision, TodaysOrder order, Notes notes) {
    if (Overruled.isStocked(decision.problem())) {
      new ImplausibleTerms(decision, order, notes).check();
    }
  }

  private void check() {
    CheckedTerms terms = decision.item().terms();
    double leadTime = terms.get(Term.LEAD_TIME);
    double days = leadTime * decision.item().period().days();
    flag(Term.LEAD_TIME, days > 0 && days < HOUR_IN_DAYS, "under an hour");
    flag(Term.LEAD_TIME, days > TWO_YEARS_IN_DAYS, "over two years");
    flag(
        Term.LEAD_TIME_SD,
        leadTime > 0 && terms.get(Term.LEAD_TIME_SD) > 2 * leadTime,
        "over twice the lead time");
    double unitCost = terms.get(Term.UNIT_COST);
    flag(Term.UNIT_COST, unitCost == 0, "no price for an item that sells");
    flag(
        Term.SHORTAGE_COST,
        unitCost > 0 && terms.get(Term.SHORTAGE_COST) > DEAREST_SHORTAGE * unitCost,
        "over 1,000 times the unit cost");
    double rate = terms.get(Term.HOLDING_RATE);
    flag(Term.HOLDING_RATE, rate > 0 && rate < 0.01, "under 1% a year");
    flag(Term.SERVICE_LEVEL, terms.get(Term.SERVICE_LEVEL) < 0.5, "under 50%");
    flag(Term.FILL_RATE, terms.get(Term.FILL_RATE) < 0.5, "under 50%");
    flag(
        Term.PACK_SIZE,
        terms.get(Term.PACK_SIZE) % 1 > 0 && decision.item().item().wholeUnits().orElse(false),
        "a contradiction of whole_units=yes");
    Cap cap = Cap.of(decision.problem());
    if (cap != null) {
      flag(Term.MIN_STOCK, terms.get(Term.MIN_STOCK) > cap.units(), "above the cap");
      flag(Term.FIXED_LEVEL, terms.get(Term.FIXED_LEVEL) > cap.units(), "above the cap");
    }
  }

  /** At stake is what the plan moves on that term: today's order, or else a usual one. */
  private void flag(Term term, boolean implausible, String why) {
    if (implausible) {
      Problem problem = decision.problem();
      double units =
          order.units() > 0 ? order.units() : decision.demand().mean() * problem.timing().cycle();
      String given = decision.item().item().text(term).orElseThrow();
      notes.add(
          NoteCode.CHECK_TERMS.with(term, given, why).risking(units, problem.prices().unit()));
    }
  }
}
