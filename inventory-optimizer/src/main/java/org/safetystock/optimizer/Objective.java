package org.safetystock.optimizer;

import java.util.Locale;

/** What decided a plan's level. */
public enum Objective {
  /** The least holding plus shortage cost. */
  COST,
  /** The least level that meets a share of cycles without shortage. */
  SERVICE_LEVEL,
  /** The least level that meets a share of units served from stock. */
  FILL_RATE;

  private final String id = name().toLowerCase(Locale.ROOT);

  /** Returns the name in the output: {@code cost}, {@code service_level} or {@code fill_rate}. */
  @Override
  public String toString() {
    return id;
  }
}
