package org.safetystock.optimizer.item;

import java.math.BigDecimal;
import java.util.Locale;

/** Reads a term's text: {@code 12.5}, {@code 1/3}, {@code 95%}, {@code 2w}. NaN if it cannot. */
final class Spelling {
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Spelling() {}

  static double number(String text) {
    double plain = plainDecimal(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    int slash = text.indexOf('/');
    return slash < 0
        ? anyDecimal(text)
        : anyDecimal(text.substring(0, slash)) / anyDecimal(text.substring(slash + 1));
  }

  static double fraction(String text) {
    return text.endsWith("%")
        ? anyDecimal(text.substring(0, text.length() - 1) + "e-2")
        : number(text);
  }

  /** Returns a duration counted in {@code period}. A bare number is days. */
  static double duration(String text, Period period) {
    int end = text.length();
    while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    double amount = number(text.substring(0, end).strip());
    return switch (text.substring(end).toLowerCase(Locale.ROOT)) {
      case "", "d", "day", "days" -> convert(amount, Period.DAY, period);
      case "w", "wk", "wks", "week", "weeks" -> convert(amount, Period.WEEK, period);
      case "m", "mo", "month", "months" -> convert(amount, Period.MONTH, period);
      case "y", "year", "years" -> amount * period.perYear();
      default -> Double.NaN;
    };
  }

  static double convert(double amount, Period from, Period to) {
    return from == to ? amount : amount * from.days() / to.days();
  }

  /** Up to 15 digits and a power of ten are both exact, so one division rounds correctly. */
  private static double plainDecimal(String text) {
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < 15) {
        digits = 10 * digits + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 ? Double.NaN : digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
  }

  /** Unlike {@code Double.parseDouble}, this refuses "NaN", "0x10" and "3d". */
  private static double anyDecimal(String text) {
    try {
      return new BigDecimal(text.replace(" e", "e").strip()).doubleValue() + 0.0;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
