package org.safetystock.io.read.history;

import java.util.List;
import org.safetystock.io.read.source.Findings;

/** Tells sales from a stock ledger, in which goods that leave have a minus. */
final class Signs {
  /** With fewer quantities, their signs tell nothing. */
  private static final int FEWEST = 10;

  private Signs() {}

  /** What to multiply the quantities by to get demand: 1 or -1. */
  static int ofDemand(List<Account> accounts, Findings findings) {
    long negative = 0;
    long positive = 0;
    double net = 0;
    for (Account account : accounts) {
      for (int i = 0; i < account.entries.size(); i++) {
        double quantity = account.entries.quantity(i);
        negative += quantity < 0 ? 1 : 0;
        positive += quantity > 0 ? 1 : 0;
      }
      net += account.entries.sum();
    }
    if (negative >= FEWEST && negative >= 9 * positive && net < 0) {
      findings.warn(
          "nearly all quantities are negative, as in a stock ledger; a minus was read as a sale and a plus as a return");
      return -1;
    }
    if (net < 0 || (negative >= FEWEST && 2 * negative > positive)) {
      findings.warn(
          "%s of %s quantities are negative and count as returns; if these are stock movements, export the sales alone"
              .formatted(
                  Findings.number((double) negative),
                  Findings.number((double) (negative + positive))));
    }
    return 1;
  }
}
