package org.safetystock.optimizer.item;

import java.util.Locale;

/** How demand is estimated, and how shortage is counted. */
public enum Method {
  /** {@link #ADAPTIVE} from a history; from a mean and sd, the law that suits them. */
  AUTO,
  /** The article's formula as published: normal demand, shortage counted in whole periods. */
  ZAYATS,
  /** The textbook formula: normal demand, shortage counted in units. */
  BROWN,
  /** Gamma demand, which is skewed and never negative. */
  GAMMA,
  /** Poisson demand. It needs no sd, and its levels are whole. */
  POISSON,
  /** The article's fallback: resampled history, seeded by the item's key. */
  MONTE_CARLO,
  /** The article's own rule: {@link #ZAYATS} where its limits hold, else {@link #MONTE_CARLO}. */
  ARTICLE,
  /** Follows the recent level of demand and its own past errors. It needs a history. */
  ADAPTIVE;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Returns the name that users write, such as {@code monte-carlo}. */
  @Override
  public String toString() {
    return id;
  }
}
