package org.safetystock.optimizer.present;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.table.Column;

/**
 * What the user wants on every output. It changes no figure.
 *
 * @param currency a code or a sign that labels amounts of money; may be empty
 * @param carried columns of the user's own item list
 * @param previous the plan to compare with, if there is one
 */
public record Presentation(
    String currency, List<Column<Plan>> carried, @Nullable PreviousPlan previous) {

  /** No currency, no further column and no comparison. */
  public static final Presentation PLAIN = of("");

  /** Returns one with a currency and nothing else. */
  public static Presentation of(String currency) {
    return new Presentation(currency, List.of(), null);
  }

  /** Returns the heading of a column of money, such as "Value (EUR)". */
  public String inCurrency(String heading) {
    return currency.isEmpty() ? heading : heading + " (" + currency + ")";
  }

  /** Returns an amount that is already spelled, as "EUR 12.50" or "-€12.50". */
  public String inMoney(String amount) {
    if (currency.isEmpty() || amount.isEmpty()) {
      return amount;
    }
    boolean isCode = Character.isLetter(currency.charAt(currency.length() - 1));
    String sign = isCode ? currency + " " : currency;
    return amount.startsWith("-") ? "-" + sign + amount.substring(1) : sign + amount;
  }

  /** Returns what is notably new in a plan; empty without a previous one. */
  public Optional<PlanChange> change(Plan plan) {
    return previous == null ? Optional.empty() : previous.change(plan);
  }

  /** Returns a plan's columns with those of the comparison and the user's own after them. */
  public List<Column<Plan>> extend(List<Column<Plan>> columns) {
    List<Column<Plan>> all = new ArrayList<>(columns);
    Set<String> names = new HashSet<>();
    columns.forEach(column -> names.add(column.name()));
    BiConsumer<String, Column<Plan>> add =
        (prefix, column) -> {
          String name = column.name();
          while (!names.add(name)) {
            name = prefix + name;
          }
          all.add(column.named(name));
        };
    if (previous != null) {
      previous.columns().forEach(column -> add.accept("plan_", column));
    }
    carried.forEach(column -> add.accept("own_", column));
    return all;
  }
}
