package org.safetystock.optimizer.demand.adaptive;

/**
 * What is known once a check finds that an order is due. With X the demand between two checks and Q
 * the lot, that happens with a probability proportional to min(X, Q), and the undershoot is then
 * uniform between X − min(X, Q) and X. So orders go out when demand runs high; and where the level
 * can move, high demand means that the lead time will see more too.
 */
final class Trigger {
  /** The share of a surprise that each following period repeats, for lumpy demand. */
  private static final double CARRY_OVER = 0.055;

  /** What is added to that share at an item's launch; it fades over the first year. */
  private static final double LAUNCH_CARRY_OVER = 1.6;

  /** A level that has never moved is spared this much of it. */
  private static final double STEADY_RELIEF = 0.63;

  private static final double GREATEST_CARRY_OVER = 0.2;
  private static final double GREATEST_LIFT = 12;

  /** Smooth demand carries little over: the share grows with this power of the roughness. */
  private static final double ROUGHNESS_POWER = 1.8;

  /** The order is due some time after the plan was made, so a moving level is less sure by then. */
  private static final double STALENESS = 0.25;

  /** The moments of the undershoot plus the demand of the lead time. */
  record Cover(double mean, double variance) {}

  private final double carryOver;
  private final double staleness;

  Trigger(Blocks blocks, Level level) {
    double youth = Math.max(0, 1 - blocks.count / blocks.perYear);
    carryOver = (CARRY_OVER + LAUNCH_CARRY_OVER * youth) * (1 - STEADY_RELIEF * level.steadiness);
    staleness = 1 + STALENESS * (1 - level.steadiness);
  }

  Cover cover(
      SpanLaw between, double checkInterval, double lot, double leadMean, double leadVariance) {
    double[] all = between.momentsAbove(0);
    // Below a thousandth of a sale the lot no longer matters, and the differences lose their
    // digits.
    double usedLot = Math.max(lot, 1e-3 * all[1] / all[0]);
    double[] pastLot = between.momentsAbove(usedLot);
    double chance = all[0] - pastLot[0];
    double mean = (all[1] - pastLot[1]) / (2 * chance);
    double variance = (all[2] - pastLot[2]) / (3 * chance) - mean * mean;
    double triggering = 2 * mean - (pastLot[0] > 0 ? usedLot * pastLot[0] / chance : 0);
    if (between.isWhole()) {
      mean -= 0.5;
      variance -= 1.0 / 12;
    }

    double roughness = AdaptiveDemand.roughness(leadMean, leadVariance);
    double share =
        Math.min(GREATEST_CARRY_OVER, carryOver * Math.pow(roughness, ROUGHNESS_POWER))
            * Math.min(1, checkInterval);
    double surprise = Math.max(1e-9, triggering / between.mean() - 1);
    double lift = Math.min(GREATEST_LIFT, 1 + share * surprise);
    // Each unit more of undershoot comes with this much more demand in the lead time.
    double echo = (lift - 1) / surprise * leadMean / between.mean();
    return new Cover(
        Math.max(0, mean) + lift * leadMean,
        staleness
            * (Math.max(0, variance) * (1 + echo) * (1 + echo)
                + leadVariance * lift * Math.sqrt(lift)));
  }
}
