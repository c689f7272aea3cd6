package org.safetystock.optimizer.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Numbers as people read them: rounded, with commas between thousands, in every locale. Values must
 * be finite unless a method says otherwise. The rounding may change between releases.
 */
public final class Rounded {
  private Rounded() {}

  /** Returns a number as befits its kind; empty for NaN. */
  public static String of(double value, Column.Kind kind) {
    if (Double.isNaN(value)) {
      return "";
    }
    return switch (kind) {
      case MONEY -> money(value);
      case SHARE -> share(value);
      case UNITS, COUNT -> units(value);
      case NUMBER, TEXT -> significant(value, 4);
    };
  }

  /** Returns a quantity: whole from 100 up, else with three significant digits. */
  public static String units(double value) {
    return significant(value, 3);
  }

  /** Returns an amount with two decimals. */
  public static String money(double value) {
    return String.format(Locale.ROOT, "%,.2f", Math.abs(value) < 0.005 ? 0.0 : value);
  }

  /** Returns a share as a percentage, which reads 100% only if it is. */
  public static String share(double value) {
    if (value > 0.99995 && value < 1) {
      return ">99.99%";
    }
    boolean nearlyAll = value > 0.995 && value < 1;
    double percent = Math.abs(value) < 0.0005 ? 0 : 100 * value;
    return String.format(Locale.ROOT, nearlyAll ? "%,.2f%%" : "%,.1f%%", percent);
  }

  private static String significant(double value, int digits) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) >= Math.pow(10, digits - 1)
            ? exact.setScale(0, RoundingMode.HALF_UP)
            : exact.round(new MathContext(digits)).setScale(6, RoundingMode.HALF_UP);
    // Not String.format, which would take most of the time of a plan that has many notes.
    StringBuilder text = new StringBuilder(rounded.stripTrailingZeros().toPlainString());
    int whole = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
    for (int comma = whole - 3; comma > (rounded.signum() < 0 ? 1 : 0); comma -= 3) {
      text.insert(comma, ',');
    }
    return text.toString();
  }
}
