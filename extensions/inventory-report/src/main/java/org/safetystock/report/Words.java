package org.safetystock.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** Small pieces of wording that several views share. */
final class Words {
  private Words() {}

  static String count(long count) {
    return Rounded.units((double) count);
  }

  static String items(long count) {
    return counted(count, "item");
  }

  static String counted(long count, String noun) {
    return new Count((double) count, noun).toString();
  }

  /** Returns a total that is short enough for a tile. */
  static String total(double money) {
    if (Math.abs(money) < 1e8) {
      return amount(money);
    }
    boolean billions = Math.abs(money) >= 1e9;
    return Rounded.of(money / (billions ? 1e9 : 1e6), Column.Kind.NUMBER)
        + (billions ? " billion" : " million");
  }

  /** Returns an amount without the cents that are noise beside thousands. */
  static String amount(double money) {
    return Math.abs(money) >= 1000 ? Rounded.units(money) : Rounded.money(money);
  }

  static String figure(Plan plan, Figure figure) {
    double value = plan.get(figure).orElse(Double.NaN);
    boolean large = figure == Figure.ANNUAL_COST || figure == Figure.STOCK_VALUE;
    return large && !Double.isNaN(value) ? amount(value) : Rounded.of(value, figure.kind());
  }

  /** Returns a row's cells, with its numbers rounded. */
  static <R> List<String> cells(List<Column<R>> columns, R row) {
    return columns.stream()
        .map(c -> c.kind() == Column.Kind.TEXT ? c.text(row) : Rounded.of(c.number(row), c.kind()))
        .toList();
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  static String sentence(String text) {
    return text.endsWith(".") ? capitalised(text) : capitalised(text) + ".";
  }

  /** Returns what the model calls the level that was decided. */
  static String levelName(Plan plan) {
    Map<String, Double> levels = new TreeMap<>(plan.policy().levels());
    if (levels.size() > 1) {
      levels.remove(Policy.ORDER_QUANTITY);
    }
    if (levels.size() > 1) {
      levels.values().removeIf(level -> level != plan.level());
    }
    if (levels.size() != 1) {
      return "Level";
    }
    String name = levels.keySet().iterator().next();
    return name.equals(Policy.ORDER_UP_TO)
        ? "Order-up-to level"
        : capitalised(name.replace('_', ' '));
  }
}
